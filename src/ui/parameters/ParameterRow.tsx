import { Ellipsis, Trash2 } from "lucide-react";
import { Popover } from "radix-ui";
import type { ReactNode } from "react";
import { readValue } from "../../core/model/field-text";
import { removeParameter, renameParameter, setParameter, withRange } from "../../core/model/formulas/rewrite";
import { parseRange, rangeText } from "../../core/model/formulas/settings";
import type { Time } from "../../core/model/model";
import { type Fraction, parseFraction, toRatio } from "../../core/model/ratio";
import type { ParameterRange } from "../../core/model/sections/ranges";
import { equalsText } from "../../core/text/quantities";
import { tryEdit } from "../../store/commands";
import { attemptEdit } from "../../store/problems";
import { Button } from "../controls/Button";
import { TextField } from "../controls/TextField";
import { ParameterSlider } from "./ParameterSlider";

interface RangeProps {
  readonly name: string;
  readonly range: ParameterRange | undefined;
}

function RangeField({ name, range, layout }: RangeProps & { readonly layout: "above" | "hidden" }): ReactNode {
  return (
    <TextField
      label={`Range of ${name}`}
      layout={layout}
      hint="For its slider: 1..8, with a step 0..1:0.25, with a factor 8..64:*2, or a list 64|128"
      placeholder="range, as 1..8"
      value={range ? rangeText(range) : ""}
      onCommit={(text) =>
        attemptEdit("Change range", (model) =>
          withRange(model, name, text.trim() === "" ? undefined : parseRange(text)),
        )
      }
    />
  );
}

function More({ name, range }: RangeProps): ReactNode {
  return (
    <Popover.Root>
      <Popover.Trigger asChild>
        <Button icon={Ellipsis} label={`More on ${name}`} />
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content className="floating popover parameter-more" align="end" collisionPadding={8} aria-label={name}>
          <RangeField {...{ name, range }} layout="above" />
          <p className="muted remark">1..8, with a step 0..1:0.25, with a factor 8..64:*2, or a list 64|128.</p>
          <Popover.Close asChild>
            <Button
              icon={Trash2}
              look="outlined"
              title="Its value takes its place in every formula"
              onClick={() => tryEdit("Delete parameter", (model) => removeParameter(model, name))}
            >
              Delete parameter
            </Button>
          </Popover.Close>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

interface ParameterRowProps extends RangeProps {
  readonly written: Time;
  readonly value: Fraction | undefined;
  readonly isNew: boolean;
}

export function ParameterRow({ name, written, value, range, isNew }: ParameterRowProps): ReactNode {
  // A slider would overwrite a formula.
  const isPlain = typeof written === "number" || parseFraction(written) !== undefined;
  const exact = value && toRatio(value);
  return (
    <div className="parameter" data-plain={isPlain}>
      <TextField
        label={`Name of ${name}`}
        layout="hidden"
        hint={name}
        takesFocus={isNew}
        value={name}
        onCommit={(text) =>
          text.trim() === name
            ? undefined
            : attemptEdit("Rename parameter", (model) => renameParameter(model, name, text.trim()))
        }
      />
      <TextField
        label={`Value of ${name}`}
        layout="hidden"
        hint="A number, or a formula over the other parameters"
        value={String(written)}
        result={isPlain || !exact ? undefined : { text: equalsText(exact, {}), exact }}
        onCommit={(text) => attemptEdit("Change parameter", (model) => setParameter(model, name, readValue(text)))}
      />
      {isPlain && range && <ParameterSlider {...{ name, range }} value={value?.valueOf() ?? 0} />}
      {isPlain && !range && <RangeField {...{ name, range }} layout="hidden" />}
      <More {...{ name, range }} />
    </div>
  );
}

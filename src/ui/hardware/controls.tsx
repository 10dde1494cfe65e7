// The controls that the three hardware analyses share.
import "./hardware.css";
import { Download, SlidersHorizontal } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import type { AnalysisName } from "../../core/analyses/table";
import { PRESETS, type Preset } from "../../examples/platform-presets";
import { librariesOf } from "../../core/analyses/hardware/platform";
import { PLATFORM } from "../../core/model/sections/hardware";
import { messageOf } from "../../core/model/errors";
import type { Model } from "../../core/model/model";
import { peekSection } from "../../core/model/section";
import { DEFAULT_TIME_LIMIT } from "../../core/analyses/options";
import { isFault } from "../../core/graph/faults";
import { tryEdit } from "../../store/commands";
import { currentModel, keyOf, useSubject } from "../../store/document";
import { notify } from "../../store/notices";
import { showView } from "../../store/workspace";
import { ApplyButton } from "../controls/ApplyButton";
import { Button } from "../controls/Button";
import { Flyout } from "../controls/Flyout";
import { ExampleButton, ExpandButton, Obstacle, WholeTimesButton } from "../controls/Obstacle";
import { TextField, type TextFieldProps } from "../controls/TextField";
import type { AnalysisState } from "../controls/use-analysis";
import { saveAs } from "../shell/files";
import { useSettings } from "./settings";

interface WholeFieldProps extends Pick<TextFieldProps, "label" | "hint" | "placeholder" | "layout"> {
  readonly value: number | undefined;
  readonly least?: number;
  readonly onChange: (value: number | undefined) => void;
}

/** A whole number, or nothing. */
export function WholeField({ value, least = 0, onChange, ...rest }: WholeFieldProps): ReactNode {
  const onCommit = (text: string): string | undefined => {
    const number = text.trim() === "" ? undefined : Number(text);
    if (number !== undefined && !(Number.isSafeInteger(number) && number >= least))
      return `${rest.label} must be a whole number, ${least} or more.`;
    onChange(number);
    return undefined;
  };
  return <TextField value={String(value ?? "")} onCommit={onCommit} {...rest} />;
}

/** Shows only where the platform has libraries. */
export function LibraryChoice(): ReactNode {
  const subject = useSubject();
  const libraries = useMemo(() => librariesOf(subject), [subject]);
  const chosen = useSettings(({ library }) => library);
  return (
    libraries.length > 0 && (
      <select
        aria-label="Library"
        value={chosen ?? ""}
        onChange={(event) => useSettings.setState({ library: event.target.value })}
      >
        <option value="">All libraries</option>
        {libraries.map((library) => (
          <option key={library} value={library}>
            {library}
          </option>
        ))}
      </select>
    )
  );
}

export function Options({ lp, children }: { readonly lp?: () => string; readonly children: ReactNode }): ReactNode {
  const timeLimit = useSettings((settings) => settings.timeLimit);
  const save = (): void => {
    try {
      if (lp) saveAs("lp", new Blob([lp()], { type: "text/plain" }));
    } catch (error) {
      notify("error", "Could not export the program", [messageOf(error)]);
    }
  };
  return (
    <Flyout icon={SlidersHorizontal} title="Options">
      <div className="fields">
        {children}
        <WholeField
          label="Time limit in seconds"
          value={timeLimit}
          onChange={(seconds = DEFAULT_TIME_LIMIT) => useSettings.setState({ timeLimit: seconds })}
        />
      </div>
      <Button icon={Download} look="outlined" disabled={!lp} onClick={save}>
        Export the integer program (LP)
      </Button>
    </Flyout>
  );
}

export function useIsApplied(change: ((model: Model) => Model) | undefined): boolean {
  const subject = useSubject();
  return useMemo(() => change !== undefined && keyOf(change(subject)) === keyOf(subject), [change, subject]);
}

export function ApplyResult({
  action,
  title,
  change,
}: {
  readonly action: string;
  readonly title: string;
  readonly change?: (model: Model) => Model;
}): ReactNode {
  const isApplied = useIsApplied(change);
  return <ApplyButton title={title} isApplied={isApplied} onApply={change && (() => tryEdit(action, change))} />;
}

export function loadPreset({ title, applyTo }: Preset): void {
  const hasTypes = (): boolean => currentModel().actors.some(({ type }) => type !== undefined);
  const hadTypes = hasTypes();
  tryEdit(`Use ${title.toLowerCase()}`, applyTo);
  if (hasTypes() && !hadTypes)
    notify("info", "The actors had no types, so they were guessed", [
      "Check them in the Actors table of the Platform view.",
    ]);
}

/** A line that shows only while the graph has no implementations. */
export function PresetOffer({
  preset,
  text,
}: {
  readonly preset: keyof typeof PRESETS;
  readonly text: string;
}): ReactNode {
  const hasRows = useSubject(
    (subject) => PLATFORM.key in subject && peekSection(subject, PLATFORM)?.implementations?.length !== 0,
  );
  return (
    !hasRows && (
      <div className="row hardware-offer">
        <span className="muted clipped">{text}</span>
        <Button look="outlined" title={PRESETS[preset].summary} onClick={() => loadPreset(PRESETS[preset])}>
          Try: {PRESETS[preset].title}
        </Button>
      </div>
    )
  );
}

export function EditPlatformButton(): ReactNode {
  return (
    <Button look="outlined" onClick={() => showView("platform")}>
      Edit the platform
    </Button>
  );
}

export function HardwareObstacle<Name extends AnalysisName>({
  run,
  example,
}: {
  readonly run: AnalysisState<Name>;
  readonly example: string;
}): ReactNode {
  const result = run.answer?.result;
  return (
    <Obstacle run={run} fault={result && isFault(result) ? result : undefined}>
      <ExpandButton />
      <WholeTimesButton />
      {run.code === "invalid-model" && <EditPlatformButton />}
      <ExampleButton id={example} />
    </Obstacle>
  );
}

import type { ReactNode } from "react";
import { shownSize, shownUnit } from "../../core/analyses/storage/counting";
import { parseDepths } from "../../core/analyses/storage/depths";
import { attempt, Refusal } from "../../core/model/errors";
import { parseFraction, toFraction, toRatio } from "../../core/model/ratio";
import { Check } from "../controls/Choices";
import { TextField } from "../controls/TextField";
import { WholeField } from "../controls/WholeField";
import { CountingChoice } from "./CountingChoice";
import { paretoSettings } from "./pareto-settings";
import { useCounting } from "./use-counting";

const set = paretoSettings.change;

function commitTolerance(text: string): string | undefined {
  const percent = parseFraction(text.trim() || "0");
  if (!percent) return "Give a percentage such as 1 or 0.5.";
  set({ tolerance: percent.n === 0n ? undefined : toRatio(percent.div(100)) });
  return undefined;
}

function commitDepths(text: string): string | undefined {
  const depths = text.trim() || undefined;
  if (depths && attempt(() => parseDepths(depths)) instanceof Refusal) return "Give pow2, or a list such as 2, 4, 16.";
  set({ depths });
  return undefined;
}

export function ParetoOptions(): ReactNode {
  const { depths, tolerance, maxSize, showsMethods } = paretoSettings.use();
  const { sizeUnit } = useCounting();
  const scale = shownSize(1, sizeUnit);
  return (
    <>
      <div className="fields">
        <TextField
          label="Skip gains below (%)"
          placeholder="none"
          value={tolerance ? String(toFraction(tolerance).mul(100).valueOf()) : ""}
          onCommit={commitTolerance}
        />
        <WholeField
          label={`Most ${shownUnit(sizeUnit)}`}
          layout="above"
          placeholder="any"
          value={maxSize && Math.floor(maxSize * scale)}
          least={0}
          most={1e15}
          onChange={(value) => set({ maxSize: Math.floor(value / scale) })}
          onClear={() => set({ maxSize: undefined })}
        />
      </div>
      <TextField
        label="Allowed depths"
        placeholder="any, or pow2, or 2, 4, 16"
        value={depths ?? ""}
        onCommit={commitDepths}
      />
      <CountingChoice />
      <Check checked={showsMethods} onChange={(checked) => set({ showsMethods: checked })}>
        Mark the answers of the other methods
      </Check>
    </>
  );
}

import type { ReactNode } from "react";
import { parseFraction, toFraction, toRatio } from "../../core/model/ratio";
import { Check } from "../controls/Choices";
import { TextField } from "../controls/TextField";
import { WholeField } from "../controls/WholeField";
import { paretoSettings } from "./pareto-settings";

const set = paretoSettings.change;

function commitTolerance(text: string): string | undefined {
  const percent = parseFraction(text.trim() || "0");
  if (!percent) return "Give a percentage such as 1 or 0.5.";
  set({ tolerance: percent.n === 0n ? undefined : toRatio(percent.div(100)) });
  return undefined;
}

export function ParetoOptions(): ReactNode {
  const { weighted, tolerance, maxSize, showsMethods } = paretoSettings.use();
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
          label="Largest size"
          layout="above"
          placeholder="any"
          value={maxSize}
          least={0}
          most={1e15}
          onChange={(value) => set({ maxSize: value })}
          onClear={() => set({ maxSize: undefined })}
        />
      </div>
      <Check checked={weighted} onChange={(checked) => set({ weighted: checked, pinned: undefined })}>
        Weigh each channel by its token size
      </Check>
      <Check checked={showsMethods} onChange={(checked) => set({ showsMethods: checked })}>
        Mark the answers of the other methods
      </Check>
    </>
  );
}

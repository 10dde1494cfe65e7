import { SlidersHorizontal } from "lucide-react";
import type { ReactNode } from "react";
import { parseFraction, toFraction, toRatio } from "../../core/model/ratio";
import { Check } from "../controls/Choices";
import { Flyout } from "../controls/Flyout";
import { TextField } from "../controls/TextField";
import { useParetoSettings } from "./pareto-settings";

const set = useParetoSettings.setState;

function commitTolerance(text: string): string | undefined {
  const percent = parseFraction(text.trim() || "0");
  if (!percent) return "Give a percentage such as 1 or 0.5.";
  set({ tolerance: percent.n === 0n ? undefined : toRatio(percent.div(100)) });
  return undefined;
}

function commitWhole(store: (value: number | undefined) => void): (text: string) => string | undefined {
  return (text) => {
    if (!/^\d{0,15}$/.test(text.trim())) return "Give a whole number, or nothing.";
    store(text.trim() === "" ? undefined : Number(text));
    return undefined;
  };
}

export function ParetoOptions(): ReactNode {
  const { weighted, tolerance, maxSize, timeLimit, showsMethods } = useParetoSettings();
  return (
    <Flyout icon={SlidersHorizontal} title="Options">
      <div className="fields">
        <TextField
          label="Skip gains below (%)"
          placeholder="none"
          value={tolerance ? String(toFraction(tolerance).mul(100).valueOf()) : ""}
          onCommit={commitTolerance}
        />
        <TextField
          label="Largest size"
          placeholder="any"
          value={String(maxSize ?? "")}
          onCommit={commitWhole((value) => set({ maxSize: value }))}
        />
        <TextField
          label="Search for (seconds)"
          value={String(timeLimit)}
          onCommit={commitWhole((value = 60) => set({ timeLimit: value }))}
        />
      </div>
      <Check checked={weighted} onChange={(checked) => set({ weighted: checked, pinned: undefined })}>
        Weigh each channel by its token size
      </Check>
      <Check checked={showsMethods} onChange={(checked) => set({ showsMethods: checked })}>
        Mark the answers of the other methods
      </Check>
    </Flyout>
  );
}

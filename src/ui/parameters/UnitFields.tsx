import { type ReactNode, useState } from "react";
import { allInTimeUnit } from "../../core/model/section-times";
import { withUnits } from "../../core/model/unit-edits";
import { SIZE_UNITS, TIME_UNITS, type Units, unitsOf } from "../../core/model/units";
import { unitName } from "../../core/text/quantities";
import { useSubject } from "../../store/document";
import { attemptEdit, type Problem } from "../../store/problems";
import { Check } from "../controls/Choices";
import { FieldProblem } from "../controls/FieldProblem";
import { TextField } from "../controls/TextField";

function whatHappened(time: Units["time"], isConverted: boolean): string {
  if (!time) return "The numbers stay, and have no unit now.";
  if (!isConverted) return `The numbers stay, and now count ${unitName(time)}.`;
  return `All times were converted to ${unitName(time)}.`;
}

export function UnitFields(): ReactNode {
  const model = useSubject();
  const units = unitsOf(model);
  const [converts, setConverts] = useState(true);
  const [outcome, setOutcome] = useState<Problem | string>();
  const setTime = (time: Units["time"]): void => {
    let isConverted = false;
    const problem = attemptEdit("Change the unit of time", (now) => {
      const converted = converts ? allInTimeUnit(now, time) : undefined;
      isConverted = converted !== undefined;
      return converted ?? withUnits(now, { time });
    });
    setOutcome(problem ?? whatHappened(time, isConverted));
  };
  const setSize = (size: Units["size"]): void =>
    setOutcome(
      attemptEdit("Change the unit of size", (now) => withUnits(now, { size })) ??
        `The numbers stay, and now count ${size}s.`,
    );
  return (
    <>
      <div className="fields unit-fields">
        <label className="field">
          <span>Times count</span>
          <select
            aria-label="Unit of time"
            value={units.time ?? ""}
            onChange={(event) => setTime(TIME_UNITS[event.target.selectedIndex - 1])}
          >
            <option value="">no unit</option>
            {TIME_UNITS.map((unit) => (
              <option key={unit} value={unit}>
                {unitName(unit)}
              </option>
            ))}
          </select>
        </label>
        <TextField
          label="Clock"
          hint="Relates cycles to seconds"
          placeholder="as 200 MHz"
          value={String(units.clock ?? "")}
          onCommit={(text) =>
            attemptEdit("Change the clock", (now) => withUnits(now, { clock: text.trim() || undefined }))
          }
        />
        <label className="field">
          <span>Token sizes count</span>
          <select
            aria-label="Unit of size"
            value={units.size ?? "word"}
            onChange={(event) => setSize(SIZE_UNITS[event.target.selectedIndex])}
          >
            {SIZE_UNITS.map((unit) => (
              <option key={unit} value={unit}>
                {unit === "word" ? "32-bit words" : `${unit}s`}
              </option>
            ))}
          </select>
        </label>
      </div>
      {units.time && (
        <Check checked={converts} onChange={setConverts}>
          Convert the times when their unit changes
        </Check>
      )}
      {typeof outcome === "object" ? (
        <FieldProblem problem={outcome} onOutcome={setOutcome} />
      ) : (
        outcome && <output className="muted remark">{outcome}</output>
      )}
    </>
  );
}

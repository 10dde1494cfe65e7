import type { ReactNode } from "react";
import { settingTitle } from "../../core/analyses/comparing/sweep";
import { choicesOf, type Varied, variedFrom } from "../../core/analyses/comparing/sweep-defaults";
import { attempt, Refusal } from "../../core/model/errors";
import { parseValues } from "../../core/model/formulas/settings";
import { useSubject } from "../../store/document";
import { TextField } from "../controls/TextField";

interface VariedFieldProps {
  readonly label: string;
  readonly varied?: Varied;
  /** The setting that the other field has. */
  readonly taken?: string;
  readonly isOptional?: boolean;
  readonly onChange: (varied: Varied | undefined) => void;
}

export function VariedField({ label, varied, taken, isOptional, onChange }: VariedFieldProps): ReactNode {
  const model = useSubject();
  const commit = (range: string): string | undefined => {
    const values = attempt(() => parseValues(range));
    if (values instanceof Refusal) return values.message;
    if (varied) onChange({ ...varied, range });
    return undefined;
  };
  return (
    <div className="row varied">
      <label className="field inline">
        <span>{label}</span>
        <select
          value={varied?.name ?? ""}
          onChange={({ target: { value } }) => onChange(value === "" ? undefined : variedFrom(model, value))}
        >
          {isOptional && <option value="">nothing</option>}
          {Object.entries(choicesOf(model)).map(
            ([kind, names]) =>
              names.length > 0 && (
                <optgroup key={kind} label={kind}>
                  {names.map((name) => (
                    <option key={name} value={name} disabled={name === taken}>
                      {settingTitle(name)}
                    </option>
                  ))}
                </optgroup>
              ),
          )}
        </select>
      </label>
      {varied && (
        <TextField
          label={`Values of ${settingTitle(varied.name)}`}
          hint="1..8, with a step 0..1:0.25, doubling 8..64:*2, or 64|128|256"
          layout="hidden"
          value={varied.range}
          onCommit={commit}
        />
      )}
    </div>
  );
}

// The fields that set a goal and its rules, for a single exercise and for a question of an assignment.
import type { ReactNode } from "react";
import { editableIn, hiddenIn } from "../../lessons/exercise";
import type { Limits } from "../../lessons/goal";
import { GOALS, isGoalName } from "../../lessons/goals/goals";
import { GOAL_TOPICS } from "../../lessons/goals/topics";
import { EDITABLES, RESULTS } from "../../lessons/rules";
import { type Draft, EDITABLE_TITLES, limitTitle, RESULT_TITLES } from "./draft";

interface TicksProps<Name extends string> {
  readonly legend: string;
  readonly names: readonly Name[];
  readonly titles: Readonly<Record<Name, string>>;
  readonly chosen: readonly Name[];
  readonly isLocked: (name: Name) => boolean;
  readonly onToggle: (name: Name) => void;
  readonly note?: string;
}

function Ticks<Name extends string>({
  legend,
  names,
  titles,
  chosen,
  isLocked,
  onToggle,
  note,
}: TicksProps<Name>): ReactNode {
  return (
    <fieldset className="ticks">
      <legend>{legend}</legend>
      {names.map((name) => (
        <label key={name} className="check">
          <input
            type="checkbox"
            checked={chosen.includes(name)}
            disabled={isLocked(name)}
            onChange={() => onToggle(name)}
          />
          {titles[name]}
        </label>
      ))}
      {note && <p className="muted">{note}</p>}
    </fieldset>
  );
}

const LIMIT_NAMES: readonly (keyof Limits)[] = ["processors", "period", "storage", "tokens", "cost"];
export const limitsOf = ({ goal }: Draft) => LIMIT_NAMES.filter((name) => GOALS[goal].limits?.[name]);
const toggled = <Name,>(names: readonly Name[], name: Name): Name[] =>
  names.includes(name) ? names.filter((other) => other !== name) : [...names, name];

interface FieldsProps {
  readonly draft: Draft;
  readonly onChange: (fields: Partial<Draft>) => void;
}

export function GoalFields({ draft, onChange }: FieldsProps): ReactNode {
  const { goal, figures } = draft;
  return (
    <>
      <label className="field">
        <span>Goal</span>
        <select
          value={goal}
          onChange={({ target }) => isGoalName(target.value) && onChange({ goal: target.value, editable: undefined })}
        >
          {Object.entries(GOAL_TOPICS).map(([topic, names]) => (
            <optgroup key={topic} label={topic}>
              {names.map((name) => (
                <option key={name} value={name}>
                  {GOALS[name].title}
                </option>
              ))}
            </optgroup>
          ))}
        </select>
      </label>
      <div className="row figures">
        {limitsOf(draft).map((name) => (
          <label key={name} className="field grow">
            <span>{limitTitle(draft, name)}</span>
            <input
              type="text"
              maxLength={1000}
              placeholder={GOALS[goal].limits?.[name] === "optional" ? "any" : undefined}
              value={figures[name] ?? ""}
              onChange={({ target }) => onChange({ figures: { ...figures, [name]: target.value } })}
            />
          </label>
        ))}
      </div>
    </>
  );
}

export function RuleFields({
  draft,
  onChange,
  hiddenLegend,
}: FieldsProps & { readonly hiddenLegend: string }): ReactNode {
  const { goal, hidden } = draft;
  const editable = editableIn(draft);
  const isQuestion = GOALS[goal].editable.length === 0;
  return (
    <details className="lesson-text">
      <summary>What the student may change and see</summary>
      <Ticks
        legend="The student may change"
        names={EDITABLES}
        titles={EDITABLE_TITLES}
        chosen={editable.includes("structure") ? EDITABLES : editable}
        isLocked={(name) => isQuestion || (name !== "structure" && editable.includes("structure"))}
        onToggle={(name) => onChange({ editable: toggled(editable, name) })}
        note={isQuestion ? "This goal is about the graph as it is." : undefined}
      />
      <Ticks
        legend={hiddenLegend}
        names={RESULTS}
        titles={RESULT_TITLES}
        chosen={hiddenIn(draft)}
        isLocked={(name) =>
          (name === "game" && GOALS[goal].isPlayed) ||
          hiddenIn({ goal, hidden: hidden.filter((other) => other !== name) }).includes(name)
        }
        onToggle={(name) => onChange({ hidden: toggled(hidden, name) })}
        note="What would give the answer away is always hidden."
      />
    </details>
  );
}

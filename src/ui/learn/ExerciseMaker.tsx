import "./learn.css";
import { type ReactNode, useMemo } from "react";
import { messageOf } from "../../core/model/errors";
import { readValue } from "../../core/model/field-text";
import { MOST_TEXT, readAssignment, storedExercise } from "../../lessons/assignment";
import { editableIn, type Exercise, hiddenIn, review, withoutAnswers } from "../../lessons/exercise";
import type { Limits } from "../../lessons/goal";
import { GOALS, isGoalName } from "../../lessons/goals/goals";
import { EDITABLES, RESULTS } from "../../lessons/rules";
import { useDocument } from "../../store/document";
import { tryExercise } from "../../store/lessons";
import { embedCode, linkTo } from "../../store/links";
import { showDialog } from "../../store/workspace";
import { Button } from "../controls/Button";
import { type Draft, EDITABLE_TITLES, LIMIT_TITLES, RESULT_TITLES, useDraft } from "./draft";
import { CopyField } from "../controls/CopyField";
import { type Question, useVerdict } from "./use-verdict";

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

function HandOut({ exercise }: { readonly exercise: Exercise }): ReactNode {
  const verdict = useVerdict(useMemo((): Question => (analyse) => review(exercise, analyse), [exercise]));
  const payload = { model: exercise.start, view: GOALS[exercise.goal].view, exercise: storedExercise(exercise) };
  return (
    <>
      <p className="task">{GOALS[exercise.goal].task(exercise.limits ?? {})}</p>
      <output data-testid="review" className={verdict?.isRight === false ? "cause problem" : "muted"}>
        {verdict ? `${verdict.isRight ? "For you only:" : "Not fit to hand out:"} ${verdict.text}` : "Solving it…"}
      </output>
      {verdict?.isRight && (
        <>
          <CopyField look="primary" label="Exercise link" text={linkTo(payload)} />
          <CopyField look="outlined" label="Embed code" text={embedCode(payload)} />
          <p className="muted">Both hold the graph and the exercise, and no answer.</p>
          <div>
            <Button
              look="outlined"
              onClick={() => {
                showDialog(undefined);
                tryExercise(exercise);
              }}
            >
              Try it as a student
            </Button>
          </div>
        </>
      )}
    </>
  );
}

const LIMIT_NAMES: readonly (keyof Limits)[] = ["processors", "period", "storage", "tokens", "cost"];
const limitsOf = ({ goal }: Draft) => LIMIT_NAMES.filter((name) => GOALS[goal].limits?.[name]);
const toggled = <Name,>(names: readonly Name[], name: Name): Name[] =>
  names.includes(name) ? names.filter((other) => other !== name) : [...names, name];

export default function ExerciseMaker(): ReactNode {
  const start = useDocument(({ model }) => model);
  const draft = useDraft();
  const { goal, hidden, figures, text } = draft;
  const editable = editableIn(draft);
  // Read back as a student's browser will, so that no link is made that it would refuse.
  const exercise = useMemo((): Exercise | string => {
    const given = limitsOf(draft).flatMap((name) => {
      const figure = draft.figures[name]?.trim();
      return figure ? [[name, name === "period" ? figure : readValue(figure)]] : [];
    });
    try {
      return readAssignment(
        storedExercise({
          goal: draft.goal,
          limits: Object.fromEntries(given),
          text: draft.text.trim() || undefined,
          editable: editableIn(draft),
          hidden: draft.hidden,
          start: withoutAnswers(start),
        }),
      ).exercise;
    } catch (error) {
      return messageOf(error);
    }
  }, [draft, start]);
  const isQuestion = GOALS[goal].editable.length === 0;

  return (
    <div className="maker">
      <div className="stack">
        <label className="field">
          <span>Goal</span>
          <select
            value={goal}
            onChange={({ target }) =>
              isGoalName(target.value) && useDraft.setState({ goal: target.value, editable: undefined })
            }
          >
            {Object.entries(GOALS).map(([name, { title }]) => (
              <option key={name} value={name}>
                {title}
              </option>
            ))}
          </select>
        </label>
        <div className="row figures">
          {limitsOf(draft).map((name) => (
            <label key={name} className="field grow">
              <span>{LIMIT_TITLES[name]}</span>
              <input
                type="text"
                placeholder={GOALS[goal].limits?.[name] === "optional" ? "any" : undefined}
                value={figures[name] ?? ""}
                onChange={({ target }) => useDraft.setState({ figures: { ...figures, [name]: target.value } })}
              />
            </label>
          ))}
        </div>
        <label className="field">
          <span>Your own words, if any</span>
          <textarea
            rows={3}
            maxLength={MOST_TEXT}
            value={text}
            onChange={({ target }) => useDraft.setState({ text: target.value })}
          />
        </label>
        <Ticks
          legend="The student may change"
          names={EDITABLES}
          titles={EDITABLE_TITLES}
          chosen={editable.includes("structure") ? EDITABLES : editable}
          isLocked={(name) => isQuestion || (name !== "structure" && editable.includes("structure"))}
          onToggle={(name) => useDraft.setState({ editable: toggled(editable, name) })}
          note={isQuestion ? "This goal is about the graph as it is." : undefined}
        />
        <Ticks
          legend="Hidden until it is solved"
          names={RESULTS}
          titles={RESULT_TITLES}
          chosen={hiddenIn(draft)}
          isLocked={(name) =>
            (name === "game" && GOALS[goal].isPlayed) ||
            hiddenIn({ goal, hidden: hidden.filter((other) => other !== name) }).includes(name)
          }
          onToggle={(name) => useDraft.setState({ hidden: toggled(hidden, name) })}
          note="What would give the answer away is always hidden."
        />
      </div>
      <div className="stack hand-out">
        <h3>{start.name}</h3>
        {typeof exercise === "string" ? (
          <output className="cause problem" data-testid="review">
            {exercise}
          </output>
        ) : (
          <HandOut exercise={exercise} />
        )}
      </div>
    </div>
  );
}

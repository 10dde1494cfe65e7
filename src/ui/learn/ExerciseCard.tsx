import { CircleCheck, Lightbulb } from "lucide-react";
import { type ReactNode, useEffect, useLayoutEffect, useMemo, useRef, useState } from "react";
import { NOTHING } from "../../core/model/model";
import type { Assignment } from "../../lessons/assignment";
import { editableIn, hiddenIn, judge } from "../../lessons/exercise";
import type { Answer } from "../../lessons/goal";
import { GOALS } from "../../lessons/goals/goals";
import { currentModel, useSubject } from "../../store/document";
import { movesPlayed, useGame } from "../../store/game";
import { record, startOver, useProgress } from "../../store/lessons";
import { NO_RULES, useRules } from "../../store/rules";
import { hover } from "../../store/selection";
import { Button } from "../controls/Button";
import { pointingAt } from "../controls/pointing";
import { AnswerForm, ValueFields } from "./AnswerTables";
import { SlotChart } from "./SlotChart";
import { type Question, useVerdict } from "./use-verdict";

interface ExerciseCardProps {
  readonly assignment: Assignment;
  readonly progressKey: string;
  readonly heading?: ReactNode;
  /** The way on, once it is solved. */
  readonly onward?: ReactNode;
}

export function ExerciseCard({ assignment, progressKey, heading, onward }: ExerciseCardProps): ReactNode {
  const { exercise } = assignment;
  const { start, limits = {} } = exercise;
  const goal = GOALS[exercise.goal];
  const form = useMemo(() => GOALS[exercise.goal].form?.(exercise.start, exercise.limits ?? {}), [exercise]);
  const [answer, setAnswer] = useState<Answer>(() => useProgress.getState().exercises[progressKey]?.answer ?? []);
  const [subject, game] = [useSubject(), useGame()];

  // A verdict is shown only while the work that it judged is unchanged.
  const [asked, setAsked] = useState<{ about: readonly object[]; question: Question }>();
  const question = asked?.about.every((part, index) => part === [subject, game, answer][index])
    ? asked.question
    : undefined;
  const verdict = useVerdict(question);
  const [isSolved, setSolved] = useState(false);
  if (verdict?.isRight && !isSolved) setSolved(true);
  const check = (): void => {
    const work = { model: currentModel(), answer, moves: movesPlayed() };
    setAsked({
      about: [useSubject.getState(), useGame.getState(), answer],
      question: (analyse) => judge(exercise, work, analyse),
    });
  };
  const write = (next: Answer): void => {
    setAnswer(next);
    record(progressKey, { answer: next });
  };

  useLayoutEffect(() => {
    const { exercise: set } = assignment;
    const rules = { hidden: hiddenIn(set), edits: { start: set.start, editable: editableIn(set) } };
    useRules.setState(isSolved ? NO_RULES : rules, true);
  }, [assignment, isSolved]);
  useEffect(() => (isSolved ? record(progressKey, { isSolved }) : undefined), [isSolved, progressKey]);
  const end = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!verdict) return undefined;
    end.current?.scrollIntoView({ block: "nearest" });
    hover(verdict.about);
    return () => hover(NOTHING);
  }, [verdict]);

  const Icon = verdict?.isRight ? CircleCheck : Lightbulb;
  return (
    <div className="exercise-card stack">
      {heading}
      {exercise.text && <p className="own-words">{exercise.text}</p>}
      <p className="task">{goal.task(limits)}</p>
      {goal.facts?.(start).map((fact) => (
        <p key={fact}>{fact}</p>
      ))}
      {form && <AnswerForm form={form} answer={answer} onChange={write} onEnter={check} />}
      {form?.chart && <SlotChart grid={form.chart(answer)} names={form.rows.map(({ label }) => label)} />}
      <ValueFields editable={editableIn(exercise)} />
      <div className="row">
        <Button look={isSolved ? "outlined" : "primary"} onClick={check}>
          Check
        </Button>
        <Button
          onClick={() => {
            startOver(start);
            write([]);
            setSolved(false);
          }}
        >
          Start over
        </Button>
        {question && !verdict && <span className="spinner" />}
      </div>
      <div ref={end} className="stack ending">
        <output data-testid="verdict">
          {verdict && (
            <span className={verdict.isRight ? "verdict right" : "verdict"} {...pointingAt(verdict.about)}>
              <Icon size={16} aria-hidden />
              <span>
                <strong>{verdict.isRight ? "Right." : "Not yet."}</strong> {verdict.text}
              </span>
            </span>
          )}
        </output>
        {isSolved && (
          <div className="row onward">
            {onward}
            <p className="muted">Every result is shown now, and you may change anything.</p>
          </div>
        )}
      </div>
    </div>
  );
}

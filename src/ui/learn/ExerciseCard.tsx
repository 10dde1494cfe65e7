import "./exercise-card.css";
import { CircleCheck, Lightbulb } from "lucide-react";
import { lazy, type ReactNode, useEffect, useLayoutEffect, useMemo, useRef, useState } from "react";
import { NOTHING } from "../../core/model/model";
import type { PlacedExercise } from "../../lessons/stored";
import { editableIn, hiddenIn, judge } from "../../lessons/exercise";
import { GOALS } from "../../lessons/goals/goals";
import { HINTS } from "../../lessons/goals/hints";
import { rulesOf } from "../../lessons/statement";
import { currentWork, useAnswer, writeAnswer } from "../../store/answers";
import { useSubject } from "../../store/document";
import { useGame } from "../../store/game";
import { record, startOver } from "../../store/lessons";
import { NO_RULES, useRules } from "../../store/rules";
import { hover } from "../../store/selection";
import { Button } from "../controls/Button";
import { Guard } from "../controls/Guard";
import { pointingAt } from "../controls/pointing";
import { AnswerForm, ValueFields } from "./AnswerTables";
import { Explained } from "./Explained";
import { PlayedMoves } from "./PlayedMoves";
import { type Question, useVerdict } from "./use-verdict";
import { WorkedSolution } from "./WorkedSolution";

const DraggedAnswer = lazy(() => import("./DraggedAnswer"));

/** The first wrong answer gets the verdict alone, and each further one a hint more. This many bring the solution. */
const MISSES_FOR_SOLUTION = 3;

interface ExerciseCardProps {
  readonly placed: PlacedExercise;
  readonly progressKey: string;
  /**
   * In "practice" a right answer lifts the rules, and hints may end in the solution. Work that is to be marked keeps its
   * rules and is never shown the solution: "checked" has Check and its hints, and "unchecked" has neither.
   * "marked" is the lecturer's look at a student's work: it hides no result, and offers the solution.
   */
  readonly mode?: "practice" | "checked" | "unchecked" | "marked";
  readonly heading?: ReactNode;
  /** The way on, once it is solved. */
  readonly onward?: ReactNode;
}

export function ExerciseCard({
  placed,
  progressKey,
  mode = "practice",
  heading,
  onward,
}: ExerciseCardProps): ReactNode {
  const { exercise } = placed;
  const { start, limits = {} } = exercise;
  const goal = GOALS[exercise.goal];
  const form = useMemo(() => GOALS[exercise.goal].form?.(exercise.start, exercise.limits ?? {}), [exercise]);
  const taskRules = useMemo(() => rulesOf(exercise), [exercise]);
  const { answer } = useAnswer();
  const [subject, game] = [useSubject(), useGame()];

  // A verdict is shown only while the work that it judged is unchanged.
  const [asked, setAsked] = useState<{ about: readonly object[]; question: Question }>();
  const question = asked?.about.every((part, index) => part === [subject, game, answer][index])
    ? asked.question
    : undefined;
  const verdict = useVerdict(question);
  const [isSolved, setSolved] = useState(false);
  if (mode === "practice" && verdict?.isRight && !isSolved) setSolved(true);
  const [misses, setMisses] = useState<{ count: number; last?: object }>({ count: 0 });
  if (verdict && !verdict.isRight && !verdict.isUndecided && misses.last !== verdict)
    setMisses({ count: misses.count + 1, last: verdict });
  const hints = isSolved || verdict?.isRight ? [] : HINTS[exercise.goal].slice(0, Math.max(0, misses.count - 1));
  const check = (): void => {
    if (mode === "unchecked") return;
    const work = currentWork();
    setAsked({
      about: [useSubject.getState(), useGame.getState(), answer],
      question: (analyse) => judge(exercise, work, analyse),
    });
  };

  useLayoutEffect(() => {
    const { exercise: set } = placed;
    const rules = {
      hidden: mode === "marked" ? [] : hiddenIn(set),
      edits: { start: set.start, editable: editableIn(set) },
    };
    useRules.setState(isSolved ? NO_RULES : rules, true);
  }, [placed, isSolved, mode]);
  useEffect(() => (isSolved ? record(progressKey, { isSolved }) : undefined), [isSolved, progressKey]);
  const end = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!verdict) return undefined;
    end.current?.scrollIntoView({ block: "nearest" });
    // In a game, a lit actor would pass for one that can fire.
    if (!goal.isPlayed) hover(verdict.about);
    return () => hover(NOTHING);
  }, [verdict, goal]);

  const offersSolution = mode === "marked" || (mode === "practice" && !isSolved && misses.count >= MISSES_FOR_SOLUTION);
  const Icon = verdict?.isRight ? CircleCheck : Lightbulb;
  return (
    <div className="exercise-card stack">
      {heading}
      {exercise.text && <p className="own-words">{exercise.text}</p>}
      <p className="task">
        <Explained text={goal.task(limits)} />
      </p>
      {taskRules.length > 0 && (
        <ul className="task-rules" aria-label="Rules">
          {taskRules.map((rule) => (
            <li key={rule}>
              <Explained text={rule} />
            </li>
          ))}
        </ul>
      )}
      {form?.chart && (
        <Guard>
          <DraggedAnswer
            start={start}
            chart={form.chart}
            answer={answer}
            onChange={writeAnswer}
            showsFaults={mode !== "unchecked"}
          />
        </Guard>
      )}
      {form && <AnswerForm form={form} answer={answer} onChange={writeAnswer} onEnter={check} />}
      {goal.isPlayed && <PlayedMoves />}
      <ValueFields editable={editableIn(exercise)} />
      <div className="row">
        {mode !== "unchecked" && (
          <Button look={isSolved || mode === "marked" ? "outlined" : "primary"} onClick={check}>
            Check
          </Button>
        )}
        {mode !== "marked" && (
          <Button
            onClick={() => {
              startOver(start);
              setSolved(false);
            }}
          >
            Start over
          </Button>
        )}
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
        {hints.map((hint, index) => (
          <p key={hint} className="method-hint" data-testid="hint">
            <strong>Hint {index + 1}.</strong> <Explained text={hint} />
          </p>
        ))}
        {offersSolution && <WorkedSolution exercise={exercise} isSolved={false} />}
        {isSolved && (
          <div className="row onward">
            {onward}
            <p className="muted">Every result is shown now, and you may change anything.</p>
          </div>
        )}
      </div>
      {isSolved && <WorkedSolution exercise={exercise} isSolved />}
    </div>
  );
}

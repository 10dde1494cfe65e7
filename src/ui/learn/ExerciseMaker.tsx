import "./learn.css";
import { type ReactNode, useMemo } from "react";
import { messageOf } from "../../core/model/errors";
import { readValue } from "../../core/model/field-text";
import { MOST_TEXT, readExercise, storedExercise } from "../../lessons/stored";
import { editableIn, type Exercise, review, withoutAnswers } from "../../lessons/exercise";
import { GOALS } from "../../lessons/goals/goals";
import { useDocument } from "../../store/document";
import { tryExercise } from "../../store/lessons";
import { embedCode, isOnLoopback, linkTo } from "../../store/links";
import { showDialog } from "../../store/workspace";
import { Button } from "../controls/Button";
import { useDraft } from "./draft";
import { GoalFields, limitsOf, RuleFields } from "./GoalFields";
import { CopyField } from "../controls/CopyField";
import { type Question, useVerdict } from "./use-verdict";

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
          {isOnLoopback() && (
            <p className="muted">This page runs on your own computer, so the link opens only there.</p>
          )}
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

export default function ExerciseMaker(): ReactNode {
  const start = useDocument(({ model }) => model);
  const draft = useDraft();
  // Read back as a student's browser will, so that no link is made that it would refuse.
  const exercise = useMemo((): Exercise | string => {
    const given = limitsOf(draft).flatMap((name) => {
      const figure = draft.figures[name]?.trim();
      return figure ? [[name, name === "period" ? figure : readValue(figure)]] : [];
    });
    try {
      return readExercise(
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

  return (
    <div className="maker">
      <div className="stack">
        <GoalFields draft={draft} onChange={useDraft.setState} />
        <label className="field">
          <span>Your own words, if any</span>
          <textarea
            rows={3}
            maxLength={MOST_TEXT}
            value={draft.text}
            onChange={({ target }) => useDraft.setState({ text: target.value })}
          />
        </label>
        <RuleFields draft={draft} onChange={useDraft.setState} hiddenLegend="Hidden until it is solved" />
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

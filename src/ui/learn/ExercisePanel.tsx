import "./learn.css";
import { Check, X } from "lucide-react";
import { type ReactNode, useEffect, useMemo } from "react";
import { messageOf } from "../../core/model/errors";
import { type PlacedExercise, readExercise } from "../../lessons/stored";
import { LESSONS } from "../../lessons/course/course";
import { stepKey } from "../../lessons/course/lesson";
import { useDocument } from "../../store/document";
import { adoptTypedAnswer, leaveExercise, openStep, useProgress } from "../../store/lessons";
import { useLink } from "../../store/links";
import { Button } from "../controls/Button";
import { ExerciseCard } from "./ExerciseCard";
import { Explained } from "./Explained";
import { Heading, Unreadable } from "./PanelParts";

type Place = NonNullable<PlacedExercise["place"]>;

function Paragraph({ text }: { readonly text: string }): ReactNode {
  return (
    <p>
      <Explained text={text} />
    </p>
  );
}

function Steps({ lesson, step }: Place): ReactNode {
  const { exercises } = useProgress();
  return (
    <nav className="row steps" aria-label="Exercises of this lesson">
      <h3 className="grow">
        Exercise {lesson.steps.indexOf(step) + 1} of {lesson.steps.length}
      </h3>
      {lesson.steps.map((other, index) => {
        const isSolved = exercises[stepKey(lesson, other)]?.isSolved;
        return (
          <Button
            key={other.id}
            icon={isSolved ? Check : undefined}
            aria-label={`Exercise ${index + 1}${isSolved ? ", solved" : ""}`}
            aria-pressed={other === step}
            onClick={() => other === step || void openStep(lesson, other)}
          >
            {String(index + 1)}
          </Button>
        );
      })}
    </nav>
  );
}

function Onward({ lesson, step }: Place): ReactNode {
  const { exercises } = useProgress();
  const open = lesson.steps.filter((other) => other !== step && !exercises[stepKey(lesson, other)]?.isSolved);
  const nextStep = lesson.steps.at(lesson.steps.indexOf(step) + 1) ?? open.at(0);
  const nextLesson = LESSONS.at(LESSONS.indexOf(lesson) + 1);
  if (nextStep)
    return (
      <Button look="primary" onClick={() => void openStep(lesson, nextStep)}>
        Next exercise
      </Button>
    );
  return (
    <>
      <strong className="complete">{nextLesson ? "Lesson complete" : "Lesson complete, and it was the last"}</strong>
      {nextLesson && (
        <Button look="primary" onClick={() => void openStep(nextLesson, nextLesson.steps[0])}>
          Next lesson
        </Button>
      )}
    </>
  );
}

export default function ExercisePanel(): ReactNode {
  const link = useLink();
  const documentId = useDocument(({ id }) => id);
  const name = useDocument(({ model }) => model.name);
  const placed = useMemo((): PlacedExercise | string => {
    try {
      return readExercise(link.exercise);
    } catch (error) {
      return messageOf(error);
    }
  }, [link]);
  const place = typeof placed === "string" ? undefined : placed.place;
  const progressKey = place ? stepKey(place.lesson, place.step) : `document/${documentId}`;
  useEffect(() => adoptTypedAnswer(progressKey), [progressKey]);

  return (
    <section className="exercise-panel" aria-label={place ? "Lesson" : "Exercise"}>
      <div className="row">
        <Heading
          kind={place ? `Lesson ${LESSONS.indexOf(place.lesson) + 1} of ${LESSONS.length}` : "Exercise"}
          title={place?.lesson.title ?? name}
        />
        {!link.embed && (
          <Button
            icon={X}
            label={place ? "Leave the lesson" : "Leave the exercise"}
            onClick={() => void leaveExercise()}
          />
        )}
      </div>
      {place && (
        <details className="lesson-text" open={place.step === place.lesson.steps[0]}>
          <summary>Explanation</summary>
          {place.lesson.paragraphs.map((text) => (
            <Paragraph key={text} text={text} />
          ))}
        </details>
      )}
      {typeof placed === "string" ? (
        <Unreadable problem={placed} />
      ) : (
        <ExerciseCard
          placed={placed}
          progressKey={progressKey}
          heading={place && <Steps {...place} />}
          onward={place && <Onward {...place} />}
        />
      )}
    </section>
  );
}

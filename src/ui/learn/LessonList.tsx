import "./learn.css";
import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { CHAPTERS, LESSONS } from "../../lessons/course/course";
import { type Lesson, stepKey } from "../../lessons/course/lesson";
import { openStep, useProgress } from "../../store/lessons";
import { showDialog } from "../../store/workspace";

export default function LessonList(): ReactNode {
  const { exercises } = useProgress();
  const unsolved = (lesson: Lesson) => lesson.steps.filter((step) => !exercises[stepKey(lesson, step)]?.isSolved);
  const next = LESSONS.find((lesson) => unsolved(lesson).length > 0);
  const open = (lesson: Lesson): void => {
    showDialog(undefined);
    void openStep(lesson, unsolved(lesson).at(0) ?? lesson.steps[0]);
  };
  return (
    <>
      <p className="muted">
        {LESSONS.filter((lesson) => unsolved(lesson).length === 0).length} of {LESSONS.length} complete. Progress is
        kept in this browser, and a lesson never replaces your own graphs.
      </p>
      <div className="chapters">
        {Object.entries(CHAPTERS).map(([title, lessons]) => (
          <section key={title} className="stack">
            <h3>{title}</h3>
            {lessons.map((lesson) => {
              const [left, all] = [unsolved(lesson).length, lesson.steps.length];
              return (
                <button
                  key={lesson.id}
                  type="button"
                  className={lesson === next ? "row next" : "row"}
                  onClick={() => open(lesson)}
                >
                  <span className={left === 0 ? "lesson-number done" : "lesson-number"}>
                    {left === 0 ? <Check size={14} aria-hidden /> : LESSONS.indexOf(lesson) + 1}
                  </span>
                  <span className="grow">{lesson.title}</span>
                  <span className="muted">{left === 0 ? "Complete" : `${all - left} of ${all}`}</span>
                </button>
              );
            })}
          </section>
        ))}
      </div>
    </>
  );
}

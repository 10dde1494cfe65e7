// An assignment as a student sees it, and a student's answer as the lecturer does.
import "./classroom.css";
import { ArrowLeft, Send, X } from "lucide-react";
import { type ReactNode, useEffect, useMemo, useState } from "react";
import { type Assignment, MOST_NAME, totalOf } from "../../classroom/assignment";
import { studentKey } from "../../classroom/draws";
import type { HandIn } from "../../classroom/hand-in";
import { pageFrom, type QuestionPage, workKey } from "../../classroom/pages";
import { attempt, messageOf, Refusal } from "../../core/model/errors";
import { counted } from "../../core/text/counts";
import { lastStudent, openQuestion, rememberWork } from "../../store/homework";
import { leaveExercise } from "../../store/lessons";
import { useLink } from "../../store/links";
import { receive, useMarking } from "../../store/marking";
import { whileBusy } from "../../store/opening";
import { showDialog } from "../../store/workspace";
import { Button } from "../controls/Button";
import { Flyout } from "../controls/Flyout";
import { ExerciseCard } from "../learn/ExerciseCard";
import { Heading, Unreadable } from "../learn/PanelParts";
import { Notices } from "../shell/Notices";
import { HandInForm } from "./HandInForm";
import { Markdown } from "./Markdown";

function Title({ kind, title }: { readonly kind: string; readonly title: string }): ReactNode {
  return (
    <div className="row">
      <Heading kind={kind} title={title} />
      <Button icon={X} label="Leave the assignment" onClick={() => void leaveExercise()} />
    </div>
  );
}

function Cover({ assignment }: { readonly assignment: Assignment }): ReactNode {
  const { title, text, identity, feedback, questions } = assignment;
  const earlier = useMemo(() => lastStudent(assignment), [assignment]);
  const [student, setStudent] = useState(earlier ?? "");
  const [state, setState] = useState<{ isBusy?: boolean; problem?: string }>({});
  const start = (): void => {
    setState({ isBusy: true });
    openQuestion(assignment, student.trim(), questions[0]).catch((error: unknown) =>
      setState({ problem: messageOf(error) }),
    );
  };
  const isBack = earlier !== undefined && studentKey(earlier) === studentKey(student);
  return (
    <form
      className="cover stack"
      onSubmit={(event) => {
        event.preventDefault();
        start();
      }}
    >
      <Title kind="Assignment" title={title} />
      <Markdown text={text} />
      <p className="muted">
        {counted(questions.length, "question")}, {counted(totalOf(questions), "point")}.{" "}
        {feedback ? "You can check each answer before you hand in." : "Answers are judged only after you hand in."} Your
        work is kept in this browser, so you can close the page and open the link again.
      </p>
      <label className="field">
        <span>{identity === "name" ? "Your full name" : "Your student number"}</span>
        <input type="text" maxLength={MOST_NAME} value={student} onChange={({ target }) => setStudent(target.value)} />
      </label>
      <p className="muted">Check the spelling: your questions may depend on it, and it cannot be changed afterwards.</p>
      <div className="row">
        <Button
          type="submit"
          look="primary"
          disabled={state.isBusy || studentKey(student) === "" || questions.length === 0}
        >
          {isBack ? "Continue" : "Start"}
        </Button>
        {state.isBusy && <span className="spinner" />}
      </div>
      {state.problem && (
        <p className="cause problem" role="alert">
          {state.problem}
        </p>
      )}
    </form>
  );
}

function HandedIn({ handIn }: { readonly handIn: HandIn }): ReactNode {
  const markIt = (): void => void receive([{ file: "opened link", handIn }]).then(() => showDialog("marking"));
  return (
    <div className="cover stack">
      <Title kind="Hand-in" title={handIn.title} />
      <p>
        This link holds the work of <strong>{handIn.student}</strong> on {counted(handIn.questions.length, "question")}.
        If it is yours, send the link to your lecturer.
      </p>
      <div>
        <Button look="outlined" onClick={markIt}>
          Mark it, as the lecturer
        </Button>
      </div>
    </div>
  );
}

const VERDICTS = { right: "Right.", wrong: "Wrong.", blank: "", unmarked: "Not marked." };

function QuestionView({ page }: { readonly page: QuestionPage }): ReactNode {
  const { assignment, student, question, variant, mark } = page;
  const { questions } = assignment;
  const index = questions.indexOf(question);
  useEffect(() => (page.mark ? undefined : rememberWork(page)), [page]);
  // Marked work may be sent on to its student, who must not get the solution with it.
  const isMarker = useMarking(({ against }) => mark !== undefined && against?.id === assignment.id);
  const studentMode = assignment.feedback || mark ? "checked" : "unchecked";
  const goTo = (other: number): void =>
    void whileBusy("Opening the question", "Could not open the question", () =>
      openQuestion(assignment, student, questions[other]),
    );
  const heading = (
    <>
      <nav className="row wrapping steps" aria-label="Questions">
        <h3 className="grow">
          Question {index + 1} of {questions.length} · {counted(question.points, "point")}
        </h3>
        {!mark && (
          <div className="row wrapping question-numbers">
            {questions.map((other, place) => (
              <Button
                key={other.id}
                aria-label={`Question ${place + 1}`}
                aria-pressed={other === question}
                onClick={() => other === question || goTo(place)}
              >
                {String(place + 1)}
              </Button>
            ))}
          </div>
        )}
      </nav>
      <Markdown text={variant.text} />
    </>
  );
  return (
    <>
      <Title kind={student} title={assignment.title} />
      {mark && (
        <div>
          <Button icon={ArrowLeft} look="primary" onClick={() => showDialog("marking")}>
            Back to the marks
          </Button>
        </div>
      )}
      {mark ? (
        <p className={mark.status === "right" ? "verdict right" : "verdict"} data-testid="mark">
          <span>
            <strong>{VERDICTS[mark.status]}</strong> {mark.reason}
          </span>
        </p>
      ) : (
        assignment.text.trim() !== "" && (
          <details className="lesson-text">
            <summary>Instructions</summary>
            <Markdown text={assignment.text} />
          </details>
        )
      )}
      <ExerciseCard
        placed={variant}
        progressKey={workKey(assignment, student, question)}
        mode={isMarker ? "marked" : studentMode}
        heading={heading}
      />
      {!mark && (
        <div className="row wrapping">
          {index + 1 < questions.length && (
            <Button look="outlined" onClick={() => goTo(index + 1)}>
              Next question
            </Button>
          )}
          <Flyout icon={Send} title="Hand in">
            <HandInForm page={page} />
          </Flyout>
        </div>
      )}
    </>
  );
}

export default function AssignmentPanel(): ReactNode {
  const link = useLink();
  const page = useMemo(() => attempt(() => pageFrom(link.exercise)), [link]);
  const content = (): ReactNode => {
    if (page instanceof Refusal) return <Unreadable problem={page.message} />;
    if (page.kind === "cover") return <Cover assignment={page.assignment} />;
    return page.kind === "hand-in" ? <HandedIn handIn={page.handIn} /> : <QuestionView page={page} />;
  };
  return (
    <section className="exercise-panel assignment-panel" aria-label="Assignment">
      {content()}
      {/* The canvas, where notices stand, is hidden on these pages. */}
      {!(page instanceof Refusal) && page.kind !== "question" && <Notices />}
    </section>
  );
}

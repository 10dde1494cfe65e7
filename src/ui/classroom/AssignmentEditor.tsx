import "../learn/learn.css";
import "./classroom.css";
import { CircleAlert, Copy, Download, FilePlus, Plus, Trash2 } from "lucide-react";
import { type ReactNode, useEffect, useMemo, useState } from "react";
import {
  type Assignment,
  MOST_NAME,
  MOST_QUESTIONS,
  type Question,
  storedAssignment,
  totalOf,
} from "../../classroom/assignment";
import { type Fitness, fitnessOf } from "../../classroom/draws";
import { counted } from "../../core/text/counts";
import { MOST_TEXT } from "../../lessons/stored";
import {
  addQuestion,
  changeAssignment,
  chosenIn,
  deleteAssignment,
  duplicateAssignment,
  newAssignment,
  saveJson,
  stopEditingGraph,
  tryAssignment,
  useAssignments,
} from "../../store/assignments";
import { analyseUntil } from "../../store/lessons";
import { Button } from "../controls/Button";
import { Check } from "../controls/Choices";
import { AssignmentChoice } from "./AssignmentChoice";
import { Giveaways } from "./Giveaways";
import { LinkField } from "./LinkField";
import { PrintForm } from "./PrintForm";
import { QuestionEditor } from "./QuestionEditor";

const TYPING_PAUSE_MS = 250;

/** Questions are immutable, so one that has not changed is not solved again. */
const known = new WeakMap<Question, Fitness>();

function useFitness(questions: readonly Question[]): (Fitness | undefined)[] {
  const [, setLatest] = useState<Fitness>();
  useEffect(() => {
    const running = new AbortController();
    const check = async (): Promise<void> => {
      for (const question of questions.filter((one) => !known.has(one))) {
        known.set(question, await fitnessOf(question, analyseUntil(running.signal)));
        setLatest(known.get(question));
      }
    };
    const timer = setTimeout(() => void check(), TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      running.abort();
    };
  }, [questions]);
  return questions.map((question) => known.get(question));
}

function HandOut({ assignment }: { readonly assignment: Assignment }): ReactNode {
  const content = useMemo(() => storedAssignment(assignment), [assignment]);
  return (
    <>
      <div className="stack">
        <Giveaways questions={assignment.questions} />
        <LinkField label="Assignment link" title={assignment.title} content={content} isHandedOut />
        <div>
          <Button look="outlined" onClick={() => tryAssignment(assignment)}>
            Try it as a student
          </Button>
        </div>
      </div>
      <PrintForm assignment={assignment} />
    </>
  );
}

function Editor({ assignment }: { readonly assignment: Assignment }): ReactNode {
  const { title, text, feedback, identity, questions } = assignment;
  const wanted = useAssignments(({ question }) => question);
  const question = questions.find(({ id }) => id === wanted) ?? questions.at(0);
  const fitness = useFitness(questions);
  const unfit = fitness.findIndex((one) => one?.isFit === false);
  return (
    <>
      <div className="maker">
        <div className="stack">
          <label className="field">
            <span>Title</span>
            <input
              type="text"
              maxLength={MOST_NAME}
              value={title}
              onChange={({ target }) => changeAssignment({ title: target.value })}
            />
          </label>
          <div className="stack">
            <Check checked={feedback} onChange={(checked) => changeAssignment({ feedback: checked })}>
              Students can check their answers before handing in
            </Check>
            <Check
              checked={identity === "number"}
              onChange={(checked) => changeAssignment({ identity: checked ? "number" : "name" })}
            >
              Ask for a student number instead of a name
            </Check>
          </div>
        </div>
        <label className="field">
          <span>Instructions, if any</span>
          <textarea
            rows={4}
            maxLength={MOST_TEXT}
            value={text}
            onChange={({ target }) => changeAssignment({ text: target.value })}
          />
        </label>
      </div>
      <nav className="row wrapping ruled" aria-label="Questions">
        {questions.map(({ id }, index) => (
          <Button
            key={id}
            icon={fitness[index]?.isFit === false ? CircleAlert : undefined}
            aria-pressed={id === question?.id}
            onClick={() => useAssignments.setState({ question: id })}
          >
            Question {index + 1}
          </Button>
        ))}
        <Button
          icon={Plus}
          look={question ? undefined : "primary"}
          disabled={questions.length >= MOST_QUESTIONS}
          onClick={() => addQuestion(assignment)}
        >
          Add a question
        </Button>
        <span className="grow" />
        <span className="muted">
          {question ? counted(totalOf(questions), "point") : "A question starts from the graph that is open."}
        </span>
      </nav>
      {question && (
        <>
          <QuestionEditor
            key={question.id}
            assignment={assignment}
            question={question}
            fitness={fitness[questions.indexOf(question)]}
          />
          <div className="maker ruled">
            {fitness.every((one) => one?.isFit) ? (
              <HandOut assignment={assignment} />
            ) : (
              <p className="muted">
                {unfit < 0
                  ? "The link comes once every question has been solved."
                  : `There is no link until question ${unfit + 1} is fit to hand out.`}
              </p>
            )}
          </div>
        </>
      )}
    </>
  );
}

export default function AssignmentEditor(): ReactNode {
  const assignment = useAssignments(chosenIn);
  const isLoaded = useAssignments((state) => state.isLoaded);
  useEffect(stopEditingGraph, []);
  return (
    <div className="stack classroom">
      <AssignmentChoice label="Assignment">
        <Button icon={FilePlus} look={assignment ? undefined : "primary"} disabled={!isLoaded} onClick={newAssignment}>
          New assignment
        </Button>
        <span className="grow" />
        {assignment && (
          <>
            <Button
              icon={Download}
              onClick={() => saveJson(assignment.title || "assignment", storedAssignment(assignment))}
            >
              Download
            </Button>
            <Button icon={Copy} label="Duplicate the assignment" onClick={() => duplicateAssignment(assignment)} />
            <Button
              icon={Trash2}
              label="Delete the assignment"
              onClick={() =>
                confirm(`Delete "${assignment.title}"? Its hand-ins cannot be marked without it.`) && deleteAssignment()
              }
            />
          </>
        )}
      </AssignmentChoice>
      {assignment ? (
        <Editor assignment={assignment} />
      ) : (
        isLoaded && (
          <p className="muted">
            An assignment is a few questions in one link. Each student can get their own numbers, and hands in one file,
            which you mark here.
          </p>
        )
      )}
    </div>
  );
}

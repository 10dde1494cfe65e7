import { Download } from "lucide-react";
import { type ReactNode, useCallback } from "react";
import type { QuestionPage } from "../../classroom/pages";
import { saveJson } from "../../store/assignments";
import { gatherWork } from "../../store/homework";
import { Button } from "../controls/Button";
import { LinkField } from "./LinkField";
import { useTask } from "./use-task";

export function HandInForm({ page }: { readonly page: QuestionPage }): ReactNode {
  const { value, problem } = useTask(useCallback(() => gatherWork(page), [page]));
  if (!value) return problem ? <p className="cause problem">{problem}</p> : <span className="spinner" />;
  const { assignment, student } = page;
  return (
    <>
      <strong>The answers of {student}</strong>
      <ol className="given-answers">
        {assignment.questions.map(({ id }, index) => (
          <li key={id} className="row">
            <span className="muted">{index + 1}</span>
            {value.answers[index] === "" ? (
              <span className="missing">Not answered</span>
            ) : (
              <span className="grow clipped">{value.answers[index]}</span>
            )}
          </li>
        ))}
      </ol>
      <p>Nothing is sent from here. Give your lecturer the file or the link, which both hold all your answers.</p>
      <div>
        <Button
          icon={Download}
          look="primary"
          onClick={() => saveJson(`${assignment.title} - ${student}`, value.handIn)}
        >
          Download the file
        </Button>
      </div>
      <LinkField label="Hand-in link" title={assignment.title} content={value.handIn} />
    </>
  );
}

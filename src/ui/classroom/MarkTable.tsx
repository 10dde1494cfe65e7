import { Check, CircleHelp, Minus, X } from "lucide-react";
import { memo, type ReactNode } from "react";
import type { Assignment } from "../../classroom/assignment";
import { numbersText } from "../../classroom/draws";
import { commonMistakes, notesOn } from "../../classroom/grade-book";
import type { Marked } from "../../classroom/marking";
import { counted } from "../../core/text/counts";
import { showMarkedWork } from "../../store/marking";
import { Button } from "../controls/Button";

const ICONS = { right: Check, wrong: X, blank: Minus, unmarked: CircleHelp };
const MOST_MISTAKES = 3;

let scrolledTo = 0;

/** Whoever comes back from a student's work finds the table where they left it. */
function keepPlace(table: HTMLElement | null): () => void {
  table?.scrollTo(0, scrolledTo);
  return () => void (scrolledTo = table?.scrollTop ?? 0);
}

interface MarksProps {
  readonly assignment: Assignment;
  readonly rows: readonly Marked[];
}

function PlainRow({ assignment, row }: { readonly assignment: Assignment; readonly row: Marked }): ReactNode {
  const { student, file, score, marks, problem } = row;
  return (
    <tr>
      <th scope="row" title={file}>
        {student || file}
      </th>
      {problem === undefined ? (
        <>
          {marks.map(({ status, points, given }, index) => (
            <td key={assignment.questions[index].id} className={`mark ${status}`}>
              <Button
                icon={ICONS[status]}
                title={given || undefined}
                aria-label={`${student}, question ${index + 1}: ${status}`}
                onClick={() => void showMarkedWork(assignment, row, index)}
              >
                {String(points)}
              </Button>
            </td>
          ))}
          <td className="number score">{score}</td>
          <td className="notes">{notesOn(row)}</td>
        </>
      ) : (
        <td colSpan={assignment.questions.length + 2} className="damaged">
          {problem}
        </td>
      )}
    </tr>
  );
}

/** A large class arrives in many batches, and each must draw only its own rows. */
const Row = memo(PlainRow);

export function MarkTable({ assignment, rows, outOf }: MarksProps & { readonly outOf: number }): ReactNode {
  const read = rows.filter(({ problem }) => problem === undefined);
  const seen = new Map<string, number>();
  const keyOf = ({ file }: Marked): string => `${seen.set(file, (seen.get(file) ?? 0) + 1).get(file)} ${file}`;
  const share = (question: number): string =>
    `${Math.round((100 * read.filter(({ marks }) => marks[question].status === "right").length) / read.length)}%`;
  return (
    <div className="marks" ref={keepPlace}>
      <table aria-label="Marks">
        <thead>
          <tr>
            <th>Student</th>
            {assignment.questions.map(({ id }, index) => (
              <th key={id} className="mark">
                Q{index + 1}
              </th>
            ))}
            <th className="number">Out of {outOf}</th>
            <th className="notes">Notes</th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <Row key={keyOf(row)} assignment={assignment} row={row} />
          ))}
        </tbody>
        {read.length > 0 && (
          <tfoot>
            <tr className="muted">
              <th scope="row">Whole class</th>
              {assignment.questions.map(({ id }, index) => (
                <td key={id} className="mark">
                  {share(index)}
                </td>
              ))}
              <td className="number">
                {(read.reduce((total, { score = 0 }) => total + score, 0) / read.length).toFixed(1)}
              </td>
            </tr>
          </tfoot>
        )}
      </table>
    </div>
  );
}

export function Mistakes({ assignment, rows }: MarksProps): ReactNode {
  const all = assignment.questions.flatMap((_, question) =>
    commonMistakes(rows, question)
      .slice(0, MOST_MISTAKES)
      .map((mistake) => ({ question, ...mistake })),
  );
  if (all.length === 0) return null;
  return (
    <section className="stack" aria-label="Common wrong answers">
      <h3>Common wrong answers</h3>
      <ul className="mistakes">
        {all.map(({ question, count, example }, index) => {
          const { given, reason, numbers } = example.marks[question];
          return (
            <li key={index}>
              <button type="button" onClick={() => void showMarkedWork(assignment, example, question)}>
                <strong>Q{question + 1}</strong>
                <span>{counted(count, "student")}</span>
                <span>
                  such as <strong>“{given}”</strong>
                  {numbersText(numbers) && ` (with ${numbersText(numbers)})`}. <span className="muted">{reason}</span>
                </span>
              </button>
            </li>
          );
        })}
      </ul>
    </section>
  );
}

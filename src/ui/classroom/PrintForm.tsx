// A sheet of the questions on paper, with or without their worked solutions.
import { Printer } from "lucide-react";
import { type ReactNode, useCallback, useEffect, useState } from "react";
import { createPortal } from "react-dom";
import { answerText } from "../../classroom/answer-text";
import { type Assignment, MOST_NAME, type Question, totalOf } from "../../classroom/assignment";
import { drawFor } from "../../classroom/draws";
import { type Variant, variantOf } from "../../classroom/variant";
import { messageOf } from "../../core/model/errors";
import { counted } from "../../core/text/counts";
import { solve } from "../../lessons/exercise";
import type { Analyse, Form } from "../../lessons/goal";
import { GOALS } from "../../lessons/goals/goals";
import { rulesOf } from "../../lessons/statement";
import { Button } from "../controls/Button";
import { GraphPicture } from "./GraphPicture";
import { Markdown } from "./Markdown";
import { useTask } from "./use-task";

interface Order {
  readonly assignment: Assignment;
  /** Empty for the graphs' own numbers. */
  readonly student: string;
  readonly hasSolutions: boolean;
}

interface Item {
  readonly question: Question;
  readonly variant: Variant;
  readonly solution?: readonly string[];
}

async function itemOf(
  { assignment, student, hasSolutions }: Order,
  question: Question,
  analyse: Analyse,
): Promise<Item> {
  const variant = student === "" ? variantOf(question, {}) : await drawFor(assignment.id, question, student, analyse);
  if (!hasSolutions) return { question, variant };
  const solution = await solve(variant.exercise, analyse).then(
    ({ work, steps }) => [...steps, `Answer: ${answerText(variant.exercise, work) || "nothing needs to be done"}`],
    (error: unknown) => [messageOf(error)],
  );
  return { question, variant, solution };
}

function BlankForm({ form: { columns, rows } }: { readonly form: Form }): ReactNode {
  return (
    <table className="blank-form">
      {columns.some((column) => column !== "") && (
        <thead>
          <tr>
            <th aria-label="Row" />
            {columns.map((column, index) => (
              <th key={index}>{column}</th>
            ))}
          </tr>
        </thead>
      )}
      <tbody>
        {rows.map(({ label, cells }) => (
          <tr key={label}>
            <th scope="row">{label}</th>
            {cells.map((cell, index) => (
              <td key={index}>{cell.kind === "choice" && cell.options.map(([, title]) => title).join(" / ")}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function PrintedQuestion({
  item: { question, variant, solution },
  number,
}: {
  readonly item: Item;
  readonly number: number;
}): ReactNode {
  const { start, limits = {} } = variant.exercise;
  const goal = GOALS[question.goal];
  const form = goal.form?.(start, limits);
  return (
    <section className="stack">
      <h2>
        Question {number} ({counted(question.points, "point")})
      </h2>
      <Markdown text={variant.text} />
      <GraphPicture model={start} />
      <p className="task">{goal.task(limits)}</p>
      {rulesOf(variant.exercise).map((rule) => (
        <p key={rule}>{rule}</p>
      ))}
      {solution ? (
        <ol className="worked">
          {solution.map((step, index) => (
            <li key={index}>{step}</li>
          ))}
        </ol>
      ) : (
        <div className="answer-space">{form && <BlankForm form={form} />}</div>
      )}
    </section>
  );
}

function Sheet({ order }: { readonly order: Order }): ReactNode {
  const { value: items, problem } = useTask(
    useCallback(
      (analyse: Analyse) => Promise.all(order.assignment.questions.map((question) => itemOf(order, question, analyse))),
      [order],
    ),
  );
  useEffect(() => {
    // The formulas' fonts load only once the sheet is laid out.
    if (items) requestAnimationFrame(() => void document.fonts.ready.then(() => print()));
  }, [items]);
  if (!items) return problem ? <p className="cause problem">{problem}</p> : <span className="spinner" />;
  const { assignment, student, hasSolutions } = order;
  return createPortal(
    <article className="printed stack" aria-hidden>
      <h1>
        {assignment.title}
        {hasSolutions && ": solutions"}
      </h1>
      <p>
        {assignment.identity === "name" ? "Name" : "Student number"}: {student || "_".repeat(32)} ·{" "}
        {counted(totalOf(assignment.questions), "point")}
      </p>
      <Markdown text={assignment.text} />
      {items.map((item, index) => (
        <PrintedQuestion key={item.question.id} item={item} number={index + 1} />
      ))}
    </article>,
    document.body,
  );
}

export function PrintForm({ assignment }: { readonly assignment: Assignment }): ReactNode {
  const [student, setStudent] = useState("");
  const [order, setOrder] = useState<Order>();
  const printWith = (hasSolutions: boolean) => () => setOrder({ assignment, student: student.trim(), hasSolutions });
  return (
    <div className="stack print-form">
      <strong>On paper</strong>
      <input
        type="text"
        aria-label="Student to print for"
        placeholder="A student's name, for their own numbers"
        maxLength={MOST_NAME}
        value={student}
        onChange={({ target }) => setStudent(target.value)}
      />
      <div className="row wrapping">
        <Button icon={Printer} look="outlined" onClick={printWith(false)}>
          Print the sheet
        </Button>
        <Button icon={Printer} look="outlined" onClick={printWith(true)}>
          Print the solutions
        </Button>
        {order && <Sheet order={order} />}
      </div>
    </div>
  );
}

// What is said of a whole class: duplicates, common wrong answers, and the table for a grade book.
import type { Cell } from "../core/formats/table/csv";
import { listed } from "../core/text/counts";
import type { Assignment } from "./assignment";
import { studentKey } from "./draws";
import type { Marked } from "./marking";

function groupsOf<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.get(key)?.push(item) === undefined) groups.set(key, [item]);
  }
  return groups;
}

/** All of a student's hand-ins are kept, since only the lecturer knows which one counts. */
export function withDuplicatesFlagged(rows: readonly Marked[]): Marked[] {
  const byStudent = groupsOf(
    rows.filter(({ problem }) => problem === undefined),
    ({ student }) => studentKey(student),
  );
  const answersOf = ({ marks }: Marked): string => JSON.stringify(marks.map(({ given }) => given));
  return rows.map((row) => {
    const others = byStudent.get(studentKey(row.student))?.filter((other) => other !== row) ?? [];
    if (row.problem !== undefined || others.length === 0) return row;
    const answers = others.every((other) => answersOf(other) === answersOf(row)) ? "the same" : "other";
    const flag = `Duplicate: also handed in as ${listed(
      others.map(({ file }) => file),
      3,
    )}, with ${answers} answers.`;
    return { ...row, flags: [flag, ...row.flags] };
  });
}

export interface Mistake {
  readonly count: number;
  /** The first student who made it. */
  readonly example: Marked;
}

/** The most common first. Where students had different numbers, answers are alike if they are wrong for the same reason. */
export function commonMistakes(rows: readonly Marked[], question: number): Mistake[] {
  const wrong = rows.filter(({ marks }) => marks.at(question)?.status === "wrong");
  const groups = groupsOf(wrong, ({ marks }) => {
    const { numbers, given, reason } = marks[question];
    return Object.keys(numbers).length === 0 ? given : reason.replace(/\d+([./]\d+)?/g, "#");
  });
  return [...groups.values()]
    .map((group) => ({ count: new Set(group.map(({ student }) => studentKey(student))).size, example: group[0] }))
    .toSorted((one, other) => other.count - one.count);
}

export const notesOn = ({ problem, flags }: Marked): string => problem ?? flags.join(" ");

/** With its header. A question that was not marked has an empty cell, and so has the score of a damaged hand-in. */
export function gradeBook({ questions }: Assignment, rows: readonly Marked[]): Cell[][] {
  const pointsOf = ({ marks }: Marked): Cell[] =>
    questions.map((_, index) => (marks.at(index)?.status === "unmarked" ? undefined : marks.at(index)?.points));
  return [
    ["student", "score", "outOf", ...questions.map((_, index) => `q${index + 1}`), "file", "notes"],
    ...rows.map((row) => [row.student, row.score, row.outOf, ...pointsOf(row), row.file, notesOn(row)]),
  ];
}

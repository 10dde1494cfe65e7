import { readdirSync } from "node:fs";
import { join } from "node:path";
import { type Command, Option } from "commander";
import { remembering } from "../classroom/analyses";
import { type Assignment, readAssignmentFile } from "../classroom/assignment";
import { handInsIn, MOST_HAND_INS, type Received, receivedOr } from "../classroom/collecting";
import { commonMistakes, gradeBook, withDuplicatesFlagged } from "../classroom/grade-book";
import { type Marked, mark } from "../classroom/marking";
import { variantOf } from "../classroom/variant";
import { ANALYSES } from "../core/analyses/table";
import { inFile, isHidden } from "../core/formats/project/project";
import { toCsv } from "../core/formats/table/csv";
import { Refusal } from "../core/model/errors";
import { refuseAbove } from "../core/model/limits";
import { columns } from "../core/text/columns";
import { counted } from "../core/text/counts";
import { REFUSED } from "./batch";
import { readBytes } from "./files";
import { examplesOf } from "./help";
import { isFolder } from "./projects";
import { causeOf } from "./system";
import { printable, type Terminal } from "./terminal";
import { expandWildcards } from "./wildcards";

const MOST_MISTAKES = 3;

function filesIn(folder: string): string[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !isHidden(name));
    return entries.flatMap((entry) =>
      entry.isDirectory() ? filesIn(join(folder, entry.name)) : join(folder, entry.name),
    );
  } catch (error) {
    throw new Refusal("unreadable", `Cannot read ${folder}: ${causeOf(error)}.`);
  }
}

function receivedAt(paths: readonly string[]): Received[] {
  const { compare } = new Intl.Collator("en", { numeric: true });
  const files = paths
    .flatMap(expandWildcards)
    .flatMap((path) => (isFolder(path) ? filesIn(path).toSorted(compare) : path));
  refuseAbove(MOST_HAND_INS, files.length, "The number of files");
  const received = files.flatMap((file) => receivedOr(file, () => handInsIn(file, readBytes(file))));
  if (received.length === 0) throw new Refusal("unreadable", `There is no file in ${paths.join(", ")}.`);
  refuseAbove(MOST_HAND_INS, received.length, "The number of hand-ins");
  return received;
}

function report(assignment: Assignment, rows: readonly Marked[]): string[] {
  const mistakes = assignment.questions.flatMap((_, question) =>
    commonMistakes(rows, question)
      .slice(0, MOST_MISTAKES)
      .map(({ count, example }) => {
        const { given, reason } = example.marks[question];
        return `q${question + 1}, ${counted(count, "student")}, such as "${given}". ${reason}`;
      }),
  );
  const table = columns(gradeBook(assignment, rows).map((row) => row.map((cell) => String(cell ?? "–"))));
  return mistakes.length === 0 ? table : [...table, "", "Common wrong answers", ...mistakes];
}

function jsonLine({ questions }: Assignment, { student, score, outOf, file, marks, flags, problem }: Marked): string {
  const answers = marks.map(({ work, ...fields }, index) => ({ id: questions[index].id, ...fields }));
  const status = problem === undefined ? "ok" : "error";
  const error = problem === undefined ? undefined : { code: "unreadable", message: problem };
  return `${JSON.stringify({ student, score: score ?? null, outOf, file, status, questions: answers, flags, error })}\n`;
}

export function addMark(program: Command, terminal: Terminal, finish: (code: number) => void): void {
  program
    .command("mark")
    .description("Mark hand-ins against your own copy of the assignment.")
    .argument("<assignment>", "its file, or a file that holds its link")
    .argument("<hand-ins...>", "files, folders, zip archives, or lists of links; - for standard input")
    .addOption(new Option("--csv", "print a table for a grade book").conflicts("jsonl"))
    .option("--jsonl", "print a line of JSON for each hand-in")
    .addHelpText(
      "after",
      examplesOf(["mark assignment.json hand-ins", "mark assignment.json hand-ins.zip links.txt --csv"]),
    )
    .action(async (path: string, paths: string[], flags: { csv?: boolean; jsonl?: boolean }) => {
      const bytes = readBytes(path);
      const assignment = inFile(path, () => readAssignmentFile(bytes));
      assignment.questions.forEach((question, index) => inFile(`question ${index + 1}`, () => variantOf(question, {})));
      const analyse = remembering((name, model, options) => ANALYSES[name].run(model, options));
      const marked: Marked[] = [];
      for (const received of receivedAt(paths)) marked.push(await mark(assignment, received, analyse));
      const rows = withDuplicatesFlagged(marked);
      if (flags.csv) terminal.out(toCsv(gradeBook(assignment, rows)));
      else if (flags.jsonl) terminal.out(rows.map((row) => jsonLine(assignment, row)).join(""));
      else terminal.out(printable(report(assignment, rows)));
      const problems = rows.flatMap(({ file, problem }) =>
        problem === undefined ? [] : `flowfront: ${file}: ${problem}`,
      );
      if (problems.length === 0) return;
      terminal.err(printable(problems));
      finish(REFUSED);
    });
}

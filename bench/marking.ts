// Marking a large class with the command, from its start to its last line.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { jsonText } from "../src/classroom/stored";
import { handInOf, mistaken, SAMPLE_PATH, sampleAssignment } from "../src/classroom/testing/class";
import { printSection, rounded, timed } from "./measure";
import type { Sections } from "./setting";

const STUDENTS = 300;
const TARGET_SECONDS = 30;

async function benchMarking(): Promise<void> {
  const assignment = sampleAssignment();
  const folder = mkdtempSync(join(tmpdir(), "flowfront-class-"));
  try {
    for (let student = 1; student <= STUDENTS; student++) {
      const handIn = await handInOf(assignment, `Student ${student}`, (work, question) =>
        (student + question) % 3 === 0 ? mistaken(work) : work,
      );
      writeFileSync(join(folder, `${student}.json`), jsonText(handIn));
    }
    const { value, milliseconds } = timed(() =>
      execFileSync(process.execPath, ["dist/cli/flowfront.js", "mark", SAMPLE_PATH, folder, "--csv"], {
        encoding: "utf8",
      }),
    );
    printSection(
      "Marking hand-ins with their own numbers, a third of the answers altered",
      [
        ["hand-ins", "questions", "seconds"],
        [value.trim().split("\n").length - 1, assignment.questions.length, rounded(milliseconds / 1000)],
      ],
      [`Target: ${TARGET_SECONDS} s.`],
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const MARKING_BENCH: Sections = { marking: benchMarking };

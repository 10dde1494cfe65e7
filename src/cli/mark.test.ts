import { expect, test } from "vitest";
import { runProgram } from "./program";

async function run(...args) {
  const printed = { out: "", err: "" };
  const terminal = { out: (text) => (printed.out += text), err: (text) => (printed.err += text), isTerminal: false };
  return { code: await runProgram(["mark", "samples/class/assignment.json", ...args], terminal), ...printed };
}

test("the sample class keeps its marks", async () => {
  const { code, out } = await run("samples/class/hand-ins", "--jsonl");
  const rows = out
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(code).toBe(0);
  expect(rows.map(({ student, score, outOf, flags }) => [student, score, outOf, flags.length])).toEqual([
    ["Student 1", 10, 10, 0],
    ["Student 2", 8, 10, 0],
    ["Student 3", 5, 10, 0],
    ["Student 4", 8, 10, 0],
    ["Student 5", 7, 10, 1],
  ]);
});

test("a file that cannot be read gets its row, and the others are marked", async () => {
  const { code, out, err } = await run("missing.json", "samples/class/hand-ins/student-1.json", "--csv");
  expect(out).toMatch(/^student,score,outOf,.*\n,,10,,,,,,missing.json,.*Cannot read.*\nStudent 1,10,10,2,2,1,3,2,/);
  expect([code, err]).toEqual([2, expect.stringContaining("missing.json")]);
});

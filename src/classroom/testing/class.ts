// The sample assignment, and students who answer it.
import { readFileSync } from "node:fs";
import { ANALYSES } from "../../core/analyses/table";
import { solve } from "../../lessons/exercise";
import type { Analyse } from "../../lessons/goal";
import type { Work } from "../../lessons/work";
import { remembering } from "../analyses";
import { type Assignment, readAssignmentFile } from "../assignment";
import { drawFor } from "../draws";
import { type Entry, entryOf, storedHandIn } from "../hand-in";

export const SAMPLE_PATH = "samples/class/assignment.json";

export const sampleAssignment = (): Assignment => readAssignmentFile(readFileSync(SAMPLE_PATH));

export const analyse: Analyse = remembering((name, model, options) => ANALYSES[name].run(model, options));

/** With the right answers, unless `alter` changes them. */
export async function handInOf(
  assignment: Assignment,
  student: string,
  alter = (work: Work, _question: number): Work => work,
): Promise<object> {
  const entries: Entry[] = [];
  for (const question of assignment.questions) {
    const variant = await drawFor(assignment.id, question, student, analyse);
    const { work } = await solve(variant.exercise, analyse);
    entries.push(entryOf(question.id, variant, alter(work, entries.length)));
  }
  return storedHandIn(assignment, student, entries);
}

/** Too much of everything: one more in the first cell, one move too few, and a place more in each buffer. */
export function mistaken({ model, answer, moves }: Work): Work {
  const channels = model.channels.map((channel) => ({
    ...channel,
    capacity: channel.capacity && channel.capacity + 1,
  }));
  const first = answer.at(0)?.[0] ?? "";
  const changed = /^\d/.test(first)
    ? answer.with(0, [String(Number.parseInt(first) + 1)])
    : answer.length > 0
      ? [[answer.flat().toSorted().join(" ")]]
      : [];
  return { model: { ...model, channels }, answer: changed, moves: moves.slice(0, -1) };
}

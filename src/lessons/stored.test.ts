import { expect, test } from "vitest";
import { ANALYSES } from "../core/analyses/table";
import { decodeLink, encodeLink } from "../core/formats/link/link";
import { readExercise, storedExercise } from "./stored";
import { LESSONS } from "./course/course";
import { editableIn, judge, solve, untouched } from "./exercise";
import type { Analyse } from "./goal";
import { GOALS } from "./goals/goals";
import { readProgress, withEntry } from "./progress";
import { readAnswers } from "./work";

const start = { actors: [{ id: "a" }, { id: "b" }], channels: [{ from: "a", to: "b", capacity: 1 }] };
// As handed out by version 1. These must open in every later release.
const EXERCISE = {
  version: 1,
  goal: "reach-period",
  limits: { period: "1", storage: 2 },
  text: "<b>Week 3</b>",
  editable: ["capacities"],
  hidden: ["cause"],
  start,
};
const PLACE = { version: 1, lesson: "deadlock", step: "fewest" };
const PROGRESS = '{"version":1,"exercises":{"deadlock/fewest":{"isSolved":true,"document":"x1","answer":[["3"]]}}}';

test("version 1 opens, and is written as it was read", () => {
  expect(storedExercise(readExercise(EXERCISE).exercise)).toMatchObject(EXERCISE);
  expect(readExercise(PLACE)).toMatchObject({
    exercise: { goal: "fewest-tokens" },
    place: { lesson: { id: "deadlock" } },
  });
  expect(readProgress(PROGRESS)).toEqual(JSON.parse(PROGRESS));
});

test.each([
  [null, "An exercise must be an object"],
  [{}, '"version" must be a whole number'],
  [{ ...EXERCISE, version: 2 }, "has version 2"],
  [{ ...EXERCISE, goal: "constructor" }, 'no goal "constructor"'],
  [{ ...EXERCISE, limits: { storage: 2 } }, 'needs a value for "period"'],
  [{ ...EXERCISE, limits: { period: "1", processors: 2 } }, 'takes no value for "processors"'],
  [{ ...EXERCISE, limits: { period: "1/0" } }, '"period" must be a number'],
  [{ ...EXERCISE, goal: "mapping", limits: { processors: 1e9 } }, '"processors" must be a whole number from 1 to 64'],
  [{ ...EXERCISE, hidden: ["all"] }, '"hidden" must be one of period'],
  [{ ...EXERCISE, text: "x".repeat(5000) }, "at most 4000 characters"],
  [{ ...EXERCISE, start: undefined }, "graph cannot be used"],
  [{ ...EXERCISE, start: { ...start, actors: [{ id: "a" }] } }, '"b"'],
  [
    { version: 1, goal: "shared-units", start: { ...start, platform: { resources: 3 } } },
    "platform.resources must be a list",
  ],
  [{ ...PLACE, step: "gone" }, 'no lesson "deadlock/gone"'],
])("a bad exercise is refused with its cause: %#", (raw, cause) => {
  expect(() => readExercise(raw)).toThrow(cause);
});

test("progress keeps what a later release added, and what is left of a damaged entry", () => {
  const later = readProgress(
    '{"version":2,"streak":4,"exercises":{"a/b":{"isSolved":true,"answer":7,"tries":2},"c/d":5}}',
  );
  expect(withEntry(later, "c/d", { isSolved: true })).toEqual({
    version: 2,
    streak: 4,
    exercises: { "a/b": { isSolved: true, tries: 2 }, "c/d": { isSolved: true } },
  });
  expect(readProgress("{")).toEqual({ version: 1, exercises: {} });
});

const analyse: Analyse = (name, model, options) => ANALYSES[name].run(model, options);
const STEPS = LESSONS.flatMap(({ steps }) => steps);
const stepWith = (goal) =>
  STEPS.filter((step) => step.goal === goal && editableIn(step).join() === GOALS[step.goal].editable.join())[0];

test.each(Object.keys(GOALS))("the solution of %s is still right when it comes out of a link", async (goal) => {
  const step = stepWith(goal);
  const { model, ...answers } = (await solve(step, analyse)).work;
  const link = decodeLink(encodeLink({ model, exercise: storedExercise(step), answers }));
  const work = { model: link.model, ...readAnswers(link.answers) };
  expect(await judge(readExercise(link.exercise).exercise, work, analyse)).toMatchObject({ isRight: true });
});

test("answers are checked before they are judged", async () => {
  expect(readAnswers({ answer: [null, [null, "3"]] })).toEqual({ answer: [[], ["", "3"]], moves: [] });
  expect(() => readAnswers({ moves: [-1] })).toThrow("damaged");
  const step = stepWith("play-deadlock");
  for (const moves of [[99], Array(50).fill(0)])
    expect((await judge(step, { ...untouched(step), moves }, analyse)).text).toContain("cannot be played");
});

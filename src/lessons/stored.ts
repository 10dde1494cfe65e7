// What a link or a saved document says of its exercise. Version 1 has two forms, and every later release must read both:
//   { "version": 1, "lesson": "deadlock", "step": "fewest" }
//   { "version": 1, "goal": "reach-period", "limits": { … }, "text": "…", "editable": [ … ], "hidden": [ … ], "start": model }
import * as z from "zod/mini";
import { messageOf, Refusal } from "../core/model/errors";
import { LIMITS, refuseAbove } from "../core/model/limits";
import type { Model } from "../core/model/model";
import { parseFraction } from "../core/model/ratio";
import { validateModel } from "../core/model/validate";
import { LESSONS } from "./course/course";
import type { Lesson, Step } from "./course/lesson";
import type { Exercise } from "./exercise";
import type { Limits } from "./goal";
import { GOALS, type GoalName, isGoalName } from "./goals/goals";
import { EDITABLES, RESULTS } from "./rules";

const VERSION = 1;
export const MOST_TEXT = 4000;
const MOST_ACTORS = 100;
const MOST_CHANNELS = 300;
const MOST_PROCESSORS = 64;

/** An exercise, and its place in the course if it has one. */
export interface PlacedExercise {
  readonly exercise: Exercise;
  readonly place?: { readonly lesson: Lesson; readonly step: Step };
}

// Each message completes the sentence "<field> must be …".
function whole(least: number, most: number) {
  const expected = `a whole number from ${least} to ${most.toLocaleString("en")}`;
  return z.optional(z.int(expected).check(z.gte(least, expected), z.lte(most, expected)));
}
const RATIO = "a number such as 7, 0.5 or 22/3";
const text = z.string("text");
const someOf = <const Names extends readonly [string, ...string[]]>(names: Names) =>
  z.optional(z.array(z.enum(names, `one of ${names.join(", ")}`), "a list"));

const limitsSchema = z.object(
  {
    period: z.optional(z.string(RATIO).check(z.refine((value) => parseFraction(value) !== undefined, RATIO))),
    tokens: whole(0, LIMITS.number),
    storage: whole(0, LIMITS.number),
    processors: whole(1, MOST_PROCESSORS),
    cost: whole(0, LIMITS.number),
  },
  "an object",
);
const headerSchema = z.looseObject({ version: z.int("a whole number").check(z.gte(1, "1 or more")) }, "an object");
const placeSchema = z.object({ lesson: text, step: text });
const exerciseSchema = z.object({
  goal: text,
  limits: z.optional(limitsSchema),
  text: z.optional(text.check(z.maxLength(MOST_TEXT, `at most ${MOST_TEXT} characters long`))),
  editable: someOf(EDITABLES),
  hidden: someOf(RESULTS),
});

function parsed<Value>(schema: z.ZodMiniType<Value>, raw: unknown): Value {
  const result = schema.safeParse(raw);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  const field = path.findLast((key) => typeof key === "string");
  throw new Refusal("unreadable", `${field ? `The exercise's "${field}"` : "An exercise"} must be ${message}.`);
}

const unknown = (what: string, name: string): Refusal =>
  new Refusal(
    "newer-format",
    `This release has no ${what} "${name.slice(0, 60)}". Open the link with a newer Flowfront.`,
  );

function startOf(raw: unknown): Model {
  try {
    const start = validateModel(raw);
    refuseAbove(MOST_ACTORS, start.actors.length, "The number of actors");
    refuseAbove(MOST_CHANNELS, start.channels.length, "The number of channels");
    return start;
  } catch (error) {
    throw new Refusal("unreadable", `The exercise's graph cannot be used. ${messageOf(error)}`);
  }
}

function checkLimits(goal: GoalName, limits: Limits): void {
  const known: Readonly<Record<string, string | undefined>> = GOALS[goal].limits ?? {};
  const missing = Object.keys(known).find(
    (name) => known[name] === "required" && Reflect.get(limits, name) === undefined,
  );
  if (missing) throw new Refusal("unreadable", `This goal needs a value for "${missing}".`);
  const stray = Object.entries(limits).find(([name, value]) => value !== undefined && !known[name]);
  if (stray) throw new Refusal("unreadable", `This goal takes no value for "${stray[0]}".`);
}

/** Checks untrusted data. */
export function readExercise(raw: unknown): PlacedExercise {
  const stored = parsed(headerSchema, raw);
  if (stored.version > VERSION)
    throw new Refusal(
      "newer-format",
      `This exercise has version ${stored.version}, and this release reads version ${VERSION}. Open it with a newer Flowfront.`,
    );
  if ("lesson" in stored) {
    const place = parsed(placeSchema, stored);
    const lesson = LESSONS.find(({ id }) => id === place.lesson);
    const step = lesson?.steps.find(({ id }) => id === place.step);
    if (!lesson || !step) throw unknown("lesson", `${place.lesson}/${place.step}`);
    return { exercise: step, place: { lesson, step } };
  }
  const { goal, ...fields } = parsed(exerciseSchema, stored);
  if (!isGoalName(goal)) throw unknown("goal", goal);
  checkLimits(goal, fields.limits ?? {});
  const start = startOf(stored.start);
  // These read sections of the graph, and throw if one is damaged.
  GOALS[goal].facts?.(start);
  GOALS[goal].form?.(start, fields.limits ?? {});
  return { exercise: { goal, ...fields, start } };
}

export const storedPlace = (lesson: Lesson, step: Step): object => ({
  version: VERSION,
  lesson: lesson.id,
  step: step.id,
});

export const storedExercise = (exercise: Exercise): object => ({ version: VERSION, ...exercise });

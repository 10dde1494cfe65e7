// Analyses as draws and marks need them: the same on every machine, and computed once for a whole class.
import { Refusal } from "../core/model/errors";
import type { Analyse } from "../lessons/goal";
import { fieldOf } from "./stored";

/** Seconds for an analysis whose goal names no limit, since a student's graph may be of any difficulty. */
const TIME_LIMIT = 20;
const MOST_REMEMBERED = 5000;

/** It is neither a `Hint` nor a `Refusal`, so nothing takes it for a wrong answer or an unsolvable draw. */
class Unfinished extends Error {
  constructor() {
    super("An analysis did not finish on this computer. Try again, or on a faster one.");
  }
}

function finished<Result>(result: Result): Result {
  const stoppedBy = fieldOf(result, "stoppedBy");
  if (stoppedBy === "time-limit" || stoppedBy === "solver-failure" || fieldOf(result, "status") === "unknown")
    throw new Unfinished();
  return result;
}

function rethrow(error: unknown): never {
  throw error instanceof Refusal && fieldOf(error.remedy, "option") === "timeLimit" ? new Unfinished() : error;
}

/** A result that a faster machine might have bettered is never used. */
export function reproducible(analyse: Analyse): Analyse {
  return (name, model, options) => analyse(name, model, { timeLimit: TIME_LIMIT, ...options }).then(finished, rethrow);
}

export function remembering(analyse: Analyse): Analyse {
  const results = new Map<string, Promise<unknown>>();
  return (name, model, options) => {
    const key = JSON.stringify([name, model, options]);
    if (results.size >= MOST_REMEMBERED) results.clear();
    if (!results.has(key)) results.set(key, analyse(name, model, options));
    // The key holds the name, which decides the type.
    return results.get(key) as Promise<never>;
  };
}

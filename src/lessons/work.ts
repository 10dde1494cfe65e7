// A student's whole work on one exercise. It is plain data, which a saved document, a link and a hand-in all hold.
import * as z from "zod/mini";
import { Marking } from "../core/graph/marking";
import type { Moves } from "../core/graph/game/position";
import { compile } from "../core/graph/net";
import { Refusal } from "../core/model/errors";
import type { Model } from "../core/model/model";
import type { Answer } from "./goal";

/** The part of the work that is not in the graph. A chart that is dragged writes to the cells of `answer`. */
export interface Answers {
  readonly answer: Answer;
  readonly moves: Moves;
}

export interface Work extends Answers {
  /** The graph as the student has left it. */
  readonly model: Model;
}

export const NO_ANSWERS: Answers = { answer: [], moves: [] };

const MOST_CELL_TEXT = 10_000;
const MOST_ROWS = 1000;
const MOST_MOVES = 200_000;

const rows = <Item extends z.ZodMiniType>(item: Item) => z.array(item).check(z.maxLength(MOST_ROWS));
const answersSchema = z.object({
  // A row or cell that was never filled in is a hole, which JSON writes as null.
  answer: z.optional(rows(z.nullish(rows(z.nullish(z.string().check(z.maxLength(MOST_CELL_TEXT))))))),
  moves: z.optional(z.array(z.int().check(z.gte(0))).check(z.maxLength(MOST_MOVES))),
});

/** Checks untrusted data. Whether the moves can be played is for `areLegal` to say. */
export function readAnswers(raw: unknown): Answers {
  const { data } = answersSchema.safeParse(raw ?? {});
  if (!data) throw new Refusal("unreadable", "The answers are damaged.");
  const { answer = [], moves = [] } = data;
  return { answer: answer.map((row) => (row ?? []).map((cell) => cell ?? "")), moves };
}

export function areLegal(model: Model, moves: Moves): boolean {
  if (moves.length === 0) return true;
  const marking = new Marking(compile(model));
  for (const actor of moves) {
    if (actor >= model.actors.length || marking.enabled(actor) <= 0) return false;
    marking.fire(actor, 1);
  }
  return true;
}

import * as z from "zod/mini";
import type { Point } from "../model";
import { objectsOf, type Section } from "../section";

/** Plain text on the canvas, for the eye only. */
export interface TextNote {
  readonly text: string;
  /** Its centre. */
  readonly position: Point;
}

export const NOTES: Section<readonly TextNote[]> = {
  key: "notes",
  schema: objectsOf({
    text: z.string("a text in quotes"),
    position: z.looseObject({ x: z.number("a number"), y: z.number("a number") }, "an object with x and y"),
  }),
  follow: (notes) => notes,
};

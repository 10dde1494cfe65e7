import * as z from "zod/mini";
import { objectsOf, type Section } from "../section";

/** A named snapshot of a design. */
export interface Variant {
  readonly name: string;
  /** A whole model as a file holds it, without variants of its own. It is checked when it is used. */
  readonly model: object;
}

export const VARIANTS: Section<readonly Variant[]> = {
  key: "variants",
  schema: objectsOf({ name: z.string("a name"), model: z.looseObject({}, "a model") }),
  // A snapshot stays as it was taken.
  follow: (variants) => variants,
};

import * as z from "zod/mini";
import type { ById } from "../model";
import type { Section } from "../section";

/** The values that a parameter may take: from `min` to `max` in steps of 1 or `step`, or those listed. */
export type ParameterRange =
  { readonly min: number; readonly max: number; readonly step?: number } | { readonly values: readonly number[] };

const number = z.number("a number");

/** For sliders, sweeps and the numbers drawn for a student. */
export const RANGES: Section<ById<ParameterRange>> = {
  key: "ranges",
  schema: z.record(
    z.string(),
    z.union(
      [
        z.looseObject({ min: number, max: number, step: z.optional(number.check(z.positive())) }),
        z.looseObject({ values: z.array(number).check(z.minLength(1)) }),
      ],
      "an object with min and max, or with values",
    ),
  ),
  follow: (ranges) => ranges,
};

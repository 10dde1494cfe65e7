import * as z from "zod/mini";
import { LIMITS } from "./limits";
import { parseFraction } from "./ratio";

// Each message completes the sentence "<field> must be …".
const name = z.string("a name in quotes").check(z.minLength(1, "a name that is not empty"));
const flag = z.boolean("true or false");

/** What the published JSON Schema says of a check that is code here. */
function published<Schema extends z.ZodMiniType>(schema: Schema, keywords: Record<string, unknown>): Schema {
  z.globalRegistry.add(schema, keywords);
  return schema;
}

function wholeFrom(least: number) {
  const expected = `a whole number, ${least} or more`;
  const whole = z.number(expected).check(z.refine((value) => Number.isInteger(value) && value >= least, expected));
  return published(whole, { type: "integer", minimum: least, maximum: LIMITS.number });
}

const TIME = "a number such as 2, 0.5 or 1/3, and not negative";
const time = z
  .union(
    [
      published(z.number(), { minimum: 0, maximum: LIMITS.number }),
      published(z.string(), {
        pattern: String.raw`^\s*(\d+\s*/\s*0*[1-9]\d*|(\d+\.?\d*|\.\d+)([eE][+-]?\d{1,3})?)\s*$`,
      }),
    ],
    TIME,
  )
  .check(z.refine((value) => (typeof value === "number" ? value >= 0 : parseFraction(value) !== undefined), TIME));

const phased = <T>(phase: z.ZodMiniType<T>, expected: string) =>
  z.union([phase, z.array(phase).check(z.minLength(1, expected))], expected);

const RATE = "a whole number, 1 or more (single phases may be 0)";
const rate = published(
  phased(wholeFrom(0), RATE).check(
    z.refine((value) => (typeof value === "number" ? value > 0 : value.some((phase) => phase > 0)), RATE),
  ),
  { not: { anyOf: [{ const: 0 }, { type: "array", items: { const: 0 } }] } },
);

const point = z.looseObject({ x: z.number("a number"), y: z.number("a number") }, "an object with x and y");

/** Published, but not enforced: `bendsOf` passes over a field of another shape. */
export const bendsSchema = z.array(point, "a list");

export const actorSchema = z.looseObject(
  {
    id: name,
    time: z._default(phased(time, TIME), 1),
    type: z.optional(z.string("a name in quotes")),
    autoConcurrency: z.optional(flag),
    position: z.optional(point),
  },
  "an object",
);

export const channelSchema = z.looseObject(
  {
    id: z.optional(name),
    from: name,
    to: name,
    produce: z._default(rate, 1),
    consume: z._default(rate, 1),
    tokens: z._default(wholeFrom(0), 0),
    capacity: z.nullish(wholeFrom(0)),
    tokenSize: z._default(wholeFrom(1), 1),
  },
  "an object",
);

export const FORMAT_2_FIELDS = {
  actor: { pace: z.optional(time.check(z.refine((pace) => parseFraction(pace)?.n !== 0n, "more than 0"))) },
  channel: { history: z.optional(wholeFrom(0)) },
};

/** The shape of a model file. Rules that relate one field to another are in validate.ts. */
export const modelSchema = z.looseObject(
  {
    format: z._default(z.literal([1, 2], "the number 1 or 2"), 1),
    name: z._default(z.string("a name in quotes"), "Untitled"),
    autoConcurrency: z._default(flag, true),
    actors: z.array(actorSchema, "a list"),
    channels: z._default(z.array(channelSchema, "a list"), []),
  },
  "an object",
);

import * as z from "zod/mini";
import { FORMAT } from "./model";
import { parseFraction } from "./ratio";

// Each message completes the sentence "<field> must be …".
const name = z.string("a name in quotes").check(z.minLength(1, "a name that is not empty"));
const flag = z.boolean("true or false");
const wholeFrom = (least: number) =>
  z
    .number(`a whole number, ${least} or more`)
    .check(z.refine((value) => Number.isInteger(value) && value >= least, `a whole number, ${least} or more`));

const TIME = "a number such as 2, 0.5 or 1/3, and not negative";
const time = z
  .union([z.number(), z.string()], TIME)
  .check(z.refine((value) => (typeof value === "number" ? value >= 0 : parseFraction(value) !== undefined), TIME));

const phased = <T>(phase: z.ZodMiniType<T>, expected: string) =>
  z.union([phase, z.array(phase).check(z.minLength(1, expected))], expected);

const RATE = "a whole number, 1 or more (single phases may be 0)";
const rate = phased(wholeFrom(0), RATE).check(z.refine((value) => [value].flat().some((phase) => phase > 0), RATE));

const actor = z.looseObject(
  {
    id: name,
    time: z._default(phased(time, TIME), 1),
    type: z.optional(z.string("a name in quotes")),
    autoConcurrency: z.optional(flag),
    position: z.optional(z.looseObject({ x: z.number("a number"), y: z.number("a number") }, "an object with x and y")),
  },
  "an object",
);

const channel = z.looseObject(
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

/** The shape of a model file. Rules that relate one field to another are in validate.ts. */
export const modelSchema = z.looseObject(
  {
    format: z._default(z.literal(FORMAT, `the number ${FORMAT}`), FORMAT),
    name: z._default(z.string("a name in quotes"), "Untitled"),
    autoConcurrency: z._default(flag, true),
    actors: z.array(actor, "a list"),
    channels: z._default(z.array(channel, "a list"), []),
  },
  "an object",
);

// The vocabulary of analysis options. Each is a schema that also knows its line in `--help`.
import * as z from "zod/mini";
import { parseFraction } from "../model/ratio";
import type { TimeKind } from "./time-options";

export interface OptionHelp {
  readonly help: string;
  /** How the command line reads the value. A switch has none; `off` is a switch that is on by default. */
  readonly kind: "text" | "number" | "list" | "switch" | "off";
  readonly placeholder?: string;
  /** A time may have a formula and a unit, which the row resolves before it checks the option. */
  readonly time?: TimeKind;
}

export const optionHelp = z.registry<OptionHelp>();

function described<Schema extends z.ZodMiniType>(schema: Schema, help: OptionHelp): Schema {
  optionHelp.add(schema, help);
  return schema;
}

export function choice<const Values extends readonly [string, ...string[]]>(values: Values, help: string) {
  const schema = z.optional(z.enum(values, `one of ${values.join(", ")}`));
  return described(schema, { kind: "text", placeholder: values.join("|"), help: `${help} (default: ${values[0]})` });
}

function ratioSchema() {
  const expected = "a number such as 7, 0.5 or 22/3";
  return z.string(expected).check(z.refine((text) => parseFraction(text) !== undefined, expected));
}

function wholeSchema(least: number) {
  const expected = `a whole number, ${least} or more`;
  return z.int(expected).check(z.gte(least, expected));
}

export function ratio(placeholder: string, help: string) {
  return described(z.optional(ratioSchema()), { kind: "text", placeholder, help });
}

export function whole(least: number, help: string) {
  return described(z.optional(wholeSchema(least)), { kind: "number", placeholder: "N", help });
}

function timed<Value>(schema: z.ZodMiniType<Value, string | number>, kind: TimeKind, help: string) {
  return described(z.optional(schema), {
    kind: "text",
    placeholder: kind.isPeriod ? "PERIOD" : "TIME",
    help,
    time: kind,
  });
}

/** The distance between one actor's starts: "7/2", "20 us", "2 * N", or a rate such as "48 kHz". */
export const paceOption = (help: string) => timed(ratioSchema(), { isPeriod: false, isPace: true }, help);

/** The time of an iteration, which may also be given as a rate of one actor: "dac: 44.1 kHz". */
export const periodOption = (help: string) => timed(ratioSchema(), { isPeriod: true }, help);

/** An upper limit on a time, for an analysis in whole steps. The analysis gets a number. */
export const wholeTime = (least: number, help: string) =>
  timed(wholeSchema(least), { isPeriod: false, whole: "limit" }, help);

export const wholePeriod = (least: number, kind: "exact" | "limit", help: string) =>
  timed(wholeSchema(least), { isPeriod: true, whole: kind }, help);

export function name(placeholder: string, help: string) {
  return described(z.string("given"), { kind: "text", placeholder, help });
}

export function optionalName(placeholder: string, help: string) {
  return described(z.optional(z.string("text")), { kind: "text", placeholder, help });
}

export function names(placeholder: string, help: string) {
  return described(z.optional(z.readonly(z.array(z.string(), "a list"))), {
    kind: "list",
    placeholder: `${placeholder},...`,
    help,
  });
}

export function toggle(kind: "switch" | "off", help: string) {
  return described(z.optional(z.boolean("true or false")), { kind, help });
}

const DEFAULT_TIME_LIMIT = 60;

const seconds = z.number("a number of seconds").check(z.gte(0, "0 or more"));

export const timeLimit = described(z._default(seconds, DEFAULT_TIME_LIMIT), {
  kind: "number",
  placeholder: "SECONDS",
  help: `stop then, with the best answer so far (default: ${DEFAULT_TIME_LIMIT})`,
});

export const optionalTimeLimit = described(z.optional(seconds), {
  kind: "number",
  placeholder: "SECONDS",
  help: "give up then (default: no limit)",
});

export const expand = toggle("switch", "run on the single-rate expansion of a graph with other rates, or with phases");

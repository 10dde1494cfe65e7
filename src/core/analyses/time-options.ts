// Options that are times. They take what a time field takes, "2 * N us", and a period also takes a rate of one actor,
// "dac: 44.1 kHz". All become a ratio in the model's unit before the analysis runs.
import { prepare, repetitionOf } from "../graph/faults";
import { Refusal } from "../model/errors";
import { parameterValues, valueWith } from "../model/formulas/parameters";
import { FormulaFault, parseFormula } from "../model/formulas/syntax";
import { lookUp, type Model } from "../model/model";
import { clipped } from "../model/names";
import { type Fraction, fraction, parseFraction, type Ratio, toFraction, toRatio, ZERO } from "../model/ratio";
import { isRateUnit, toModelTime, unitsOf } from "../model/units";
import { hyphenated } from "../text/flags";

export interface TimeKind {
  /** The time of an iteration, which may be given as one actor's rate. */
  readonly isPeriod: boolean;
  /** The distance between the starts of one actor, which may be given as a rate. */
  readonly isPace?: boolean;
  /** For analyses in whole steps. An upper limit that a unit makes a fraction is rounded down, which loses nothing. */
  readonly whole?: "exact" | "limit";
}

/** How often the named actor fires in an iteration. Without a name, a rate must be the same for all actors. */
function firingsOf(model: Model, actor: string | undefined): number {
  if (actor !== undefined && !model.actors.some(({ id }) => id === actor))
    throw new FormulaFault(`names "${clipped(actor)}", which is no actor`);
  const graph = prepare(model);
  // No period suits such a graph, and the analysis will say why.
  if (graph.status === "inconsistent") return 1;
  const firings = repetitionOf(graph);
  if (actor !== undefined) return lookUp(firings, actor) ?? 1;
  if (Object.values(firings).every((count) => count === 1)) return 1;
  throw new FormulaFault(
    `does not say whose rate it is: put an actor first, as in "${model.actors.at(-1)?.id}: 48 kHz"`,
  );
}

function valueOf(model: Model, text: string, { isPeriod, isPace, whole }: TimeKind): Fraction {
  // An actor's name may hold a colon, and a formula may not.
  const colon = isPeriod ? text.lastIndexOf(":") : -1;
  const formula = parseFormula(text.slice(colon + 1));
  const isRate = formula.unit !== undefined && isRateUnit(formula.unit);
  if (isRate && !isPeriod && !isPace) throw new FormulaFault("is a rate, but must be a time");
  const values = formula.uses.length > 0 ? parameterValues(model) : new Map<string, Fraction>();
  const each = toModelTime(valueWith(values, formula), formula.unit, unitsOf(model));
  const firings =
    colon >= 0 || (isRate && isPeriod) ? firingsOf(model, colon >= 0 ? text.slice(0, colon).trim() : undefined) : 1;
  const value = each.mul(fraction(firings));
  if (value.lt(ZERO)) throw new FormulaFault("is negative");
  return whole === "limit" && formula.unit !== undefined ? value.floor() : value;
}

/** The time in the model's unit. A `FormulaFault` completes the sentence "The text …". */
export function resolveTime(model: Model, text: string, kind: TimeKind): Ratio {
  const value = parseFraction(text) ?? valueOf(model, text, kind);
  const ratio = toRatio(value);
  if (kind.whole && value.d !== 1n) throw new FormulaFault(`is ${clipped(ratio, 40)}, but must be a whole number`);
  if (!parseFraction(ratio)) throw new FormulaFault("has too many digits");
  return ratio;
}

/** What the analysis gets for one option. Whatever is neither text nor a number is left for the schema to refuse. */
export function resolveTimeOption(model: Model, key: string, given: unknown, kind: TimeKind): unknown {
  if (typeof given === "number") return kind.whole ? given : String(given);
  if (typeof given !== "string") return given;
  // The schema says what is wrong with a plain number.
  if (parseFraction(given.replace(/^-/, "")))
    return kind.whole && parseFraction(given) ? toFraction(given).valueOf() : given;
  try {
    const ratio = resolveTime(model, given, kind);
    return kind.whole ? Number(ratio) : ratio;
  } catch (error) {
    if (!(error instanceof FormulaFault)) throw error;
    throw new Refusal("invalid-option", `The option ${hyphenated(key)}, "${clipped(given, 60)}", ${error.message}.`);
  }
}

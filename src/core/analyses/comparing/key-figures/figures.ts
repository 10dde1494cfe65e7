// The figures by which designs are compared, each with its name and the way to read it.
import { hasPaces, type Model } from "../../../model/model";
import { approximate, decimalText, grouped, type Ratio } from "../../../model/ratio";
import { unitsOf } from "../../../model/units";
import { counted } from "../../../text/counts";
import { bytesText, rateText, timeText } from "../../../text/quantities";

export const FIGURE_NAMES = ["period", "rate", "storage", "delay", "cores"] as const;

export type FigureName = (typeof FIGURE_NAMES)[number];

export interface FigureValues {
  readonly period?: Ratio;
  /** The output's firings a second. */
  readonly rate?: Ratio;
  /** The least storage for the paces, or without paces for full speed. */
  readonly storage?: number;
  readonly storageUnit?: "tokens" | "bytes";
  /** From the input to the output. */
  readonly delay?: Ratio;
  /** The fewest that keep the paces, or without paces the graph's period. */
  readonly cores?: number;
}

export const FIGURE_TITLES: Readonly<Record<FigureName, string>> = {
  period: "Period",
  rate: "Output rate",
  storage: "Storage needed",
  delay: "Delay",
  cores: "Cores needed",
};

/** The nearest double, for drawing. */
export function numberOf(values: FigureValues, figure: FigureName): number | undefined {
  const value = values[figure];
  return typeof value === "string" ? approximate(value) : value;
}

/** An exact value, or a number on an axis, with its unit. */
export function figureText(
  figure: FigureName,
  value: Ratio | number,
  model: Model,
  unit?: FigureValues["storageUnit"],
): string {
  const units = unitsOf(model);
  if (figure === "cores") return grouped(Number(value));
  if (figure === "storage") return unit === "bytes" ? bytesText(Number(value)) : counted(Number(value), "token");
  if (figure === "rate") return rateText(String(value));
  return typeof value === "number" && !units.time ? decimalText(value) : timeText(String(value), units);
}

const WHY_UNPROVED: Readonly<Partial<Record<FigureName, string>>> = {
  storage: "the search for less did not finish",
  cores: "a quick search found no binding on fewer, but could not rule one out",
};

/** A value with what it is for and, if it is not proved least, why not. */
export function explainedText(
  figure: FigureName,
  value: Ratio | number,
  model: Model,
  { storageUnit, unproved }: FigureValues & { readonly unproved: readonly FigureName[] },
): string {
  const goal = figure === "storage" ? ` for ${hasPaces(model) ? "the paces" : "full speed"}` : "";
  const doubt = unproved.includes(figure) ? `, not proved least: ${WHY_UNPROVED[figure]}` : "";
  return figureText(figure, value, model, storageUnit) + goal + doubt;
}

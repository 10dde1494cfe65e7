// The figure of a batch over ranges of `--set`.
import { sweepAxes } from "../core/analyses/comparing/sweep";
import type { BatchAnswer } from "../core/analyses/row";
import { ANALYSES, type AnalysisName, type ResultOf } from "../core/analyses/table";
import type { Figure } from "../core/figures/shapes";
import { tickText } from "../core/figures/staircase-axes";
import { type SweepCell, sweepFigure } from "../core/figures/sweep-chart";
import { Refusal } from "../core/model/errors";
import type { Settings } from "../core/model/formulas/settings";
import type { Model } from "../core/model/model";
import { approximate } from "../core/model/ratio";
import { cellAt } from "./batch";

const MOST_PANELS = 4;

/** The settings that have more than one value. Refuses if a chart cannot show them. */
export function variedIn(settings: Settings = new Map()): Settings {
  const varied = new Map([...settings].filter(([, values]) => values.length > 1));
  if (varied.size > 2)
    throw new Refusal("invalid-option", `A figure shows one range or two, and --set has ${varied.size}.`);
  return varied;
}

function cellOf(line: object, field: string): SweepCell {
  const cell = cellAt(line, field);
  const value = typeof cell === "string" ? approximate(cell) : cell;
  if (typeof value !== "number" || !Number.isFinite(value)) return { kind: "none" };
  return { kind: cellAt(line, "optimal") === false ? "unproved" : "value", value };
}

/** A panel for each of the fields that is a number. `lines` are the rows of the batch, one for each combination. */
export function batchFigure<Name extends AnalysisName>(
  name: Name,
  model: Model,
  varied: Settings,
  fields: readonly string[],
  lines: readonly object[],
): Figure | undefined {
  const shown = fields.filter((field) => lines.some((line) => cellOf(line, field)?.kind !== "none"));
  const { drawSweep } = ANALYSES[name];
  // A line of the batch is its analysis's result, or has the status "error".
  if (drawSweep) return drawSweep(lines as readonly BatchAnswer<ResultOf<Name>>[], { model, varied, fields: shown });
  const panels = shown.slice(0, MOST_PANELS).map((field) => ({
    title: field,
    isCount: lines.every((line) => typeof cellAt(line, field) !== "string"),
    textOf: tickText,
    cells: lines.map((line) => cellOf(line, field)),
  }));
  return sweepFigure({ axes: sweepAxes(varied), panels });
}

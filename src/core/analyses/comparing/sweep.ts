// A sweep: the key figures at every combination of one or two settings, as a chart and as a table.
import type { SweepCell, SweepChart } from "../../figures/sweep-chart";
import { type Fault, isFault } from "../../graph/faults";
import type { Parameters } from "../../model/formulas/parameters";
import { combinationsOf, type Settings } from "../../model/formulas/settings";
import type { Model } from "../../model/model";
import { displayName } from "../../model/names";
import { grouped } from "../../model/ratio";
import { unitsOf } from "../../model/units";
import { whatIsWrong } from "../../text/faults";
import { withThousands } from "../../text/numbers";
import { unitName } from "../../text/quantities";
import type { BatchAnswer } from "../row";
import { explainedText, FIGURE_TITLES, type FigureName, figureText, numberOf } from "./key-figures/figures";
import type { KeyFigures } from "./key-figures/key-figures";

/** The answer at one combination, or why there is none. Nothing while it is awaited. */
export type SweepAnswer = BatchAnswer<KeyFigures | Fault> | undefined;

/** "N", "time of fft" or "capacity of a→b". */
export const settingTitle = (name: string): string => displayName(name.replace(/^(time|capacity):/, "$1 of "));

/** Only a time has one, and only in a model with a unit of time. */
function unitOfSetting(name: string, model?: Model): string | undefined {
  const time = model && name.startsWith("time:") ? unitsOf(model).time : undefined;
  return time && unitName(time);
}

/** "N = 512, time of fft = 30 µs". */
export function combinationText(model: Model, values: Parameters): string {
  return Object.entries(values)
    .map(([name, value]) => `${settingTitle(name)} = ${value} ${unitOfSetting(name, model) ?? ""}`.trimEnd())
    .join(", ");
}

export function sweepAxes(settings: Settings, model?: Model): SweepChart["axes"] {
  return [...settings].map(([name, values]) => {
    const unit = unitOfSetting(name, model);
    return { title: settingTitle(name) + (unit ? ` (${unit})` : ""), values };
  });
}

/** Why an answer has no value for any figure. */
export function problemOf(answer: NonNullable<SweepAnswer>): string | undefined {
  if (answer.status === "error") return answer.message;
  return isFault(answer)
    ? `${answer.status === "deadlock" ? "Deadlock" : "Inconsistent"}. ${whatIsWrong(answer)}`
    : undefined;
}

function cellOf(answer: SweepAnswer, figure: FigureName): SweepCell {
  if (answer?.status !== "ok") return answer && { kind: "none" };
  const value = numberOf(answer, figure);
  if (value === undefined) return { kind: "none" };
  return { kind: answer.keepsPace === false ? "late" : answer.unproved.includes(figure) ? "unproved" : "value", value };
}

/** The answers are in the order of `combinationsOf`. */
export function sweepChart(
  model: Model,
  settings: Settings,
  watch: readonly FigureName[],
  answers: readonly SweepAnswer[],
): SweepChart {
  const unit = answers.flatMap((answer) => (answer?.status === "ok" && answer.storageUnit) || [])[0];
  return {
    axes: sweepAxes(settings, model),
    panels: watch.map((figure) => ({
      title: figure === "storage" && unit ? `${FIGURE_TITLES.storage} (${unit})` : FIGURE_TITLES[figure],
      isCount: figure === "storage" || figure === "cores",
      textOf: (value) => (figure === "storage" ? grouped(value) : withThousands(figureText(figure, value, model))),
      cells: answers.map((answer) => cellOf(answer, figure)),
    })),
  };
}

/** A line for each figure, with its value or the reason that it has none. */
export function answerLines(model: Model, watch: readonly FigureName[], answer: SweepAnswer): string[] {
  if (answer?.status !== "ok") return [(answer && problemOf(answer)) ?? "Not worked out yet."];
  const lines = watch.map((figure) => {
    const value = answer[figure];
    const shown = value === undefined ? "none" : explainedText(figure, value, model, answer);
    return `${FIGURE_TITLES[figure]}: ${shown}`;
  });
  return [
    ...lines,
    ...(answer.keepsPace === false ? ["The paces are not kept."] : []),
    ...new Set(Object.values(answer.missing)),
  ];
}

function remarksOn({ missing, unproved }: KeyFigures): string {
  const doubts = unproved.map((figure) => `${FIGURE_TITLES[figure]} is not proved least.`);
  return [...new Set(Object.values(missing)), ...doubts].join(" ");
}

/** For a spreadsheet, with exact values. */
export function sweepRows(
  settings: Settings,
  watch: readonly FigureName[],
  answers: readonly SweepAnswer[],
): (string | number | undefined)[][] {
  const rows = combinationsOf(settings).map((values, index) => {
    const answer = answers[index];
    const found = answer?.status === "ok" ? answer : undefined;
    const reason = found ? remarksOn(found) : answer && problemOf(answer);
    return [
      ...[...settings.keys()].map((name) => values[name]),
      found?.keepsPace === false ? "late" : answer?.status,
      ...watch.map((figure) => found?.[figure]),
      reason,
    ];
  });
  return [[...settings.keys(), "status", ...watch, "reason"], ...rows];
}

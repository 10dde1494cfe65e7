// A sweep: the key figures at every combination of one or two settings, as a chart and as a table.
import type { SweepCell, SweepChart } from "../../figures/sweep-chart";
import { type Fault, isFault } from "../../graph/faults";
import { combinationsOf, type Settings } from "../../model/formulas/settings";
import type { Model } from "../../model/model";
import { displayName } from "../../model/names";
import { grouped } from "../../model/ratio";
import { whatIsWrong } from "../../text/faults";
import { FIGURE_TITLES, type FigureName, figureText, numberOf } from "./key-figures/figures";
import type { KeyFigures } from "./key-figures/key-figures";

/** The answer at one combination, or why there is none. Nothing while it is awaited. */
export type SweepAnswer = KeyFigures | Fault | { readonly status: "error"; readonly message: string } | undefined;

/** "N", "time of fft" or "capacity of a→b". */
export const settingTitle = (name: string): string => displayName(name.replace(/^(time|capacity):/, "$1 of "));

export function sweepAxes(settings: Settings): SweepChart["axes"] {
  return [...settings].map(([name, values]) => ({ title: settingTitle(name), values }));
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
    axes: sweepAxes(settings),
    panels: watch.map((figure) => ({
      title: figure === "storage" && unit ? `${FIGURE_TITLES.storage} (${unit})` : FIGURE_TITLES[figure],
      isCount: figure === "storage" || figure === "cores",
      textOf: (value) => (figure === "storage" ? grouped(value) : figureText(figure, value, model)),
      cells: answers.map((answer) => cellOf(answer, figure)),
    })),
  };
}

/** A line for each figure, with its value or the reason that it has none. */
export function answerLines(model: Model, watch: readonly FigureName[], answer: SweepAnswer): string[] {
  if (answer?.status !== "ok") return [(answer && problemOf(answer)) ?? "Not worked out yet."];
  const lines = watch.map((figure) => {
    const value = answer[figure];
    const doubt = answer.unproved.includes(figure) ? ", not proved least" : "";
    const shown = value === undefined ? "none" : figureText(figure, value, model, answer.storageUnit) + doubt;
    return `${FIGURE_TITLES[figure]}: ${shown}`;
  });
  return [
    ...lines,
    ...(answer.keepsPace === false ? ["The paces are not kept."] : []),
    ...new Set(Object.values(answer.missing)),
  ];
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
    const reason = found ? [...new Set(Object.values(found.missing))].join(" ") : answer && problemOf(answer);
    return [
      ...[...settings.keys()].map((name) => values[name]),
      answer?.status,
      ...watch.map((figure) => found?.[figure]),
      reason,
    ];
  });
  return [[...settings.keys(), "status", ...watch, "reason"], ...rows];
}

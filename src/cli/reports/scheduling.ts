import type { Figure } from "../../core/figures/shapes";
import { staircaseFigure } from "../../core/figures/staircase-figure";
import { writeJson } from "../../core/formats/json/json";
import { expandToSingleRate } from "../../core/graph/single-rate";
import type { Model } from "../../core/model/model";
import { approximate } from "../../core/model/ratio";
import { peekSection, withSection } from "../../core/model/section";
import type { SCHEDULING_ANALYSES } from "../../core/analyses/scheduling/analyses";
import { chartFigure } from "../../core/analyses/scheduling/figures/chart";
import { SCHEDULE, type Schedule } from "../../core/model/sections/scheduling";
import {
  percent,
  propertyOutcomes,
  whatBroke,
  whatDecided,
  whatIsProved,
  whatScheduled,
  whatWasSearched,
  whyNoSchedule,
} from "../../core/analyses/scheduling/sentences";
import type { Violation } from "../../core/analyses/scheduling/verify/violations";
import { counted } from "../../core/text/counts";
import { columns } from "../../core/text/columns";
import { type Answer, type Report, type Reports, report } from "./report";
import { withDecimal } from "../../core/text/numbers";
import { pairs } from "../../core/text/columns";

function scheduleLines(result: Answer<"schedule">): string[] {
  if (result.status !== "ok") return [whyNoSchedule(result)];
  const { period, unfolding, slots } = result.schedule;
  const rows = slots
    .toSorted((one, other) => one.processor - other.processor || (one.start % period) - (other.start % period))
    .map(({ processor, start, actor, copy }) => [processor, start % period, start, actor, unfolding > 1 ? copy : ""]);
  return [
    `${counted(result.processors, "processor")} at period ${withDecimal(result.iterationPeriod)}. ${whatIsProved(result)}`,
    whatScheduled(result),
    `Iteration bound ${result.iterationBound}, processor bound ${result.processorBound}, utilization ${percent(result.utilization)}, cutoff time ${result.cutoff}.`,
    ...(result.delay === undefined ? [] : [`Delay ${result.delay}, with a bound of ${result.delayBound}.`]),
    ...(unfolding > 1 ? [`The chart holds ${unfolding} iterations in ${period} steps.`] : []),
    ...columns([["processor", "column", "start", "actor", unfolding > 1 ? "copy" : ""], ...rows]),
  ];
}

function verifyLines(result: Answer<"verify">, model: Model): string[] {
  const { valid, violations, iterationPeriod, retiming, factor, offsets, search } = result;
  const decided = whatDecided(result);
  const unfolding = peekSection(model, SCHEDULE)?.unfolding;
  return [
    valid ? "Valid." : `Not valid: ${counted(violations.length, "violation")}.`,
    ...violations.map((violation) => `  ${whatBroke(violation, unfolding)}`),
    ...(iterationPeriod ? [`The schedule's period is ${withDecimal(iterationPeriod)}.`] : []),
    ...(retiming ? [`Retiming: ${pairs(retiming)}`] : []),
    ...(offsets ? [`Unfolding factor ${factor}. Offsets: ${pairs(offsets)}`] : []),
    ...(decided ? [decided] : []),
    ...(search ? [...columns(propertyOutcomes(search.properties)), whatWasSearched(search)] : []),
  ];
}

/** Firings take the colour of their actor. */
function chartOf(
  given: Model,
  schedule: Schedule | undefined,
  periods: number,
  violations?: readonly Violation[],
): Figure | undefined {
  const { model, origins } = expandToSingleRate(given);
  const colours = new Map(model.actors.map(({ id }, firing) => [id, origins[firing].actor]));
  return schedule && chartFigure({ model, schedule, periods }, { colourOf: (id) => colours.get(id) ?? 0, violations });
}

function modelReport(examples: readonly string[]): Report<{ model: Model }> {
  const text = ({ model }: { model: Model }): string => writeJson(model).text;
  return {
    examples,
    lines: (result) => text(result).trimEnd().split("\n"),
    file: { help: "also write the model there", text },
  };
}

export const SCHEDULING_REPORTS: Reports<keyof typeof SCHEDULING_ANALYSES> = {
  schedule: {
    ...report(
      ["filter.json", "filter.json --processors 3 --out scheduled.json", "graph.xml --expand --period 7/2"],
      scheduleLines,
    ),
    figure: (result, model) => (result.status === "ok" ? chartOf(model, result.schedule, 1) : undefined),
    file: {
      help: "write the model with the schedule in it, for verify",
      text: (result, model) =>
        result.status === "ok" ? writeJson(withSection(model, SCHEDULE, result.schedule)).text : undefined,
    },
  },
  "processor-front": report(
    ["filter.json", "graph.xml --expand --time-limit 10"],
    ({ points, optimal, ...origin }: Answer<"processor-front">) => [
      `${counted(points.length, "design")}, ${optimal ? "all" : "not all"} proved. ${whatScheduled(origin)}`,
      ...columns([
        ["processors", "period", "proved"],
        ...points.map((point) => [point.processors, point.iterationPeriod, point.optimal ? "yes" : "no"]),
      ]),
    ],
    {
      figure: ({ points }) =>
        staircaseFigure(
          points.map(({ processors, iterationPeriod, optimal }) => ({
            x: processors,
            y: approximate(iterationPeriod),
            isProved: optimal,
          })),
          "Processors",
          "Period",
        ),
    },
  ),
  verify: report(["scheduled.json", "chart.json --retime --method petri"], verifyLines, {
    figure: (result, model) =>
      result.status === "ok" ? chartOf(model, peekSection(model, SCHEDULE), 2, result.violations) : undefined,
  }),
  retime: modelReport(["filter.json --actor a", "filter.json --actor a,b --by 2 --backward --out retimed.json"]),
  unfold: modelReport(["filter.json --factor 3 --out unfolded.json"]),
  expand: modelReport(["graph.xml --out single-rate.json"]),
};

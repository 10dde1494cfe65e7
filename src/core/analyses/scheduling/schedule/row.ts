import { writeJson } from "../../../formats/json/json";
import { withSection } from "../../../model/section";
import { SCHEDULE } from "../../../model/sections/scheduling";
import { columns } from "../../../text/columns";
import { counted } from "../../../text/counts";
import { withDecimal } from "../../../text/numbers";
import { choice, expand, periodOption, toggle, whole } from "../../options";
import { table } from "../../result-table";
import { type AnswerOf, search } from "../../row";
import { scheduleFigure } from "../figures/schedule-figure";
import { percent, whatIsProved, whatScheduled, whyNoSchedule } from "../sentences";
import { schedule, SCHEDULE_METHODS } from "./schedule";

const unfolding = whole(1, "schedule this many iterations together");

function scheduleLines(result: AnswerOf<typeof schedule>): string[] {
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

export const scheduleRow = search({
  question: "How few processors sustain a period, or how short a period can some processors reach?",
  options: {
    method: choice(SCHEDULE_METHODS, "a search with proof, or one of two published heuristics"),
    period: periodOption("the time for each iteration (default: the iteration bound)"),
    processors: whole(1, "use at most this many; without a period, find the shortest"),
    unfolding,
    delayOptimal: toggle("switch", "hold the delay from input to output at its bound"),
    expand,
  },
  run: schedule,
  examples: ["filter.json", "filter.json --processors 3 --out scheduled.json", "graph.xml --expand --period 7/2"],
  report: scheduleLines,
  csvFields: ["processors", "iterationPeriod", "iterationBound", "optimal"],
  figures: [
    {
      title: "Schedule",
      draw: (result, model) => (result.status === "ok" ? scheduleFigure(model, result.schedule, 1) : undefined),
    },
  ],
  table: (result) =>
    result.status === "ok"
      ? table("Schedule", ["actor", "copy", "processor", "start"], () =>
          result.schedule.slots.map(({ actor, copy, processor, start }) => [actor, copy, processor, start]),
        )
      : undefined,
  file: {
    help: "write the model with the schedule in it, for verify",
    text: (result, model) =>
      result.status === "ok" ? writeJson(withSection(model, SCHEDULE, result.schedule)).text : undefined,
  },
});

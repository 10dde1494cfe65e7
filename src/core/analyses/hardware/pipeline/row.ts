import { timelineFigure } from "../../../figures/timeline";
import { columns, pairs } from "../../../text/columns";
import { choice, toggle, whole, wholePeriod } from "../../options";
import { table } from "../../result-table";
import { type AnswerOf, search } from "../../row";
import type { UnitTimeline } from "../unit-chart";
import { lpFile } from "../lp-file";
import { platformOptions } from "../options";
import { occupancyOf, pipelineChart, TRIALS_HEIGHT, trialShapes, wheelShapes } from "./figures";
import { pipeline, pipelineLp } from "./pipeline";
import { PIPELINE_METHODS } from "./result";
import { whatPipelineShows, whatProducedPipeline, whatProgramDid } from "./sentences";

function pipelineLines(result: AnswerOf<typeof pipeline>): string[] {
  const head = [
    whatPipelineShows(result),
    whatProducedPipeline(result),
    `Cycle bound ${result.cycleBound}, load bound ${result.loadBound}.`,
  ].filter((line) => line !== "");
  if (result.status !== "ok") return head;
  const { steps, schedule, program } = result;
  return [
    ...head,
    ...(program ? [whatProgramDid(program)] : []),
    ...(Object.keys(steps).length > 0 ? [`Loop steps: ${pairs(steps)}`] : []),
    ...columns([
      ["actor", "start", "unit", ""],
      ...Object.entries(schedule).map(([id, { start, unit, split }]) => [
        id,
        start,
        unit ?? "",
        split ? `pauses after ${split.after}, resumes at ${split.resume}` : "",
      ]),
    ]),
  ];
}

const WHEEL_SIZE = 360;
const TRIALS_WIDTH = 230;

const figureOf = ({ rows, execution }: UnitTimeline) => timelineFigure(rows, execution);

export const pipelineRow = search({
  question: "How often can an iteration start on a few pipelined units?",
  options: {
    period: wholePeriod(1, "exact", "schedule with exactly this period"),
    maxPeriod: wholePeriod(1, "limit", "try no longer period"),
    minStored: toggle("switch", "then let as few values wait as possible"),
    approximate: whole(1, "keep this many passes at each end of a loop, and merge those between"),
    method: choice(PIPELINE_METHODS, "ilp decides each period by the integer program, as the paper does"),
    ...platformOptions,
  },
  run: pipeline,
  examples: ["loop.json --library hsla", "loop.json --period 30 --min-stored", "loop.json --method ilp"],
  report: pipelineLines,
  csvFields: ["period", "lowerBound", "stored", "optimal"],
  figures: [
    {
      title: "Use of the units",
      draw: (result, model) =>
        result.status === "ok" ? figureOf(pipelineChart(occupancyOf(model, result))) : undefined,
    },
    {
      title: "One period as a wheel",
      draw: (result, model) =>
        result.status === "ok"
          ? {
              width: WHEEL_SIZE,
              height: WHEEL_SIZE,
              shapes: wheelShapes(occupancyOf(model, result), WHEEL_SIZE, WHEEL_SIZE),
            }
          : undefined,
    },
    {
      title: "Periods tried",
      draw: (result) => ({ width: TRIALS_WIDTH, height: TRIALS_HEIGHT, shapes: trialShapes(result, TRIALS_WIDTH) }),
    },
  ],
  table: (result) =>
    result.status === "ok"
      ? table("Starts", ["actor", "start", "unit"], () =>
          Object.entries(result.schedule).map(([id, { start, unit }]) => [id, start, unit ?? ""]),
        )
      : undefined,
  file: lpFile(pipelineLp),
});

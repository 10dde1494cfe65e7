import { occupancyOf, pipelineChart } from "../../core/analyses/hardware/pipeline/figures";
import { pipelineLp } from "../../core/analyses/hardware/pipeline/pipeline";
import {
  whatPipelineShows,
  whatProducedPipeline,
  whatProgramDid,
} from "../../core/analyses/hardware/pipeline/sentences";
import { figureOf, lpFile } from "./hardware";
import { columns } from "../../core/text/columns";
import { type Answer, type Reports, report } from "./report";
import { pairs } from "../../core/text/columns";

function pipelineLines(result: Answer<"pipeline">): string[] {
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

export const PIPELINE_REPORTS: Reports<"pipeline"> = {
  pipeline: {
    ...report(
      ["loop.json --library hsla", "loop.json --period 30 --min-stored", "loop.json --method ilp"],
      pipelineLines,
    ),
    file: lpFile(pipelineLp),
    figure: (result, model) =>
      result.status === "ok" ? figureOf(pipelineChart(occupancyOf(model, result))) : undefined,
  },
};

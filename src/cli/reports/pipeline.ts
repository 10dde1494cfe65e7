import { occupancyOf, pipelineChart } from "../../core/hardware/pipeline/figures";
import { pipelineLp } from "../../core/hardware/pipeline/pipeline";
import { whatPipelineShows } from "../../core/hardware/pipeline/sentences";
import { figureOf, lpFile } from "./hardware";
import { counted } from "../../core/throughput/sentences";
import { columns } from "../terminal";
import { type Answer, pairs, type Reports, report } from "./report";

function pipelineLines(result: Answer<"pipeline">): string[] {
  const head = [whatPipelineShows(result), `Cycle bound ${result.cycleBound}, load bound ${result.loadBound}.`];
  if (result.status !== "ok") return head;
  const { steps, schedule, program } = result;
  return [
    ...head,
    ...(program
      ? [
          `Left out of the program: ${counted(program.removedActors, "actor")}, and the binaries of ${program.removedPairs} of ${counted(program.pairs, "pair")}.`,
        ]
      : []),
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
    ...report(["loop.json --library hsla", "loop.json --period 30 --min-stored"], pipelineLines),
    file: lpFile(pipelineLp),
    figure: (result, model) =>
      result.status === "ok" ? figureOf(pipelineChart(occupancyOf(model, result))) : undefined,
  },
};

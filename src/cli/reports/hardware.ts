import { graphFigure } from "../../core/figures/graph-figure";
import type { Figure } from "../../core/figures/shapes";
import { staircaseFigure } from "../../core/figures/staircase-figure";
import { timelineFigure } from "../../core/figures/timeline";
import type { Chart } from "../../core/hardware/bars";
import { occupancyOf, pipelineChart } from "../../core/hardware/pipeline/figures";
import { synthesisChart } from "../../core/hardware/synthesize/figures";
import type { HARDWARE_ANALYSES } from "../../core/hardware/analyses";
import { chosenRows } from "../../core/hardware/match/figures";
import { platformOf } from "../../core/hardware/platform";
import { type Match, matchLp } from "../../core/hardware/match/match";
import { pipelineLp } from "../../core/hardware/pipeline/pipeline";
import {
  pairedBills,
  whatMatchFrontShows,
  whatMatchShows,
  whatPipelineShows,
  whatSynthesisShows,
} from "../../core/hardware/sentences";
import { synthesisLp } from "../../core/hardware/synthesize/synthesize";
import type { Model } from "../../core/model/model";
import { type Fault, isFault } from "../../core/throughput/faults";
import { counted } from "../../core/throughput/sentences";
import { columns } from "../terminal";
import { placed } from "./placed";
import { type Answer, pairs, type Report, type Reports, report } from "./report";

function lpFile<Result extends object>(
  write: (model: Model, result: Result) => string,
): Report<Result | Fault>["file"] {
  return {
    help: "write the integer program, in LP format",
    text: (result, model) => (isFault(result) ? undefined : write(model, result)),
  };
}

function matchLines(result: Answer<"match">): string[] {
  if (result.status !== "ok") return [whatMatchShows(result)];
  const { implementations, retiming, tokens, critical, addedLatency } = result;
  return [
    whatMatchShows(result),
    `Longest chain: ${critical.actors.join(" → ")}`,
    ...(addedLatency ? [`The output comes ${counted(addedLatency, "sample")} later.`] : []),
    ...columns([
      ["actor", "implementation", "retiming"],
      ...Object.entries(implementations).map(([id, row]) => [id, row, retiming[id]]),
    ]),
    `Tokens: ${pairs(tokens)}`,
  ];
}

function frontLines(front: Answer<"match-front">): string[] {
  const rows = (how: string, points: typeof front.points) =>
    points.map(({ period, cost, proved }) => [how, period, cost, proved ? "yes" : "no"]);
  const { baseline } = front;
  return [
    whatMatchFrontShows(front),
    ...columns([
      ["retiming", "period", "cost", "proved"],
      ...rows("yes", front.points),
      ...rows("no", front.withoutRetiming),
    ]),
    ...(baseline
      ? [`Choosing first and retiming afterwards gives period ${baseline.period} at cost ${baseline.cost}.`]
      : []),
  ];
}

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

function synthesisLines(result: Answer<"synthesize">): string[] {
  if (result.status !== "ok") return [whatSynthesisShows(result)];
  const { design, budgets = {} } = result;
  return [
    whatSynthesisShows(result),
    ...columns([
      ["item", "unshared", "cost", "shared", "cost"],
      ...pairedBills(result).map(({ item, lines }) => [
        item,
        ...lines.flatMap((line) => [line?.count ?? 0, line?.cost ?? 0]),
      ]),
    ]),
    "",
    ...columns([
      ["actor", "implementation", "start", "end", "units"],
      ...Object.entries(design.actors).map(([id, { implementation, start, end, resource = "", units }]) => [
        id,
        implementation,
        start,
        end,
        `${resource} ${units.join(",")}`,
      ]),
    ]),
    ...Object.entries(design.transfers).map(([channel, transfer]) => `${channel} uses ${transfer}.`),
    ...Object.entries(budgets).map(([group, budget]) => `The budget of ${group} is ${budget}.`),
  ];
}

function retimedFigure(given: Model, result: Match): Figure {
  const { model } = platformOf(given, result.question);
  return graphFigure(
    placed(model),
    { tokens: result.tokens, notes: [{ actors: chosenRows(result) }] },
    result.critical,
  );
}

const figureOf = ({ rows, execution }: Chart) => timelineFigure(rows, execution);

export const HARDWARE_REPORTS: Reports<keyof typeof HARDWARE_ANALYSES> = {
  match: {
    ...report(["filter.json", "filter.json --period 12", "filter.json --max-cost 40 --out filter.lp"], matchLines),
    file: lpFile(matchLp),
    figure: (result, model) => (result.status === "ok" ? retimedFigure(model, result) : undefined),
  },
  "match-front": {
    ...report(["filter.json", "filter.json --add-latency 2"], frontLines),
    figure: (front) =>
      isFault(front)
        ? undefined
        : staircaseFigure(
            front.points.map(({ period, cost, proved }) => ({ x: Number(period), y: cost, isProved: proved })),
            "Clock period",
            "Least cost",
          ),
  },
  pipeline: {
    ...report(["loop.json --library hsla", "loop.json --period 30 --min-stored"], pipelineLines),
    file: lpFile(pipelineLp),
    figure: (result, model) =>
      result.status === "ok" ? figureOf(pipelineChart(occupancyOf(model, result))) : undefined,
  },
  synthesize: {
    ...report(["radar.json --deadline 400 --period 200", "radar.json --deadline 400 --method exact"], synthesisLines),
    file: lpFile(synthesisLp),
    figure: (result, model) => (result.status === "ok" ? figureOf(synthesisChart(model, result)) : undefined),
  },
};

import { graphFigure } from "../../core/figures/graph-figure";
import type { Figure } from "../../core/figures/shapes";
import { staircaseFigure } from "../../core/figures/staircase-figure";
import { chosenRows } from "../../core/analyses/hardware/match/figures";
import { platformOf } from "../../core/analyses/hardware/platform";
import { type Match, matchLp } from "../../core/analyses/hardware/match/match";
import { whatMatchFrontShows, whatMatchShows, whatProducedMatch } from "../../core/analyses/hardware/match/sentences";
import { lpFile } from "./hardware";
import type { Model } from "../../core/model/model";
import { isFault } from "../../core/graph/faults";
import { counted } from "../../core/text/counts";
import { columns } from "../../core/text/columns";
import { placed } from "../../core/figures/placed";
import { type Answer, type Reports, report } from "./report";
import { pairs } from "../../core/text/columns";

function matchLines(result: Answer<"match">): string[] {
  if (result.status !== "ok") return [whatMatchShows(result)];
  const { implementations, retiming, tokens, critical, addedLatency } = result;
  return [
    whatMatchShows(result),
    whatProducedMatch(result),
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
    points.map(({ period, cost, proved, producedBy }) => [how, period, cost, proved ? "yes" : "no", producedBy]);
  const { baseline } = front;
  if (front.status !== "ok") return [whatMatchFrontShows(front)];
  return [
    whatMatchFrontShows(front),
    ...columns([
      ["retiming", "period", "cost", "proved", "found by"],
      ...rows("yes", front.points),
      ...rows("no", front.withoutRetiming),
    ]),
    ...(baseline
      ? [`Choosing first and retiming afterwards gives period ${baseline.period} at cost ${baseline.cost}.`]
      : []),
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

export const MATCH_REPORTS: Reports<"match" | "match-front"> = {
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
};

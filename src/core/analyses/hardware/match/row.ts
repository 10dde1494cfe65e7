import { laidOutGraphFigure } from "../../../figures/laid-out-graph";
import type { Figure } from "../../../figures/shapes";
import type { Model } from "../../../model/model";
import { columns, pairs } from "../../../text/columns";
import { counted } from "../../../text/counts";
import { choice, toggle, whole } from "../../options";
import { table } from "../../result-table";
import { type AnswerOf, search } from "../../row";
import { lpFile } from "../lp-file";
import { platformOptions } from "../options";
import { platformOf } from "../platform";
import { chosenImplementations } from "./retiming-steps";
import { type Match, match, matchLp } from "./match";
import { MATCH_METHODS } from "./matcher";
import { whatMatchShows, whatProducedMatch } from "./sentences";

const retimingLimits = {
  addLatency: whole(0, "let the output come up to this many samples later"),
  maxTokens: whole(0, "the most tokens on any channel after retiming"),
};

function matchLines(result: AnswerOf<typeof match>): string[] {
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

function retimedFigure(given: Model, result: Match): Promise<Figure> {
  const { model } = platformOf(given, result.question);
  return laidOutGraphFigure(
    model,
    { tokens: result.tokens, notes: [{ actors: chosenImplementations(result) }] },
    result.critical,
  );
}

export const matchRow = search({
  question: "Which implementations and which retiming give the shortest clock period, or meet one at the least cost?",
  options: {
    period: whole(0, "find the least cost with this period or a shorter one"),
    maxCost: whole(0, "spend no more than this"),
    ...retimingLimits,
    retime: toggle("off", "leave the tokens where they are"),
    method: choice(MATCH_METHODS, "a program over arrival times, or over paths"),
    ...platformOptions,
  },
  run: match,
  examples: ["filter.json", "filter.json --period 12", "filter.json --max-cost 40 --out filter.lp"],
  report: matchLines,
  csvFields: ["period", "cost", "optimal"],
  figures: [
    {
      title: "Retimed graph",
      draw: (result, model) => (result.status === "ok" ? retimedFigure(model, result) : undefined),
    },
  ],
  table: (result) =>
    result.status === "ok"
      ? table("Implementations", ["actor", "implementation", "retiming"], () =>
          Object.entries(result.implementations).map(([id, implementation]) => [
            id,
            implementation,
            result.retiming[id],
          ]),
        )
      : undefined,
  file: lpFile(matchLp),
});

import type { Model } from "../../../model/model";
import { columns, pairs } from "../../../text/columns";
import { counted } from "../../../text/counts";
import { choice, toggle, whole, wholePeriod } from "../../options";
import { table } from "../../result-table";
import { type AnswerOf, search } from "../../row";
import { lpFile } from "../lp-file";
import { platformOptions } from "../options";
import { DESIGN_FIGURES } from "./figures";
import { match, matchLp } from "./match";
import { MATCH_METHODS } from "./matcher";
import { retimingLimits } from "./options";
import { whatMatchShows, whatProducedMatch } from "./sentences";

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

export const matchRow = search({
  question: "Which implementations and which retiming give the shortest clock period, or meet one at the least cost?",
  options: {
    period: wholePeriod(0, "limit", "find the least cost with this period or a shorter one"),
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
  figures: DESIGN_FIGURES.map(({ title, draw }) => ({
    title,
    draw: (result: AnswerOf<typeof match>, model: Model) =>
      result.status === "ok" ? draw(model, result.question, result) : undefined,
  })),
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

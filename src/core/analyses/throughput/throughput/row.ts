import { laidOutGraphFigure } from "../../../figures/laid-out-graph";
import { type ById, NOTHING, overlapsItself } from "../../../model/model";
import type { Ratio } from "../../../model/ratio";
import { unitsOf } from "../../../model/units";
import { columns, pairs } from "../../../text/columns";
import { listed } from "../../../text/counts";
import { withDecimal } from "../../../text/numbers";
import { rateText } from "../../../text/quantities";
import { choice, timeLimit } from "../../options";
import { analysis } from "../../row";
import { throughputOrBounds } from "./bounds";
import { timeWithRatio, whatBounds, whatLimits } from "./sentences";

const ratesIn = (perSecond: ById<Ratio>): ById<string> =>
  Object.fromEntries(Object.entries(perSecond).map(([actor, rate]) => [actor, rateText(rate)]));

export const throughputRow = analysis({
  question: "How fast can this graph run, and what holds it back?",
  options: { method: choice(["constraint-graph", "state-space"], "how to find the period"), timeLimit },
  run: throughputOrBounds,
  examples: ["graph.xml", "graph.json --method state-space --json"],
  report: (result, model) =>
    result.status === "unknown"
      ? [whatBounds(result, unitsOf(model))]
      : [
          ...columns([
            ["Period", timeWithRatio(result.period, unitsOf(model))],
            ["Throughput", withDecimal(result.throughput)],
            ["Firings", pairs(result.repetition)],
            ...(result.perSecond ? [["Rates", pairs(ratesIn(result.perSecond))]] : []),
          ]),
          whatLimits(model, result),
          ...(result.period === "0" && model.actors.some((actor) => overlapsItself(model, actor))
            ? ["Actors may overlap their own firings here. To run each one firing at a time, add --no-overlap."]
            : []),
          ...(result.growing.length > 0 ? [`Tokens pile up without bound on ${listed(result.growing, 8)}.`] : []),
        ],
  csvFields: ["period", "throughput"],
  figures: [
    {
      title: "Graph with its critical cycles",
      draw: (result, model) =>
        laidOutGraphFigure(model, { firings: result.repetition }, result.status === "ok" ? result.critical : NOTHING),
    },
  ],
  table: null,
  file: null,
});

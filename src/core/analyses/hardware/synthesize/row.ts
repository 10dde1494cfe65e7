import { choice, toggle, wholePeriod, wholeTime } from "../../options";
import { table } from "../../result-table";
import { search } from "../../row";
import { lpFile } from "../lp-file";
import { platformOptions } from "../options";
import { synthesisFigure } from "./figures";
import { SYNTHESIS_METHODS } from "./problem";
import { synthesisLines } from "./report";
import { synthesisLp, synthesize } from "./synthesize";

export const synthesizeRow = search({
  question: "What is the cheapest hardware that meets a deadline?",
  options: {
    deadline: wholeTime(1, "the time from an input to its last result (required)"),
    period: wholePeriod(1, "limit", "the time between inputs (default: the deadline)"),
    method: choice(
      SYNTHESIS_METHODS,
      "share units by the best of many list schedules, in the best way, or by the paper's one pass",
    ),
    propagate: toggle("off", "give the groups no budgets"),
    ...platformOptions,
  },
  run: synthesize,
  examples: ["radar.json --deadline 400 --period 200", "radar.json --deadline 400 --method exact"],
  report: synthesisLines,
  csvFields: ["cost", "selectionCost", "optimal"],
  figures: [
    { title: "Design", draw: synthesisFigure("design") },
    { title: "Unshared design", draw: synthesisFigure("selection") },
    {
      title: "Design after one pass",
      isAvailable: (result) => result.status === "ok" && result.onePass !== undefined,
      draw: synthesisFigure("onePass"),
    },
  ],
  table: (result) =>
    result.status === "ok"
      ? table("Design", ["actor", "implementation", "start", "end", "resource", "units"], () =>
          Object.entries(result.design.actors).map(([id, { implementation, start, end, resource = "", units }]) => [
            id,
            implementation,
            start,
            end,
            resource,
            units.join(" "),
          ]),
        )
      : undefined,
  file: lpFile(synthesisLp),
});

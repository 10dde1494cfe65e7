import { staircaseFigure } from "../../../figures/staircase-figure";
import { unitsOf } from "../../../model/units";
import { columns } from "../../../text/columns";
import { counted } from "../../../text/counts";
import { expand, whole } from "../../options";
import { PERIOD, periodCells, table, yesOrNo } from "../../result-table";
import { search } from "../../row";
import { whatScheduled } from "../sentences";
import { processorFrontChart } from "./chart";
import { processorFront } from "./processor-front";

const unfolding = whole(1, "schedule this many iterations together");

export const processorFrontRow = search({
  question: "What is the shortest period for each number of processors?",
  options: { unfolding, expand },
  run: processorFront,
  examples: ["filter.json", "graph.xml --expand --time-limit 10"],
  report: ({ points, optimal, ...origin }) => [
    `${counted(points.length, "design")}, ${optimal ? "all" : "not all"} proved. ${whatScheduled(origin)}`,
    ...columns([
      ["processors", "period", "proved"],
      ...points.map((point) => [point.processors, point.iterationPeriod, point.optimal ? "yes" : "no"]),
    ]),
  ],
  csvFields: ["points.length", "iterationBound", "optimal"],
  figures: [
    {
      title: "Period by processors",
      draw: (front, model) => staircaseFigure(processorFrontChart(front, unitsOf(model))),
    },
  ],
  table: (result) =>
    result.status === "ok"
      ? table("Period by processors", ["processors", ...PERIOD, "proved"], () =>
          result.points.map(({ processors, iterationPeriod, optimal }) => [
            processors,
            ...periodCells(iterationPeriod),
            yesOrNo(optimal),
          ]),
        )
      : undefined,
  file: null,
});

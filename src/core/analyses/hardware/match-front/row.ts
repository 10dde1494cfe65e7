import { staircaseFigure } from "../../../figures/staircase-figure";
import { unitsOf } from "../../../model/units";
import { columns } from "../../../text/columns";
import { table, yesOrNo } from "../../result-table";
import { type AnswerOf, search } from "../../row";
import { retimingLimits } from "../match/options";
import { matchFrontChart } from "./chart";
import { matchFront } from "./match-front";
import { whatMatchFrontShows } from "./sentences";
import { platformOptions } from "../options";

function frontLines(front: AnswerOf<typeof matchFront>): string[] {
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

export const matchFrontRow = search({
  question: "What does each clock period cost, with and without retiming?",
  options: { ...retimingLimits, ...platformOptions },
  run: matchFront,
  examples: ["filter.json", "filter.json --add-latency 2"],
  report: frontLines,
  csvFields: ["points.length", "optimal"],
  figures: [
    { title: "Cost by clock period", draw: (front, model) => staircaseFigure(matchFrontChart(front, unitsOf(model))) },
  ],
  table: (result) =>
    result.status === "ok"
      ? table("Cost by period", ["retimed", "period", "cost", "proved"], () =>
          [result.points, result.withoutRetiming].flatMap((points, curve) =>
            points.map(({ period, cost, proved }) => [yesOrNo(curve === 0), period, cost, yesOrNo(proved)]),
          ),
        )
      : undefined,
  file: null,
});

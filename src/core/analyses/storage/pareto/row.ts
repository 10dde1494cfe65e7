import { staircaseFigure } from "../../../figures/staircase-figure";
import { columns, pairs } from "../../../text/columns";
import { names, periodOption, ratio, toggle, whole } from "../../options";
import { PERIOD, periodCells, table, yesOrNo } from "../../result-table";
import { search } from "../../row";
import { whatFrontShows, whatProducedFront, whatWasChecked } from "./sentences";
import { breakdownChart, breakdownFigure, frontChart } from "./figures";
import { pareto } from "./pareto";

export const paretoRow = search({
  question: "What does throughput cost in storage?",
  options: {
    period: periodOption("only the least point with this period or a shorter one"),
    maxSize: whole(0, "leave out larger points"),
    tolerance: ratio("FRACTION", "skip points that raise the throughput by less, such as 0.01"),
    lock: names("CHANNEL", "keep the file's capacity on these channels"),
    weighted: toggle("switch", "count each slot as its channel's token size"),
    checkAll: toggle("switch", "check every point by simulation, however long its run"),
  },
  run: pareto,
  examples: ["graph.xml", "graph.xml --period 22/3", "graph.xml --weighted --tolerance 0.01 --time-limit 10 --json"],
  report: (front) => {
    const rows = front.points.map(({ size, period, proved, checked, capacities }) => [
      size,
      period,
      proved ? "yes" : "no",
      ...(front.unchecked > 0 ? [checked ? "yes" : "no"] : []),
      pairs(capacities),
    ]);
    const heading = ["size", "period", "proved", ...(front.unchecked > 0 ? ["checked"] : []), "capacities"];
    return [
      whatFrontShows(front),
      `${whatProducedFront(front)} ${whatWasChecked(front)}`.trim(),
      ...(rows.length > 0 ? columns([heading, ...rows]) : []),
    ].filter((line) => line !== "");
  },
  csvFields: ["points.length", "points.0.size", "points.0.period", "unboundedPeriod", "optimal", "complete"],
  figures: [
    {
      title: "Storage against throughput",
      draw: (front) => staircaseFigure(frontChart(front)),
    },
    {
      title: "Storage by channel",
      draw: ({ points }, model) => (points.length > 0 ? breakdownFigure(breakdownChart(points, model)) : undefined),
    },
  ],
  table: (result) => {
    if (result.status !== "ok") return undefined;
    const channels = Object.keys(result.points[0].capacities);
    return table("Points of the curve", ["size", ...PERIOD, "proved", ...channels], () =>
      result.points.map(({ size, period, proved, capacities }) => [
        size,
        ...periodCells(period),
        yesOrNo(proved),
        ...channels.map((id) => capacities[id]),
      ]),
    );
  },
  file: null,
});

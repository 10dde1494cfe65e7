import { staircaseFigure } from "../../../figures/staircase-figure";
import { unitsOf } from "../../../model/units";
import { columns, pairs } from "../../../text/columns";
import { names, optionalName, periodOption, ratio, toggle, whole } from "../../options";
import { PERIOD, periodCells, table, yesOrNo } from "../../result-table";
import { search } from "../../row";
import { shownSize, shownUnit } from "../counting";
import { periodText } from "../sentences";
import { whatFrontShows, whatStandsBehind } from "./sentences";
import { capacityAt } from "./capacities";
import { breakdownChart, breakdownFigure, frontChart } from "./figures";
import { pareto } from "./pareto";

export const paretoRow = search({
  question: "What does throughput cost in storage?",
  options: {
    period: periodOption("only the least point with this period or a shorter one"),
    fullSpeed: toggle("switch", "only the least point that reaches the unbounded period, or keeps the paces"),
    maxSize: whole(0, "leave out larger points"),
    tolerance: ratio("FRACTION", "skip points that raise the throughput by less, such as 0.01"),
    lock: names("CHANNEL", "keep the file's capacity on these channels"),
    weighted: toggle("switch", "count each slot as its channel's token size, and report bytes"),
    depths: optionalName("pow2|N,...", "give channels only these capacities"),
    changesOnly: toggle("switch", "after the first point, list only the capacities that differ from its"),
    check: toggle("off", "check no point by simulation"),
    checkAll: toggle("switch", "check every point by simulation, however long its run"),
  },
  run: pareto,
  examples: [
    "graph.xml",
    "graph.xml --period 22/3",
    "graph.xml --full-speed --depths pow2",
    "graph.xml --weighted --tolerance 0.01 --time-limit 10 --json",
  ],
  report: (front, model) => {
    const [units, { sizeUnit }] = [unitsOf(model), front];
    const rows = front.points.map(({ size, period, proved, gap = 0, checked, capacities }) => [
      shownSize(size, sizeUnit),
      periodText(period, units),
      proved ? "yes" : "no",
      ...(front.optimal ? [] : [shownSize(gap, sizeUnit)]),
      ...(front.unchecked > 0 ? [checked ? "yes" : "no"] : []),
      pairs(capacities),
    ]);
    const heading = [
      shownUnit(sizeUnit),
      "period",
      "proved",
      ...(front.optimal ? [] : ["gap"]),
      ...(front.unchecked > 0 ? ["checked"] : []),
      "capacities",
    ];
    return [
      whatFrontShows(front, units),
      whatStandsBehind(front),
      ...(rows.length > 0 ? columns([heading, ...rows]) : []),
    ].filter((line) => line !== "");
  },
  csvFields: ["points.length", "points.0.size", "points.0.period", "unboundedPeriod", "optimal", "complete"],
  figures: [
    {
      title: "Storage against throughput",
      draw: (front, model) => staircaseFigure(frontChart(front, model)),
    },
    {
      title: "Storage by channel",
      draw: (front, model) => (front.points.length > 0 ? breakdownFigure(breakdownChart(front, model)) : undefined),
    },
  ],
  table: (result) => {
    if (result.status !== "ok") return undefined;
    const channels = Object.keys(result.points[0].capacities);
    return table("Points of the curve", ["size", ...PERIOD, "proved", ...channels], () =>
      result.points.map((point) => [
        point.size,
        ...periodCells(point.period),
        yesOrNo(point.proved),
        ...channels.map((id) => capacityAt(result, point, id)),
      ]),
    );
  },
  file: null,
});

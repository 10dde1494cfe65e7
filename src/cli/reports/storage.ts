import { graphFigure } from "../../core/figures/graph-figure";
import { staircaseFigure } from "../../core/figures/staircase-figure";
import { approximate } from "../../core/model/ratio";
import type { STORAGE_ANALYSES } from "../../core/analyses/storage/analyses";
import {
  whatFormulaShows,
  whatFrontShows,
  whatComparisonShows,
  whatMinimumShows,
  whatProducedFront,
  whatProducedSizing,
  whatWasChecked,
} from "../../core/analyses/storage/sentences";
import { columns } from "../../core/text/columns";
import { placed } from "../../core/figures/placed";
import { type Answer, type Reports, report } from "./report";
import { withDecimal } from "../../core/text/numbers";
import { pairs } from "../../core/text/columns";

export const STORAGE_REPORTS: Reports<keyof typeof STORAGE_ANALYSES> = {
  pareto: report(
    ["graph.xml", "graph.xml --period 22/3", "graph.xml --weighted --tolerance 0.01 --time-limit 10 --json"],
    (front: Answer<"pareto">) => {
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
    {
      figure: ({ points }) =>
        staircaseFigure(
          points.map(({ size, throughput, proved }) => ({ x: size, y: approximate(throughput), isProved: proved })),
          "Storage",
          "Throughput",
        ),
    },
  ),
  "min-buffers": report(
    ["graph.xml", "graph.xml --method grape", "graph.xml --within 40"],
    (result: Answer<"min-buffers">) => [
      `Total ${result.total}. ${whatMinimumShows(result)}`,
      whatProducedSizing(result),
      ...(result.fits === undefined ? [] : [`The total asked for is ${result.fits ? "" : "not "}enough.`]),
      ...columns([
        ["channel", "capacity", "on its own"],
        ...Object.entries(result.capacities).map(([id, capacity]) => [id, capacity, result.least[id]]),
      ]),
    ],
    {
      figure: ({ capacities, least }, model) => {
        const grown = Object.keys(capacities).filter((id) => capacities[id] > least[id]);
        return graphFigure(placed(model), { capacities }, { actors: [], channels: grown });
      },
    },
  ),
  "fpga-buffers": report(
    ["tree.xml", "tree.xml --method periodic"],
    (result: Answer<"fpga-buffers">) => [
      `Total ${result.total}. ${whatFormulaShows(result)}`,
      ...columns([
        ["channel", "capacity", ""],
        ...Object.entries(result.capacities).map(([id, capacity]) => [
          id,
          capacity,
          result.cornerCases.includes(id) ? "corner case" : "",
        ]),
      ]),
    ],
    {
      figure: ({ capacities, bottlenecks, cornerCases }, model) =>
        graphFigure(placed(model), { capacities }, { actors: bottlenecks, channels: cornerCases }),
    },
  ),
  "compare-buffers": report(["graph.xml"], (comparison: Answer<"compare-buffers">) => [
    whatComparisonShows(comparison),
    ...columns([
      ["method", "size", "period", ""],
      ...comparison.sizings.map((sizing) => [
        sizing.method,
        sizing.size,
        withDecimal(sizing.period),
        whatProducedSizing(sizing),
      ]),
    ]),
  ]),
};

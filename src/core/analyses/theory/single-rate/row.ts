import type { Figure } from "../../../figures/shapes";
import { WRITERS } from "../../../formats/files";
import { groupIndices } from "../../../graph/integers";
import { columns } from "../../../text/columns";
import { analysis } from "../../row";
import { type ColumnStyle, firingColumns, isDrawable } from "../firing-columns";
import { type FiringGraph, firingName } from "../firing-graph";
import { whatExpansionShows } from "./sentences";
import { singleRate } from "./single-rate";

const FIGURE_WIDTH = 800;

function columnsFigure(graph: FiringGraph, style: Partial<ColumnStyle> = {}): Figure | undefined {
  return graph.firings.length > 0 && isDrawable(graph)
    ? firingColumns(graph, { width: FIGURE_WIDTH, height: 300, ...style })
    : undefined;
}

function waitLines({ firings, edges }: FiringGraph): string[] {
  const rows = groupIndices(firings.length, edges, ({ to }) => to).map((inputs, node) => [
    firingName(firings[node]),
    firings[node].time,
    inputs
      .map(
        (edge) =>
          `${firingName(firings[edges[edge].from])}(k${edges[edge].delays > 0 ? `-${edges[edge].delays}` : ""})`,
      )
      .join(" "),
  ]);
  return columns([["firing", "time", "waits for"], ...rows]);
}

export const singleRateRow = analysis({
  question: "What is the graph with an actor for each firing?",
  options: {},
  run: singleRate,
  examples: ["graph.xml", "graph.xml --out expanded.json"],
  report: (result) => [whatExpansionShows(result), ...waitLines(result)],
  csvFields: ["firings.length", "edges.length", "tokenEdges"],
  figures: [
    { title: "Single-rate graph", draw: (result) => (result.status === "ok" ? columnsFigure(result) : undefined) },
  ],
  table: null,
  file: {
    help: "write the expansion there, as a model",
    text: (result) => (result.status === "ok" ? WRITERS.json.write(result.model).text : undefined),
  },
});

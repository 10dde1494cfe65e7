import type { Figure } from "../../../figures/shapes";
import { groupIndices } from "../../../graph/integers";
import { columns } from "../../../text/columns";
import { analysis } from "../../row";
import { type ColumnStyle, firingColumns, isDrawable } from "../firing-columns";
import { type FiringGraph, firingName } from "../firing-graph";
import { cyclePath } from "../sentences";
import { whatConstraintsShow } from "./sentences";
import { constraintGraph } from "./constraint-graph";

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

export const constraintGraphRow = analysis({
  question: "Which firing waits for which, and which cycle of them is critical?",
  options: {},
  run: constraintGraph,
  examples: ["graph.xml"],
  report: (result) => [
    whatConstraintsShow(result),
    ...(result.critical.length > 0 ? [`Critical: ${cyclePath(result, result.critical)}`] : []),
    ...waitLines(result),
  ],
  csvFields: ["period", "firings.length", "edges.length"],
  figures: [
    {
      title: "Constraint graph",
      draw: (result) =>
        result.status === "ok" ? columnsFigure(result, { kept: result.reduced, critical: result.critical }) : undefined,
    },
  ],
  table: null,
  file: null,
});

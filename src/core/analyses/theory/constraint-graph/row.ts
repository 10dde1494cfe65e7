import { analysis } from "../../row";
import { firingFigure } from "../firing-columns";
import { restricted } from "../firing-graph";
import { waitLines } from "../report";
import { cyclePath } from "../sentences";
import { whatConstraintsShow } from "./sentences";
import { constraintGraph } from "./constraint-graph";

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
      draw: (result) => firingFigure(result, { kept: result.reduced, critical: result.critical }),
    },
    {
      title: "Reduced constraint graph",
      draw: (result) => {
        const { graph, marked } = restricted(result, result.reduced, result.critical);
        return firingFigure(graph, { critical: marked });
      },
    },
  ],
  table: null,
  file: null,
});

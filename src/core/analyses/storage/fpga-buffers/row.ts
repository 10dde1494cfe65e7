import { laidOutGraphFigure } from "../../../figures/laid-out-graph";
import { columns } from "../../../text/columns";
import { choice } from "../../options";
import { table } from "../../result-table";
import { analysis } from "../../row";
import { hasTokenSizes } from "../counting";
import { whatSelfLoopsAdd } from "../sentences";
import { whatSizesShow } from "./sentences";
import { fpgaBuffers } from "./fpga-buffers";
import { FPGA_METHODS } from "./two-actor-model";

export const fpgaBuffersRow = analysis({
  question: "Which FIFO sizes, by formula, keep the busiest actor of a tree working?",
  options: { method: choice([...FPGA_METHODS, "exact"], "which formula, or the exact search, which takes any graph") },
  run: fpgaBuffers,
  examples: ["tree.xml", "tree.xml --method periodic", "graph.xml --method exact"],
  report: (result, model) => [
    whatSizesShow(result, model, hasTokenSizes(model)),
    ...whatSelfLoopsAdd(result, model),
    ...columns([
      ["channel", "capacity", ""],
      ...Object.entries(result.capacities).map(([id, capacity]) => [
        id,
        capacity,
        result.cornerCases.includes(id) ? "corner case" : "",
      ]),
    ]),
  ],
  csvFields: ["total", "period", "targetPeriod"],
  figures: [
    {
      title: "Graph with its FIFO sizes",
      draw: ({ capacities, bottlenecks, cornerCases }, model) =>
        laidOutGraphFigure(model, { capacities }, { actors: bottlenecks, channels: cornerCases }),
    },
  ],
  table: (result) =>
    table(`Capacities (${result.method})`, ["channel", "capacity"], () => Object.entries(result.capacities)),
  file: null,
});

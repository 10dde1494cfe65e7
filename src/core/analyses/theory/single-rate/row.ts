import { WRITERS } from "../../../formats/writers";
import { analysis } from "../../row";
import { firingFigure } from "../firing-columns";
import { waitLines } from "../report";
import { whatExpansionShows } from "./sentences";
import { singleRate } from "./single-rate";

export const singleRateRow = analysis({
  question: "What is the graph with an actor for each firing?",
  options: {},
  run: singleRate,
  examples: ["graph.xml", "graph.xml --out expanded.json"],
  report: (result) => [whatExpansionShows(result), ...waitLines(result)],
  csvFields: ["firings.length", "edges.length", "tokenEdges"],
  figures: [{ title: "Single-rate graph", draw: (result) => firingFigure(result) }],
  table: null,
  file: {
    help: "write the expansion there, as a model",
    text: (result) => WRITERS.json.write(result.model).text,
  },
});

import { laidOutGraphFigure } from "../../../figures/laid-out-graph";
import { columns } from "../../../text/columns";
import { choice, toggle, whole } from "../../options";
import { table } from "../../result-table";
import { search } from "../../row";
import { hasTokenSizes } from "../counting";
import { whatProducedSizing, whatSelfLoopsAdd } from "../sentences";
import { whatMinimumShows } from "./sentences";
import { minBuffers } from "./min-buffers";

export const minBuffersRow = search({
  question: "How small can the channels be before the graph deadlocks?",
  options: {
    method: choice(["exact", "grape"], "a search with proof, or the GRAPE rule"),
    within: whole(0, "only decide whether this total is enough"),
    decomposition: toggle("off", "do not cut the graph at its bridges"),
    quickBound: toggle("off", "do not bound channels by the quick first schedule"),
    heavyEdges: toggle("off", "do not bound heavy channels"),
    regularEdges: toggle("off", "do not fix regular heavy channels at their least size"),
    ringBranching: toggle("off", "branch on every full channel, not on one ring of them"),
  },
  run: minBuffers,
  examples: ["graph.xml", "graph.xml --method grape", "graph.xml --within 40"],
  report: (result, model) => [
    whatMinimumShows(result, model, hasTokenSizes(model)),
    whatProducedSizing(result),
    ...whatSelfLoopsAdd(result, model),
    ...(result.fits === undefined ? [] : [`The total asked for is ${result.fits ? "" : "not "}enough.`]),
    ...columns([
      ["channel", "capacity", "on its own"],
      ...Object.entries(result.capacities).map(([id, capacity]) => [id, capacity, result.least[id]]),
    ]),
  ],
  csvFields: ["total", "provedBound", "optimal"],
  figures: [
    {
      title: "Graph with the least capacities",
      draw: ({ capacities, least }, model) => {
        const grown = Object.keys(capacities).filter((id) => capacities[id] > least[id]);
        return laidOutGraphFigure(model, { capacities }, { actors: [], channels: grown });
      },
    },
  ],
  table: (result) =>
    table(`Capacities (${result.producedBy})`, ["channel", "capacity", "on its own"], () =>
      Object.entries(result.capacities).map(([id, capacity]) => [id, capacity, result.least[id]]),
    ),
  file: null,
});

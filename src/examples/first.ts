import { type Example, graph, inLine } from "./example";

/** What a first visit shows. The other examples load on demand. */
export const FIRST_EXAMPLE: Example = {
  id: "chain",
  summary: "With the least storage its period is 7. Four more slots bring it down to 4.",
  source: "Stuijk, Geilen and Basten, Exploring trade-offs in buffer requirements and throughput constraints",
  view: "gantt",
  model: graph("Three-actor chain", inLine(220, { a: 1, b: 2, c: 2 }), [
    ["a", "b", 2, 3, 0, 4],
    ["b", "c", 1, 2, 0, 2],
  ]),
};

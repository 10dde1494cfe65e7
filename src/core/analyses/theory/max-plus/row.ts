import { groupIndices } from "../../../graph/integers";
import { columns } from "../../../text/columns";
import { analysis } from "../../row";
import { type FiringGraph, firingName } from "../firing-graph";
import { displayedTex } from "../latex";
import { maxPlusFormulas } from "./latex";
import { tokenName, whatMatrixShows } from "./sentences";
import { maxPlus } from "./max-plus";

const LATEX_HELP = "write the formulas there, as LaTeX";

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

export const maxPlusRow = analysis({
  question: "What are the max-plus equations, the matrix and its eigenvalue?",
  options: {},
  run: maxPlus,
  examples: ["graph.xml", "graph.xml --out max-plus.tex"],
  report: (result) => {
    const { tokens = [], rows = [] } = result.matrix ?? {};
    return [
      whatMatrixShows(result),
      ...columns(rows.map((row, token) => [tokenName(tokens[token]), ...row.map((entry) => entry ?? "-inf")])),
      ...waitLines(result),
    ];
  },
  csvFields: ["period", "tokenCount"],
  figures: [],
  table: null,
  file: {
    help: LATEX_HELP,
    text: (result) => (result.status === "ok" ? displayedTex(maxPlusFormulas(result)) : undefined),
  },
});

import { unitsOf } from "../../../model/units";
import { channelNamer } from "../../../text/channels";
import { columns } from "../../../text/columns";
import { analysis } from "../../row";
import { waitLines } from "../report";
import { displayedTex, LATEX_HELP } from "../latex";
import { maxPlusFormulas } from "./latex";
import { tokenName, whatMatrixShows } from "./sentences";
import { maxPlus } from "./max-plus";

export const maxPlusRow = analysis({
  question: "What are the max-plus equations, the matrix and its eigenvalue?",
  options: {},
  run: maxPlus,
  examples: ["graph.xml", "graph.xml --out max-plus.tex"],
  report: (result, model) => {
    const channelName = channelNamer(model);
    const { tokens = [], rows = [] } = result.matrix ?? {};
    return [
      whatMatrixShows(result),
      ...columns(
        rows.map((row, token) => [tokenName(tokens[token], channelName), ...row.map((entry) => entry ?? "-inf")]),
      ),
      ...waitLines(result),
    ];
  },
  csvFields: ["period", "tokenCount"],
  figures: [],
  table: null,
  file: {
    help: LATEX_HELP,
    text: (result, model) => displayedTex(maxPlusFormulas(result, unitsOf(model))),
  },
});

import { unitsOf } from "../../../model/units";
import { columns } from "../../../text/columns";
import { whole } from "../../options";
import { analysis } from "../../row";
import { firingFigure } from "../firing-columns";
import { displayedTex, LATEX_HELP } from "../latex";
import { cyclesTex } from "./latex";
import { cyclePath } from "../sentences";
import { whatCyclesShow } from "./sentences";
import { cycles } from "./cycles";

export const cyclesRow = analysis({
  question: "Which cycles are there, and what is the ratio of each?",
  options: { most: whole(1, "list no more cycles (default: 500)") },
  run: cycles,
  examples: ["graph.xml", "graph.xml --most 20"],
  report: (result) => [
    whatCyclesShow(result),
    ...columns([
      ["ratio", "time", "delays", "firings"],
      ...result.cycles.map(({ ratio, time, delays, edges }) => [ratio, time, delays, cyclePath(result, edges)]),
    ]),
  ],
  csvFields: ["period", "cycles.length", "complete"],
  figures: [
    { title: "Critical cycle", draw: (result) => firingFigure(result, { critical: result.cycles.at(0)?.edges }) },
  ],
  table: null,
  file: {
    help: LATEX_HELP,
    text: (result, model) => displayedTex([cyclesTex(result, unitsOf(model))]),
  },
});

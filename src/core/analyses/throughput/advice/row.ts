import { columns } from "../../../text/columns";
import { unitsOf } from "../../../model/units";
import { timeWithRatio } from "../throughput/sentences";
import { search } from "../../row";
import { whatAllChange } from "./sentences";
import { advice } from "./advice";

export const adviceRow = search({
  question: "Which single changes shorten the period most?",
  options: {},
  run: advice,
  examples: ["graph.xml"],
  report: ({ period, suggestions, complete }, model) => [
    `Period ${timeWithRatio(period, unitsOf(model))}`,
    ...columns(
      suggestions.map((item) => [
        whatAllChange(model, item.changes),
        `period ${timeWithRatio(item.period, unitsOf(model))}`,
      ]),
    ),
    ...(complete ? [] : ["Time ran out before every change was tried."]),
    ...(complete && suggestions.length === 0 ? ["No single change shortens it."] : []),
  ],
  csvFields: ["period", "suggestions"],
  figures: [],
  table: null,
  file: null,
});

import { columns } from "../../../text/columns";
import { withDecimal } from "../../../text/numbers";
import { search } from "../../row";
import { whatAllChange } from "./sentences";
import { advice } from "./advice";

export const adviceRow = search({
  question: "Which single changes shorten the period most?",
  options: {},
  run: advice,
  examples: ["graph.xml"],
  report: ({ period, suggestions, complete }, model) => [
    `Period ${withDecimal(period)}`,
    ...columns(suggestions.map((item) => [whatAllChange(model, item.changes), `period ${withDecimal(item.period)}`])),
    ...(complete ? [] : ["Time ran out before every change was tried."]),
    ...(complete && suggestions.length === 0 ? ["No single change shortens it."] : []),
  ],
  csvFields: ["period", "suggestions"],
  figures: [],
  table: null,
  file: null,
});

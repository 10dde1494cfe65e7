import { columns } from "../../../text/columns";
import { withDecimal } from "../../../text/numbers";
import { toggle } from "../../options";
import { search } from "../../row";
import { whatProducedSizing } from "../sentences";
import { whatComparisonShows } from "./sentences";
import { compareBuffers } from "./compare-buffers";

export const compareBuffersRow = search({
  question: "What size and period does each sizing method give, counted as the trade-off curve does?",
  options: { weighted: toggle("switch", "count each slot as its channel's token size") },
  run: compareBuffers,
  examples: ["graph.xml"],
  report: (comparison) => [
    whatComparisonShows(comparison),
    ...columns([
      ["method", "size", "period", ""],
      ...comparison.sizings.map((sizing) => [
        sizing.method,
        sizing.size,
        withDecimal(sizing.period),
        whatProducedSizing(sizing),
      ]),
    ]),
  ],
  csvFields: ["sizings"],
  figures: [],
  table: null,
  file: null,
});

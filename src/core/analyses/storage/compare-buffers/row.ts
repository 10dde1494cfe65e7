import { unitsOf } from "../../../model/units";
import { columns } from "../../../text/columns";
import { toggle } from "../../options";
import { search } from "../../row";
import { shownSize, shownUnit } from "../counting";
import { periodText, whatProducedSizing } from "../sentences";
import { whatComparisonShows } from "./sentences";
import { compareBuffers } from "./compare-buffers";

export const compareBuffersRow = search({
  question: "What size and period does each sizing method give, counted as the trade-off curve does?",
  options: { weighted: toggle("switch", "count each slot as its channel's token size") },
  run: compareBuffers,
  examples: ["graph.xml"],
  report: (comparison, model) => [
    whatComparisonShows(comparison),
    ...columns([
      ["method", shownUnit(comparison.sizeUnit), "period", ""],
      ...comparison.sizings.map((sizing) => [
        sizing.method,
        shownSize(sizing.size, comparison.sizeUnit),
        periodText(sizing.period, unitsOf(model)),
        whatProducedSizing(sizing),
      ]),
    ]),
  ],
  csvFields: ["sizings"],
  figures: [],
  table: null,
  file: null,
});

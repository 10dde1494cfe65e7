import { sweepFigure } from "../../../figures/sweep-chart";
import { columns } from "../../../text/columns";
import { names } from "../../options";
import { search } from "../../row";
import { sweepChart } from "../sweep";
import { explainedText, FIGURE_NAMES, FIGURE_TITLES } from "./figures";
import { keyFigures } from "./key-figures";

export const keyFiguresRow = search({
  question: "What are this design's period, rate, least storage, delay and cores needed?",
  options: { watch: names("FIGURE", `only these of ${FIGURE_NAMES.join(", ")}`) },
  run: keyFigures,
  examples: ["graph.json", "graph.json --set N=1..32 --watch storage,delay --csv --svg sweep.svg"],
  report: (result, model) =>
    columns(
      FIGURE_NAMES.flatMap((figure) => {
        const [value, reason] = [result[figure], result.missing[figure]];
        if (value === undefined) return reason ? [[FIGURE_TITLES[figure], `none. ${reason}`]] : [];
        return [[FIGURE_TITLES[figure], explainedText(figure, value, model, result)]];
      }),
    ),
  csvFields: ["period", "rate", "storage", "storageUnit", "delay", "cores", "keepsPace", "unproved", "missing"],
  drawSweep: (answers, { model, varied, fields }) => {
    const watch = FIGURE_NAMES.filter((figure) => fields.includes(figure));
    return sweepFigure(sweepChart(model, varied, watch, answers));
  },
  figures: [],
  table: null,
  file: null,
});

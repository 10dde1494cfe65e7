import { columns, pairs } from "../../../text/columns";
import { expand, toggle, whole } from "../../options";
import { PERIOD, periodCells, table } from "../../result-table";
import { type AnswerOf, search } from "../../row";
import { designCurvesFigure } from "../figures/design-curves";
import { whatCurvesShow } from "./sentences";
import { DEFAULT_PROCESSORS, explore } from "./explore";

function exploreLines({ curves, stoppedBy }: AnswerOf<typeof explore>): string[] {
  const rows = curves.flatMap(({ processors, designs }) =>
    designs.map(({ size, period, dominated, capacities }) => [
      processors,
      size,
      period,
      dominated ? "yes" : "no",
      pairs(capacities),
    ]),
  );
  return [
    whatCurvesShow(curves, stoppedBy),
    ...(rows.length > 0 ? columns([["processors", "size", "period", "dominated", "capacities"], ...rows]) : []),
  ];
}

export const exploreRow = search({
  question: "What throughput do so many processors and so much storage give?",
  options: {
    processors: whole(1, `a curve for each count up to this (default: ${DEFAULT_PROCESSORS})`),
    only: toggle("switch", "only the curve for that very count"),
    maxSize: whole(0, "leave out larger designs"),
    weighted: toggle("switch", "count each slot as its channel's token size"),
    expand,
  },
  run: explore,
  examples: ["graph.json", "graph.xml --expand --processors 6 --time-limit 20 --json"],
  report: exploreLines,
  csvFields: ["optimal", "curves"],
  figures: [{ title: "Design space", draw: (result) => designCurvesFigure(result.curves) }],
  table: (result) =>
    result.status === "ok"
      ? table("Designs", ["processors", "size", ...PERIOD], () =>
          result.curves.flatMap(({ processors, designs }) =>
            designs.map(({ size, period }) => [processors, size, ...periodCells(period)]),
          ),
        )
      : undefined,
  file: null,
});

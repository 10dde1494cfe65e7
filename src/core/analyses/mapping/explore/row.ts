import { columns, pairs } from "../../../text/columns";
import { ignoringPaces } from "../../ignoring-paces";
import { toggle, whole } from "../../options";
import { PERIOD, periodCells, table } from "../../result-table";
import { type AnswerOf, search } from "../../row";
import { MOST_CAPACITIES_SHOWN } from "../bind/sentences";
import { designCurvesFigure } from "../figures/design-curves";
import { whatCurvesShow } from "./sentences";
import { DEFAULT_PROCESSORS, explore, usesWholeActors } from "./explore";

function exploreLines({ curves, stoppedBy }: AnswerOf<typeof explore>): string[] {
  const rows = curves.flatMap(({ processors, designs }) =>
    designs.map(({ size, period, dominated, capacities }) => [
      processors,
      size,
      period,
      dominated ? "yes" : "no",
      Object.keys(capacities).length > MOST_CAPACITIES_SHOWN ? "see --json" : pairs(capacities),
    ]),
  );
  return [
    whatCurvesShow(curves, stoppedBy),
    ...(rows.length > 0 ? columns([["processors", "size", "period", "dominated", "capacities"], ...rows]) : []),
  ];
}

const row = search({
  question: "What throughput do so many processors and so much storage give?",
  options: {
    processors: whole(1, `a curve for each count up to this (default: ${DEFAULT_PROCESSORS})`),
    only: toggle("switch", "only the curve for that very count"),
    maxSize: whole(0, "leave out larger designs"),
    weighted: toggle("switch", "count each slot as its channel's token size"),
    expand: toggle("switch", "place single firings, and not whole actors, in a graph with other rates or phases"),
    wholeActors: toggle("switch", "place whole actors as bind does, in a single-rate graph too"),
  },
  run: explore,
  examples: ["graph.json", "graph.xml --processors 6 --time-limit 20 --json"],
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

const withoutPaces = ignoringPaces(row);

/** Whole actors keep their paces, and single firings do not. */
export const exploreRow: typeof row = {
  ...withoutPaces,
  run: (model, options, context) => (usesWholeActors(model, options) ? row : withoutPaces).run(model, options, context),
};

import { columns, pairs } from "../../../text/columns";
import { counted, listed } from "../../../text/counts";
import { ignoringPaces } from "../../ignoring-paces";
import { toggle, whole } from "../../options";
import { PERIOD, periodCells, table } from "../../result-table";
import { type AnswerOf, search } from "../../row";
import { shownSize, shownUnit } from "../../storage";
import { MOST_CAPACITIES_SHOWN } from "../bind/sentences";
import { designCurvesFigure } from "../figures/design-curves";
import { whatCurvesShow } from "./sentences";
import { DEFAULT_PROCESSORS, explore, usesWholeActors } from "./explore";

function exploreLines({ curves, stoppedBy, sizeUnit }: AnswerOf<typeof explore>): string[] {
  const rows = curves.flatMap(({ processors, designs }) =>
    designs.map(({ size, period, dominated, capacities }) => [
      processors,
      shownSize(size, sizeUnit),
      period,
      dominated ? "yes" : "no",
      Object.keys(capacities).length > MOST_CAPACITIES_SHOWN ? "see --json" : pairs(capacities),
    ]),
  );
  return [
    whatCurvesShow(curves, stoppedBy),
    ...curves.flatMap(({ processors, cores }) =>
      cores ? `On ${counted(processors, "core")}: ${listed(cores, 8)}.` : [],
    ),
    ...(rows.length > 0
      ? columns([
          ["processors", sizeUnit === "token" ? "size" : shownUnit(sizeUnit), "period", "dominated", "capacities"],
          ...rows,
        ])
      : []),
  ];
}

const row = search({
  question: "What throughput do so many processors and so much storage give?",
  options: {
    processors: whole(
      1,
      `a curve for each count up to so many that are alike (default: the model's own cores, or ${DEFAULT_PROCESSORS})`,
    ),
    cores: whole(1, "a curve for each count up to so many of the model's own cores"),
    quick: toggle("switch", "only a first design for each count"),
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
  figures: [{ title: "Design space", draw: (result) => designCurvesFigure(result) }],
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

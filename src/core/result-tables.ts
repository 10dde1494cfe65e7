// The data behind each picture, as rows for a spreadsheet.
import type { AnalysisName, ResultOf } from "./analyses";
import { approximate } from "./model/ratio";

type Rows = (string | number)[][];

export interface ResultTable {
  readonly title: string;
  /** The first row is the header. */
  readonly rows: () => Rows;
}

const table = (title: string, header: string[], body: () => Rows): ResultTable => ({
  title,
  rows: () => [header, ...body()],
});

const TABLES: { readonly [Name in AnalysisName]?: (result: ResultOf<Name>) => ResultTable | false } = {
  execution: (result) =>
    "actors" in result &&
    table("Firings", ["actor", "iteration", "firing", "start", "end"], () =>
      result.actors.flatMap(({ id, firingsPerIteration: count, starts, ends }) =>
        starts.map((start, index) => [
          id,
          Math.floor(index / count) + 1,
          (index % count) + 1,
          start / result.timeScale,
          ends[index] / result.timeScale,
        ]),
      ),
    ),
  pareto: (result) => {
    if (result.status !== "ok") return false;
    const channels = Object.keys(result.points[0].capacities);
    // A spreadsheet would read the fraction 7/2 as a date, so the exact period goes in two columns.
    return table(
      "Points of the curve",
      ["size", "period", "period numerator", "period denominator", "proved", ...channels],
      () =>
        result.points.map(({ size, period, proved, capacities }) => {
          const [top, bottom = "1"] = period.split("/");
          return [
            size,
            approximate(period),
            top,
            bottom,
            proved ? "yes" : "no",
            ...channels.map((id) => capacities[id]),
          ];
        }),
    );
  },
  "min-buffers": (result) =>
    result.status === "ok" &&
    table(`Capacities (${result.method})`, ["channel", "capacity", "on its own"], () =>
      Object.entries(result.capacities).map(([id, capacity]) => [id, capacity, result.least[id]]),
    ),
  "fpga-buffers": (result) =>
    result.status === "ok" &&
    table(`Capacities (${result.method})`, ["channel", "capacity"], () => Object.entries(result.capacities)),
};

export function tableOf<Name extends AnalysisName>(name: Name, result: ResultOf<Name>): ResultTable | undefined {
  return TABLES[name]?.(result) || undefined;
}

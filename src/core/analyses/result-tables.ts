// The data behind each picture, as rows for a spreadsheet.
import { PERIOD, periodCells, type ResultTable, table, yesOrNo } from "./result-table";
import type { AnalysisName, ResultOf } from "./table";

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
    return table("Points of the curve", ["size", ...PERIOD, "proved", ...channels], () =>
      result.points.map(({ size, period, proved, capacities }) => [
        size,
        ...periodCells(period),
        yesOrNo(proved),
        ...channels.map((id) => capacities[id]),
      ]),
    );
  },
  "min-buffers": (result) =>
    result.status === "ok" &&
    table(`Capacities (${result.producedBy})`, ["channel", "capacity", "on its own"], () =>
      Object.entries(result.capacities).map(([id, capacity]) => [id, capacity, result.least[id]]),
    ),
  "fpga-buffers": (result) =>
    result.status === "ok" &&
    table(`Capacities (${result.method})`, ["channel", "capacity"], () => Object.entries(result.capacities)),
  schedule: (result) =>
    result.status === "ok" &&
    table("Schedule", ["actor", "copy", "processor", "start"], () =>
      result.schedule.slots.map(({ actor, copy, processor, start }) => [actor, copy, processor, start]),
    ),
  "processor-front": (result) =>
    result.status === "ok" &&
    table("Period by processors", ["processors", ...PERIOD, "proved"], () =>
      result.points.map(({ processors, iterationPeriod, optimal }) => [
        processors,
        ...periodCells(iterationPeriod),
        yesOrNo(optimal),
      ]),
    ),
  map: (result) =>
    result.status === "ok" &&
    table("Mapping", ["processor", "turn", "actor"], () =>
      Object.entries(result.mapping).flatMap(([processor, order]) =>
        order.map((actor, turn) => [processor, turn + 1, actor]),
      ),
    ),
  resync: (result) => {
    if (result.status !== "ok") return false;
    const { front, syncs } = result;
    return front
      ? table("Syncs by latency", ["latency", "syncs", "proved"], () =>
          front.map(({ latency, syncCount, proved }) => [latency, syncCount, yesOrNo(proved)]),
        )
      : table("Syncs", ["from", "to", "tokens"], () => syncs.map(({ from, to, tokens }) => [from, to, tokens]));
  },
  explore: (result) =>
    result.status === "ok" &&
    table("Designs", ["processors", "size", ...PERIOD], () =>
      result.curves.flatMap(({ processors, designs }) =>
        designs.map(({ size, period }) => [processors, size, ...periodCells(period)]),
      ),
    ),
  match: (result) =>
    result.status === "ok" &&
    table("Implementations", ["actor", "implementation", "retiming"], () =>
      Object.entries(result.implementations).map(([id, implementation]) => [id, implementation, result.retiming[id]]),
    ),
  "match-front": (result) =>
    result.status === "ok" &&
    table("Cost by period", ["retimed", "period", "cost", "proved"], () =>
      [result.points, result.withoutRetiming].flatMap((points, curve) =>
        points.map(({ period, cost, proved }) => [yesOrNo(curve === 0), period, cost, yesOrNo(proved)]),
      ),
    ),
  pipeline: (result) =>
    result.status === "ok" &&
    table("Starts", ["actor", "start", "unit"], () =>
      Object.entries(result.schedule).map(([id, { start, unit }]) => [id, start, unit ?? ""]),
    ),
  synthesize: (result) =>
    result.status === "ok" &&
    table("Design", ["actor", "implementation", "start", "end", "resource", "units"], () =>
      Object.entries(result.design.actors).map(([id, { implementation, start, end, resource = "", units }]) => [
        id,
        implementation,
        start,
        end,
        resource,
        units.join(" "),
      ]),
    ),
};

export function tableOf<Name extends AnalysisName>(name: Name, result: ResultOf<Name>): ResultTable | undefined {
  return TABLES[name]?.(result) || undefined;
}

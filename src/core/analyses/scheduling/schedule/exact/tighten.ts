// Shortens the period of a chart without reordering it; the method is this project's own. The order on each processor
// becomes a cycle of edges with one token. The maximum cycle ratio of the graph with these edges, rounded up, is the
// shortest period, and longest paths give the new starts.
import type { PrecedenceEdge } from "../../../../graph/edge-list";
import { filled, groupIndices, modulo } from "../../../../graph/integers";
import { LongestPaths } from "../../../../graph/longest-paths";
import type { Arc } from "../../../../graph/net";
import { limitOfNet } from "../../../../graph/period";
import { ratesOf } from "../../../../graph/rates";
import { largest } from "../../../../graph/lists";
import { confirm } from "../../../../model/errors";
import { FixedPeriodProblem, settled } from "../../problem";
import type { TaskPlacement, TaskGraph } from "../../tasks";

/** The same rows, each in the same order, at the shortest period they allow: a cycle ratio, with the rows as cycles. */
export function tighten(graph: TaskGraph, placement: TaskPlacement): TaskPlacement {
  const { times } = graph;
  const { starts, rows } = placement;
  const laps = starts.map((start) => Math.floor(start / placement.period));
  const column = (task: number): number => modulo(starts[task], placement.period);
  const { componentOf } = new FixedPeriodProblem(graph, placement.period);
  const rounds = groupIndices(largest(rows, 0) + 1, rows, (row) => row).flatMap((row): PrecedenceEdge[] => {
    const tasks = row.filter((task) => times[task] > 0).sort((one, other) => column(one) - column(other));
    return tasks.map((from, index) => ({
      from,
      to: tasks[(index + 1) % tasks.length],
      tokens: Number(index === tasks.length - 1),
    }));
  });
  const edges = graph.edges
    .filter(({ from, to }) => componentOf[from] === componentOf[to])
    .map(({ from, to, tokens }) => ({ from, to, tokens: tokens + laps[to] - laps[from] }))
    .concat(rounds);

  const one = ratesOf(1, 1);
  const arcs = edges.map((edge, channel): Arc => ({ kind: "data", channel, ...edge, produce: one, consume: one }));
  const ratio = limitOfNet({ times: times.map((time) => [time]), timeScale: 1, arcs }, filled(times.length, 1)).period;
  confirm(ratio !== undefined, "the order of a valid chart does not deadlock");
  const period = Math.max(1, Number(ratio.ceil().n));
  if (period >= placement.period) return placement;

  const lengths = edges.map(({ from, to, tokens }) => ({ from, to, length: times[from] - tokens * period }));
  const columns = settled(new LongestPaths(times.length, lengths).above(filled(times.length, 0)));
  return {
    period,
    rows,
    starts: new FixedPeriodProblem(graph, period).aligned(laps.map((lap, task) => columns[task] + lap * period)),
  };
}

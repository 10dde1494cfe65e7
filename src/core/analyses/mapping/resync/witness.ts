// Checks a resynchronization from scratch, with none of the incremental updates that found it.
import type { Net } from "../../../graph/net";
import { ratesOf } from "../../../graph/rates";
import { confirm } from "../../../model/errors";
import { traceRun } from "../../../graph/trace";
import type { PrecedenceEdge } from "../../../graph/edge-list";
import type { LatencyOutput } from "./latency";
import { type SyncGraph, TokenDistances, withoutRedundant } from "./sync-graph";
import type { ResyncStep } from "./trade-off";

/** The paper's other way to the latency (§VI): run everything as early as it can go. */
export function simulatedLatency(
  ticks: readonly number[],
  edges: readonly PrecedenceEdge[],
  { to, lag }: LatencyOutput,
): number {
  const one = ratesOf(1, 1);
  const net: Net = {
    times: ticks.map((time) => [time]),
    timeScale: 1,
    arcs: edges.map((edge, channel) => ({ ...edge, kind: "data", channel, produce: one, consume: one })),
  };
  const limits = ticks.map(() => lag + 1);
  return traceRun(net, limits, ticks.length * (lag + 1)).ends[to][lag];
}

export function confirmStep(
  graph: SyncGraph,
  { forward, latency }: ResyncStep,
  output: LatencyOutput | undefined,
): void {
  const syncs = [...graph.feedback, ...forward];
  const edges = [...graph.orderEdges, ...syncs];
  const distances = TokenDistances.over(graph.ticks.length, edges);
  confirm(
    graph.original.every((sync) => distances.enforces(sync)),
    "every original sync is still enforced",
  );
  confirm(
    forward.every(({ from, to }) => distances.rows[to][from] === Infinity),
    "no new sync lies on a cycle",
  );
  confirm(withoutRedundant(graph.orderEdges, syncs, distances).length === syncs.length, "no sync is redundant");
  if (output) confirm(simulatedLatency(graph.ticks, edges, output) === latency, "the latency is the simulated one");
}

// A single-rate graph's mapping as a design with bounded buffers, after Bhattacharyya, Sriram and Lee,
// "Resynchronization for multiprocessor DSP systems". The cores wait only at the synchronizations that `resync` keeps.
//
// Where one of those lies on no cycle, its sender could run ahead without end. It gets an answering synchronization with
// just enough tokens for a periodic schedule at the mapping's period. Every channel then lies on a cycle, and can hold no
// more than its own tokens and the fewest on a path back.
import { componentsOf, type PrecedenceEdge } from "../../../graph/edge-list";
import type { Consistent, Fault } from "../../../graph/faults";
import { LongestPaths } from "../../../graph/longest-paths";
import { ratesOf } from "../../../graph/rates";
import { confirm, Refusal } from "../../../model/errors";
import { exact } from "../../../model/limits";
import { historyOf, isSelfLoop } from "../../../model/model";
import { fraction, type Ratio, toFraction } from "../../../model/ratio";
import { withSection } from "../../../model/section";
import { LATENCY } from "../../../model/sections/mapping";
import type { Deployment } from "../../../model/sections/multicore";
import { withTimeLimit } from "../../../search/budget";
import { quoted } from "../../../text/c-text";
import { processorName } from "../../../text/processors";
import { orderEdgesOf, resync, whatBreaksMapping } from "../../mapping";
import type { Sync } from "./plan";

/** The search for the very fewest synchronizations has a correct answer from its start. */
const RESYNC_SECONDS = 5;
const ONE_EACH = ratesOf(1, 1);

/** The synchronizations that keep each sender from running ahead. */
function answersTo({ net }: Consistent, edges: readonly PrecedenceEdge[], period: Ratio): PrecedenceEdge[] {
  const { n, d } = toFraction(period).mul(fraction(net.timeScale));
  const [length, times] = [Number(n), net.times.map(([time]) => time * Number(d))];
  exact(
    times.reduce((total, time) => total + time, 0),
    "The total time",
  );
  const constraints = edges.map(({ from, to, tokens }) => ({ from, to, length: times[from] - tokens * length }));
  const starts = new LongestPaths(times.length, constraints).above(times.map(() => 0));
  confirm(starts !== undefined, "the mapping has a schedule at its period");
  const answers: PrecedenceEdge[] = [];
  for (;;) {
    const { componentOf } = componentsOf(times.length, [...edges, ...answers]);
    const open = edges.find(({ from, to }) => componentOf[from] !== componentOf[to]);
    if (!open) return answers;
    const ahead = length === 0 ? 0 : Math.ceil((starts[open.to] + times[open.to] - starts[open.from]) / length);
    // A cycle of firings that take no time needs a token all the same.
    answers.push({ from: open.to, to: open.from, tokens: Math.max(ahead, times[open.to] === 0 ? 1 : 0) });
  }
}

export function fromMapping(graph: Consistent): { deployment: Deployment; syncs: Sync[] } | Fault {
  const { model, net } = graph;
  const kept = withTimeLimit(RESYNC_SECONDS, () => resync(withSection(model, LATENCY, undefined), {}));
  if ("mend" in kept) return kept;
  if (kept.status === "deadlock") throw new Refusal("not-applicable", whatBreaksMapping(kept), { option: "rebind" });
  confirm(kept.status === "ok", "without a limit on latency, a mapping can be synchronized");

  const orderEdges = orderEdgesOf(kept.mapping.map((order) => order.map(net.actorIndex)));
  const forward = kept.syncs.map(({ from, to, tokens }) => ({
    from: net.actorIndex(from),
    to: net.actorIndex(to),
    tokens,
  }));
  const syncs = [...forward, ...answersTo(graph, [...orderEdges, ...forward], kept.period)];
  const paths = new LongestPaths(
    model.actors.length,
    [...orderEdges, ...syncs].map(({ from, to, tokens }) => ({ from, to, length: -tokens })),
  );
  const rows = new Map<number, Float64Array | undefined>();
  const capacities = model.channels.flatMap((channel, index) => {
    if (isSelfLoop(channel)) return [];
    const { from, to, tokens } = net.arcs[index];
    if (!rows.has(to)) rows.set(to, paths.from(to));
    const back = -(rows.get(to)?.[from] ?? -Infinity);
    confirm(back < Infinity, "every channel lies on a cycle of synchronizations");
    return [[channel.id, historyOf(model, channel) + tokens + back] as const];
  });
  const nameOf = (actor: number): string => quoted(model.actors[actor].id);
  return {
    deployment: {
      cores: kept.mapping.map((order, core) => ({
        id: processorName(core),
        warmup: [],
        order: order.map((id) => [id, 1]),
      })),
      capacities: Object.fromEntries(capacities),
    },
    syncs: syncs.map((sync) => ({
      ...sync,
      produce: ONE_EACH,
      consume: ONE_EACH,
      meaning: `${nameOf(sync.to)} after ${nameOf(sync.from)}`,
    })),
  };
}

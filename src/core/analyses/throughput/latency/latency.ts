// Latency, read off the self-timed execution. The method is this project's own: record the run until it repeats, and
// measure the first iteration and each iteration of one repeat.
import { groupIndices } from "../../../graph/integers";
import { firingCounts } from "../../../graph/repetition";
import { applyChanges } from "../../../model/edits";
import { validateModel } from "../../../model/validate";
import { Refusal } from "../../../model/errors";
import type { Model } from "../../../model/model";
import { fraction, INFINITY, type Ratio, toRatio } from "../../../model/ratio";
import type { Consistent, Fault } from "../../../graph/faults";
import { prepareTimed } from "../../../graph/timing";
import { findPeriodicPhase } from "../../../graph/trace";

/** From the start of one actor's first firing in an iteration to the end of another's last in the same iteration. */
export interface Latency {
  readonly status: "ok";
  readonly from: string;
  readonly to: string;
  readonly first: Ratio;
  /** The longest in the periodic phase; "infinity" where `from` runs ever further ahead. */
  readonly steady: Ratio;
}

const MOST_FIRINGS = 5_000_000;

function feeds({ net }: Consistent, source: number, sink: number): boolean {
  const outputs = groupIndices(net.times.length, net.arcs, ({ kind, from }) => (kind === "data" ? from : -1));
  const reached = new Set([source]);
  for (const actor of reached) for (const arc of outputs[actor]) reached.add(net.arcs[arc].to);
  return reached.has(sink);
}

export interface LatencyOptions extends Pick<Latency, "from" | "to"> {
  /** A pace for `from`, in place of its own. */
  readonly pace?: Ratio;
}

export function latency(model: Model, { from, to, pace }: LatencyOptions): Latency | Fault {
  const graph = prepareTimed(
    pace === undefined ? model : validateModel(applyChanges(model, [{ actor: from, set: { pace } }])),
  );
  if (graph.status !== "consistent") return graph;

  const { net, rounds, timing } = graph;
  const [source, sink] = [from, to].map((id) => {
    if (net.actorIndex(id) < 0) throw new Refusal("invalid-option", `There is no actor "${id}".`);
    return net.actorIndex(id);
  });
  if (!feeds(graph, source, sink))
    throw new Refusal("not-applicable", `No path of channels leads from "${from}" to "${to}".`);
  const phase = findPeriodicPhase(graph, timing, MOST_FIRINGS);
  if (!phase)
    throw new Refusal(
      "too-large",
      `The execution does not repeat within ${MOST_FIRINGS.toLocaleString("en")} firings.`,
    );

  const counts = firingCounts(net, rounds);
  const { starts, ends } = phase.trace;
  const ticksIn = (iteration: number): number => {
    const sinkEnds = ends[sink].slice(iteration * counts[sink], (iteration + 1) * counts[sink]);
    return sinkEnds.reduce((latest, end) => Math.max(latest, end)) - starts[source][iteration * counts[source]];
  };
  let steady = -Infinity;
  for (let offset = 0; offset < phase.iterations; offset++)
    steady = Math.max(steady, ticksIn(phase.firstIteration + offset));
  const asRatio = (ticks: number): Ratio => toRatio(fraction(ticks, net.timeScale));
  return {
    status: "ok",
    from,
    to,
    first: asRatio(ticksIn(0)),
    steady: timing.actorPeriod(source).lt(timing.actorPeriod(sink)) ? INFINITY : asRatio(steady),
  };
}

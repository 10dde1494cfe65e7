// The exact period of a deployment, from its orders alone. Each firing of the first round after the warm-ups is a node,
// which waits for the firing before it on its core, for its pace, and for the last token and the last room that it needs.
import { maximumCycleRatio } from "../../../graph/cycle-ratio";
import { elementsOn } from "../../../graph/faults";
import { filled, groupIndices, sum } from "../../../graph/integers";
import type { Arc } from "../../../graph/net";
import { firingOf, movedBy, rateAt } from "../../../graph/rates";
import { exactSum } from "../../../graph/ratio-graph";
import { removeNegativeHeights } from "../../../graph/retimed-heights";
import { confirm } from "../../../model/errors";
import { type Elements, NOTHING } from "../../../model/model";
import { type Fraction, fraction, ZERO } from "../../../model/ratio";
import { checkTime } from "../../../search/budget";
import type { NumberedDeployment } from "./deployment";
import { arcsWith, type BindProblem } from "./problem";
import { runOrders } from "./replay";

export interface Evaluation {
  /** In the model's unit of time. */
  readonly period: Fraction;
  /** The channels on a critical cycle, their actors, and the paced actors on it. */
  readonly critical: Elements;
}

/** Refuses a deployment that deadlocks. */
export function evaluate(problem: BindProblem, deployment: NumberedDeployment): Evaluation {
  const { model, counts, times, paces, timeScale } = problem;
  const { binding, programs, room } = deployment;
  runOrders(problem, deployment, 1);
  const nodes = sum(counts);
  if (nodes === 0) return { period: ZERO, critical: NOTHING };
  const ahead = filled(counts.length, 0);
  for (const { warmup } of programs) for (const actor of warmup) ahead[actor]++;
  const nodesOf = counts.map((): number[] => []);
  programs.flatMap(({ order }) => order).forEach((actor, node) => nodesOf[actor].push(node));
  const timeOf = (actor: number, firing: number): number => {
    const ticks = times[actor][binding[actor]] ?? [];
    return ticks[(ahead[actor] + firing) % ticks.length];
  };

  const arcs = arcsWith(problem.buffers, room);
  const inputs = groupIndices(counts.length, arcs, ({ to }) => to);
  const most = 2 * nodes + sum(arcs.map(({ to }) => counts[to]));
  const firstEdge = new Int32Array(nodes + 1);
  const [source, arcOf] = [new Int32Array(most), new Int32Array(most)];
  const [weight, height] = [new Float64Array(most), new Float64Array(most)];
  let [node, edges] = [0, 0];
  /** `firing` counts from the end of the warm-up. A pace is noted as −2 − actor, and a core's own order as −1. */
  const waitFor = (actor: number, firing: number, arc: number): void => {
    const round = Math.floor(firing / counts[actor]);
    const inRound = firing - round * counts[actor];
    source[edges] = nodesOf[actor][inRound];
    weight[edges] = arc < -1 ? paces[actor] : timeOf(actor, inRound);
    height[edges] = -round;
    arcOf[edges++] = arc;
  };
  const seen = filled(counts.length, 0);
  for (const { order } of programs) {
    order.forEach((actor, place) => {
      checkTime(1 + inputs[actor].length);
      const before = order[(place || order.length) - 1];
      waitFor(before, seen[before] - 1, -1);
      if (paces[actor] > 0) waitFor(actor, seen[actor] - 1, -2 - actor);
      const firing = ahead[actor] + seen[actor]++;
      for (const input of inputs[actor]) {
        const { from, produce, consume, tokens } = arcs[input];
        if (rateAt(consume, firing) === 0) continue;
        waitFor(from, firingOf(produce, movedBy(consume, firing + 1) - tokens - 1) - ahead[from], input);
      }
      firstEdge[++node] = edges;
    });
  }
  const graph = { nodes, firstEdge, source, weight, height };
  // One core's warm-up may end an iteration before another's.
  removeNegativeHeights(graph);
  const { kind, cycle } = maximumCycleRatio(graph);
  confirm(kind === "maximum", "orders that have run one round have a period");
  const onCycle = [...new Set(cycle.map((edge) => arcOf[edge]))].filter((arc) => arc !== -1);
  const asArc = (arc: number): Pick<Arc, "from" | "to" | "channel"> =>
    arc >= 0 ? arcs[arc] : { from: -2 - arc, to: -2 - arc, channel: -1 };
  return {
    period: fraction(exactSum(weight, cycle), exactSum(height, cycle) * BigInt(timeScale)),
    critical: elementsOn(model, onCycle.map(asArc) as Arc[]),
  };
}

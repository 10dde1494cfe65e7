// One iteration as a max-plus matrix over the initial tokens, by symbolic execution.
// The iteration is run once, and the time of each firing is a vector that says how long after each initial
// token it can be at the earliest. The vectors of the tokens that are left at the end are the rows of the matrix.
import { netComponents } from "../../../graph/components";
import { isTurnTaking } from "../../../graph/constraint-graph";
import { groupIndices, sum } from "../../../graph/integers";
import type { Arc, Net } from "../../../graph/net";
import { firingOf, movedBy, rateAt } from "../../../graph/rates";
import { firingCounts } from "../../../graph/repetition";
import { UntimedRun } from "../../../graph/untimed";
import { confirm } from "../../../model/errors";
import { exact } from "../../../model/limits";
import type { Model } from "../../../model/model";
import { fraction, type Ratio, toRatio, ZERO } from "../../../model/ratio";
import type { Fault } from "../../../graph/faults";
import { prepareTimed, type Timed } from "../../../graph/timing";
import { type Constraints, constraintsOf } from "../constraint-graph/constraint-graph";
import { heaviestCycle } from "../firing-graph";

export interface InitialToken {
  /** An `order` token holds the time of an actor's latest start, where phases could otherwise overtake each other. */
  readonly kind: Arc["kind"] | "order";
  /** The channel, or for a turn, a pace and an order the actor. */
  readonly owner: string;
  /** From 1, in the order in which they are taken. */
  readonly place: number;
}

export interface TokenMatrix {
  readonly tokens: readonly InitialToken[];
  /** Row i, column j: token i is back at least this long after token j was there. Null is −∞. */
  readonly rows: readonly (readonly (Ratio | null)[])[];
  /** The largest eigenvalue. Null if the matrix has no cycle, and so no finite one. */
  readonly eigenvalue: Ratio | null;
  /** The tokens on a cycle of entries whose mean is the eigenvalue, if that is above 0. */
  readonly cycle: readonly number[];
}

/** The equations are the constraint graph: a firing ends its time after the last of those that it waits for. */
export interface MaxPlus extends Constraints {
  readonly tokenCount: number;
  /** Absent above `MOST_MATRIX_TOKENS`. */
  readonly matrix?: TokenMatrix;
}

export const MOST_MATRIX_TOKENS = 200;

function actorsNeedingOrder({ times, arcs }: Net): number[] {
  const takesTurns = new Set(arcs.filter(isTurnTaking).map(({ to }) => to));
  const isUneven = (actor: number): boolean => times[actor].length > 1 && !takesTurns.has(actor);
  const fedUnevenly = new Set(arcs.filter(({ from }) => isUneven(from)).map(({ to }) => to));
  return [...times.keys()].filter((actor) => isUneven(actor) || (fedUnevenly.has(actor) && !takesTurns.has(actor)));
}

/** In ticks. The tokens are those of the arcs, in their order, and then one for each of the `ordered` actors. */
function symbolicIteration({ net, rounds }: Timed, ordered: readonly number[]): Float64Array[] {
  const { arcs, times } = net;
  const firstToken = [0];
  arcs.forEach(({ tokens }, arc) => firstToken.push(firstToken[arc] + tokens));
  const size = firstToken[arcs.length] + ordered.length;
  const never = (): Float64Array => new Float64Array(size).fill(-Infinity);
  const unit = (token: number): Float64Array => never().fill(0, token, token + 1);
  const inputs = groupIndices(times.length, arcs, ({ to }) => to);
  const ends: Float64Array[][] = times.map(() => []);
  const latestStart = new Map(ordered.map((actor, place) => [actor, unit(firstToken[arcs.length] + place)]));

  /** Raises `time` to when the tokens `first` … `end − 1` of all that ever pass the arc are there. */
  const waitFor = (time: Float64Array, arc: number, first: number, end: number): Float64Array => {
    const { from, produce, tokens, pace } = arcs[arc];
    for (let token = first; token < Math.min(end, tokens); token++)
      time[firstToken[arc] + token] = Math.max(0, time[firstToken[arc] + token]);
    if (end <= Math.max(first, tokens)) return time;
    for (
      let maker = firingOf(produce, Math.max(0, first - tokens));
      maker <= firingOf(produce, end - 1 - tokens);
      maker++
    ) {
      if (rateAt(produce, maker) === 0) continue;
      const idle = pace === undefined ? 0 : pace - times[from][maker % times[from].length];
      ends[from][maker].forEach((value, token) => (time[token] = Math.max(time[token], value + idle)));
    }
    return time;
  };

  new UntimedRun(net, firingCounts(net, rounds)).advance((actor, count) => {
    for (let left = count; left > 0; left--) {
      const firing = ends[actor].length;
      const start = latestStart.get(actor) ?? never();
      for (const arc of inputs[actor])
        waitFor(start, arc, movedBy(arcs[arc].consume, firing), movedBy(arcs[arc].consume, firing + 1));
      ends[actor].push(start.map((value) => value + times[actor][firing % times[actor].length]));
    }
  });
  const returned = arcs.flatMap(({ from, produce, tokens }, arc) => {
    const taken = rounds[from] * produce.total;
    return Array.from({ length: tokens }, (_, place) => waitFor(never(), arc, taken + place, taken + place + 1));
  });
  return [...returned, ...latestStart.values()];
}

function tokenMatrix(graph: Timed, ordered: readonly number[]): TokenMatrix {
  const { model, net } = graph;
  const tokens: InitialToken[] = net.arcs.flatMap(({ kind, channel, to, tokens: count }) =>
    Array.from({ length: count }, (_, place) => ({
      kind,
      owner: (channel < 0 ? model.actors[to] : model.channels[channel]).id,
      place: place + 1,
    })),
  );
  for (const actor of ordered) tokens.push({ kind: "order", owner: model.actors[actor].id, place: 1 });
  const ticks = symbolicIteration(graph, ordered);
  const entries = ticks.flatMap((row, to) =>
    [...row].flatMap((value, from) =>
      value > -Infinity ? { from, to, delays: 1, weight: exact(value, "An entry of the matrix") } : [],
    ),
  );
  const cycle = heaviestCycle(tokens.length, entries, (entry) => entries[entry].weight);
  const weight = cycle.reduce((total, entry) => total + BigInt(entries[entry].weight), 0n);
  const mean = cycle.length === 0 ? ZERO : fraction(weight, cycle.length).div(fraction(net.timeScale));
  confirm(mean.equals(graph.timing.period), "the eigenvalue is the period");
  const hasCycle =
    netComponents(net).count < net.times.length || net.arcs.some(({ from, to }) => from === to) || ordered.length > 0;
  return {
    tokens,
    rows: ticks.map((row) =>
      Array.from(row, (value) => (value > -Infinity ? toRatio(fraction(value, net.timeScale)) : null)),
    ),
    eigenvalue: hasCycle ? toRatio(mean) : null,
    cycle: cycle.map((entry) => entries[entry].from),
  };
}

export function maxPlus(model: Model): MaxPlus | Fault {
  const graph = prepareTimed(model);
  if (graph.status !== "consistent") return graph;
  const constraints = constraintsOf(graph);
  const ordered = actorsNeedingOrder(graph.net);
  const tokenCount = sum(graph.net.arcs.map(({ tokens }) => tokens)) + ordered.length;
  return {
    ...constraints,
    tokenCount,
    matrix: tokenCount <= MOST_MATRIX_TOKENS ? tokenMatrix(graph, ordered) : undefined,
  };
}

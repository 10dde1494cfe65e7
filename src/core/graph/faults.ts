// Why a model cannot run for ever, and what would mend it. The mend for an inconsistency is this project's own: the
// channels outside a spanning tree get rates that agree with the tree. That for a deadlock is in deadlock.ts.
import { filled, gcd } from "./integers";
import type { Marking } from "./marking";
import { type Arc, type CompiledNet, compile } from "./net";
import { rateAt } from "./rates";
import { type Balance, solveBalance } from "./repetition";
import type { Change } from "../model/edits";
import { type ById, byId, type Elements, type Model, mapPhases } from "../model/model";
import { fraction } from "../model/ratio";

export interface Inconsistent {
  readonly status: "inconsistent";
  /** A cycle, directions aside, whose rates disagree. Its first channel is the one that `mend` changes first. */
  readonly cycle: Elements;
  /** New rates that make the whole model consistent. */
  readonly mend: readonly Change[];
}

export interface Waiting {
  readonly actor: string;
  readonly channel: string;
  readonly lacks: "tokens" | "room";
  readonly needs: number;
  readonly has: number;
  /** The actor that could supply it, which waits in turn. */
  readonly on: string;
}

export interface Deadlock {
  readonly status: "deadlock";
  readonly repetition: ById<number>;
  readonly cycle: Elements;
  readonly ring: readonly Waiting[];
  /** More tokens or room, with which the whole model is live. */
  readonly mend: readonly Change[];
}

export type Fault = Inconsistent | Deadlock;

export function isFault(result: object): result is Fault {
  return "mend" in result;
}

/** A model whose rates balance, ready for any analysis. */
export interface Consistent {
  readonly status: "consistent";
  readonly model: Model;
  readonly net: CompiledNet;
  readonly rounds: readonly number[];
}

export function elementsOn(model: Model, arcs: Iterable<Arc>): Elements {
  const hasActor = filled(model.actors.length, false);
  const hasChannel = filled(model.channels.length, false);
  for (const { from, to, channel } of arcs) {
    hasActor[from] = hasActor[to] = true;
    if (channel >= 0) hasChannel[channel] = true;
  }
  return {
    actors: model.actors.filter((_, index) => hasActor[index]).map(({ id }) => id),
    channels: model.channels.filter((_, index) => hasChannel[index]).map(({ id }) => id),
  };
}

function treePath({ treeArc }: Balance, from: number, to: number): Arc[] {
  const toRoot = (start: number): Arc[] => {
    const path: Arc[] = [];
    for (let actor = start, arc = treeArc[actor]; arc; arc = treeArc[actor]) {
      path.push(arc);
      actor = arc.from === actor ? arc.to : arc.from;
    }
    return path;
  };
  const [one, other] = [toRoot(from), toRoot(to)];
  while (one.length > 0 && one.at(-1) === other.at(-1)) {
    one.pop();
    other.pop();
  }
  return [...one, ...other.toReversed()];
}

/** Changes one rate where that is enough, otherwise both. */
function balancingChange(model: Model, arc: Arc, rounds: readonly number[]): Change {
  const { id, produce, consume } = model.channels[arc.channel];
  const excess = fraction(rounds[arc.from], rounds[arc.to]).mul(fraction(arc.produce.total, arc.consume.total));
  const [made, taken] = [Number(excess.n), Number(excess.d)];
  const divides = (divisor: number, end: "produce" | "consume") => arc[end].before.reduce(gcd) % divisor === 0;
  const scaled = (rates: typeof produce, top: number, bottom = 1) => mapPhases(rates, (rate) => (rate / bottom) * top);
  if (divides(taken, "consume")) return { channel: id, set: { consume: scaled(consume, made, taken) } };
  if (divides(made, "produce")) return { channel: id, set: { produce: scaled(produce, taken, made) } };
  const shared = gcd(arc.produce.before.reduce(gcd) * taken, arc.consume.before.reduce(gcd) * made);
  const reduced = (rates: typeof produce, factor: number) => mapPhases(rates, (rate) => (rate * factor) / shared);
  return { channel: id, set: { produce: reduced(produce, taken), consume: reduced(consume, made) } };
}

export function prepare(model: Model): Consistent | Inconsistent {
  const net = compile(model);
  // Where no channel changes the rate, one round of each actor balances them all.
  if (net.arcs.every(({ produce, consume }) => produce.total === consume.total && Number.isSafeInteger(produce.total)))
    return { status: "consistent", model, net, rounds: filled(model.actors.length, 1) };
  const balance = solveBalance(net);
  const { rounds, unbalanced } = balance;
  if (unbalanced.length === 0) return { status: "consistent", model, net, rounds };
  const arcs = [unbalanced[0], ...treePath(balance, unbalanced[0].to, unbalanced[0].from)];
  return {
    status: "inconsistent",
    cycle: { actors: elementsOn(model, arcs).actors, channels: arcs.map(({ channel }) => model.channels[channel].id) },
    mend: unbalanced.map((arc) => balancingChange(model, arc, rounds)),
  };
}

export function repetitionOf({ model, net, rounds }: Consistent): ById<number> {
  return byId(model.actors, (actor) => rounds[actor] * net.times[actor].length);
}

/** `modelIndex` turns the marking's actor numbers into the model's. */
export function waitingOn(marking: Marking, arc: number, model: Model, modelIndex = (actor: number) => actor): Waiting {
  const { kind, channel, from, to, consume } = marking.arcs[arc];
  return {
    actor: model.actors[modelIndex(to)].id,
    channel: model.channels[channel].id,
    lacks: kind === "room" ? "room" : "tokens",
    needs: rateAt(consume, marking.started[to]),
    has: marking.tokens[arc],
    on: model.actors[modelIndex(from)].id,
  };
}

export function elementsOfRing(ring: readonly Waiting[]): Elements {
  return { actors: ring.map(({ actor }) => actor), channels: [...new Set(ring.map(({ channel }) => channel))] };
}

// The topology matrix and the balance equations, with the steps that solve them by hand (Lee and Messerschmitt,
// "Static scheduling of synchronous data flow programs for digital signal processing"). The solution comes from
// graph/repetition.ts. This file walks its spanning tree again, and notes each step for the view.
import { type Arc, compile } from "../../../graph/net";
import { firingCounts, solveBalance } from "../../../graph/repetition";
import { refuseAbove } from "../../../model/limits";
import { type ById, byId, type Model } from "../../../model/model";
import { fraction, type Ratio, toRatio } from "../../../model/ratio";
import { type Inconsistent, prepare } from "../../../graph/faults";

/** One row of the topology matrix. With phases, the rates are those of a whole round. */
export interface BalanceEquation {
  readonly channel: string;
  readonly from: string;
  readonly to: string;
  readonly produce: number;
  readonly consume: number;
}

/** `equation` is an index into the equations. */
export type BalanceStep =
  /** The first actor of a connected part is given 1. */
  | { readonly kind: "start"; readonly actor: string }
  /** The equation gives one end from the other. */
  | {
      readonly kind: "derive";
      readonly equation: number;
      readonly actor: string;
      readonly known: Ratio;
      readonly value: Ratio;
    }
  /** Both ends are known, so the equation holds or fails. */
  | {
      readonly kind: "check";
      readonly equation: number;
      readonly ends: readonly [Ratio, Ratio];
      readonly holds: boolean;
    }
  /** The part's values are multiplied up to the smallest whole numbers. */
  | {
      readonly kind: "scale";
      readonly factor: number;
      readonly actors: readonly string[];
      readonly rounds: readonly number[];
    };

export interface BalanceSolution {
  readonly status: "ok" | "inconsistent";
  readonly equations: readonly BalanceEquation[];
  readonly steps: readonly BalanceStep[];
  /** The actors less the connected parts whose equations have a solution. */
  readonly rank: number;
  /** Firings in one iteration, phases included. */
  readonly repetition?: ById<number>;
  readonly fault?: Inconsistent;
}

const MOST_ELEMENTS = 20_000;

export function balance(model: Model): BalanceSolution {
  const { actors, channels } = model;
  refuseAbove(MOST_ELEMENTS, actors.length + channels.length, "The number of actors and channels");
  const net = compile(model);
  const { rounds, treeArc, unbalanced } = solveBalance(net);
  const arcs = net.arcs.slice(0, channels.length);
  const touching: Arc[][] = actors.map(() => []);
  for (const arc of arcs) for (const end of new Set([arc.from, arc.to])) touching[end].push(arc);
  const failing = new Set(unbalanced);

  const steps: BalanceStep[] = [];
  let rank = actors.length;
  for (const root of actors.keys()) {
    if (treeArc[root]) continue;
    const valueOf = (actor: number): Ratio => toRatio(fraction(rounds[actor], rounds[root]));
    const part = [root];
    const outsideTree = new Set<Arc>();
    steps.push({ kind: "start", actor: actors[root].id });
    for (const actor of part) {
      for (const arc of touching[actor]) {
        const other = arc.from === actor ? arc.to : arc.from;
        if (treeArc[actor] === arc) continue;
        if (treeArc[other] !== arc) outsideTree.add(arc);
        else {
          part.push(other);
          steps.push({
            kind: "derive",
            equation: arc.channel,
            actor: actors[other].id,
            known: valueOf(actor),
            value: valueOf(other),
          });
        }
      }
    }
    for (const arc of outsideTree)
      steps.push({
        kind: "check",
        equation: arc.channel,
        ends: [valueOf(arc.from), valueOf(arc.to)],
        holds: !failing.has(arc),
      });
    if ([...outsideTree].some((arc) => failing.has(arc))) continue;
    rank--;
    part.sort((one, other) => one - other);
    steps.push({
      kind: "scale",
      factor: rounds[root],
      actors: part.map((actor) => actors[actor].id),
      rounds: part.map((actor) => rounds[actor]),
    });
  }

  const equations = channels.map(({ id, from, to }, index) => ({
    channel: id,
    from,
    to,
    produce: arcs[index].produce.total,
    consume: arcs[index].consume.total,
  }));
  const graph = prepare(model);
  if (graph.status === "inconsistent") return { status: graph.status, equations, steps, rank, fault: graph };
  const firings = firingCounts(net, rounds);
  return { status: "ok", equations, steps, rank, repetition: byId(actors, (actor) => firings[actor]) };
}

/** An entry of the topology matrix: what the actor adds to the channel, less what it takes. */
export function topologyEntry({ from, to, produce, consume }: BalanceEquation, actor: string): number {
  return (actor === from ? produce : 0) - (actor === to ? consume : 0);
}

// Single-appearance schedules with dynamic loop counts: Oh, Dutt and Ha, "Single appearance schedule with dynamic loop
// count for minimum data buffer from synchronous dataflow graphs", §5.3–5.4.
//
// Neighbours in an order of the actors are joined by a virtual channel, whose rates come from their firing counts. Its
// counter decides at run time how often all actors before it (source form) or after it (sink form) run. Initial tokens
// between two neighbours can become the counter's initial value, which is called a head start here.
import { gcd } from "../../../graph/integers";
import { checkTime } from "../../../search/budget";
import type { LoopEdge, LoopGraph } from "./loop-graph";
import { type DynamicCount, type Loop, looped, type Rule, type Schedule } from "./schedule";

/** A channel's initial tokens, as the counter of its virtual channel counts them. */
export const headStartOf = ({ produce, consume, tokens }: LoopEdge): number =>
  Math.floor(tokens / gcd(produce, consume));

export function virtualChannel(
  { firings }: LoopGraph,
  rule: Rule,
  from: number,
  to: number,
  tokens: number,
): DynamicCount {
  const shared = gcd(firings[from], firings[to]);
  return { rule, produce: firings[to] / shared, consume: firings[from] / shared, tokens };
}

/** An order that grows and shrinks at its end, with the virtual channel after each actor but the last. */
export class VirtualChain {
  readonly graph: LoopGraph;
  readonly rule: Rule;
  readonly hasHeadStarts: boolean;
  readonly order: number[] = [];
  readonly virtualChannels: DynamicCount[] = [];
  /** −1 for an actor that is not placed. */
  readonly places: number[];
  /** Channels from placed actors to the others. */
  private leaving = 0;

  constructor(graph: LoopGraph, rule: Rule, hasHeadStarts = true) {
    this.hasHeadStarts = hasHeadStarts;
    this.graph = graph;
    this.rule = rule;
    this.places = graph.ids.map(() => -1);
  }

  push(actor: number): void {
    const last = this.order.at(-1);
    if (last !== undefined) {
      // The delay rule: a head start would starve any other channel that passes this point.
      const direct = this.graph.inputs[actor].filter(({ from }) => from === last);
      const isOnlyWay = this.hasHeadStarts && direct.length > 0 && direct.length === this.leaving;
      const tokens = isOnlyWay ? direct.reduce((least, edge) => Math.min(least, headStartOf(edge)), Infinity) : 0;
      this.virtualChannels.push(virtualChannel(this.graph, this.rule, last, actor, tokens));
    }
    this.leaving += this.openedBy(actor);
    this.places[actor] = this.order.push(actor) - 1;
  }

  pop(): void {
    const [actor] = this.order.splice(-1);
    this.virtualChannels.pop();
    this.places[actor] = -1;
    this.leaving -= this.openedBy(actor);
  }

  private openedBy(actor: number): number {
    let change = 0;
    for (const { to } of this.graph.outputs[actor]) if (this.places[to] < 0) change++;
    for (const { from } of this.graph.inputs[actor]) if (this.places[from] >= 0) change--;
    return change;
  }
}

function simplest(count: DynamicCount): Loop["count"] {
  const [entries, rounds] = count.rule === "source" ? [count.produce, count.consume] : [count.consume, count.produce];
  return entries === 1 && count.tokens === 0 ? rounds : count;
}

export function dynamicSchedule(graph: LoopGraph, rule: Rule, order: readonly number[]): Schedule {
  if (order.length === 0) return [];
  const chain = new VirtualChain(graph, rule);
  for (const actor of order) chain.push(actor);
  const [actors, virtualChannels] =
    rule === "source" ? [order, chain.virtualChannels] : [order.toReversed(), chain.virtualChannels.toReversed()];
  let body: Schedule[number][] = [graph.ids[actors[0]]];
  virtualChannels.forEach((virtual, place) => {
    const count = simplest(virtual);
    if (count !== 1) body = [{ count, body }];
    if (rule === "source") body.push(graph.ids[actors[place + 1]]);
    else body.unshift(graph.ids[actors[place + 1]]);
  });
  return looped(graph.firings[actors[virtualChannels.length]], body);
}

/** The actors not yet placed, best first by the ordering rule. */
export function rankedActors({ graph, order, places }: VirtualChain): number[] {
  const { firings, inputs } = graph;
  checkTime(places.length + graph.edges.length);
  const lastFirings = firings[order.at(-1) ?? -1];
  const ranks = places.map((place, actor) => {
    if (place >= 0) return -1;
    let readiness = 0;
    for (const { from, tokens, consume } of inputs[actor])
      if (places[from] < 0) readiness = Math.max(readiness, tokens >= consume ? 1 : 2);
    return 2 * readiness + Number(firings[actor] !== lastFirings);
  });
  return [...ranks.keys()]
    .filter((actor) => ranks[actor] >= 0)
    .sort((one, other) => ranks[one] - ranks[other] || firings[other] - firings[one]);
}

export function orderByRule(graph: LoopGraph): number[] {
  const chain = new VirtualChain(graph, "source");
  while (chain.order.length < graph.ids.length) chain.push(rankedActors(chain)[0]);
  return chain.order;
}

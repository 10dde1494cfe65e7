// A backtracking search for an order of the actors in which a dynamic-loop schedule never runs out of tokens (starves).
// The method is this project's own: the ordering rule of Oh, Dutt and Ha does not check feedback.
//
// Only a channel that runs against the order can starve, and whether it does depends only on the virtual channels
// between its two actors. So orders are built from the front, and a prefix that starves is dropped with all its
// completions. Prefixes that failed are remembered.
import { LIMITS, refuseAbove } from "../../../model/limits";
import { checkTime, isLate } from "../../../search/budget";
import { VirtualChain, headStartOf, rankedActors, virtualChannel } from "./dynamic";
import type { LoopEdge, LoopGraph } from "./loop-graph";
import type { DynamicCount, Rule } from "./schedule";

export type OrderOutcome = readonly number[] | "infeasible" | "unknown";

const MOST_REMEMBERED = 500_000;

/** Whether an edge against the order starves. Its producer fires `made` times in a period of the virtual channels. */
function starves(
  { produce, consume, tokens }: LoopEdge,
  virtualChannels: readonly DynamicCount[],
  made: number,
): boolean {
  if (virtualChannels[0].rule === "source") {
    for (let firing = 1; firing <= made; firing++) {
      checkTime(virtualChannels.length);
      const taken = virtualChannels.reduceRight(
        (count, virtual) => Math.ceil((count * virtual.consume - virtual.tokens) / virtual.produce),
        firing,
      );
      if (taken * consume > tokens + (firing - 1) * produce) return true;
    }
    return false;
  }
  // A loop's head start counts only once the loop has been entered, so the second period may differ from the first.
  for (let taken = 0; taken * consume <= 2 * made * produce; taken++) {
    checkTime(virtualChannels.length);
    const given = virtualChannels.reduce(
      (count, virtual) => count && Math.floor((count * virtual.produce + virtual.tokens) / virtual.consume),
      taken,
    );
    if ((taken + 1) * consume > tokens + given * produce) return true;
  }
  return false;
}

/** `virtualChannels` lead from the channel's consumer along `actors` to its producer. */
function starvesOver(
  graph: LoopGraph,
  edge: LoopEdge,
  actors: readonly number[],
  virtualChannels: readonly DynamicCount[],
): boolean {
  checkTime(actors.length);
  const made = graph.firings[edge.from] / graph.sharedFirings([...actors, edge.from]);
  if (edge.tokens >= made * edge.produce) return false;
  refuseAbove(
    LIMITS.simulatedFirings,
    made + (made * edge.produce) / edge.consume,
    "The number of firings on one cycle",
  );
  return starves(edge, virtualChannels, made);
}

function lastStarves({ graph, order, places, virtualChannels }: VirtualChain): boolean {
  return graph.outputs[order[order.length - 1]].some(
    (edge) =>
      places[edge.to] >= 0 &&
      starvesOver(graph, edge, order.slice(places[edge.to]), virtualChannels.slice(places[edge.to])),
  );
}

export function isFeasible(graph: LoopGraph, rule: Rule, order: readonly number[]): boolean {
  const chain = new VirtualChain(graph, rule);
  return order.every((actor) => {
    chain.push(actor);
    return !lastStarves(chain);
  });
}

/** What these actors lead to, if the channels between the two ends of `avoided` are left out. */
function reachedFrom({ outputs }: LoopGraph, actors: readonly number[], avoided: LoopEdge): Set<number> {
  const reached = new Set(actors);
  for (const actor of reached)
    for (const { to } of outputs[actor]) if (actor !== avoided.from || to !== avoided.to) reached.add(to);
  checkTime(reached.size);
  return reached;
}

/** The channels that can give a head start in some order. */
function headStartEdges(graph: LoopGraph): LoopEdge[] {
  return graph.edges.filter((edge) => headStartOf(edge) > 0 && !reachedFrom(graph, [edge.from], edge).has(edge.to));
}

class FeasibleOrderSearch {
  private readonly chain: VirtualChain;
  private readonly headStarts: readonly LoopEdge[];
  private readonly deadEnds = new Set<string>();

  constructor(chain: VirtualChain) {
    const { graph, hasHeadStarts } = chain;
    this.chain = chain;
    this.headStarts = hasHeadStarts ? headStartEdges(graph) : [];
  }

  extend(): OrderOutcome {
    const { chain, deadEnds } = this;
    const { graph, order, places } = chain;
    if (order.length === places.length) return order;
    if (isLate()) return "unknown";
    const open = graph.edges.filter(({ from, to }) => places[from] < 0 && places[to] >= 0);
    if (open.some((edge) => this.mustStarve(edge))) return "infeasible";

    // What is still to come depends on who is placed, and on the order from the first actor that awaits a channel.
    const first = open.reduce((least, { to }) => Math.min(least, places[to]), order.length);
    const key = `${places.map((place) => Number(place >= 0)).join("")}${order.slice(first).join()}`;
    if (deadEnds.has(key)) return "infeasible";
    for (const actor of rankedActors(chain)) {
      chain.push(actor);
      const found = lastStarves(chain) ? "infeasible" : this.extend();
      if (found !== "infeasible") return found;
      chain.pop();
    }
    if (deadEnds.size < MOST_REMEMBERED) deadEnds.add(key);
    return "infeasible";
  }

  /** Whether the edge starves even if its producer is placed next, which is best unless a head start can come first. */
  private mustStarve(edge: LoopEdge): boolean {
    const { graph, rule, order, places, virtualChannels } = this.chain;
    if (rule === "sink" && edge.tokens < edge.consume) return true;
    const last = order[order.length - 1];
    const soonest = [...virtualChannels.slice(places[edge.to]), virtualChannel(graph, rule, last, edge.from, 0)];
    if (!starvesOver(graph, edge, order.slice(places[edge.to]), soonest)) return false;
    return !this.headStarts.some((headStart) => {
      if (places[headStart.to] >= 0 || (places[headStart.from] >= 0 && headStart.from !== last)) return false;
      const before = reachedFrom(graph, [...order, headStart.from], headStart);
      return !before.has(headStart.to) && !before.has(edge.from);
    });
  }
}

function searchAmong(graph: LoopGraph, actors: readonly number[], rule: Rule, hasHeadStarts: boolean): OrderOutcome {
  const found = new FeasibleOrderSearch(new VirtualChain(graph.within(actors), rule, hasHeadStarts)).extend();
  return typeof found === "string" ? found : found.map((place) => actors[place]);
}

/**
 * Leaving out actors that can give no head start only helps the others. So the search starts with `seeds` and adds
 * their neighbours, layer by layer. If a subset has no order, the whole graph has none.
 */
function searchOutwards(graph: LoopGraph, seeds: readonly number[], rule: Rule): OrderOutcome {
  const headStartActors = headStartEdges(graph).flatMap(({ from, to }) => [from, to]);
  const near = new Set(seeds);
  for (let size = 0; size < near.size; ) {
    size = near.size;
    const touching = graph.edges.filter(({ from, to }) => near.has(from) || near.has(to));
    for (const { from, to } of touching) near.add(from).add(to);
    const found = searchAmong(graph, [...new Set([...near, ...headStartActors])], rule, true);
    if (typeof found === "string" || found.length === graph.ids.length) return found;
  }
  return searchAmong(graph, [...graph.ids.keys()], rule, true);
}

/**
 * Orders each tightly interdependent component of the graph alone, and joins the orders. Other actors only ever make things worse for a
 * strongly connected set, so a component that fails settles the matter. An order without head starts works anywhere, but
 * one that needs them may lose them to a channel that passes by.
 */
export function searchOrder(graph: LoopGraph, rule: Rule): OrderOutcome {
  const [joined, needHeadStarts]: number[][] = [[], []];
  for (const actors of graph.tightComponents()) {
    const plain = actors.length === 1 ? actors : searchAmong(graph, actors, rule, false);
    const found = plain === "infeasible" ? searchAmong(graph, actors, rule, true) : plain;
    if (typeof found === "string") return found;
    joined.push(...found);
    if (plain === "infeasible") needHeadStarts.push(...actors);
  }
  return isFeasible(graph, rule, joined) ? joined : searchOutwards(graph, needHeadStarts, rule);
}

// The search for an order that does not starve. Only a channel that runs against the order can, and whether it does
// depends on the virtual channels between its ends alone. So a beginning that starves can be dropped, with all its ends.

import { LIMITS, refuseAbove } from "../../../model/limits";
import { checkTime, isLate } from "../../../search/budget";
import { Chain, headStartOf, rankedActors, virtualChannel } from "./dynamic";
import type { Flow, LoopGraph } from "./loop-graph";
import type { DynamicCount, Rule } from "./schedule";

export type Found = readonly number[] | "infeasible" | "unknown";

const MOST_REMEMBERED = 500_000;

/** Whether a channel starves that runs back over `links`, from an actor that fires `made` times in a period of them. */
function starves({ produce, consume, tokens }: Flow, links: readonly DynamicCount[], made: number): boolean {
  if (links[0].rule === "source") {
    for (let firing = 1; firing <= made; firing++) {
      checkTime(links.length);
      const taken = links.reduceRight(
        (count, link) => Math.ceil((count * link.consume - link.tokens) / link.produce),
        firing,
      );
      if (taken * consume > tokens + (firing - 1) * produce) return true;
    }
    return false;
  }
  // A loop's head start counts only once the loop has been entered, so the second period may differ from the first.
  for (let taken = 0; taken * consume <= 2 * made * produce; taken++) {
    checkTime(links.length);
    const given = links.reduce(
      (count, link) => count && Math.floor((count * link.produce + link.tokens) / link.consume),
      taken,
    );
    if ((taken + 1) * consume > tokens + given * produce) return true;
  }
  return false;
}

/** `links` lead from the channel's consumer along `actors` to its producer. */
function starvesOver(graph: LoopGraph, flow: Flow, actors: readonly number[], links: readonly DynamicCount[]): boolean {
  checkTime(actors.length);
  const made = graph.firings[flow.from] / graph.sharedFirings([...actors, flow.from]);
  if (flow.tokens >= made * flow.produce) return false;
  refuseAbove(
    LIMITS.simulatedFirings,
    made + (made * flow.produce) / flow.consume,
    "The number of firings on one cycle",
  );
  return starves(flow, links, made);
}

function lastStarves({ graph, order, places, links }: Chain): boolean {
  return graph.outputs[order[order.length - 1]].some(
    (flow) =>
      places[flow.to] >= 0 && starvesOver(graph, flow, order.slice(places[flow.to]), links.slice(places[flow.to])),
  );
}

export function isFeasible(graph: LoopGraph, rule: Rule, order: readonly number[]): boolean {
  const chain = new Chain(graph, rule);
  return order.every((actor) => {
    chain.push(actor);
    return !lastStarves(chain);
  });
}

/** What these actors lead to, if the channels between the two ends of `avoided` are left out. */
function reachedFrom({ outputs }: LoopGraph, actors: readonly number[], avoided: Flow): Set<number> {
  const reached = new Set(actors);
  for (const actor of reached)
    for (const { to } of outputs[actor]) if (actor !== avoided.from || to !== avoided.to) reached.add(to);
  checkTime(reached.size);
  return reached;
}

/** The channels that can give a head start in some order. */
function gatesOf(graph: LoopGraph): Flow[] {
  return graph.flows.filter((flow) => headStartOf(flow) > 0 && !reachedFrom(graph, [flow.from], flow).has(flow.to));
}

class OrderSearch {
  private readonly chain: Chain;
  private readonly gates: readonly Flow[];
  private readonly deadEnds = new Set<string>();

  constructor(chain: Chain) {
    const { graph, hasHeadStarts } = chain;
    this.chain = chain;
    this.gates = hasHeadStarts ? gatesOf(graph) : [];
  }

  extend(): Found {
    const { chain, deadEnds } = this;
    const { graph, order, places } = chain;
    if (order.length === places.length) return order;
    if (isLate()) return "unknown";
    const open = graph.flows.filter(({ from, to }) => places[from] < 0 && places[to] >= 0);
    if (open.some((flow) => this.isDoomed(flow))) return "infeasible";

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

  /** Short of a head start on the way, a producer serves a placed consumer best by coming next. */
  private isDoomed(flow: Flow): boolean {
    const { graph, rule, order, places, links } = this.chain;
    if (rule === "sink" && flow.tokens < flow.consume) return true;
    const last = order[order.length - 1];
    const soonest = [...links.slice(places[flow.to]), virtualChannel(graph, rule, last, flow.from, 0)];
    if (!starvesOver(graph, flow, order.slice(places[flow.to]), soonest)) return false;
    return !this.gates.some((gate) => {
      if (places[gate.to] >= 0 || (places[gate.from] >= 0 && gate.from !== last)) return false;
      const before = reachedFrom(graph, [...order, gate.from], gate);
      return !before.has(gate.to) && !before.has(flow.from);
    });
  }
}

function searchAmong(graph: LoopGraph, actors: readonly number[], rule: Rule, hasHeadStarts: boolean): Found {
  const found = new OrderSearch(new Chain(graph.within(actors), rule, hasHeadStarts)).extend();
  return typeof found === "string" ? found : found.map((place) => actors[place]);
}

/**
 * Leaving out actors that can give no head start only helps the others. So the search widens from the troubled actors,
 * ring by ring, and a failure on the way spares it the rest.
 */
function searchOutwards(graph: LoopGraph, troubled: readonly number[], rule: Rule): Found {
  const gateEnds = gatesOf(graph).flatMap(({ from, to }) => [from, to]);
  const near = new Set(troubled);
  for (let size = 0; size < near.size; ) {
    size = near.size;
    const ring = graph.flows.filter(({ from, to }) => near.has(from) || near.has(to));
    for (const { from, to } of ring) near.add(from).add(to);
    const found = searchAmong(graph, [...new Set([...near, ...gateEnds])], rule, true);
    if (typeof found === "string" || found.length === graph.ids.length) return found;
  }
  return searchAmong(graph, [...graph.ids.keys()], rule, true);
}

/**
 * Orders each tight core of the graph alone, and joins the orders. Other actors only ever make things worse for a
 * strongly connected set, so a core that fails settles the matter. An order without head starts works anywhere, but
 * one that needs them may lose them to a channel that passes by.
 */
export function searchOrder(graph: LoopGraph, rule: Rule): Found {
  const [joined, needy]: number[][] = [[], []];
  for (const actors of graph.tightCores()) {
    const plain = actors.length === 1 ? actors : searchAmong(graph, actors, rule, false);
    const found = plain === "infeasible" ? searchAmong(graph, actors, rule, true) : plain;
    if (typeof found === "string") return found;
    joined.push(...found);
    if (plain === "infeasible") needy.push(...actors);
  }
  return isFeasible(graph, rule, joined) ? joined : searchOutwards(graph, needy, rule);
}

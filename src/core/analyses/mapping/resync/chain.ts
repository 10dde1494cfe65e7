// Chaining, from Bhattacharyya, Sriram and Lee, "Resynchronization for multiprocessor DSP systems" (§V). An input hub
// of a strong component reaches, without tokens, every actor at which a sync enters; an output hub is reached so from
// every actor at which one leaves. Joining the components of each connected part from hub to hub takes one sync fewer
// than there are components, and nothing can do with fewer.
import { groupIndices } from "../../../graph/integers";
import { checkTime } from "../../../search/budget";
import type { PrecedenceEdge } from "../../../graph/edge-list";
import type { SyncGraph } from "./sync-graph";

interface Hubs {
  readonly input: number;
  readonly output: number;
  readonly role: "source" | "inner" | "sink";
}

function hubsOf({ forward, componentOf, distances }: SyncGraph, members: readonly number[]): Hubs | undefined {
  const isInside = (actor: number): boolean => componentOf[actor] === componentOf[members[0]];
  const leadsTo = (from: number, to: number): boolean => distances.rows[from][to] === 0;
  const entries = [...new Set(forward.map(({ to }) => to).filter(isInside))];
  const exits = [...new Set(forward.map(({ from }) => from).filter(isInside))];
  checkTime(forward.length * members.length);
  const inputs = members.filter((hub) => entries.every((entry) => leadsTo(hub, entry)));
  const outputs = members.filter((hub) => exits.every((exit) => leadsTo(exit, hub)));
  // The latest input hub and the earliest output hub make the others wait least.
  const latest = (hubs: readonly number[]): number => hubs.reduce((one, other) => (leadsTo(one, other) ? other : one));
  const earliest = (hubs: readonly number[]): number =>
    hubs.reduce((one, other) => (leadsTo(other, one) ? other : one));
  if (inputs.length === 0 || outputs.length === 0) return undefined;
  if (entries.length === 0) return { role: "source", input: -1, output: earliest(outputs) };
  if (exits.length === 0) return { role: "sink", input: latest(inputs), output: latest(inputs) };
  const linked = inputs.filter((input) => outputs.some((output) => leadsTo(input, output)));
  if (linked.length === 0) return undefined;
  const input = latest(linked);
  return { role: "inner", input, output: earliest(outputs.filter((output) => leadsTo(input, output))) };
}

function chainOf(part: readonly Hubs[]): PrecedenceEdge[] {
  const withRole = (wanted: Hubs["role"]): Hubs[] => part.filter(({ role }) => role === wanted);
  const syncBetween = ({ output }: Hubs, { input }: Hubs): PrecedenceEdge => ({ from: output, to: input, tokens: 0 });
  const [inner, sinks] = [withRole("inner"), withRole("sink")];
  // Without inner components, the sinks pass the signal on from input hub to input hub.
  const [line, leaves] = inner.length > 0 ? [inner, sinks] : [sinks, []];
  return [
    ...withRole("source").map((source) => syncBetween(source, line[0])),
    ...line.slice(1).map((next, place) => syncBetween(line[place], next)),
    ...leaves.map((sink) => syncBetween(line[line.length - 1], sink)),
  ];
}

/** The new forward syncs, or the actors of a component that lacks a hub. */
export function chain(graph: SyncGraph): { syncs: PrecedenceEdge[] } | { hubless: number[] } {
  const members = groupIndices(graph.components, graph.componentOf, (component) => component);
  const { parts } = graph.join(graph.forward);
  const syncs: PrecedenceEdge[] = [];
  const roots = members.map((_, component) => parts.find(component));
  for (const components of groupIndices(graph.components, roots, (root) => root)) {
    if (components.length < 2) continue;
    const part: Hubs[] = [];
    for (const component of components) {
      const hubs = hubsOf(graph, members[component]);
      if (!hubs) return { hubless: members[component] };
      part.push(hubs);
    }
    syncs.push(...chainOf(part));
  }
  return { syncs };
}

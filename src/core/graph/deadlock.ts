// Why a model deadlocks, and what would mend it. The mend is this project's own: the graph runs without time, and
// whenever it sticks, one channel on the ring of waiting actors gets the tokens or room that it lacks.
import { type Consistent, type Deadlock, elementsOfRing, repetitionOf, type Waiting, waitingOn } from "./faults";
import { sum } from "./integers";
import type { Arc, Net } from "./net";
import { type Part, partAsNet, splitIntoParts } from "./parts";
import { limitOfPart } from "./period";
import { firingCounts } from "./repetition";
import { UntimedRun } from "./untimed";
import type { Change } from "../model/edits";
import { confirm } from "../model/errors";
import type { Model } from "../model/model";

/** Runs the part to its deadlock, then adds tokens or room to each ring that blocks, until an iteration completes. */
function unblock(model: Model, part: Part, net: Net): { ring: Waiting[]; added: Map<Arc, number> } {
  const local = partAsNet(part, net.timeScale);
  const run = new UntimedRun(local, firingCounts(local, part.rounds));
  const { marking } = run;
  const added = new Map<Arc, number>();
  let ring: Waiting[] | undefined;
  while (!run.advance()) {
    const arcs = run.waitingRing();
    ring ??= arcs.map((arc) => waitingOn(marking, arc, model, (actor) => part.actors[actor]));
    // Prefer room, which does not change what the graph computes; then an arc that was added to already; then one with
    // initial tokens; then the smallest addition.
    const rank = (index: number): number[] => {
      const arc = local.arcs[index];
      return [
        Number(arc.kind !== "room"),
        Number(!added.has(arc)),
        Number(arc.tokens === 0),
        marking.lack(index),
        -index,
      ];
    };
    const chosen = arcs.reduce((best, other) => {
      const bestRank = rank(best);
      return (rank(other)
        .map((value, place) => value - bestRank[place])
        .find(Boolean) ?? 0) < 0
        ? other
        : best;
    });
    added.set(local.arcs[chosen], (added.get(local.arcs[chosen]) ?? 0) + marking.lack(chosen));
    marking.give(chosen, marking.lack(chosen));
  }
  confirm(ring !== undefined, "a deadlocked part cannot complete an iteration");
  return { ring, added };
}

/** More tokens on a bounded channel need a larger capacity too, or they would take room that was free. */
export function additionTo(model: Model, channel: number, tokens: number, room: number): Change {
  const { id, tokens: held, capacity } = model.channels[channel];
  return {
    channel: id,
    set: {
      ...(tokens > 0 && { tokens: held + tokens }),
      ...(capacity !== undefined && { capacity: capacity + tokens + room }),
    },
  };
}

/** `net` is the graph's own, or one with other capacities; it must deadlock. */
export function explainDeadlock(graph: Consistent, net: Net = graph.net): Deadlock {
  const { model, rounds } = graph;
  const stuck = splitIntoParts(net, rounds)
    .parts.filter((part) => !limitOfPart(part, net.timeScale).period)
    .map((part) => unblock(model, part, net));
  const additions = new Map<number, [Arc, number][]>();
  for (const [arc, amount] of stuck.flatMap(({ added }) => [...added])) {
    additions.set(arc.channel, [...(additions.get(arc.channel) ?? []), [arc, amount]]);
  }
  const mend = [...additions].map(([channel, added]) => {
    const total = (kind: Arc["kind"]): number => sum(added.map(([arc, amount]) => (arc.kind === kind ? amount : 0)));
    return additionTo(model, channel, total("data"), total("room"));
  });
  const [{ ring }] = stuck;
  return { status: "deadlock", repetition: repetitionOf(graph), cycle: elementsOfRing(ring), ring, mend };
}

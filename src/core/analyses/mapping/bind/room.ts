// Capacities to dispatch with: the least that are live, and those with time to spare.
import { filled, groupIndices } from "../../../graph/integers";
import { rateAt, stepOf } from "../../../graph/rates";
import { confirm } from "../../../model/errors";
import { checkTime } from "../../../search/budget";
import type { Firings } from "./firings";
import type { Room } from "./problem";

/**
 * Little room with which an iteration completes. The graph runs without time within the least room, and whenever it
 * sticks, the buffer on the ring of waiting actors that lacks the least gets what it lacks.
 */
export function liveRoom({ counts, buffers }: Firings, least: Room): Room {
  const inputs = groupIndices(counts.length, buffers, ({ data }) => data.to);
  const outputs = groupIndices(counts.length, buffers, ({ data }) => data.from);
  const held = buffers.map(({ data }) => data.tokens);
  const room = [...least];
  const fired = filled(counts.length, 0);
  const lacksTokens = (buffer: number): boolean =>
    held[buffer] < rateAt(buffers[buffer].data.consume, fired[buffers[buffer].data.to]);
  const roomNeeded = (buffer: number): number =>
    held[buffer] + rateAt(buffers[buffer].data.produce, fired[buffers[buffer].data.from]);
  const lacksRoom = (buffer: number): boolean => roomNeeded(buffer) > room[buffer];
  const awake = new Set(counts.keys());
  const run = (): void => {
    for (const actor of awake) {
      awake.delete(actor);
      const before = fired[actor];
      while (fired[actor] < counts[actor] && !inputs[actor].some(lacksTokens) && !outputs[actor].some(lacksRoom)) {
        for (const buffer of inputs[actor]) held[buffer] -= rateAt(buffers[buffer].data.consume, fired[actor]);
        for (const buffer of outputs[actor]) held[buffer] = roomNeeded(buffer);
        fired[actor]++;
      }
      checkTime(1 + fired[actor] - before);
      if (fired[actor] === before) continue;
      for (const buffer of inputs[actor]) awake.add(buffers[buffer].data.from);
      for (const buffer of outputs[actor]) awake.add(buffers[buffer].data.to);
    }
  };
  /** The buffers that lack room on a ring of waiting actors, with those that the model bounds followed first. */
  const fullOnRing = (start: number): number[] => {
    const places = new Map<number, number>();
    const walk: number[] = [];
    let actor = start;
    while (!places.has(actor)) {
      places.set(actor, walk.length);
      checkTime();
      const empty = inputs[actor].find(lacksTokens);
      const full = outputs[actor].filter(lacksRoom);
      const buffer = empty ?? full.find((own) => roomNeeded(own) > buffers[own].limit) ?? full[0];
      walk.push(empty === undefined && roomNeeded(buffer) <= buffers[buffer].limit ? buffer : -1);
      actor = empty === undefined ? buffers[buffer].data.to : buffers[buffer].data.from;
    }
    return walk.slice(places.get(actor)).filter((buffer) => buffer >= 0);
  };
  const cost = (buffer: number): number => buffers[buffer].weight * (roomNeeded(buffer) - room[buffer]);
  run();
  for (let actor = 0; actor < counts.length; actor++) {
    while (fired[actor] < counts[actor]) {
      const full = fullOnRing(actor);
      confirm(full.length > 0, "a live graph only sticks for room that it may have");
      const cheapest = full.reduce((best, other) => (cost(other) < cost(best) ? other : best));
      room[cheapest] = roomNeeded(cheapest);
      awake.add(buffers[cheapest].data.from);
      run();
    }
  }
  return room;
}

/** Adds to each buffer what flows through it in a share of an iteration, as far as the model allows. */
export function withSlack(firings: Firings, room: Room, share: number): Room {
  return firings.buffers.map(({ data, limit }, buffer) => {
    const [flow, step] = [firings.flowOf(data), stepOf(data)];
    return Math.min(limit, room[buffer] + step * Math.round((share * flow) / step));
  });
}

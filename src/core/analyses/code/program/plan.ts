// A design with everything decided that its C needs: names, buffers, and who waits for whom.
import type { Consistent } from "../../../graph/faults";
import { groupIndices, sum } from "../../../graph/integers";
import { type Arc, roomArc } from "../../../graph/net";
import { pacedActors } from "../../../graph/paces";
import { refuseAbove } from "../../../model/limits";
import { historyOf, lookUp, type Model, paceOf } from "../../../model/model";
import { type Fraction, fraction, toFraction } from "../../../model/ratio";
import type { Deployment, Run } from "../../../model/sections/multicore";
import { secondsIn, tokenBytes, unitsOf } from "../../../model/units";
import { channelName, distinctStems, quoted } from "../../../text/c-text";
import { firstStartsOf } from "../../mapping";
import { type Body, loopTable } from "./loop-table";
import { layoutFor, type Ring, selfLoopCapacity } from "./ring";
import { type TokenType, tokenTypeOf } from "./token-type";

/** Linkers refuse more static data, and the counters between cores tell differences apart only up to here. */
const MOST_BYTES = 2_000_000_000;

/** A counter between two cores: firings of `from` add to it, and firings of `to` wait for their share. */
export interface Sync extends Pick<Arc, "from" | "to" | "produce" | "consume" | "tokens"> {
  /** Safe in a comment. */
  readonly meaning: string;
}

export interface PlannedActor {
  readonly id: string;
  readonly stem: string;
  readonly core: number;
  readonly phases: number;
  /** In one iteration. */
  readonly firings: number;
  /** Indices of channels. */
  readonly inputs: readonly number[];
  readonly outputs: readonly number[];
  /** In nanoseconds. */
  readonly pace?: Fraction;
  /** With a pace: the nanoseconds into the run before which it does not begin. */
  readonly firstStart?: Fraction;
}

export interface PlannedChannel extends Pick<Arc, "from" | "to" | "produce" | "consume" | "tokens"> {
  readonly id: string;
  /** For the names that the user's code sees, and for those inside flowfront.c. */
  readonly stem: string;
  readonly name: string;
  readonly history: number;
  readonly tokenBytes: number;
  readonly type?: TokenType;
  readonly ring: Ring;
  readonly isShared: boolean;
}

export interface Plan {
  readonly model: Model;
  /** The ids of the cores that have work. */
  readonly cores: readonly string[];
  readonly actors: readonly PlannedActor[];
  readonly channels: readonly PlannedChannel[];
  readonly syncs: readonly Sync[];
  /** Bodies 2k and 2k + 1 are the warm-up and the order of core k. */
  readonly bodies: readonly Body[];
}

export const bufferBytes = (channel: PlannedChannel): number => channel.ring.slots * channel.tokenBytes;
export const functionName = ({ stem }: PlannedActor): string => `actor_${stem}`;

/** A model whose unit of time does not convert to seconds is taken to count nanoseconds. */
const nanosecondsInUnit = (model: Model): Fraction => secondsIn(unitsOf(model))?.mul(fraction(1e9)) ?? fraction(1);

/**
 * The design must be valid. `syncs` come with a mapping, whose processors are alike. Without them, each channel between
 * cores has one for its tokens and one for its room.
 */
export function planOf(graph: Consistent, design: Deployment, syncs?: readonly Sync[]): Plan {
  const { model, net, rounds } = graph;
  const starts = pacedActors(model).length > 0 ? firstStartsOf(graph, design, syncs !== undefined) : [];
  const cores = design.cores.filter(({ order }) => order.length > 0);
  const coreOf = model.actors.map(() => 0);
  cores.forEach(({ order }, core) => {
    for (const [id] of order) coreOf[net.actorIndex(id)] = core;
  });
  const arcs = net.arcs.slice(0, model.channels.length);
  const [inputs, outputs] = (["to", "from"] as const).map((end) =>
    groupIndices(coreOf.length, arcs, (arc) => arc[end]),
  );
  const [actorStems, channelStems] = [model.actors, model.channels].map((all) =>
    distinctStems(all.map(({ id }) => id)),
  );
  const [units, nanoseconds] = [unitsOf(model), nanosecondsInUnit(model)];

  const actors = model.actors.map((actor, index): PlannedActor => {
    const pace = paceOf(model, actor);
    return {
      id: actor.id,
      stem: actorStems[index],
      core: coreOf[index],
      phases: net.times[index].length,
      firings: rounds[index] * net.times[index].length,
      inputs: inputs[index],
      outputs: outputs[index],
      pace: pace === undefined ? undefined : toFraction(pace).mul(nanoseconds),
      firstStart: starts.at(index)?.mul(nanoseconds),
    };
  });

  const channelSyncs: Sync[] = [];
  const channels = model.channels.map((channel, index): PlannedChannel => {
    const [{ id }, arc] = [channel, arcs[index]];
    const [history, bytes] = [historyOf(model, channel), tokenBytes(units, channel)];
    const capacity = arc.from === arc.to ? selfLoopCapacity(arc, history) : (lookUp(design.capacities, id) ?? 0);
    const isShared = coreOf[arc.from] !== coreOf[arc.to];
    if (isShared)
      channelSyncs.push(
        { ...arc, meaning: `tokens on ${quoted(id)}` },
        { ...roomArc(arc, capacity), meaning: `room on ${quoted(id)}` },
      );
    return {
      ...arc,
      id,
      stem: channelStems[index],
      name: channelName(index, id),
      history,
      tokenBytes: bytes,
      type: tokenTypeOf(channel, bytes),
      ring: layoutFor(arc, history, capacity, isShared),
      isShared,
    };
  });
  refuseAbove(MOST_BYTES, sum(channels.map(bufferBytes)), "The size of the program's buffers in bytes");

  const stepsOf = (runs: readonly Run[]): Body => runs.map(([id, count]) => ({ what: net.actorIndex(id), count }));
  const bodies = loopTable(
    actors.length,
    cores.flatMap(({ warmup, order }) => [stepsOf(warmup), stepsOf(order)]),
  );
  return { model, cores: cores.map(({ id }) => id), actors, channels, syncs: syncs ?? channelSyncs, bodies };
}

import { type Actor, type Channel, listOf, type Model, type Phased } from "../model/model";
import { Names } from "../model/names";
import { seededIntegers } from "../search/random";
import { gcd } from "./integers";

export interface RandomShape {
  readonly actors: number;
  /** Channels beyond the tree that connects the actors. */
  readonly extraChannels?: number;
  /** The most rounds of one actor in an iteration; 1 gives a single-rate graph. */
  readonly mostRounds?: number;
  readonly mostPhases?: number;
  readonly leastTime?: number;
  readonly mostTime?: number;
  /** The chance that an extra channel runs backwards, or round one actor. */
  readonly feedback?: number;
  /** The chance that a channel has a capacity. */
  readonly bounded?: number;
  /** The chance that an actor may overlap its own firings. */
  readonly overlapping?: number;
  /** The chance that an actor has a pace. */
  readonly paced?: number;
  /** The chance that a channel has a history. */
  readonly withHistory?: number;
  /** Without this, tokens and room are scarce and the graph may deadlock. */
  readonly live?: boolean;
}

/** A connected, consistent model. The same seed and shape always give the same one. */
export function randomModel(seed: number, shape: RandomShape): Model {
  const { extraChannels = 2, mostRounds = 4, mostPhases = 1, leastTime = 1, mostTime = 9 } = shape;
  const { feedback = 0.5, bounded = 0, overlapping = 0, live = true } = shape;
  const between = seededIntegers(seed);
  const chance = (probability: number): boolean => between(0, 999) < probability * 1000;
  const rounds = Array.from({ length: shape.actors }, () => between(1, mostRounds));
  const phases = rounds.map(() => between(1, mostPhases));

  const actors = phases.map((count, index): Actor => {
    const times = Array.from({ length: count }, () => between(leastTime, mostTime));
    return {
      id: `a${index}`,
      time: count === 1 ? times[0] : times,
      ...(chance(overlapping) && { autoConcurrency: true }),
    };
  });
  const spread = (total: number, actor: number): Phased<number> => {
    if (phases[actor] === 1) return total;
    const rates = Array.from({ length: phases[actor] }, () => 0);
    for (let token = 0; token < total; token++) rates[between(0, rates.length - 1)]++;
    return rates;
  };
  const names = new Names();
  const connect = (from: number, to: number): Channel => {
    const factor = mostRounds > 1 && chance(0.3) ? between(2, 3) : 1;
    const [produce, consume] = [rounds[to], rounds[from]].map(
      (count) => (factor * count) / gcd(rounds[from], rounds[to]),
    );
    const perIteration = produce * rounds[from];
    const enough = (): number => between(live ? perIteration : 0, 2 * perIteration);
    const tokens = from >= to ? enough() : chance(0.2) ? between(0, produce + consume) : 0;
    return {
      id: names.claimChannel(`a${from}`, `a${to}`),
      from: `a${from}`,
      to: `a${to}`,
      produce: spread(produce, from),
      consume: spread(consume, to),
      tokens,
      tokenSize: 1,
      ...(chance(bounded) && { capacity: tokens + enough() + (live ? 0 : Math.max(produce, consume) - 1) }),
    };
  };

  const nearby = (actor: number): number => between(Math.max(0, actor - 5), actor - 1);
  const channels = rounds.slice(1).map((_, index) => connect(nearby(index + 1), index + 1));
  for (let extra = 0; extra < extraChannels && shape.actors > 1; extra++) {
    const later = between(1, shape.actors - 1);
    if (!chance(feedback)) channels.push(connect(nearby(later), later));
    else channels.push(connect(later, chance(0.1) ? later : nearby(later)));
  }
  const model: Model = { format: 1, name: `random-${seed}`, autoConcurrency: false, actors, channels };
  const { paced = 0, withHistory = 0 } = shape;
  if (paced === 0 && withHistory === 0) return model;
  return {
    ...model,
    format: 2,
    actors: actors.map((actor) => {
      const longest = Math.max(1, ...listOf(actor.time).map(Number));
      return chance(paced) ? { ...actor, pace: longest + between(0, mostTime) } : actor;
    }),
    channels: channels.map((channel) => {
      if (!chance(withHistory)) return channel;
      const history = between(1, 4);
      return { ...channel, history, ...(channel.capacity !== undefined && { capacity: channel.capacity + history }) };
    }),
  };
}

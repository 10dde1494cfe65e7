import { randomModel, seededIntegers } from "../graph/random-model";
import type { Model } from "../model/model";
import { withSection } from "../model/section";
import { prepareTimed } from "../throughput/timing";
import { NETWORK } from "./sections";

/**
 * A live graph like those of Liu and others (§6): times of 10 to 50, a network time of 5, capacities of 1 to 5, and
 * tokens on a fifth of the channels. The paper gives no density; this has 1.4 channels for each actor.
 */
export function paperLikeModel(seed: number, actors: number): Model {
  const between = seededIntegers(seed);
  const extraChannels = Math.round(0.4 * actors);
  const shape = randomModel(seed, {
    actors,
    extraChannels,
    mostRounds: 1,
    leastTime: 10,
    mostTime: 50,
    feedback: 0.25,
  });
  const places = new Map(shape.actors.map(({ id }, place) => [id, place]));
  for (;;) {
    const channels = shape.channels.map((channel) => {
      const isFeedback = (places.get(channel.from) ?? 0) >= (places.get(channel.to) ?? 0);
      const capacity = between(isFeedback ? 2 : 1, 5);
      const hasTokens = isFeedback || between(1, 7) === 1;
      return { ...channel, capacity, tokens: hasTokens ? between(1, Math.max(1, capacity - 1)) : 0 };
    });
    const model = withSection({ ...shape, channels }, NETWORK, { time: 5 });
    if (prepareTimed(model).status === "consistent") return model;
  }
}

import { randomModel } from "../../../graph/random-model";
import { seededIntegers } from "../../../search/random";
import type { Model } from "../../../model/model";
import { withSection } from "../../../model/section";
import { validateModel } from "../../../model/validate";
import { prepareTimed } from "../../../graph/timing";
import { NETWORK } from "../../../model/sections/mapping";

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

/**
 * Actors dealt to processors in blocks, with channels that run on or to a later processor, so that no sync lies on a
 * cycle. The latency is from the first actor to the last. `delayed` is the share of the channels that hold a token.
 */
export function pipelinedModel(seed: number, actors: number, processors: number, channels: number, delayed = 0): Model {
  const between = seededIntegers(seed);
  const ids = Array.from({ length: actors }, (_, actor) => `a${actor}`);
  const connect = (from: number, to: number) => ({
    from: ids[from],
    to: ids[to],
    tokens: Number(between(0, 99) < 100 * delayed),
  });
  const middle = between(1, actors - 2);
  const others = Array.from({ length: channels - 2 }, () => {
    const from = between(0, actors - 2);
    return connect(from, between(from + 1, actors - 1));
  });
  return validateModel({
    actors: ids.map((id) => ({ id, time: between(1, 9) })),
    channels: [connect(0, middle), connect(middle, actors - 1), ...others],
    mapping: Array.from({ length: processors }, (_, processor) =>
      ids.filter((_id, actor) => Math.floor((actor * processors) / actors) === processor),
    ),
    latency: { from: ids[0], to: ids[actors - 1] },
  });
}

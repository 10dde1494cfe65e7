import fc from "fast-check";
import { type RandomShape, randomModel } from "../core/graph/random-model";
import type { Model } from "../core/model/model";
import { validateModel } from "../core/model/validate";

/** From times by actor id, and channels such as "a>b 2:3 tokens=1 capacity=4". No actor overlaps itself unless told to. */
export function modelOf(times: Record<string, unknown>, channels: readonly string[], autoConcurrency = false): Model {
  const phases = (text: string): unknown => (text.includes(",") ? text.split(",").map(Number) : Number(text));
  return validateModel({
    autoConcurrency,
    actors: Object.entries(times).map(([id, time]) => ({ id, time })),
    channels: channels.map((text) => {
      const [ends, ...words] = text.split(" ");
      const [from, to] = ends.split(">");
      const [produce, consume] = (words.find((word) => word.includes(":")) ?? "1:1").split(":").map(phases);
      const fields = words.filter((word) => word.includes("=")).map((word) => word.split("="));
      return {
        from,
        to,
        produce,
        consume,
        ...Object.fromEntries(fields.map(([name, value]) => [name, Number(value)])),
      };
    }),
  });
}

/** Checks a property on seeded random models of two to `shape.actors` actors. */
export function forRandomModels(runs: number, shape: RandomShape, check: (model: Model) => void): void {
  const sizes = fc.record({
    seed: fc.noBias(fc.nat()),
    actors: fc.integer({ min: 2, max: shape.actors }),
    extraChannels: fc.nat(shape.extraChannels ?? 4),
  });
  fc.assert(
    fc.property(sizes, ({ seed, ...size }) => {
      check(randomModel(seed, { ...shape, ...size }));
    }),
    { seed: 20_260_101, numRuns: runs },
  );
}

/** The same graph with token sizes of 1 to 3. */
export function withTokenSizes(model: Model): Model {
  return {
    ...model,
    channels: model.channels.map((channel, index) => ({
      ...channel,
      tokenSize: 1 + ((index * 5 + channel.tokens) % 3),
    })),
  };
}

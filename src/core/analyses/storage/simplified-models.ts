// The simplified models that the sizing methods work on. Both leave out the capacities, and refuse phases.
import { Refusal } from "../../model/errors";
import { type Channel, listOf, type Model } from "../../model/model";

function plainChannels({ channels }: Model): Channel[] {
  return channels.map(({ id, from, to, produce, consume, tokens, tokenSize }) => {
    if (listOf(produce).length > 1 || listOf(consume).length > 1) {
      throw new Refusal(
        "not-applicable",
        `Channel "${id}" has cyclo-static rates, which this method cannot size. The trade-off curve can.`,
        { analysis: "pareto" },
      );
    }
    return { id, from, to, produce: listOf(produce)[0], consume: listOf(consume)[0], tokens, tokenSize };
  });
}

/** Firings are atomic, so times and overlap play no part. */
export function untimed(model: Model): Model {
  const actors = model.actors.map(({ id }) => ({ id, time: 1 }));
  return { ...model, autoConcurrency: true, actors, channels: plainChannels(model) };
}

/** Every actor is one piece of hardware, and so never overlaps its own firings. */
export function onOwnHardware(model: Model): Model {
  const actors = model.actors.map(({ autoConcurrency: _, ...actor }) => {
    if (listOf(actor.time).length === 1) return actor;
    throw new Refusal(
      "not-applicable",
      `Actor "${actor.id}" has cyclo-static times, which this method cannot size. The trade-off curve can.`,
      { analysis: "pareto" },
    );
  });
  return { ...model, autoConcurrency: false, actors, channels: plainChannels(model) };
}

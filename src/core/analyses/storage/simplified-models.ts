// The simplified models that the sizing methods work on. All leave out the capacities.
import { Refusal, type Remedy } from "../../model/errors";
import { type Channel, listOf, type Model } from "../../model/model";

export const hasPhases = ({ produce, consume }: Channel): boolean =>
  listOf(produce).length > 1 || listOf(consume).length > 1;

const CURVE = { offer: "The trade-off curve can.", remedy: { analysis: "pareto" } };

/** `offer` is a sentence about the remedy. */
export function refusePhasedRates({ channels }: Model, { offer, remedy }: { offer: string; remedy: Remedy }): void {
  const phased = channels.find(hasPhases);
  if (!phased) return;
  const message = `Channel "${phased.id}" has cyclo-static rates, which this method cannot size. ${offer}`;
  throw new Refusal("not-applicable", message, remedy);
}

function plainChannels({ channels }: Model): Channel[] {
  return channels.map((channel) => {
    const { id, from, to, produce, consume, tokens, tokenSize, history } = channel;
    const rates = hasPhases(channel)
      ? { produce, consume }
      : { produce: listOf(produce)[0], consume: listOf(consume)[0] };
    return { id, from, to, ...rates, tokens, tokenSize, ...(history !== undefined && { history }) };
  });
}

/** Firings are atomic, so times, paces and overlap play no part. */
export function withoutTime(model: Model): Model {
  const actors = model.actors.map(({ id }) => ({ id, time: 1 }));
  return { ...model, autoConcurrency: true, actors, channels: plainChannels(model) };
}

/** The same, for a method that takes no phases. */
export function untimed(model: Model): Model {
  refusePhasedRates(model, CURVE);
  return withoutTime(model);
}

/** Every actor is one piece of hardware, and so never overlaps its own firings. */
export function onOwnHardware(model: Model): Model {
  const actors = model.actors.map(({ autoConcurrency: _, ...actor }) => actor);
  return { ...model, autoConcurrency: false, actors, channels: plainChannels(model) };
}

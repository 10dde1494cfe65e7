import { Refusal } from "../../model/errors";
import { listOf, type Model, overlapsItself } from "../../model/model";
import { toFraction, toRatio } from "../../model/ratio";
import { readText } from "../files";

/** The code and message that the text is refused with. */
export function refusalOf(text: string): string {
  try {
    readText(text);
    return "accepted";
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return `${error.code} ${error.message}`;
  }
}

/** What every format must keep, however it spells it. A list of equal phases counts as one value. */
export function gistOf(model: Model) {
  const brief = <T>(phases: readonly T[]): readonly T[] => (new Set(phases).size === 1 ? phases.slice(0, 1) : phases);
  return {
    actors: new Map(
      model.actors.map((actor) => [
        actor.id,
        [brief(listOf(actor.time).map((time) => toRatio(toFraction(time)))), overlapsItself(model, actor)],
      ]),
    ),
    channels: model.channels.map((channel) => ({
      ...channel,
      produce: brief(listOf(channel.produce)),
      consume: brief(listOf(channel.consume)),
    })),
  };
}

// A retimed or unfolded model remembers its original, so that it can be compared with it after any further edit.
import type { Model } from "../../model/model";
import { readSection, withSection } from "../../model/section";
import { validateModel } from "../../model/validate";
import { namedChannels, ORIGINAL, type Original, type Outline, TRANSFORMED } from "../../model/sections/scheduling";

/** The model's record of its original. One that has none is its own. */
export function originalOf(model: Model): Original {
  const itself = ({ id }: { id: string }) => ({ id, of: id });
  return (
    readSection(model, ORIGINAL) ?? {
      graph: {
        actors: model.actors.map(({ id }) => ({ id })),
        channels: model.channels.map(({ id, from, to, tokens }) => ({ id, from, to, tokens })),
      },
      actors: model.actors.map(itself),
      channels: model.channels.map(itself),
    }
  );
}

/** The model as a transformed graph, or a sentence on the first element that is a copy of nothing. */
export function outlineAgainst(model: Model, { graph, ...descents }: Original): Outline | string {
  const actorOf = new Map<string, string | undefined>(graph.actors.map(({ id }) => [id, id]));
  for (const { id, of } of descents.actors) actorOf.set(id, of);
  const strayActor = model.actors.find(({ id }) => actorOf.get(id) === undefined);
  if (strayActor) return `Actor ${strayActor.id} is a copy of no actor of the original.`;

  const channelOf = new Map(descents.channels.map(({ id, of }) => [id, of]));
  // A channel that was drawn by hand stands for the original's between the same actors.
  const between = new Map(namedChannels(graph).map(({ id, from, to }) => [JSON.stringify([from, to]), id]));
  const channels = model.channels
    .filter(({ id }) => !channelOf.has(id) || channelOf.get(id) !== undefined)
    .map(({ id, from, to, tokens }) => {
      const of = channelOf.get(id) ?? between.get(JSON.stringify([actorOf.get(from), actorOf.get(to)]));
      return { id, from, to, tokens, of };
    });
  const stray = channels.find(({ of }) => of === undefined);
  if (stray) return `Channel ${stray.id} is a copy of no channel of the original.`;
  return { actors: model.actors.map(({ id }) => ({ id, of: actorOf.get(id) })), channels };
}

/** The graph in the `transformed` section as a model of its own, with this one as its original. */
export function transformedModel(model: Model): Model {
  const outline = readSection(model, TRANSFORMED);
  if (!outline) return model;
  const actors = new Map(model.actors.map(({ position: _position, ...actor }) => [actor.id, actor]));
  const channels = namedChannels(outline);
  const descent = ({ id, of }: { id: string; of?: string }) => ({ id, of: of ?? id });
  const shown = validateModel({
    name: model.name,
    autoConcurrency: model.autoConcurrency,
    actors: outline.actors.map(({ id, of }) => ({ ...actors.get(of ?? id), id })),
    channels: channels.map(({ id, from, to, tokens }) => ({ id, from, to, tokens })),
  });
  const { graph } = originalOf(withSection(model, ORIGINAL, undefined));
  return withSection(shown, ORIGINAL, { graph, actors: outline.actors.map(descent), channels: channels.map(descent) });
}

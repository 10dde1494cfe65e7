// Mappings and schedules name firings of the single-rate expansion, and the canvas shows the actors they belong to.
import { expandToSingleRate } from "../../core/graph/single-rate";
import { attempt, Refusal } from "../../core/model/errors";
import type { Elements, Model } from "../../core/model/model";

export interface Firings {
  /** The single-rate graph. */
  readonly model: Model;
  /** The index, in the given graph, of the actor that a firing belongs to. */
  readonly actorOf: (firing: string) => number | undefined;
  /** What the canvas shows for these elements of the single-rate graph. */
  readonly onCanvas: (elements: Elements) => Elements;
}

/** Nothing if the graph has no expansion; the analysis then says why. */
export function firingsOf(given: Model): Firings | undefined {
  const expansion = attempt(() => expandToSingleRate(given));
  if (expansion instanceof Refusal) return undefined;
  const { model, origins } = expansion;
  const owners = new Map(model.actors.map(({ id }, firing) => [id, origins[firing].actor]));
  const actorOf = (firing: string): number | undefined => owners.get(firing);
  const onCanvas = ({ actors, channels }: Elements): Elements => ({
    actors: [...new Set(actors.flatMap((id) => actorOf(id) ?? []))].map((actor) => given.actors[actor].id),
    channels: model === given ? channels : [],
  });
  return { model, actorOf, onCanvas };
}

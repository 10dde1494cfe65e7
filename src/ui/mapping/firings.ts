// Mappings name firings of the single-rate expansion, and the canvas shows the actors that they belong to.
import { expandToSingleRate } from "../../core/graph/single-rate";
import type { Mapping } from "../../core/model/sections/mapping";
import { processorName } from "../../core/text/processors";
import { attempt, Refusal } from "../../core/model/errors";
import { byId, type Elements, type Model } from "../../core/model/model";
import type { Overlay } from "../../store/selection";

export interface Firings {
  /** The single-rate graph. */
  readonly model: Model;
  readonly onCanvas: (elements: Elements) => Elements;
}

/** Nothing if the graph has no expansion; the analysis then says why. */
export function firingsOf(given: Model): Firings | undefined {
  const expansion = attempt(() => expandToSingleRate(given));
  if (expansion instanceof Refusal) return undefined;
  const { model, origins } = expansion;
  const owners = new Map(model.actors.map(({ id }, firing) => [id, given.actors[origins[firing].actor].id]));
  const onCanvas = ({ actors, channels }: Elements): Elements => ({
    actors: [...new Set(actors.flatMap((id) => owners.get(id) ?? []))],
    channels: model === given ? channels : [],
  });
  return { model, onCanvas };
}

/** Each actor takes the colour of the first processor that runs it, and names all that do. */
export function tintedBy(mapping: Mapping, { onCanvas }: Firings): Overlay {
  const homes = new Map<string, number[]>();
  mapping.forEach((actors, processor) => {
    for (const id of onCanvas({ actors, channels: [] }).actors) homes.set(id, [...(homes.get(id) ?? []), processor]);
  });
  const actors = [...homes].map(([id, processors]) => ({ id, processors }));
  return {
    actorTints: byId(actors, (actor) => actors[actor].processors[0]),
    notes: { actors: byId(actors, (actor) => actors[actor].processors.map(processorName).join(" ")) },
  };
}

/** A mapping that edits have outdated, made whole: strangers leave, and newcomers join the last order. */
export function completed(mapping: Mapping, { actors }: Model): Mapping {
  const unplaced = new Set(actors.map(({ id }) => id));
  const orders = (mapping.length > 0 ? mapping : [[]]).map((order) => order.filter((id) => unplaced.delete(id)));
  return orders.with(-1, [...orders[orders.length - 1], ...unplaced]);
}

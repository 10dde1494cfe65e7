import { byId, type Model } from "../../core/model/model";
import type { Mapping } from "../../core/model/sections/mapping";
import type { Deployment } from "../../core/model/sections/multicore";
import { processorName } from "../../core/text/processors";
import type { Overlay } from "../../store/selection";
import type { Firings } from "../controls/firings";

/** Each actor takes the colour of the first processor that runs it, and names all that do. */
export function tintedBy(mapping: Mapping, { onCanvas }: Firings): Overlay {
  const processorsOf = new Map<string, number[]>();
  mapping.forEach((actors, processor) => {
    for (const id of onCanvas({ actors, channels: [] }).actors)
      processorsOf.set(id, [...(processorsOf.get(id) ?? []), processor]);
  });
  const actors = [...processorsOf].map(([id, processors]) => ({ id, processors }));
  return {
    actorTints: byId(actors, (actor) => actors[actor].processors[0]),
    notes: { actors: byId(actors, (actor) => actors[actor].processors.map(processorName).join(" ")) },
  };
}

/** Each actor takes the colour and the name of its core. */
export function tintedByCore(cores: Deployment["cores"]): Overlay {
  const places = new Map<string, number>();
  cores.forEach(({ order }, core) => order.forEach(([actor]) => places.set(actor, core)));
  return {
    actorTints: Object.fromEntries(places),
    notes: { actors: Object.fromEntries([...places].map(([actor, core]) => [actor, cores[core].id])) },
  };
}

/** Fits a mapping to an edited graph: deleted actors are dropped, and new ones go at the end of the last order. */
export function completed(mapping: Mapping, { actors }: Model): Mapping {
  const unplaced = new Set(actors.map(({ id }) => id));
  const orders = (mapping.length > 0 ? mapping : [[]]).map((order) => order.filter((id) => unplaced.delete(id)));
  return orders.with(-1, [...orders[orders.length - 1], ...unplaced]);
}

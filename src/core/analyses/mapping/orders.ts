// A mapping with its actors by index.
import { Refusal } from "../../model/errors";
import { readSection } from "../../model/section";
import type { MappingProblem } from "./problem";
import type { PrecedenceEdge } from "../../graph/edge-list";
import { MAPPING, type Mapping } from "../../model/sections/mapping";

/** For each processor, its actors in the order they run. */
export type Orders = readonly (readonly number[])[];

/** Throws `invalid-model` unless the model has a mapping that holds every actor exactly once. */
export function readOrders({ model, actorIndex }: MappingProblem): Orders {
  const refuse = (problem: string): Refusal => new Refusal("invalid-model", `The mapping ${problem}.`);
  const mapping = readSection(model, MAPPING);
  if (!mapping) throw refuse("is missing: the model needs one list of actors for each processor, as map gives them");
  const placed = new Set<string>();
  for (const id of mapping.flat()) {
    if (actorIndex(id) < 0) throw refuse(`names "${id}", which is no actor or firing of this graph`);
    if (placed.has(id)) throw refuse(`holds "${id}" twice`);
    placed.add(id);
  }
  const absent = model.actors.find(({ id }) => !placed.has(id));
  if (absent) throw refuse(`leaves out "${absent.id}"`);
  return mapping.map((order) => order.map(actorIndex));
}

export function namedOrders({ model }: MappingProblem, orders: Orders): Mapping {
  return orders.map((order) => order.map((actor) => model.actors[actor].id));
}

/** The processor of each actor. */
export function actorProcessors(orders: Orders): number[] {
  const processorOf = orders.flat().fill(0);
  orders.forEach((order, processor) => {
    for (const actor of order) processorOf[actor] = processor;
  });
  return processorOf;
}

/** Each order, closed by an edge with one token. */
export function orderEdgesOf(orders: Orders): PrecedenceEdge[] {
  return orders.flatMap((order) =>
    order.map((from, place) => ({
      from,
      to: order[(place + 1) % order.length],
      tokens: Number(place + 1 === order.length),
    })),
  );
}

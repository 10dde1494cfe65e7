// A mapping with its actors by index.
import { Refusal } from "../../model/errors";
import { readSection } from "../../model/section";
import type { Edge, Problem } from "./problem";
import { MAPPING, type Mapping } from "../../model/sections/mapping";

/** For each processor, its actors in the order they run. */
export type Orders = readonly (readonly number[])[];

/** Throws `invalid-model` unless the model has a mapping that holds every actor exactly once. */
export function readOrders({ model, actorIndex }: Problem): Orders {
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

export function namedOrders({ model }: Problem, orders: Orders): Mapping {
  return orders.map((order) => order.map((actor) => model.actors[actor].id));
}

/** The processor of each actor. */
export function homesOf(orders: Orders): number[] {
  const homes = orders.flat().fill(0);
  orders.forEach((order, processor) => {
    for (const actor of order) homes[actor] = processor;
  });
  return homes;
}

/** Each order, closed by an edge with one token. */
export function ringEdges(orders: Orders): Edge[] {
  return orders.flatMap((order) =>
    order.map((from, place) => ({
      from,
      to: order[(place + 1) % order.length],
      tokens: Number(place + 1 === order.length),
    })),
  );
}

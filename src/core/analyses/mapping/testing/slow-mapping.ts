// The slow, obvious twin of the mapping analyses, for tests: build every platform graph in full and time it.
import type { Channel, Model } from "../../../model/model";
import { approximate } from "../../../model/ratio";
import { peekSection } from "../../../model/section";
import { throughput } from "../../throughput/throughput/throughput";
import { type Mapping, NETWORK } from "../../../model/sections/mapping";

/** Each way to put the actors in at most so many orders, once. */
export function everyMapping(ids: readonly string[], processors: number): Mapping[] {
  if (ids.length === 0) return [[]];
  const [id, ...others] = ids;
  return everyMapping(others, processors).flatMap((mapping) => [
    ...mapping.flatMap((order, processor) =>
      [...order, id].map((_, place) => mapping.with(processor, order.toSpliced(place, 0, id))),
    ),
    ...(mapping.length < processors ? [[...mapping, [id]]] : []),
  ]);
}

export function everyCombination<Item>(choices: readonly (readonly Item[])[]): Item[][] {
  return choices.reduce<Item[][]>(
    (heads, items) => heads.flatMap((head) => items.map((item) => [...head, item])),
    [[]],
  );
}

const edge = (from: string, to: string, tokens: number, capacity?: number): Channel => {
  return { id: `${from} ${to}`, from, to, tokens, capacity, produce: 1, consume: 1, tokenSize: 1 };
};

function everySplit({ id, from, to, tokens, capacity }: Channel): Channel[][] {
  if (capacity === undefined) return [[edge(from, id, tokens), edge(id, to, 0)]];
  return Array.from({ length: capacity - 1 }, (_, index) => {
    const waiting = Math.min(tokens, index + 1);
    return [edge(from, id, waiting, index + 1), edge(id, to, tokens - waiting, capacity - index - 1)];
  });
}

/** The best over all splits, and `Infinity` for a mapping that cannot run. */
export function slowMappedPeriod(model: Model, mapping: Mapping): number {
  const time = peekSection(model, NETWORK)?.time;
  const crosses = ({ from, to }: Channel): boolean =>
    time !== undefined && !mapping.some((order) => order.includes(from) && order.includes(to));
  const actors = [...model.actors, ...model.channels.filter(crosses).map(({ id }) => ({ id, time: time ?? 0 }))];
  const rings = mapping.flatMap((order) =>
    order.map((id, place) => edge(order.at(place - 1) ?? id, id, place === 0 ? 1 : 0)),
  );
  const choices = model.channels.map((channel) => (crosses(channel) ? everySplit(channel) : [[channel]]));
  const periods = everyCombination(choices).map((chosen) => {
    const result = throughput({ ...model, autoConcurrency: false, actors, channels: [...chosen.flat(), ...rings] });
    return result.status === "ok" ? approximate(result.period) : Infinity;
  });
  return Math.min(...periods);
}

export function slowBestPeriod(model: Model, processors: number): number {
  const ids = model.actors.map(({ id }) => id);
  return Math.min(...everyMapping(ids, processors).map((mapping) => slowMappedPeriod(model, mapping)));
}

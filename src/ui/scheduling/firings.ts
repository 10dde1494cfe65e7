// Schedules name the firings of the single-rate expansion, and the canvas shows the actors that they belong to.
import { useMemo } from "react";
import type { CompiledNet } from "../../core/graph/net";
import { expandToSingleRate, singleRateNet } from "../../core/graph/single-rate";
import { attempt, Refusal } from "../../core/model/errors";
import type { Model } from "../../core/model/model";
import { keyOf } from "../../store/document";

export interface Firings {
  readonly model: Model;
  readonly net: CompiledNet;
  /** The actor on the canvas that a firing belongs to. */
  readonly ownerOf: (firing: string) => string;
  readonly colourOf: (firing: string) => number;
}

function firingsOf(given: Model): Firings {
  const { model, origins } = expandToSingleRate(given);
  const net = singleRateNet(model);
  const colourOf = (firing: string): number => origins[net.actorIndex(firing)]?.actor ?? 0;
  return { model, net, colourOf, ownerOf: (firing) => given.actors[colourOf(firing)].id };
}

let latest: { key: string; firings: Firings | Refusal } | undefined;

/** Nothing if the graph has no expansion with whole times; the analysis then says why. */
export function useFirings(model: Model | undefined): Firings | undefined {
  return useMemo(() => model && rememberedFirings(model), [model]);
}

/** Several parts of a view ask for the same expansion. */
function rememberedFirings(model: Model): Firings | undefined {
  if (latest?.key !== keyOf(model)) latest = { key: keyOf(model), firings: attempt(() => firingsOf(model)) };
  return latest.firings instanceof Refusal ? undefined : latest.firings;
}

// The firings that a schedule names, with what its charts need: whole times, and a colour for each actor.
import { useMemo } from "react";
import type { CompiledNet } from "../../core/graph/net";
import { singleRateNet } from "../../core/graph/single-rate";
import { attempt, Refusal } from "../../core/model/errors";
import type { Model } from "../../core/model/model";
import { keyOf } from "../../store/document";
import { type Firings, firingsOf } from "../controls/firings";

export interface TimedFirings extends Firings {
  readonly net: CompiledNet;
  /** The actor on the canvas that a firing belongs to. */
  readonly ownerOf: (firing: string) => string;
  readonly colourOf: (firing: string) => number;
}

function timedFiringsOf(given: Model): TimedFirings | undefined {
  const firings = firingsOf(given);
  if (!firings) return undefined;
  const net = attempt(() => singleRateNet(firings.model));
  if (net instanceof Refusal) return undefined;
  const colourOf = (firing: string): number => firings.actorOf(firing) ?? 0;
  return { ...firings, net, colourOf, ownerOf: (firing) => given.actors[colourOf(firing)].id };
}

let latest: { key: string; firings: TimedFirings | undefined } | undefined;

/** Nothing if the graph has no expansion with whole times; the analysis then says why. */
export function useFirings(model: Model | undefined): TimedFirings | undefined {
  return useMemo(() => model && rememberedFirings(model), [model]);
}

/** Several parts of a view ask for the same expansion. */
function rememberedFirings(model: Model): TimedFirings | undefined {
  if (latest?.key !== keyOf(model)) latest = { key: keyOf(model), firings: timedFiringsOf(model) };
  return latest.firings;
}

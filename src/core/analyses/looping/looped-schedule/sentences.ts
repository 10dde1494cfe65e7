import { displayName } from "../../../model/names";
import { grouped } from "../../../model/ratio";
import { whatProduced } from "../../../search/provenance";
import type { LoopedSchedule, LoopMethod, NoSchedule } from "./looped-schedule";

export const METHOD_TITLES: Readonly<Record<LoopMethod, string>> = {
  "dynamic-source": "Dynamic source",
  "dynamic-sink": "Dynamic sink",
  flat: "Flat",
  nested: "Nested",
};

const PRODUCERS: Readonly<Record<LoopMethod, string>> = {
  "dynamic-source": "the dynamic source method",
  "dynamic-sink": "the dynamic sink method",
  flat: "the flat method",
  nested: "the nested method",
};

export const whatProducedLoops = (result: LoopedSchedule): string => whatProduced(result, PRODUCERS);

export const isStatic = (method: LoopMethod): boolean => method === "flat" || method === "nested";

/** `provedBound` is a total below which no firing sequence is known to go. */
export function whatLoopsNeed({ total, lowerBound }: LoopedSchedule, provedBound = lowerBound): string {
  const verdict =
    total <= provedBound ? "No schedule needs less." : `No schedule needs less than ${grouped(provedBound)}.`;
  return `Buffers total ${grouped(total)}. ${verdict}`;
}

export const whatLoopsIgnore = ({ ignores }: LoopedSchedule): string | undefined =>
  ignores && `This C runs on one processor, and ignores the model's ${ignores}. The program follows it.`;

export function whyNoLoops({ status, method, starved }: NoSchedule): string {
  if (status === "unknown")
    return "The time limit ran out before a schedule was found and replayed, or all were ruled out.";
  if (starved !== undefined) return `In this order ${displayName(starved)} runs out of tokens.`;
  if (method === "flat") return "A flat schedule needs a whole iteration's tokens on some channel of every cycle.";
  if (method === "nested") return "A cycle holds too few tokens for any loops with fixed counts.";
  return "A cycle holds too few tokens: it starves in every order of the actors.";
}

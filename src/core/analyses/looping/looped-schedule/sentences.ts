import { isSelfLoop, type Model } from "../../../model/model";
import { displayName } from "../../../model/names";
import { whatProduced } from "../../../search/provenance";
import { exactSizeText, hasTokenSizes, sizeUnitOf } from "../../storage";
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
export function whatLoopsNeed({ total, lowerBound }: LoopedSchedule, model: Model, provedBound = lowerBound): string {
  const size = (amount: number): string => exactSizeText(amount, sizeUnitOf(model, hasTokenSizes(model)));
  const loops = model.channels.some(isSelfLoop) ? ", with the self-loops" : "";
  const verdict =
    total <= provedBound ? "No schedule needs less." : `No schedule needs less than ${size(provedBound)}.`;
  return `Buffers total ${size(total)}${loops}. ${verdict}`;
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

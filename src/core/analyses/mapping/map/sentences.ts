// Results in plain words, for the page and the command line alike.
import { whatProduced } from "../../../search/provenance";
import { counted } from "../../../text/counts";
import type { Statistics } from "./cuts";
import type { Mapped } from "./map";
import type { MappingProducer } from "./search";

const MAPPING_PRODUCERS: Readonly<Record<MappingProducer, string>> = {
  integrated: "the integrated solver",
  lbbd: "the two-stage solver (LBBD)",
  "list-scheduling": "list scheduling",
  annealing: "simulated annealing",
  "one-processor": "putting every actor on one processor",
  model: "reading the model's own mapping",
};

export const whatProducedMapping = (result: Mapped): string => whatProduced(result, MAPPING_PRODUCERS);

export function ratingsIn({ theoryCalls, completeMappings }: Statistics): string {
  return `${counted(theoryCalls, "rating")}${theoryCalls > 0 ? ` (${completeMappings} complete)` : ""}`;
}

export function whatMappingShows({ period, mapping, optimal, lowerBound }: Mapped): string {
  const proof = optimal ? "proved shortest" : `none is below ${lowerBound}`;
  return `Period ${period} on ${counted(mapping.filter((order) => order.length > 0).length, "processor")}; ${proof}.`;
}

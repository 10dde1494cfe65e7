// Which sizing method gave an answer, in plain words.
import { whatProduced } from "../../search/provenance";
import type { MethodSizing } from "./compare-buffers/compare-buffers";
import type { MinBuffers } from "./min-buffers/min-buffers";

export const SIZING_PRODUCERS = {
  exact: "the exact search",
  grape: "the GRAPE rule",
  "quick-schedule": "a quick first schedule",
  "greedy-growth": "growing channels until the graph runs",
  "whole-iteration": "making room for a whole iteration",
  tasm: "the two-actor formula",
  untimed: "the untimed formula",
  periodic: "the periodic formula",
};

export function whatProducedSizing(sizing: MinBuffers | MethodSizing): string {
  return whatProduced(sizing, SIZING_PRODUCERS);
}

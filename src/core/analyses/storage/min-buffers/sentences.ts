import type { MinBuffers } from "./min-buffers";

export function whatMinimumShows({ optimal, producedBy, provedBound }: MinBuffers): string {
  if (optimal) return "Proved least.";
  return `${producedBy === "grape" ? "The rule may overshoot" : "Not proved least"}: no total is below ${provedBound}.`;
}

// Results in plain words, for the page and the command line alike.
import { type StopReason, whatProduced } from "../../../search/provenance";
import { counted } from "../../../text/counts";
import type { Curve } from "./explore";

export function whatCurvesShow(curves: readonly Curve[], stoppedBy?: StopReason): string {
  const designs = curves.flatMap((curve) => curve.designs).length;
  const producedBy = designs > 0 ? "local-search" : "none";
  const origin = whatProduced({ producedBy, stoppedBy }, { "local-search": "a heuristic search" });
  if (curves.length === 0) return "No set of so few of the model's cores can run every actor.";
  if (designs === 0) return stoppedBy ? `No design was found. ${origin}` : "No design that small was found.";
  return `${counted(designs, "design")}. ${origin} Each period is exact, but better designs may exist.`;
}

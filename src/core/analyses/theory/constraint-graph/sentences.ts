import { grouped } from "../../../model/ratio";
import { counted } from "../../../text/counts";
import type { TimeWriter } from "../sentences";
import type { Constraints } from "./constraint-graph";

export function whatConstraintsShow(
  { firings, edges, reduced, period }: Constraints,
  time: TimeWriter = String,
): string {
  return `${counted(firings.length, "firing")} and ${counted(edges.length, "edge")}. The reduced part has ${grouped(reduced.length)} of the firings, and gives period ${time(period)}.`;
}

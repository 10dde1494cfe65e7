import { counted } from "../../../text/counts";
import { withStop } from "../match/sentences";
import { UNKNOWN } from "../sentences";
import type { MatchFront } from "./match-front";

export function whatMatchFrontShows(front: MatchFront): string {
  const { status, points } = front;
  if (status === "infeasible") return "No retiming meets these limits.";
  if (status === "unknown") return withStop(UNKNOWN, front);
  const proved = points.filter((point) => point.proved).length;
  return withStop(`${counted(points.length, "step")}, ${proved === points.length ? "all" : proved} proved.`, front);
}

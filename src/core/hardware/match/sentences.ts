import { counted } from "../../throughput/sentences";
import type { Unanswered } from "../search";
import { gap, UNKNOWN } from "../sentences";
import type { Match, MatchOptions } from "./match";
import type { MatchFront } from "./match-front";

export function whatMatchShows(result: Match | Unanswered<MatchOptions>): string {
  if (result.status !== "ok")
    return result.status === "unknown" ? UNKNOWN : "No choice and no retiming meet these limits.";
  const { period, cost, bounds, optimal, question } = result;
  const isPeriodOpen = bounds.period < Number(period) && (question.period === undefined || bounds.cost === cost);
  const open = isPeriodOpen ? gap("the period", Number(period), bounds.period) : gap("the cost", cost, bounds.cost);
  return `Period ${period} at cost ${cost}${optimal ? ", proved best" : `; ${open}`}.`;
}

export function whatMatchFrontShows({ status, points }: MatchFront): string {
  if (status === "infeasible") return "No retiming meets these limits.";
  const proved = points.filter((point) => point.proved).length;
  return `${counted(points.length, "step")}, ${proved === points.length ? "all" : proved} proved.`;
}

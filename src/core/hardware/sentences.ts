// What the hardware results say, for the page and the terminal alike.
import { counted } from "../throughput/sentences";
import type { Match, MatchOptions } from "./match/match";
import type { MatchFront } from "./match/match-front";
import type { NoPipeline, Pipeline } from "./pipeline/pipeline";
import type { Unanswered } from "./search";
import type { BillLine } from "./synthesize/check";
import type { SynthesisOptions } from "./synthesize/problem";
import type { Synthesis } from "./synthesize/synthesize";

const UNKNOWN = "No answer yet, and no proof that there is none.";

function gap(figure: string, reached: number, bound: number): string {
  return `${figure} is at least ${bound} (gap ${Math.ceil((100 * (reached - bound)) / Math.max(1, reached))}%)`;
}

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

export function whatPipelineShows(result: Pipeline | NoPipeline): string {
  const { cycleBound, loadBound, lowerBound, question } = result;
  if (result.status !== "ok") {
    if (result.status === "unknown") return UNKNOWN;
    const asked = question.period ?? question.maxPeriod ?? Infinity;
    if (asked < loadBound) return `The units need a period of at least ${loadBound} for their work.`;
    if (asked < cycleBound) return `The critical cycle needs a period of at least ${cycleBound}.`;
    return question.period === undefined ? "No allowed period has a schedule." : `No schedule has period ${asked}.`;
  }
  const { period, stored, storedBound = stored } = result;
  const isShortest = lowerBound === Number(period);
  const verdict = isShortest
    ? ", proved shortest"
    : question.period === undefined
      ? `; ${gap("the shortest", Number(period), lowerBound)}`
      : "";
  const fewest = storedBound === stored ? ", proved fewest" : `; at least ${storedBound} must`;
  return `Period ${period}${verdict}. ${counted(stored, "value")} ${stored === 1 ? "waits" : "wait"}${question.minStored ? fewest : ""}.`;
}

export function whatSynthesisShows(result: Synthesis | Unanswered<SynthesisOptions>): string {
  if (result.status !== "ok") return result.status === "unknown" ? UNKNOWN : "No hardware on offer meets these limits.";
  const { cost, optimal, selectionCost, selectionOptimal, bounds, question } = result;
  const shared = optimal
    ? ", proved least"
    : question.method === "exact"
      ? `; ${gap("the least", cost, bounds.cost)}`
      : " by list scheduling";
  const unshared = selectionOptimal ? "" : `; ${gap("the least", selectionCost, bounds.selectionCost)}`;
  return `Cost ${cost}${shared}. Unshared: ${selectionCost}${unshared}.`;
}

function billItem({ kind, id = "" }: BillLine): string {
  return {
    resource: id,
    link: `${id} ports`,
    implementations: "Priced implementations",
    transfers: "Priced transfers",
  }[kind];
}

/** The two bills side by side. */
export function pairedBills({ selection, design }: Synthesis): { item: string; lines: (BillLine | undefined)[] }[] {
  const keyOf = ({ kind, id }: BillLine): string => `${kind} ${id}`;
  return [...new Map([...selection.bill, ...design.bill].map((line) => [keyOf(line), line]))].map(([key, line]) => ({
    item: billItem(line),
    lines: [selection, design].map(({ bill }) => bill.find((other) => keyOf(other) === key)),
  }));
}

import type { Unanswered } from "../search";
import { gap, UNKNOWN } from "../sentences";
import type { BillLine } from "./check";
import type { SynthesisOptions } from "./problem";
import type { Synthesis } from "./synthesize";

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

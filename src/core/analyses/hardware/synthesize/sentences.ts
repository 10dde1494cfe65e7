import { whatProduced } from "../../../search/provenance";
import { gap, UNKNOWN } from "../sentences";
import type { BillLine } from "./check";
import type { BuiltDesign, NoSynthesis, Synthesis, SynthesisProducer } from "./result";

const PRODUCERS: Readonly<Record<SynthesisProducer, string>> = {
  "greedy-selection": "a greedy selection, with nothing shared",
  "selection-program": "the selection program, with nothing shared",
  "branch-and-bound": "branch and bound",
  "quick-list": "list scheduling of a preliminary selection",
  "one-pass": "one pass of the paper's list scheduler",
  list: "rerunning the list scheduler with changes",
  exact: "the integer program over all designs",
};

export function whatSynthesisShows(result: Synthesis | NoSynthesis): string {
  if (result.status !== "ok")
    return result.status === "unknown"
      ? `${UNKNOWN} ${whatProduced(result, PRODUCERS)}`.trim()
      : "No hardware on offer meets these limits.";
  const { cost, optimal, selectionCost, selectionOptimal, bounds, question, producedBy } = result;
  const isListed = producedBy === "list" || producedBy === "one-pass";
  const unproved = question.method === "exact" ? `; ${gap("the least", cost, bounds.cost)}` : undefined;
  const shared = optimal ? ", proved least" : (unproved ?? (isListed ? " by list scheduling" : ", not proved least"));
  const unshared = selectionOptimal ? "" : `; ${gap("the least", selectionCost, bounds.selectionCost)}`;
  return `Cost ${cost}${shared}. Unshared: ${selectionCost}${unshared}.`;
}

/** Who made the design, why the search stopped, and what the paper's own rule gives. */
export function howSynthesisWent(result: Synthesis): string {
  const { onePassCost, producedBy } = result;
  const paper =
    onePassCost === undefined || producedBy === "one-pass" ? "" : ` One pass of the paper's rule gives ${onePassCost}.`;
  return whatProduced(result, PRODUCERS) + paper;
}

export interface ComparedDesign {
  readonly key: "selection" | "onePass" | "design";
  readonly title: string;
  readonly design: BuiltDesign;
  readonly cost: number;
}

/** The designs of a result, from the selection to the answer. The one pass is left out where it was asked for. */
export function comparedDesigns(result: Synthesis): ComparedDesign[] {
  const { selection, selectionCost, onePass, onePassCost = 0, design, cost, question } = result;
  return [
    { key: "selection", title: "Unshared", design: selection, cost: selectionCost },
    ...(onePass && question.method !== "one-pass"
      ? [{ key: "onePass", title: "One pass", design: onePass, cost: onePassCost } as const]
      : []),
    { key: "design", title: "Shared", design, cost },
  ];
}

function billItem({ kind, id = "" }: BillLine): string {
  return {
    resource: id,
    link: `${id} ports`,
    implementations: "Priced implementations",
    transfers: "Priced transfers",
  }[kind];
}

/** The bills side by side. */
export function billsOf(designs: readonly ComparedDesign[]): { item: string; lines: (BillLine | undefined)[] }[] {
  const keyOf = ({ kind, id }: BillLine): string => `${kind} ${id}`;
  const bills = designs.map(({ design }) => design.bill);
  return [...new Map(bills.flat().map((line) => [keyOf(line), line]))].map(([key, line]) => ({
    item: billItem(line),
    lines: bills.map((bill) => bill.find((other) => keyOf(other) === key)),
  }));
}

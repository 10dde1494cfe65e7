// Steps that many goals share. Each returns what it was asked for, or throws the hint that says why it cannot.
import { isPeriodBounds, type PeriodBounds } from "../../core/analyses/throughput/throughput/bounds";
import type { Model } from "../../core/model/model";
import { type Fraction, parseFraction, type Ratio, toFraction } from "../../core/model/ratio";
import { type Fault, isFault } from "../../core/graph/faults";
import { whatIsWrong, whatWaits } from "../../core/text/faults";
import { type Answer, type Cell, type Form, Hint, type Limits, Undecided } from "../goal";

/** Seconds that a search may take to judge one attempt. */
export const timeLimit = 20;

export const TEXT: Cell = { kind: "text" };

export const oneField = (label: string, placeholder?: string): Form => ({
  columns: [""],
  rows: [{ label, cells: [{ kind: "text", placeholder }] }],
});

export const rowPerActor = ({ actors }: Model, columns: readonly string[], cells: readonly Cell[]): Form => ({
  columns,
  rows: actors.map(({ id }) => ({ label: id, cells })),
});

export const textIn = (answer: Answer, row = 0, column = 0): string => answer.at(row)?.at(column)?.trim() ?? "";

export function wholeIn(text: string, least: number, what: string): number {
  if (/^\d{1,12}$/.test(text) && Number(text) >= least) return Number(text);
  throw new Hint(`Give ${what} as a whole number, ${least} or more.`);
}

export function ratioIn(text: string, what: string): Fraction {
  const value = parseFraction(text);
  if (value) return value;
  throw new Hint(`Give ${what} as a number such as 7, 3.5 or 22/3.`);
}

export const exceeds = (period: Ratio, limit: Ratio | undefined): boolean =>
  limit !== undefined && toFraction(period).gt(toFraction(limit));

export function faultHint(fault: Fault): Hint {
  const waits = fault.status === "deadlock" ? ` ${fault.ring.slice(0, 3).map(whatWaits).join(" ")}` : "";
  return new Hint(`${fault.status === "deadlock" ? "It deadlocks: " : ""}${whatIsWrong(fault)}${waits}`, fault.cycle);
}

export function faultless<Result extends object>(result: Result): Exclude<Result, Fault | PeriodBounds> {
  if (isFault(result)) throw faultHint(result);
  if (isPeriodBounds(result)) throw undecided();
  // A guard does not narrow a type parameter.
  return result as Exclude<Result, Fault | PeriodBounds>;
}

export const undecided = (): Hint =>
  new Undecided("The search ran out of time before it could tell. This graph is too hard for this goal.");

export function wholePeriod({ period = "" }: Limits): number {
  return wholeIn(period, 1, "this goal's period");
}

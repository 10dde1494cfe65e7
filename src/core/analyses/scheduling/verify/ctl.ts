// A small model checker for computation tree logic, after Clarke, Emerson and Sistla, "Automatic verification of
// finite-state concurrent systems using temporal logic specifications". It labels each state with the subformulas that
// hold there, innermost first, and repeats a temporal operator until no label changes.
import { checkTime } from "../../../search/budget";

export type Formula =
  | { readonly op: "atom"; readonly holds: (state: number) => boolean }
  | { readonly op: "not" | "AF" | "AG"; readonly of: Formula }
  | { readonly op: "and" | "AU"; readonly left: Formula; readonly right: Formula };

/** The successors of each state. Every state has one, and state 0 is the first. */
export type Machine = readonly (readonly number[])[];

export const atom = (holds: (state: number) => boolean): Formula => ({ op: "atom", holds });
export const not = (of: Formula): Formula => ({ op: "not", of });
export const and = (left: Formula, right: Formula): Formula => ({ op: "and", left, right });
export const always = (of: Formula): Formula => ({ op: "AG", of });
export const eventually = (of: Formula): Formula => ({ op: "AF", of });
export const until = (left: Formula, right: Formula): Formula => ({ op: "AU", left, right });

/** Updates the labels, last state first, until none changes. */
function fixedPoint(
  machine: Machine,
  labels: boolean[],
  update: (state: number, isNextAll: boolean) => boolean,
): boolean[] {
  for (let hasChanged = true; hasChanged; ) {
    checkTime(machine.length);
    hasChanged = false;
    for (let state = machine.length - 1; state >= 0; state--) {
      const label = update(
        state,
        machine[state].every((next) => labels[next]),
      );
      hasChanged ||= label !== labels[state];
      labels[state] = label;
    }
  }
  return labels;
}

function statesWhere(machine: Machine, formula: Formula): boolean[] {
  checkTime(machine.length);
  if (formula.op === "atom") return machine.map((_, state) => formula.holds(state));
  if ("left" in formula) {
    const [left, right] = [statesWhere(machine, formula.left), statesWhere(machine, formula.right)];
    if (formula.op === "and") return left.map((holds, state) => holds && right[state]);
    return fixedPoint(machine, [...right], (state, isNextAll) => right[state] || (left[state] && isNextAll));
  }
  const inner = statesWhere(machine, formula.of);
  if (formula.op === "not") return inner.map((holds) => !holds);
  return fixedPoint(machine, [...inner], (state, isNextAll) =>
    formula.op === "AF" ? inner[state] || isNextAll : inner[state] && isNextAll,
  );
}

export function satisfies(machine: Machine, formula: Formula): boolean {
  return statesWhere(machine, formula)[0];
}

// Branch and bound over the choice of implementations, by this project's own method. It works in exact arithmetic, so
// times and prices may have any size.
//
// A node of the search allows each actor some of its implementations. The cheapest of them bound the cost, and the
// fastest show whether any retiming can reach the period. A branch either fixes an actor to its cheapest implementation
// or forbids that one.
import { sum } from "../../../graph/integers";
import { leastBy } from "../../../graph/lists";
import { checkTime, isLate } from "../../../search/budget";
import type { Candidate } from "../platform";
import { type Circuit, isNoSlower } from "./circuit";
import type { CostQuestion } from "./cost-question";
import { idealImplementation, retimeWithin } from "./retime";

/** For each actor its implementations, by rising price. */
type Allowed = readonly (readonly Candidate[])[];

function undominated(implementations: readonly Candidate[]): Candidate[] {
  const kept: Candidate[] = [];
  for (const implementation of implementations.toSorted(
    (one, other) => one.price - other.price || one.time - other.time,
  )) {
    checkTime(kept.length);
    if (!kept.some((cheaper) => isNoSlower(cheaper, implementation))) kept.push(implementation);
  }
  return kept;
}

/**
 * Drops the implementations that are too costly beside the others' cheapest, or too slow beside their fastest, until
 * none is left to drop.
 */
function narrowed(circuit: Circuit, { period, costLimit }: CostQuestion, node: Allowed): Allowed | undefined {
  for (let allowed = node; ; ) {
    const slack = costLimit() - sum(allowed.map(([cheapest]) => cheapest.price));
    if (slack < 0) return undefined;
    const affordable = allowed.map((implementations) =>
      implementations.filter(({ price }) => price - implementations[0].price <= slack),
    );
    const ideal = affordable.map((implementations) => idealImplementation(implementations));
    if (!retimeWithin(circuit, ideal, period)) return undefined;
    allowed = affordable.map((implementations, actor) =>
      implementations.length === 1 || retimeWithin(circuit, ideal.with(actor, implementations[0]), period)
        ? implementations
        : implementations.slice(1),
    );
    if (allowed.every((implementations, actor) => implementations === affordable[actor])) return allowed;
  }
}

/** Offers ever cheaper designs. True if none is left within the limit, and false if the time ran out. */
export function searchExactly(circuit: Circuit, question: CostQuestion): boolean {
  const open: Allowed[] = [circuit.candidates.map((implementations) => undominated(implementations))];
  for (let node = open.pop(); node; node = open.pop()) {
    if (isLate()) return false;
    const allowed = narrowed(circuit, question, node);
    if (!allowed) continue;
    const cheapest = allowed.map(([implementation]) => implementation);
    if (retimeWithin(circuit, cheapest, question.period)) {
      question.offer(cheapest.map((implementation, actor) => circuit.candidates[actor].indexOf(implementation)));
      continue;
    }
    const actor = leastBy(allowed, (implementations) =>
      implementations.length > 1 ? implementations[0].price - implementations[1].price : 1,
    );
    open.push(allowed.with(actor, allowed[actor].slice(1)), allowed.with(actor, [cheapest[actor]]));
  }
  return true;
}

// The binding whose busiest core has the least load, paces included, and a proof of how little that can be. The paced and
// the longest actors go first, each to the core where it ends earliest, and moves and swaps then even the loads out.
// After that a depth-first search asks whether the actors fit under a given load, and bisection on that load improves
// the binding or the bound.
import { filled, gcd, sum } from "../../../graph/integers";
import { largest } from "../../../graph/lists";
import { checkTime, isLate } from "../../../search/budget";
import { CoreLoads, type Demands, NO_CORE, type Work } from "./core-loads";
import type { Binding } from "./problem";

/** The search is recursive, and on more actors than this it would prove nothing. */
const MOST_ACTORS_SEARCHED = 2000;

const leastOf = (work: Work): number[] => work.map((byCore) => Math.min(...byCore));

function heaviestFirst({ work, paced }: Demands): number[] {
  const least = leastOf(work);
  const ranks = work.map((byCore) => 2 * Number(byCore.filter(Number.isFinite).length === 1));
  for (const { actor } of paced) ranks[actor]++;
  return [...work.keys()].sort((one, other) => ranks[other] - ranks[one] || least[other] - least[one]);
}

export function longestFirst(demands: Demands): number[] {
  const loads = new CoreLoads(demands);
  for (const actor of heaviestFirst(demands)) loads.giveToLightest(actor);
  return loads.binding;
}

/** Moves and swaps actors while that relieves the busier of two cores, until none has more than `enough`. */
export function evenedOut(demands: Demands, start: Binding, enough: number): number[] {
  const { work } = demands;
  const loads = new CoreLoads(demands, start);
  const { binding } = loads;
  const exchange = (actor: number, to: number, partner?: number): boolean => {
    const from = binding[actor];
    const before = loads.of(from);
    const here = loads.work[from] - work[actor][from] + (partner === undefined ? 0 : work[partner][from]);
    const there = loads.work[to] + work[actor][to] - (partner === undefined ? 0 : work[partner][to]);
    if (Math.max(here, there) >= before || loads.of(to) >= before) return false;
    const place = (own: number, other: number): void => {
      loads.give(actor, own);
      if (partner !== undefined) loads.give(partner, other);
    };
    place(to, from);
    if (Math.max(loads.of(from), loads.of(to)) < before) return true;
    place(from, to);
    return false;
  };
  for (let [hasGained, effort] = [true, 0]; hasGained; ) {
    hasGained = false;
    for (let actor = 0; actor < work.length && loads.busiest > enough && effort < 5e6; actor++) {
      checkTime(work.length);
      effort += work.length * (1 + demands.paced.length);
      const isMoved = loads.work.some((_, core) => exchange(actor, core));
      if (isMoved || binding.some((core, other) => exchange(actor, core, other))) hasGained = true;
    }
  }
  return binding;
}

/** The mean load, and that some core gets k + 1 of the k · cores + 1 heaviest actors. */
export function simpleLoadBound({ work, coreCount: cores }: Demands): number {
  const least = leastOf(work).sort((one, other) => other - one);
  const before = [0];
  for (const load of least) before.push(before[before.length - 1] + load);
  const total = sum(least);
  let bound = (total - (total % cores)) / cores + Number(total % cores > 0);
  for (let k = 0; k * cores < least.length; k++) bound = Math.max(bound, before[k * cores + 1] - before[k * cores - k]);
  const fixed = filled(cores, 0);
  for (const byCore of work) {
    if (byCore.filter(Number.isFinite).length > 1) continue;
    const core = byCore.findIndex(Number.isFinite);
    fixed[core] += byCore[core];
  }
  return largest(fixed, bound);
}

/** A binding with no load above `most`; "none" if there is none; "unknown" if that takes more than `effort` steps. */
function packUnder(demands: Demands, most: number, effort: number): Binding | "none" | "unknown" {
  const { work, paced, coreCount: cores } = demands;
  const order = heaviestFirst(demands);
  const least = leastOf(work);
  const [rest, smallest] = [filled(order.length + 1, 0), filled(order.length + 1, Infinity)];
  for (let depth = order.length - 1; depth >= 0; depth--) {
    rest[depth] = rest[depth + 1] + least[order[depth]];
    smallest[depth] = Math.min(smallest[depth + 1], least[order[depth]] || Infinity);
  }
  const tables = [work, ...paced.map((pace) => pace.work)];
  const columns = work[0].map((_, core) => tables.map((table) => table.map((byCore) => byCore[core])).join());
  const kinds = columns.map((column) => columns.indexOf(column));
  const rows = order.map((actor) =>
    [paced.findIndex((pace) => pace.actor === actor), tables.map((table) => table[actor])].join(),
  );
  const isLikeLast = rows.map((row, depth) => row === rows[depth - 1]);
  const loads = new CoreLoads(demands);
  const { binding } = loads;
  let steps = 0;
  const place = (depth: number): boolean => {
    if (depth === order.length) return true;
    let unplaced = rest[depth];
    for (const load of loads.work) if (most - load >= smallest[depth]) unplaced -= most - load;
    if (unplaced > 0 || ++steps > effort) return false;
    checkTime(cores);
    const actor = order[depth];
    // Equal actors take cores in rising order, and of equal cores with equal loads only the first is tried.
    const lowest = isLikeLast[depth] ? binding[order[depth - 1]] : 0;
    for (let core = lowest; core < cores; core++) {
      if (loads.with(actor, core) > most) continue;
      let twin = lowest;
      while (twin < core && (kinds[twin] !== kinds[core] || !loads.areAlike(twin, core))) twin++;
      if (twin < core) continue;
      loads.give(actor, core);
      if (place(depth + 1)) return true;
      loads.give(actor, NO_CORE);
    }
    return false;
  };
  if (place(0)) return binding;
  return steps > effort ? "unknown" : "none";
}

export interface Balanced {
  readonly binding: Binding;
  /** Every binding gives some core this load or more. */
  readonly bound: number;
}

/** Improves on a binding and its bound. A load of `enough` needs no improving, since something else limits the period. */
export function balance(demands: Demands, start: Balanced, enough: number, effort: number): Balanced {
  const { work, paced } = demands;
  const busiest = (binding: Binding): number => new CoreLoads(demands, binding).busiest;
  const grain = [work, ...paced.map((pace) => pace.work)].flat(2).filter(Number.isFinite).reduce(gcd, 0) || 1;
  const roundedUp = (load: number): number => load + ((grain - (load % grain)) % grain);
  let [binding, bound] = [start.binding, roundedUp(start.bound)];
  if (work.length > MOST_ACTORS_SEARCHED) return { binding, bound };
  const ask = (most: number): boolean => {
    const answer = packUnder(demands, most, effort);
    if (answer === "none") bound = roundedUp(most + 1);
    else if (answer !== "unknown") binding = evenedOut(demands, answer, Math.max(bound, enough));
    return answer !== "unknown";
  };
  // Loads between `low` and `high` were too hard to decide. The bisection goes on below and above them.
  let [low, high] = [Infinity, -Infinity];
  for (let hard = 0; hard < 8 && busiest(binding) > Math.max(bound, enough) && !isLate(); ) {
    const [floor, top] = [Math.max(bound, enough), busiest(binding)];
    if (low >= top || high < floor) [low, high] = [Infinity, -Infinity];
    const [below, above] = [Math.min(low, top) - floor, top - Math.max(high + 1, floor)];
    if (Math.max(below, above) <= 0) break;
    const most = above > below ? top - Math.ceil(above / 2) : floor + Math.floor(below / 2);
    if (ask(most)) continue;
    [low, high] = [Math.min(low, most), Math.max(high, most)];
    hard++;
  }
  return { binding, bound };
}

// The balance equations: rounds(from) · produce = rounds(to) · consume on every channel (Lee and Messerschmitt,
// "Static scheduling of synchronous data flow programs for digital signal processing"). A round is one pass through an
// actor's phases. One actor of each connected part gets 1, a spanning tree gives the others as fractions, and their
// common denominator makes them whole. The channels outside the tree are then checked.
import { checkTime } from "../search/budget";
import { exact } from "../model/limits";
import { DisjointSets } from "./disjoint-sets";
import { filled, gcd, lcm } from "./integers";
import type { Arc, Net } from "./net";

export interface Balance {
  /** For each actor, how often it runs through all its phases in one iteration of its connected part. */
  readonly rounds: readonly number[];
  /** For each actor, the channel by which the spanning forest reached it; none for the root of a part. */
  readonly treeArc: readonly (Arc | undefined)[];
  /** Channels that contradict earlier ones. If there are any, `rounds` holds for the forest alone. */
  readonly unbalanced: readonly Arc[];
}

const COUNT = "The number of firings in one iteration";

/** Built in file order, so that the blame for a contradiction falls on the channel drawn last. */
function spanningForest({ times, arcs }: Net): Arc[][] {
  const parts = new DisjointSets(times.length);
  const branches: Arc[][] = times.map(() => []);
  for (const arc of arcs) {
    if (arc.kind !== "data" || !parts.join(arc.from, arc.to)) continue;
    branches[arc.from].push(arc);
    branches[arc.to].push(arc);
  }
  return branches;
}

function isBalanced({ from, to, produce, consume }: Arc, rounds: readonly number[]): boolean {
  const made = rounds[from] * produce.total;
  if (made !== rounds[to] * consume.total) return false;
  if (made <= Number.MAX_SAFE_INTEGER) return true;
  return BigInt(rounds[from]) * BigInt(produce.total) === BigInt(rounds[to]) * BigInt(consume.total);
}

export function solveBalance(net: Net): Balance {
  checkTime(net.arcs.length);
  const count = net.times.length;
  const branches = spanningForest(net);
  const rounds = filled(count, 0);
  const denominators = filled(count, 1);
  const treeArc = filled<Arc | undefined>(count, undefined);
  for (let root = 0; root < count; root++) {
    if (rounds[root] > 0) continue;
    rounds[root] = 1;
    const part = [root];
    let common = 1;
    for (const actor of part) {
      for (const arc of branches[actor]) {
        const isForward = arc.from === actor;
        const other = isForward ? arc.to : arc.from;
        if (rounds[other] > 0) continue;
        treeArc[other] = arc;
        part.push(other);
        if (arc.produce === arc.consume) {
          rounds[other] = rounds[actor];
          denominators[other] = denominators[actor];
          continue;
        }
        const shared = gcd(exact(arc.produce.total, "A rate"), exact(arc.consume.total, "A rate"));
        const top = (isForward ? arc.produce : arc.consume).total / shared;
        const bottom = (isForward ? arc.consume : arc.produce).total / shared;
        const cancelsTop = gcd(top, denominators[actor]);
        const cancelsBottom = gcd(bottom, rounds[actor]);
        rounds[other] = exact((rounds[actor] / cancelsBottom) * (top / cancelsTop), COUNT);
        denominators[other] = exact((denominators[actor] / cancelsTop) * (bottom / cancelsBottom), COUNT);
        common = exact(lcm(common, denominators[other]), COUNT);
      }
    }
    for (const actor of part) {
      rounds[actor] *= common / denominators[actor];
      exact(rounds[actor] * net.times[actor].length, COUNT);
    }
  }
  return { rounds, treeArc, unbalanced: net.arcs.filter((arc) => arc.kind === "data" && !isBalanced(arc, rounds)) };
}

/** Firings in one iteration, phases included. */
export function firingCounts(net: Net, rounds: readonly number[]): number[] {
  return rounds.map((count, actor) => count * net.times[actor].length);
}

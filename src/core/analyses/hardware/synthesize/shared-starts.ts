// Start times for actors whose units are given, by this project's own disjunctive branching. It takes the earliest
// starts, finds two actors that collide on a unit modulo the period, and tries each of them after the other. The
// arithmetic is exact, and the work does not grow with the times.
import { sum } from "../../../graph/integers";
import type { LongEdge } from "../../../graph/longest-paths";
import { checkTime } from "../../../search/budget";
import {
  type SynthesisDesign,
  type SynthesisProblem,
  reconfigurationBetween,
  implementationOf,
  usersOfUnits,
} from "./problem";
import { earliestStarts } from "./windows";

export type Allocation = Omit<SynthesisDesign, "starts">;

/** Whether the actors of one unit need more than a period. It spares trying all their orders. */
function isOverloaded(
  problem: SynthesisProblem,
  allocation: Allocation,
  durations: readonly number[],
  users: readonly number[],
): boolean {
  const { resources, period, areExclusive } = problem;
  const { reconfigure } = resources[implementationOf(problem, allocation, users[0]).resource];
  const inTurn: number[] = [];
  for (const actor of users)
    if (
      inTurn.every(
        (other) => reconfigurationBetween(problem, allocation, actor, other) > 0 || !areExclusive(actor, other),
      )
    )
      inTurn.push(actor);
  const configurations = new Set(inTurn.map((actor) => implementationOf(problem, allocation, actor).id)).size;
  return (
    sum(inTurn.map((actor) => durations[actor])) + (configurations > 1 ? configurations * reconfigure : 0) > period
  );
}

/** Nothing if no starts keep `limits` and let the actors share their units. */
export function sharedStarts(
  problem: SynthesisProblem,
  allocation: Allocation,
  durations: readonly number[],
  limits: readonly LongEdge[],
): number[] | undefined {
  const { period, areExclusive } = problem;
  const units = usersOfUnits(problem, allocation)
    .map((users) => users.filter((actor) => durations[actor] > 0))
    .filter(({ length }) => length > 1);
  if (units.some((users) => isOverloaded(problem, allocation, durations, users))) return undefined;

  /** The two ways out of the first collision. Any valid starts keep one of them. */
  const firstCollisionBranches = (starts: readonly number[]): LongEdge[] | undefined => {
    for (const users of units)
      for (const [place, one] of users.entries()) {
        checkTime(users.length);
        for (const other of users.slice(place + 1)) {
          const reload = reconfigurationBetween(problem, allocation, one, other);
          const [ahead, behind] = [durations[one] + reload, durations[other] + reload];
          const distance = starts[other] - starts[one];
          // The last run of `one`, this many inputs later, that `other` does not leave in time.
          const inputs = Math.ceil((distance + behind) / period) - 1;
          if (distance - inputs * period >= ahead) continue;
          if (inputs === 0 && reload === 0 && areExclusive(one, other)) continue;
          return [
            { from: other, to: one, length: behind - inputs * period },
            { from: one, to: other, length: ahead + inputs * period },
          ];
        }
      }
    return undefined;
  };

  const waiting = [limits];
  for (let edges = waiting.pop(); edges; edges = waiting.pop()) {
    const starts = earliestStarts(problem, durations, edges);
    if (!starts) continue;
    const ways = firstCollisionBranches(starts);
    if (!ways) return starts.slice(0, durations.length);
    for (const way of ways) waiting.push([...edges, way]);
  }
  return undefined;
}

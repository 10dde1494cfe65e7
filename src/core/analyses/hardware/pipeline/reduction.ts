// Makes the integer program for one period smaller, after Šůcha, Hanzálek, Heřmánek and Schier, "Scheduling of
// iterative algorithms with matrix operations for efficient FPGA design". Actors that never compete for a unit are
// replaced by the longest paths through them, and the middle passes of a long loop may be merged into one block.
import { sum } from "../../../graph/integers";
import { indicesOf } from "../../../graph/lists";
import { checkTime } from "../../../search/budget";
import { simplified, type Sum } from "../../../solvers/milp";
import type { Block, Constraint, Network } from "./network";

/** Removes the actors that never conflict, and joins their neighbours by the longest paths through them. */
export function withoutConflictFreeActors(
  { nodes, blocks, body }: Network,
  given: readonly Constraint[],
  period: number,
): { kept: number[]; constraints: Constraint[] } {
  const isKept = indicesOf(nodes).map((node) => node >= body.tasks.length || blocks[node].length > 0);
  const constraints: Constraint[] = [];
  const [after, before] = [0, 1].map(() => isKept.map(() => new Map<number, number>()));
  const join = (from: number, to: number, length: number): void => {
    checkTime();
    if (length <= (after[from].get(to) ?? -Infinity)) return;
    after[from].set(to, length);
    before[to].set(from, length);
  };
  for (const constraint of given) {
    const { from, to, tokens, isReverse } = constraint;
    const { factors, constant } = simplified(constraint.length);
    if (factors.size === 0 && !isReverse) join(from, to, constant - tokens * period);
    else {
      isKept[from] = isKept[to] = true;
      constraints.push(constraint);
    }
  }
  for (const node of indicesOf(nodes).filter((other) => !isKept[other])) {
    for (const from of before[node].keys()) after[from].delete(node);
    for (const to of after[node].keys()) before[to].delete(node);
    before[node].delete(node);
    for (const [from, first] of before[node]) for (const [to, second] of after[node]) join(from, to, first + second);
  }
  const kept = indicesOf(nodes).filter((node) => isKept[node]);
  for (const from of kept)
    for (const [to, length] of after[from]) constraints.push({ from, to, tokens: 0, length: [length] });
  return { kept, constraints };
}

/** Keeps `ends` passes at each end of a loop, and holds the unit through all those between. */
function approximated({ body, blocks }: Network, actor: number, ends = Infinity): readonly Block[] {
  const { passes, loop } = body.tasks[actor];
  const own = blocks[actor];
  if (own.length === 0 || passes <= 2 * ends + 1) return own;
  const length: Sum = [...own[ends].length, [passes - 2 * ends - 1, loop]];
  return [...own.slice(0, ends), { ...own[ends], length }, ...own.slice(-ends)];
}

export const isApproximated = (network: Network, ends?: number): boolean =>
  network.blocks.some((own, actor) => approximated(network, actor, ends) !== own);

/** At least as many as `conflictsOf` lists, without listing them. */
export function countConflicts(network: Network, ends?: number): number {
  const { tasks } = network.body;
  const counts = tasks.map((_, actor) => approximated(network, actor, ends).length);
  const between = (one: number, other: number): number => {
    const { loop, passes } = tasks[one];
    checkTime();
    return loop >= 0 && loop === tasks[other].loop ? 2 * passes : counts[one] * counts[other];
  };
  return sum(
    network.users.flatMap((actors) =>
      actors.map((one, place) => sum(actors.slice(0, place).map((other) => between(one, other)))),
    ),
  );
}

/** The pairs of blocks that must not overlap if they are on one unit. */
export function conflictsOf(network: Network, ends?: number): (readonly [Block, Block])[] {
  const { body, blocks, users } = network;
  const seen = blocks.map((_, actor) => approximated(network, actor, ends));
  const between = (one: number, other: number): (readonly [Block, Block])[] => {
    const { loop } = body.tasks[one];
    if (loop < 0 || loop !== body.tasks[other].loop)
      return seen[one].flatMap((first) => seen[other].map((second) => [first, second] as const));
    // Within one loop only the difference of two passes matters.
    return [
      ...blocks[other].map((second) => [blocks[one][0], second] as const),
      ...blocks[one].slice(1).map((first) => [first, blocks[other][0]] as const),
    ];
  };
  return users.flatMap((actors, resource) =>
    actors.flatMap((actor, place) => [
      ...(body.tasks[actor].isSplittable ? [[blocks[actor][0], blocks[actor][1]] as const] : []),
      ...(body.resources[resource].count >= actors.length
        ? []
        : actors.slice(0, place).flatMap((earlier) => between(earlier, actor))),
    ]),
  );
}

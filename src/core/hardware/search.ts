// What the three searches have in common.
import { groupIndices } from "../graph/integers";
import type { LongEdge } from "../graph/longest-paths";
import type { RunContext } from "../run-context";
import type { Ends } from "./platform";

export interface Unanswered<Question> {
  /** `unknown` is a search that has neither an answer nor a proof that there is none. */
  readonly status: "infeasible" | "unknown";
  readonly optimal: false;
  readonly question: Question;
}

export const isLate = ({ deadline = Infinity }: { readonly deadline?: number }): boolean =>
  performance.now() >= deadline;

const QUIET_MILLISECONDS = 200;

/** A better answer goes out at once, since Stop keeps only what was sent. Lesser news goes a few times a second. */
export function reporter<Result>({ progress }: RunContext<Result>, current: () => Result): (isBetter: boolean) => void {
  let last = -Infinity;
  return (isBetter) => {
    if (!progress || (!isBetter && performance.now() - last < QUIET_MILLISECONDS)) return;
    last = performance.now();
    progress(current());
  };
}

export const indicesOf = (length: number): number[] => Array.from({ length }, (_, index) => index);

/** −Infinity for no values. */
export const largest = (values: readonly number[]): number =>
  values.reduce((one, other) => Math.max(one, other), -Infinity);
export const smallest = (values: readonly number[]): number =>
  values.reduce((one, other) => Math.min(one, other), Infinity);

/** The index of the least item, by the first key and then by the second; −1 for no items. */
export function leastBy<Item>(
  items: readonly Item[],
  key: (item: Item) => number,
  tie?: (item: Item) => number,
): number {
  let best = items.length > 0 ? 0 : -1;
  items.forEach((item, index) => {
    if ((key(item) - key(items[best]) || (tie ? tie(item) - tie(items[best]) : 0)) < 0) best = index;
  });
  return best;
}

/** Leaves out the nodes on a cycle, and those after one. */
export function flowOrder(nodes: number, edges: readonly Ends[]): number[] {
  const outputs = groupIndices(nodes, edges, ({ from }) => from);
  const waiting = groupIndices(nodes, edges, ({ to }) => to).map(({ length }) => length);
  const order = indicesOf(nodes).filter((node) => waiting[node] === 0);
  for (const node of order)
    for (const edge of outputs[node]) if (--waiting[edges[edge].to] === 0) order.push(edges[edge].to);
  return order;
}

/**
 * Longest paths where a node may take only some values: `allowed` gives its first one from a value on, or Infinity.
 * Returns the least values from `least` on that satisfy every edge, if there are any. No cycle may be positive.
 */
export function raiseToAllowed(
  least: readonly number[],
  edges: readonly LongEdge[],
  allowed: (node: number, value: number) => number,
): number[] | undefined {
  const values = least.map((value, node) => allowed(node, value));
  for (let isSettled = false; !isSettled; ) {
    if (values.includes(Infinity)) return undefined;
    isSettled = true;
    for (const { from, to, length } of edges) {
      if (values[from] + length <= values[to]) continue;
      values[to] = allowed(to, values[from] + length);
      isSettled = false;
    }
  }
  return values;
}

/** The items of each key, in the order of first appearance. */
export function gathered<Item>(entries: readonly (readonly [key: string, item: Item])[]): [string, Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const [key, item] of entries) {
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(item);
  }
  return [...groups];
}

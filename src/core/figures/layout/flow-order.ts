// An order of the nodes in which few edges run backward, and those mostly the ones that close a cycle with tokens.
// It is a topological sort that, when every node still waits, takes one that waits only for such edges.
import TinyQueue from "tinyqueue";
import { filled, groupIndices } from "../../graph/integers";

export interface Flow {
  readonly from: number;
  readonly to: number;
  /** It lies on a cycle, and has tokens enough for its consumer to fire. */
  readonly isFeedback: boolean;
  /** How many channels it stands for. */
  readonly channels: number;
}

const weightOf = ({ isFeedback, channels }: Flow): number => channels * (isFeedback ? 2 : 2e6);

export function flowOrder(count: number, flows: readonly Flow[]): number[] {
  const outputs = groupIndices(count, flows, ({ from }) => from);
  // Among nodes that wait alike, one that is already fed goes first: a cycle then starts where the flow enters it.
  const [waits, unfed] = [filled(count, 0), filled(count, 1)];
  for (const flow of flows) waits[flow.to] += weightOf(flow);
  const keyOf = (node: number): number => (waits[node] === 0 ? 0 : waits[node] + 1000 * unfed[node]);
  const entryOf = (node: number): { node: number; key: number } => ({ node, key: keyOf(node) });
  const queue = new TinyQueue(
    [...waits.keys()].map(entryOf),
    (one, other) => one.key - other.key || one.node - other.node,
  );
  const order = new Set<number>();
  for (let entry = queue.pop(); entry; entry = queue.pop()) {
    if (order.has(entry.node)) continue;
    order.add(entry.node);
    for (const flow of outputs[entry.node].map((index) => flows[index])) {
      waits[flow.to] -= weightOf(flow);
      unfed[flow.to] = 0;
      queue.push(entryOf(flow.to));
    }
  }
  return [...order];
}

// Divides a channel's capacity between the sender's and the receiver's side of the network: Theorem 1 of Liu, Yuan, He,
// Gu and Liu, "Efficient SAT-based mapping and scheduling of homogeneous synchronous dataflow graphs for throughput
// optimization". Each side forms a cycle with the network actor, and bisection finds the division at which the slower
// of the two is fastest.
import { firstIndex } from "../../graph/integers";
import { isFaster, type TickRatio, tickRatio, slowerOf } from "./tick-ratio";

export interface Split {
  readonly parts: readonly [sender: number, receiver: number];
  /** The slower of the two cycles through the network actor. */
  readonly ratio: TickRatio;
}

/**
 * Each side's ticks include the network's. The sender's side gets faster as its part grows and the receiver's slower,
 * so the best part is next to where they meet. The capacity must be 2 or more.
 */
export function bestSplit(capacity: number, senderTicks: number, receiverTicks: number): Split {
  const sides = (sender: number): [TickRatio, TickRatio] => [
    tickRatio(senderTicks, sender),
    tickRatio(receiverTicks, capacity - sender),
  ];
  const at = (sender: number): Split => ({ parts: [sender, capacity - sender], ratio: slowerOf(...sides(sender)) });
  const meeting = firstIndex(1, capacity - 1, (sender) => isFaster(...sides(sender)));
  const [below, above] = [at(Math.max(1, meeting - 1)), at(meeting)];
  return isFaster(above.ratio, below.ratio) ? above : below;
}

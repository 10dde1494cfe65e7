// The fewest waiting values at one period, by a branch and bound that is this project's own. It takes a schedule, and
// branches on a channel whose value waits in it. Either that value may wait, which counts one, or the channel is fixed
// (its value is used at once), and another schedule is searched for.
import { smallest } from "../../../graph/lists";
import type { ModuloSchedule } from "./body";
import { BranchAndBound } from "./branch-and-bound";
import { waitingChannels } from "./check";
import { type Block, completed, type Network, withFixedChannels } from "./network";

interface Subproblem {
  readonly fixed: readonly number[];
  readonly allowed: readonly number[];
  /** In a schedule that keeps the fixed channels, once there is one. */
  waiting?: readonly number[];
  search?: { readonly network: Network; readonly tree: BranchAndBound };
}

export class FewestWaiting {
  /** Roughly the edges and pairs visited so far. */
  effort = 0;
  private readonly network: Network;
  private readonly pairs: readonly (readonly [Block, Block])[];
  private readonly period: number;
  private fewest: number;
  private open: Subproblem[] = [];

  constructor(network: Network, pairs: readonly (readonly [Block, Block])[], known: ModuloSchedule) {
    const waiting = waitingChannels(network.body, known);
    this.network = network;
    this.pairs = pairs;
    this.period = known.period;
    this.fewest = waiting.length;
    this.open.push({ fixed: [], allowed: [], waiting });
    this.keepBelow(waiting.length);
  }

  get isFinished(): boolean {
    return this.open.length === 0;
  }

  /** In every schedule at least so many values wait. */
  get lowerBound(): number {
    return Math.min(this.fewest, smallest(this.open.map(({ allowed }) => allowed.length)));
  }

  /** Gives up the schedules in which so many values wait, or more. */
  keepBelow(stored: number): void {
    this.fewest = Math.min(this.fewest, stored);
    this.open = this.open.filter(({ allowed }) => allowed.length < this.fewest);
  }

  /** Does a little of the search, and returns any schedule that it comes across. */
  step(): ModuloSchedule | undefined {
    const subproblem = this.open[this.open.length - 1];
    const { fixed, allowed, waiting } = subproblem;
    if (!waiting) return this.schedule(subproblem);
    this.effort += this.network.constraints.length;
    // More values wait in that schedule than are allowed to, or this subproblem would have been given up.
    const [channel] = waiting.filter((one) => !allowed.includes(one));
    this.open.splice(
      -1,
      1,
      { fixed, allowed: [...allowed, channel], waiting },
      { fixed: [...fixed, channel], allowed },
    );
    this.keepBelow(this.fewest);
    return undefined;
  }

  private schedule(subproblem: Subproblem): ModuloSchedule | undefined {
    const before = subproblem.search?.tree.effort ?? 0;
    subproblem.search ??= this.searchFor(subproblem);
    const { network, tree } = subproblem.search;
    const decision = tree.isFinished ? undefined : tree.step();
    this.effort += tree.effort - before + 10 * network.constraints.length;
    if (!decision) {
      if (tree.isFinished) this.open.pop();
      return undefined;
    }
    const schedule = completed(network, decision);
    subproblem.waiting = waitingChannels(network.body, schedule);
    this.keepBelow(subproblem.waiting.length);
    return schedule;
  }

  private searchFor({ fixed }: Subproblem): NonNullable<Subproblem["search"]> {
    const network = withFixedChannels(this.network, fixed);
    return { network, tree: new BranchAndBound(network, this.pairs, [this.period, this.period]) };
  }
}

// Cuts from critical cycles. The method is this project's own; it sharpens the storage dependencies of Stuijk, Geilen
// and Basten, "Exploring trade-offs in buffer requirements and throughput constraints for synchronous dataflow graphs".
//
// A cycle that is too slow may run through the free room of some channels. It remains until one of those channels grows
// enough that its producer waits for an earlier firing. So one of them must reach a known level, which is a cut. A cut
// stays valid for the whole search, since the period asked for only gets shorter.
import { filled, sum } from "../../../graph/integers";
import { type Arc, withArcs } from "../../../graph/net";
import { type Limit, limitOfNet } from "../../../graph/period";
import { firingCounts } from "../../../graph/repetition";
import type { Cut } from "../cut-tree";
import type { Levels, Sizing } from "../sizing";
import { misses, type Target } from "./target";

/** The highest levels at which the limit's cycle is still there. */
export function levelsKeeping(sizing: Sizing, levels: Levels, { cycle }: Limit): number[] {
  const highest = filled(levels.length, Infinity);
  for (const { arc, slack } of cycle) {
    const buffer = arc.kind === "room" ? sizing.bufferOf[arc.channel] : -1;
    if (buffer >= 0)
      highest[buffer] = Math.min(highest[buffer], levels[buffer] + Math.floor(slack / sizing.buffers[buffer].step));
  }
  return highest;
}

/** Up to this many firings, periods come from the full single-rate expansion: a smaller graph would save nothing. */
const MOST_FIRINGS_EXPANDED = 2500;
/** A buffer is not raised while fewer than this share of the recent attempts on it strengthened a cut. */
const LEAST_SUCCESS = 0.3;
/** Single steps keep a cut balanced between its buffers. After this many, the steps double. */
const SINGLE_STEPS = 4;

export class CutFinder {
  evaluations = 0;
  private readonly sizing: Sizing;
  private readonly unfolded: boolean;
  private readonly success: number[];

  constructor(sizing: Sizing) {
    const { net, rounds } = sizing.graph;
    this.sizing = sizing;
    this.unfolded = sum(firingCounts(net, rounds)) <= MOST_FIRINGS_EXPANDED;
    this.success = filled(sizing.buffers.length, 1);
  }

  /** Exact, unless the levels miss the target. */
  evaluate(levels: Levels, target?: Target): Limit {
    this.evaluations++;
    return limitOfNet(this.sizing.netAt(levels), this.sizing.graph.rounds, {
      fullWidth: this.unfolded,
      isTooSlow: target && ((period) => misses(period, target)),
    });
  }

  /** Strengthens the limit's cut by raising its buffers for as long as its own arcs alone stay too slow. */
  cutFrom(levels: Levels, limit: Limit, target: Target, isTurnOver: () => boolean): Cut {
    const { sizing, success } = this;
    const arcs = new Set(limit.cycle.map(({ arc }) => arc));
    let highest = levelsKeeping(sizing, levels, limit);
    const bounded = (): number[] => [...highest.keys()].filter((buffer) => highest[buffer] !== Infinity);
    const tryRaising = (buffer: number, steps: number): boolean => {
      const raised = highest.with(buffer, highest[buffer] + steps);
      const found = this.evaluateOn(arcs, raised, target);
      if (misses(found.period, target)) highest = levelsKeeping(sizing, raised, found);
      return misses(found.period, target);
    };

    let trials = bounded()
      .sort((one, other) => success[one] - success[other])
      .map((buffer) => ({ buffer, steps: 1, successes: 0, hasFailed: false }));
    const isAlone = trials.length === 1;
    while (trials.length > 0) {
      trials = trials.filter((trial) => {
        const { buffer } = trial;
        if (highest[buffer] === Infinity || isTurnOver()) return false;
        if (success[buffer] < LEAST_SUCCESS && !isAlone) {
          success[buffer] += 0.01;
          return false;
        }
        const isStillTooSlow = tryRaising(buffer, trial.steps);
        if (trial.steps === 1 && !trial.hasFailed)
          success[buffer] = 0.85 * success[buffer] + (isStillTooSlow ? 0.15 : 0);
        if (!isStillTooSlow) trial.hasFailed = true;
        if (trial.hasFailed) trial.steps /= 2;
        else if (++trial.successes >= SINGLE_STEPS) trial.steps *= 2;
        return trial.steps >= 1;
      });
    }
    const variables = bounded().filter((buffer) => highest[buffer] < sizing.highest[buffer]);
    return { variables, thresholds: variables.map((buffer) => sizing.roundUp(buffer, highest[buffer] + 1)) };
  }

  /** Fewer arcs can only be faster, so what is too slow here is too slow in the whole graph. */
  private evaluateOn(kept: ReadonlySet<Arc>, levels: Levels, target: Target): Limit {
    this.evaluations++;
    const { sizing } = this;
    const net = sizing.netAt(levels);
    const actors = new Set([...kept].map(({ to }) => to));
    const isKept = (arc: Arc): boolean =>
      kept.has(arc) ||
      (arc.from === arc.to ? actors.has(arc.to) : arc.kind === "room" && sizing.bufferOf[arc.channel] >= 0);
    return limitOfNet(withArcs(net, net.arcs.filter(isKept)), sizing.graph.rounds, {
      fullWidth: this.unfolded,
      isTooSlow: (period) => misses(period, target),
    });
  }
}

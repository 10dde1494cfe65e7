// Cuts from critical cycles. The method is this project's own; it sharpens the storage dependencies of Stuijk, Geilen
// and Basten, "Exploring trade-offs in buffer requirements and throughput constraints for synchronous dataflow graphs".
//
// A cycle that is too slow may run through the free room of some channels. It remains until one of those channels grows
// enough that its producer waits for an earlier firing. So one of them must reach a known level, which is a cut. A cut
// stays valid for the whole search, since the period asked for only gets shorter.
import { filled, sum } from "../../../graph/integers";
import type { Rates } from "../../../graph/rates";
import { type Cycle, Evaluator } from "../evaluation/evaluator";
import { misses, type Target } from "../evaluation/target";
import type { Levels, Sizing } from "../sizing";
import type { DeferredCycles } from "./deferred-cycles";
import { type SumOption, waysOutOf } from "./sum-cut";

/** The highest levels at which the cycle is still there. */
export function levelsKeeping(sizing: Sizing, { buffers, highest }: Cycle): number[] {
  const levels = filled(sizing.buffers.length, Infinity);
  buffers.forEach((buffer, place) => (levels[buffer] = highest[place]));
  return levels;
}

/** One of the cycle's buffers must grow past the highest level at which the cycle is there. */
export function plainCut(sizing: Sizing, { buffers, highest }: Pick<Cycle, "buffers" | "highest">): SumOption[] {
  const options: SumOption[] = [];
  buffers.forEach((buffer, place) => {
    if (highest[place] < sizing.highest[buffer])
      options.push({ buffers: [buffer], threshold: sizing.roundUp(buffer, highest[place] + 1) });
  });
  return options;
}

/** A buffer is not raised while fewer than this share of the recent attempts on it strengthened a cut. */
const LEAST_SUCCESS = 0.2;
/** Single steps keep a cut balanced between its buffers. After this many, the steps double. */
const SINGLE_STEPS = 4;
/** The evaluators of subgraphs are forgotten once they have this many edges together. */
const MOST_KEPT_EDGES = 1_500_000;
/** A sum with fewer ways to be split is not worth a variable of its own. */
const LEAST_SPLITS = 10;
const LARGE_SUM = 16;
/** In a cut that keeps the sums of channels that its cycle laps. */
const MOST_SUMS = 6;
/** Sums are seldom looked for while fewer than this share of the recent cycles had one. */
const LEAST_SUM_SUCCESS = 0.05;
/** That share creeps back with the work that cuts without sums cost, so looking in vain stays a small part of it. */
const SUM_SUCCESS_PER_EDGE = 3e-9;
/** A subgraph gets an evaluator of its own if the whole graph is this many times as large. */
const LEAST_SAVING = 3;
/** With fewer edges, a sweep of the whole graph costs less than setting up a subgraph. */
const LEAST_SIZE_FOR_PARTS = 6000;

/** The ways to write a total as a sum of so many terms. */
function splits(total: number, terms: number): number {
  let ways = 1;
  for (let term = 1; term < terms; term++) ways = (ways * (total + term)) / term;
  return ways;
}

/**
 * Every sum slows the search for levels. A simple cut with one is welcome, and any other only for a large sum: without
 * the sums of channels that the cycle laps, if one remains.
 */
export function fewSums(waysOut: (skipsLaps: boolean) => SumOption[]): SumOption[] | undefined {
  const all = waysOut(false);
  const sums = all.filter(({ buffers }) => buffers.length > 1);
  if (!sums.some(({ buffers, threshold }) => splits(threshold - 1, buffers.length) >= LEAST_SPLITS)) return undefined;
  if (sums.length === 1 && all.length <= 2) return all;
  const isLarge = ({ buffers, threshold }: SumOption): boolean => buffers.length > 1 && threshold > LARGE_SUM;
  const fewer = waysOut(true);
  if (fewer.some(isLarge)) return fewer;
  return sums.length <= MOST_SUMS && sums.some(isLarge) ? all : undefined;
}

export class CutFinder {
  readonly whole: Evaluator;
  private readonly sizing: Sizing;
  private readonly success: number[];
  private readonly parts = new Map<string, Evaluator>();
  private readonly movesSingleSteps: readonly boolean[];
  private keptEdges = 0;
  private cutsMade = 0;
  private sumSuccess = 1;
  private partEvaluations = 0;

  constructor(sizing: Sizing) {
    this.sizing = sizing;
    this.whole = new Evaluator(sizing);
    this.success = filled(sizing.buffers.length, 1);
    this.movesSingleSteps = sizing.buffers.map(({ data, step }) => {
      const does = ({ before }: Rates): boolean => before.some((moved, phase) => before[phase + 1] === moved + step);
      return does(data.produce) || does(data.consume);
    });
  }

  get evaluations(): number {
    return this.whole.evaluations + this.partEvaluations;
  }

  /**
   * The cut of a cycle that misses the target. It is strengthened by raising the cycle's buffers for as long as they
   * stay too slow with all others unbounded. The cycles that end this go to `deferred`.
   */
  cutFrom(cycle: Cycle, target: Target, isTurnOver: () => boolean, deferred?: DeferredCycles): SumOption[] {
    const { sizing, success } = this;
    const part = this.evaluatorFor(cycle);
    const slowCycleAt = (levels: Levels): Cycle | undefined => {
      if (part !== this.whole) this.partEvaluations++;
      const found = part.probe(levels, target);
      if (!found || misses(found.period, target)) return found;
      if (found.buffers.length > 0) deferred?.add(found);
      return undefined;
    };
    let highest = levelsKeeping(sizing, cycle);
    const tryRaising = (buffer: number, steps: number): boolean => {
      const found = slowCycleAt(highest.with(buffer, highest[buffer] + steps));
      if (found) highest = levelsKeeping(sizing, found);
      return found !== undefined;
    };
    const withSums = (): SumOption[] | undefined => {
      const found = slowCycleAt(highest);
      const waits = found && part.trace();
      const options =
        waits && fewSums((skipsLaps) => waysOutOf(sizing, highest, waits, found.period !== undefined, skipsLaps));
      this.sumSuccess = 0.9 * this.sumSuccess + (options ? 0.1 : 0);
      return options;
    };

    const seeksSums = this.mayHaveSums(cycle);
    // Of buffers that count only by their sum, it is enough to raise one.
    const followers = (seeksSums ? withSums() : undefined)?.flatMap(({ buffers }) =>
      buffers.toSpliced(this.cutsMade % buffers.length, 1),
    );
    this.cutsMade++;
    let trials = cycle.buffers
      .filter((buffer) => !followers?.includes(buffer))
      .toSorted((one, other) => success[one] - success[other])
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
    const { buffers } = cycle;
    return (
      (seeksSums ? withSums() : undefined) ??
      plainCut(sizing, { buffers, highest: buffers.map((buffer) => highest[buffer]) })
    );
  }

  /** A sum needs two buffers of one cost, each with an end that moves a single step in some firing. */
  private mayHaveSums({ buffers, highest }: Cycle): boolean {
    if (this.sizing.depths || splits(sum(highest) + buffers.length, buffers.length) < LEAST_SPLITS) return false;
    if (this.sumSuccess < LEAST_SUM_SUCCESS) {
      this.sumSuccess += SUM_SUCCESS_PER_EDGE * buffers.length * this.whole.size;
      return false;
    }
    const costs = buffers
      .filter((buffer) => this.movesSingleSteps[buffer])
      .map((buffer) => this.sizing.buffers[buffer].cost);
    return new Set(costs).size < costs.length;
  }

  /** For the cycle's buffers, and the fixed arcs among its actors. What is too slow there is too slow in the whole graph. */
  private evaluatorFor({ fixed: own, buffers }: Cycle): Evaluator {
    if (this.whole.size < LEAST_SIZE_FOR_PARTS) return this.whole;
    const { fixedArcs } = this.sizing;
    const actors = new Set([
      ...own.map((arc) => fixedArcs[arc].to),
      ...buffers.map((buffer) => this.sizing.buffers[buffer].data.from),
    ]);
    const fixed = [...fixedArcs.keys()].filter((arc) => {
      const { from, to } = fixedArcs[arc];
      return actors.has(from) && actors.has(to);
    });
    const key = `${fixed.join()}|${buffers.join()}`;
    let part = this.parts.get(key);
    if (part) return part;
    if (this.keptEdges > MOST_KEPT_EDGES) {
      this.parts.clear();
      this.keptEdges = 0;
    }
    part = new Evaluator(this.sizing, { fixed, buffers });
    if (LEAST_SAVING * part.size > this.whole.size) part = this.whole;
    this.keptEdges += part === this.whole ? key.length : part.size;
    this.parts.set(key, part);
    return part;
  }
}

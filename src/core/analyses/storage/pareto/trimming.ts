// Makes capacities that meet a target smaller. The method is this project's own.
//
// Trimming lowers one buffer after another as far as the target allows, so that in the end no single one can shrink.
// Each is then held by a cycle, which would be too slow with a step less. An exchange grows another buffer of that cycle,
// trims again, and keeps the result if it is smaller. All of these yield after each evaluation, to take turns.
import type { Cycle, Evaluator } from "../evaluation/evaluator";
import type { Target } from "../evaluation/target";
import type { Levels, Sizing } from "../sizing";

/** An exchange that gained is repeated with this many times the step. Overshooting costs little, since it is trimmed. */
const RAISE_GROWTH = 8;

export class Trimmer {
  /** The smallest levels so far that meet the target. */
  best: Levels;
  /** The smallest levels so far of which no single one can be lower. */
  bestTrimmed: Levels | undefined;
  private readonly sizing: Sizing;
  private readonly evaluator: Evaluator;
  private readonly target: Target;
  /** For each buffer, the last cycle that kept it from shrinking. */
  readonly heldBy: (Cycle | undefined)[] = [];

  /** `levels` must meet the target. */
  constructor(sizing: Sizing, evaluator: Evaluator, target: Target, levels: Levels) {
    this.sizing = sizing;
    this.evaluator = evaluator;
    this.target = target;
    this.best = levels;
  }

  /** Grows the buffers of each slow cycle, by ever larger steps, until the target is met; then trims. */
  *repair(start: Levels, ceiling: Levels = this.sizing.highest): Generator<void> {
    const { sizing } = this;
    const levels = [...start];
    const steps = levels.map(() => 1);
    for (;;) {
      const cycle = this.evaluator.findSlowCycle(levels, this.target);
      yield;
      if (!cycle) break;
      cycle.buffers.forEach((buffer, place) => {
        const wanted = Math.max(cycle.highest[place] + 1, levels[buffer] + Math.floor(steps[buffer]));
        levels[buffer] = Math.min(sizing.roundUp(buffer, wanted), ceiling[buffer]);
        steps[buffer] *= 1.5;
      });
    }
    yield* this.trim(levels);
  }

  /** The levels must meet the target. The largest buffers go first, and `last` after all others. */
  *trim(start: Levels, last = -1): Generator<void> {
    const { sizing } = this;
    const levels = [...start];
    const excess = (buffer: number): number => (buffer === last ? 0 : levels[buffer] * sizing.buffers[buffer].cost);
    this.offer(levels);
    for (const buffer of [...levels.keys()].sort((one, other) => excess(other) - excess(one))) {
      if (levels[buffer] === 0 || this.isHeld(levels, buffer)) continue;
      // No level below `low` will do. The least that does is mostly near one end or the other.
      for (let [low, stride, probes] = [0, 1, 0]; low < levels[buffer]; probes++) {
        const half = Math.floor((levels[buffer] - 1 - low) / 2);
        const wanted = probes === 0 ? levels[buffer] - 1 : low + Math.min(half, stride - 1);
        const level = sizing.roundDown(buffer, wanted);
        const cycle = this.evaluator.findSlowCycle(levels.with(buffer, level), this.target);
        if (cycle) {
          this.heldBy[buffer] = cycle;
          low = sizing.roundUp(buffer, cycle.highest[cycle.buffers.indexOf(buffer)] + 1);
          stride *= probes < 3 ? 2 : 8;
        } else {
          levels[buffer] = level;
          this.offer(levels);
        }
        yield;
      }
    }
    if (!this.bestTrimmed || sizing.sizeAt(levels) < sizing.sizeAt(this.bestTrimmed)) this.bestTrimmed = levels;
  }

  /** Tries exchanges on trimmed levels until none gains anything. */
  *exchange(): Generator<void> {
    const { sizing } = this;
    for (let before: Levels | undefined; before !== this.best; ) {
      before = this.best;
      const raises = new Map<number, number>();
      for (const cycle of this.heldBy) {
        if (!cycle || cycle.buffers.length < 2) continue;
        cycle.buffers.forEach((buffer, place) => {
          const raise = Math.max(1, cycle.highest[place] + 1 - this.best[buffer]);
          raises.set(buffer, Math.min(raise, raises.get(buffer) ?? Infinity));
        });
      }
      for (const [buffer, least] of raises) {
        for (let raise = least, start: Levels | undefined; start !== this.best; raise *= RAISE_GROWTH) {
          start = this.best;
          const level = sizing.roundUp(buffer, start[buffer] + raise);
          if (level <= sizing.highest[buffer] && level < Infinity) yield* this.trim(start.with(buffer, level), buffer);
        }
      }
    }
  }

  private isHeld(levels: Levels, buffer: number): boolean {
    const cycle = this.heldBy[buffer];
    const lowered = this.sizing.roundDown(buffer, levels[buffer] - 1);
    return (
      cycle?.buffers.every((other, place) => (other === buffer ? lowered : levels[other]) <= cycle.highest[place]) ??
      false
    );
  }

  private offer(levels: Levels): void {
    if (this.sizing.sizeAt(levels) < this.sizing.sizeAt(this.best)) this.best = [...levels];
  }
}

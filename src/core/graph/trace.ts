// The self-timed firing times of a whole graph, and the point from which they repeat. The method is this project's
// own: record some iterations, look for a number of them after which each actor's starts come back shifted by its
// period, and record three times as many if there is none. Unlike a search for a recurring state, this also works where
// a channel fills without bound.
import { lcm, sum } from "./integers";
import type { Net } from "./net";
import { firingCounts } from "./repetition";
import { SelfTimedRun } from "./self-timed";
import type { Consistent } from "./faults";
import type { Timing } from "./timing";

/** For each actor, when each firing starts and ends, in ticks. */
export interface Trace {
  readonly starts: number[][];
  readonly ends: number[][];
  /** Set if the run was cut short at this time for having too many firings. */
  readonly cutAt?: number;
}

export interface PeriodicPhase {
  readonly trace: Trace;
  /** From this iteration on, counted from 0, every firing repeats … */
  readonly firstIteration: number;
  /** … after this many iterations. */
  readonly iterations: number;
  /** The tick from which the chart repeats. */
  readonly from: number;
}

export function traceRun(net: Net, limits: readonly number[], mostFirings: number, until = Infinity): Trace {
  const starts: number[][] = net.times.map(() => []);
  const ends: number[][] = net.times.map(() => []);
  let firingsLeft = mostFirings;
  let isCut = false;
  const run = new SelfTimedRun(net, {
    limits,
    allowance: (actor, marking) => {
      if (Math.min(marking.enabled(actor), limits[actor] - marking.started[actor]) > firingsLeft) isCut = true;
      return firingsLeft;
    },
    onStart: (actor, count, start, end) => {
      firingsLeft -= count;
      for (let firing = 0; firing < count; firing++) {
        starts[actor].push(start);
        ends[actor].push(end);
      }
    },
  });
  do run.startAll();
  while (!isCut && run.advance() && run.now < until);
  return { starts, ends, cutAt: isCut ? run.now : undefined };
}

/** The first firing from which each is followed, `gap` firings later, by one `shift` ticks later. */
function firstRepeating(starts: readonly number[], gap: number, shift: number): number {
  let first = starts.length - gap;
  while (first > 0 && starts[first - 1 + gap] - starts[first - 1] === shift) first--;
  return first;
}

/**
 * A firing depends on the last `depth` iterations only. So once that many, and a whole repeat more, have come back
 * shifted by each actor's period, all later ones do: a channel from a faster actor only gets fuller.
 */
export function findPeriodicPhase(
  { net, rounds }: Consistent,
  { actorPeriod }: Timing,
  mostFirings: number,
): PeriodicPhase | undefined {
  const counts = firingCounts(net, rounds);
  const actorPeriods = counts.map((_, actor) => actorPeriod(actor).mul(net.timeScale));
  const unit = actorPeriods.reduce((common, { d }) => (common > mostFirings ? common : lcm(common, Number(d))), 1);
  const depth = net.arcs.reduce(
    (most, { from, produce, tokens }) => Math.max(most, Math.ceil(tokens / (rounds[from] * produce.total))),
    1,
  );
  const affordable = Math.floor(mostFirings / Math.max(1, sum(counts)));

  for (
    let length = depth + 2 * unit + 1;
    length <= affordable;
    length = length === affordable ? Infinity : Math.min(3 * length, affordable)
  ) {
    const trace = traceRun(
      net,
      counts.map((count) => count * length),
      mostFirings,
    );
    for (let iterations = unit; depth + 2 * iterations <= length; iterations += unit) {
      let [firstIteration, from] = [0, 0];
      const repeats = counts.every((count, actor) => {
        const [gap, shift] = [count * iterations, Number(actorPeriods[actor].mul(iterations).n)];
        const first = firstRepeating(trace.starts[actor], gap, shift);
        firstIteration = Math.max(firstIteration, Math.ceil(first / count));
        // The chart repeats once the last transient firing has ended, and so has the one that the periodic pattern
        // would put in its place.
        if (shift > 0)
          from = Math.max(from, trace.ends[actor][first - 1] ?? 0, trace.ends[actor][first - 1 + gap] - shift);
        return firstIteration + depth + 2 * iterations <= length;
      });
      if (repeats) return { trace, firstIteration, iterations, from };
    }
  }
  return undefined;
}

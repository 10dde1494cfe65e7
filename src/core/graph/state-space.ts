// Stuijk, Geilen and Basten, "Exploring trade-offs in buffer requirements and throughput constraints for synchronous
// dataflow graphs", §6–7: run self-timed until a state recurs, keeping one state for each iteration.
import { LIMITS, refuseAbove } from "../model/limits";
import { type Fraction, fraction, ZERO } from "../model/ratio";
import { checkTime } from "../search/budget";
import type { Net } from "./net";
import { firingsIn, type Part, partAsNet, splitIntoParts } from "./parts";
import { type RunRules, SelfTimedRun } from "./self-timed";

export interface Recurrence {
  /** Time per iteration of the whole net; absent for a deadlock. */
  readonly period: Fraction | undefined;
  readonly states: number;
}

/** Characters of stored states: about 400 MB. */
const MOST_STORED = 400_000_000;

export interface RecurrenceOptions extends Pick<RunRules, "allowance"> {
  readonly mostFirings?: number;
}

/** A very long iteration keeps several states, so that a recurrence shows after little more than one iteration. */
const [LONG_ITERATION, STATES_IN_LONG_ITERATION] = [1_000_000, 64];

export function runPart(part: Part, timeScale: number, options: RecurrenceOptions): Recurrence {
  const { allowance, mostFirings = LIMITS.simulatedFirings } = options;
  if (part.inputs[0].length === 0) return { period: ZERO, states: 0 };
  const firings = part.rounds[0] * part.times[0].length;
  let [steps, stored] = [0, 0];
  const run = new SelfTimedRun(partAsNet(part, timeScale), {
    allowance,
    onStart:
      mostFirings < Infinity
        ? () => refuseAbove(mostFirings, ++steps, "The number of firings before a state recurs")
        : undefined,
  });
  const seen = new Map<string, { readonly time: number; readonly iteration: number }>();
  const stride = firingsIn(part) < LONG_ITERATION ? firings : Math.ceil(firings / STATES_IN_LONG_ITERATION);
  let nextSample = 0;
  do {
    run.startAll();
    const started = run.marking.started[0];
    if (started < nextSample) continue;
    const iteration = Math.floor(started / firings);
    nextSample = iteration * firings + Math.min(firings, (Math.floor((started % firings) / stride) + 1) * stride);
    const state = `${started % firings}|${run.state()}`;
    checkTime(state.length);
    const earlier = seen.get(state);
    if (earlier) {
      const period = fraction(run.now - earlier.time, iteration - earlier.iteration).mul(
        fraction(part.scale, timeScale),
      );
      return { period, states: seen.size };
    }
    seen.set(state, { time: run.now, iteration });
    stored += state.length + 100;
    refuseAbove(MOST_STORED, stored, "The memory for states, in bytes");
  } while (run.advance());
  return { period: undefined, states: seen.size };
}

/** Each strongly connected part runs alone, since channels between parts may fill for ever. */
export function runToRecurrence(net: Net, rounds: readonly number[], options: RecurrenceOptions = {}): Recurrence {
  let [period, states] = [ZERO, 0];
  for (const part of splitIntoParts(net, rounds).parts) {
    const found = runPart(part, net.timeScale, options);
    states += found.states;
    if (!found.period) return { period: undefined, states };
    if (found.period.gt(period)) period = found.period;
  }
  return { period, states };
}

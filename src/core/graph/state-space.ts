// Stuijk, Geilen and Basten, "Exploring trade-offs in buffer requirements and throughput constraints for synchronous
// dataflow graphs", §6–7: run self-timed until a state recurs, keeping one state for each iteration.
import { LIMITS, refuseAbove } from "../model/limits";
import { type Fraction, fraction, ZERO } from "../model/ratio";
import type { Net } from "./net";
import { type Part, partAsNet } from "./parts";
import { SelfTimedRun } from "./self-timed";

export interface Recurrence {
  /** Time per iteration of the whole net; absent for a deadlock. */
  readonly period: Fraction | undefined;
  readonly states: number;
}

/** Characters of stored states: about 400 MB. */
const MOST_STORED = 400_000_000;

export function runToRecurrence(
  part: Part,
  { timeScale }: Net,
  mostFirings: number = LIMITS.simulatedFirings,
): Recurrence {
  if (part.inputs[0].length === 0) return { period: ZERO, states: 0 };
  const firings = part.rounds[0] * part.times[0].length;
  let [steps, stored] = [0, 0];
  const run = new SelfTimedRun(partAsNet(part, timeScale), {
    onStart: () => refuseAbove(mostFirings, ++steps, "The number of firings before a state recurs"),
  });
  const seen = new Map<string, { readonly time: number; readonly iteration: number }>();
  let lastIteration = -1;
  do {
    run.startAll();
    const [started] = run.marking.started;
    const iteration = Math.floor(started / firings);
    if (iteration === lastIteration) continue;
    lastIteration = iteration;
    const state = `${started % firings}|${run.state()}`;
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

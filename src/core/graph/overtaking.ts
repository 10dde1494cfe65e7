// Channels keep order, so a token is there only once all earlier ones are. Where an actor's firings overlap, an earlier
// firing that takes longer may end last. One pass with a stack finds the nearest such firing for every phase.
import { type Rates, rateAt } from "./rates";

/**
 * For each phase that makes tokens: how many firings back lies the nearest one that makes tokens too and takes longer,
 * or 0 if there is none. Nothing if that is so for all phases.
 */
export function longerFiringsBefore(times: readonly number[], produce: Rates): Int32Array | undefined {
  const phases = times.length;
  if (times.every((time) => time === times[0])) return undefined;
  const distances = new Int32Array(phases);
  const longer: number[] = [];
  let hasAny = false;
  for (let firing = 0; firing < 2 * phases; firing++) {
    const phase = firing % phases;
    if (rateAt(produce, phase) === 0) continue;
    while (longer.length > 0 && times[longer[longer.length - 1] % phases] <= times[phase]) longer.pop();
    if (longer.length > 0) {
      distances[phase] = firing - longer[longer.length - 1];
      hasAny = true;
    }
    longer.push(firing);
  }
  return hasAny ? distances : undefined;
}

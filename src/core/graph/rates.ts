import { filled, gcd } from "./integers";

/** What one end of a channel moves in each phase of its actor. */
export interface Rates {
  /** `before[k]` tokens move in the phases before k. The last entry is `total`. */
  readonly before: readonly number[];
  /** Tokens moved in one round of all phases. */
  readonly total: number;
}

const MOST_SHARED_PHASES = 16;
const MOST_SHARED_RATE = 4096;

/** By phases, then by rate. Most ends of channels have one small rate, and making each anew is much of compiling. */
const steadyRates = Array.from({ length: MOST_SHARED_PHASES + 1 }, (): (Rates | undefined)[] => []);

const SHORT_LISTS = Array.from({ length: MOST_SHARED_PHASES + 1 }, (_, phases) => filled(phases + 1, 0));

function accumulated(value: number | readonly number[], phases: number): Rates {
  // A list that is pushed to reserves room for many more, which for thousands of short ones is most of the work.
  const before = phases < SHORT_LISTS.length ? SHORT_LISTS[phases].slice() : filled(phases + 1, 0);
  for (let phase = 0; phase < phases; phase++)
    before[phase + 1] = before[phase] + (typeof value === "number" ? value : (value[phase] ?? value[0]));
  return { before, total: before[phases] };
}

export function ratesOf(value: number | readonly number[], phases: number): Rates {
  const first = typeof value === "number" ? value : value[0];
  if (phases > MOST_SHARED_PHASES || first > MOST_SHARED_RATE) return accumulated(value, phases);
  if (typeof value !== "number") for (const rate of value) if (rate !== first) return accumulated(value, phases);
  return (steadyRates[phases][first] ??= accumulated(first, phases));
}

export function rateAt({ before }: Rates, firing: number): number {
  if (before.length === 2) return before[1];
  const phase = firing % (before.length - 1);
  return before[phase + 1] - before[phase];
}

/** Tokens moved by the first `firings` firings. */
export function movedBy({ before, total }: Rates, firings: number): number {
  const phases = before.length - 1;
  if (phases === 1) return firings * total;
  const rounds = Math.floor(firings / phases);
  return rounds * total + before[firings - rounds * phases];
}

/** The firing that moves this token, both counted from 0. Equally: how many firings `token` tokens suffice for. */
export function firingOf({ before, total }: Rates, token: number): number {
  const phases = before.length - 1;
  const rounds = Math.floor(token / total);
  if (phases === 1) return rounds;
  return rounds * phases + phaseOf(before, token - rounds * total);
}

/** The phase that moves this token of a round. It is found at once if it is `near`, or the phase before. */
export function phaseOf(before: Rates["before"], token: number, near = 0): number {
  let low = 0;
  let high = before.length - 2;
  if (before[near] <= token) {
    if (before[near + 1] > token) return near;
    low = near + 1;
  } else {
    high = near - 1;
    if (before[high] <= token) return high;
  }
  while (low < high) {
    const middle = (low + high) >> 1;
    if (before[middle + 1] > token) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The rate if every phase has the same, otherwise 0. */
export function steadyRate({ before }: Rates): number {
  for (let phase = 2; phase < before.length; phase++) if (before[phase] !== phase * before[1]) return 0;
  return before[1];
}

/** Tokens and room on a channel only ever change by multiples of this. */
export function stepOf({ produce, consume }: { readonly produce: Rates; readonly consume: Rates }): number {
  return consume.before.reduce(gcd, produce.before.reduce(gcd));
}

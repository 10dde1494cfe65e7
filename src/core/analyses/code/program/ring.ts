// The layout of a channel's ring buffer. A firing gets one pointer for all its tokens and their history, so where such a
// window would wrap, the buffer runs on past the ring's end, and the writer keeps those slots equal to the first ones.
// Windows start at multiples of a gcd, which says how far they can reach. A slightly larger ring often needs no copies.
import { gcd, lcm } from "../../../graph/integers";
import type { Arc } from "../../../graph/net";
import type { Rates } from "../../../graph/rates";

/** All in tokens. The history starts in slot 0, and the initial tokens follow it. */
export interface Ring {
  readonly size: number;
  /** The first slots, which readers also find past the end. */
  readonly mirrored: number;
  /** The ring, and the slots past its end that are read or written. */
  readonly slots: number;
}

type Flow = Pick<Arc, "produce" | "consume" | "tokens">;

/** How far past the end of the ring a window can reach, if the first starts at `offset`. */
function overhang(size: number, { before, total }: Rates, offset: number, history: number): number {
  const stride = gcd(size, total);
  let most = 0;
  for (let phase = 1; phase < before.length; phase++) {
    const length = history + before[phase] - before[phase - 1];
    most = Math.max(most, ((offset + before[phase - 1]) % stride) + length - stride);
  }
  return most;
}

/** A self-loop's outputs are written while its inputs are still read. */
export function selfLoopCapacity({ produce, consume, tokens }: Flow, history: number): number {
  return (
    history +
    tokens +
    produce.before.slice(1).reduce((most, made, phase) => Math.max(most, made - consume.before[phase]), 0)
  );
}

/** The layout with the fewest slots, and of those the one that copies least. `capacity` includes the history. */
export function ringFor({ produce, consume, tokens }: Flow, history: number, capacity: number): Ring {
  const rings = [1, produce.total, consume.total, lcm(produce.total, consume.total)].map((unit): Ring => {
    const size = Math.ceil(capacity / unit) * unit;
    const mirrored = overhang(size, consume, 0, history);
    return { size, mirrored, slots: size + Math.max(mirrored, overhang(size, produce, history + tokens, 0)) };
  });
  return rings.toSorted((one, other) => one.slots - other.slots || other.size - one.size)[0];
}

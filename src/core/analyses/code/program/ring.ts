// The layout of a channel's ring buffer. A firing gets one pointer for all its tokens and their history, so where such a
// window would wrap, the buffer runs on past the ring's end, and the writer keeps those slots equal to the first ones.
// Windows start at multiples of a gcd, which says how far they can reach. A slightly larger ring often needs no copies.
// Within one core nothing reads while the writer works, so a buffer can do without those slots: its tokens slide back.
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
  /** It never wraps. Instead its tokens move back to slot 0 when the next ones would not fit. */
  readonly slides?: true;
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

/**
 * Of the capacity. A ring that wastes more has a window larger than this share, so one slide copies no more than a few
 * such windows, and there is at most one for each firing of either end.
 */
const MOST_WASTE = 1 / 8;

/** A ring, unless that wastes much and both ends are on one core. */
export function layoutFor(flow: Flow, history: number, capacity: number, isShared: boolean): Ring {
  const ring = ringFor(flow, history, capacity);
  const isKept = isShared || ring.slots <= capacity * (1 + MOST_WASTE);
  return isKept ? ring : { size: capacity, mirrored: 0, slots: capacity, slides: true };
}

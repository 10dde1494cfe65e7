// Cuts over sums of levels. The method is this project's own.
//
// Where a slow cycle runs through the room of several channels in a row, a slot can often move from one to the next
// without changing anything: the cycle just passes the actor between them one firing later. Then it is their sum that
// must grow, and one cut does the work of one for every way to split it.
//
// A visit is the cycle's stay at one actor. It can be shifted as far as each firing moves one step of tokens on both of
// its arcs, and the visit takes no less time. Shifts that keep every wait exist unless, for some stretch of the cycle,
// the buffers on it gain more than its slack and the shifts at its two ends allow. Each stretch is one way out.
import { isTurnTaking } from "../../../graph/constraint-graph";
import { modulo, sum } from "../../../graph/integers";
import { type Rates, rateAt, stepOf } from "../../../graph/rates";
import type { TracedWait } from "../evaluation/evaluator";
import type { Levels, Sizing } from "../sizing";

/** The levels of these buffers, which are in rising order and cost the same, must add up to the threshold. */
export interface SumOption {
  readonly buffers: readonly number[];
  readonly threshold: number;
}

/** A wait between two actors, and the visit to its producer. */
interface Hop extends TracedWait {
  /** Whether the visit only goes from one firing to the next. */
  isPlain: boolean;
}

/** How far a visit can be shifted, in firings. */
interface Window {
  readonly earlier: number;
  readonly later: number;
}

const FIXED: Window = { earlier: 0, later: 0 };
/** Over all visits of a cycle. Narrower windows only make a cut weaker. */
const MOST_PHASES_COMPARED = 20_000;

const steps = new WeakMap<Hop["arc"], number>();

/** Finding a step looks at every phase, and a long cycle passes the same arcs hundreds of times. */
function stepOn(arc: Hop["arc"]): number {
  const step = steps.get(arc) ?? stepOf(arc);
  steps.set(arc, step);
  return step;
}

function hopsOf(waits: readonly TracedWait[]): Hop[] {
  const start = waits.findIndex(({ arc }) => arc.from !== arc.to);
  const hops: Hop[] = [];
  for (let index = 0; start >= 0 && index < waits.length; index++) {
    const { arc, buffer, firing, maker, slack } = waits[(start + index) % waits.length];
    if (arc.from !== arc.to) hops.push({ arc, buffer, firing, maker, slack, isPlain: true });
    else hops[hops.length - 1].isPlain &&= isTurnTaking(arc);
  }
  return hops;
}

/** The visit begins with the firing that waits on `entry`, and ends with the one that `exit` waits for. */
function windowOf(exit: Hop, entry: Hop, times: readonly number[], isTimed: boolean, farthest: number): Window {
  const phases = times.length;
  const [first, last] = [entry.firing, exit.maker];
  const [taken, made] = [stepOn(entry.arc), stepOn(exit.arc)];
  const timeAt = (firing: number): number => (isTimed ? times[modulo(firing, phases)] : 0);
  const isAlike = (rates: Rates, step: number, firing: number, shift: number): boolean =>
    rateAt(rates, modulo(firing + shift, phases)) === step && timeAt(firing + shift) === timeAt(firing);
  const reach = (direction: number): number => {
    if (direction * (timeAt(last) - timeAt(first)) < 0) return 0;
    for (let distance = 0; distance < phases; distance++) {
      if (distance > farthest) return farthest;
      const shift = direction * distance;
      if (!isAlike(entry.arc.consume, taken, first, shift) || !isAlike(exit.arc.produce, made, last, shift))
        return Math.max(0, distance - 1);
    }
    return Infinity;
  };
  return { earlier: reach(-1), later: reach(1) };
}

/**
 * The window of the visit after each hop. At least one is fixed, and between two fixed ones no arc occurs twice and all
 * buffers cost the same.
 */
function windowsOf({ graph, buffers }: Sizing, hops: readonly Hop[], isTimed: boolean, skipsLaps: boolean): Window[] {
  const after = (index: number): Hop => hops[(index + 1) % hops.length];
  const farthest = Math.ceil(MOST_PHASES_COMPARED / hops.length);
  const uses = new Map<Hop["arc"], number>();
  if (skipsLaps) for (const { arc } of hops) uses.set(arc, (uses.get(arc) ?? 0) + 1);
  const isFree = ({ arc }: Hop): boolean => (uses.get(arc) ?? 0) < 2;
  const windows = hops.map((exit, index) => {
    const times = graph.net.times[exit.arc.from];
    const window =
      exit.isPlain && isFree(exit) && isFree(after(index))
        ? windowOf(exit, after(index), times, isTimed, farthest)
        : FIXED;
    return window.earlier + window.later > 0 ? window : FIXED;
  });
  const beforeData = hops.findIndex((_, index) => after(index).buffer < 0);
  const anchor = windows.includes(FIXED) ? windows.indexOf(FIXED) : Math.max(0, beforeData);
  windows[anchor] = FIXED;
  let cost: number | undefined;
  let passed: Hop["arc"][] = [];
  for (let step = 0; step < hops.length; step++) {
    const index = (anchor + step) % hops.length;
    const { arc, buffer } = after(index);
    const own = buffer < 0 ? undefined : buffers[buffer].cost;
    if (passed.includes(arc) || (own ?? cost) !== (cost ?? own)) windows[index] = FIXED;
    if (windows[index] === FIXED) [cost, passed] = [undefined, []];
    cost ??= own;
    passed.push(arc);
  }
  return windows;
}

/**
 * Unless one of the options is met, a cycle like this one remains, and is no faster. The waits go against the flow. With
 * `skipsLaps`, no visit is shifted on an arc that the cycle passes more than once, which gives fewer sums.
 */
export function waysOutOf(
  sizing: Sizing,
  levels: Levels,
  waits: readonly TracedWait[],
  isTimed: boolean,
  skipsLaps = false,
): SumOption[] {
  const hops = hopsOf(waits);
  const windows = windowsOf(sizing, hops, isTimed, skipsLaps);
  const options = new Map<string, SumOption>();
  for (let start = 0; start < hops.length; start++) {
    const buffers: number[] = [];
    let spare = windows[modulo(start - 1, hops.length)].later;
    for (let index = start; spare < Infinity; index = (index + 1) % hops.length) {
      const { arc, buffer, slack } = hops[index];
      if (buffer < 0 && buffers.length === 0 && windows[index] === FIXED) break;
      if (buffer >= 0) buffers.push(buffer);
      spare += slack === 0 ? 0 : Math.floor(slack / stepOn(arc));
      const threshold = sum(buffers.map((member) => levels[member])) + spare + windows[index].earlier + 1;
      const members = buffers.toSorted((one, other) => one - other);
      if (members.length > 0 && threshold < (options.get(members.join())?.threshold ?? Infinity))
        options.set(members.join(), { buffers: members, threshold });
      if (windows[index] === FIXED) break;
    }
  }
  const all = [...options.values()];
  const isWithin = (one: SumOption, other: SumOption): boolean =>
    one !== other && other.threshold <= one.threshold && one.buffers.every((buffer) => other.buffers.includes(buffer));
  return all.filter((one) => !all.some((other) => isWithin(one, other)));
}

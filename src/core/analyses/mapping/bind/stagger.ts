// The least retiming for a timetable, this project's own method. Each actor keeps the time slots that it has on its
// core, so no core's pattern changes. What changes is which of its firings takes which slot: in the order of the flow,
// each strongly connected part takes the earliest slots at which its inputs are there. Then, against the flow, the parts
// that make more data than they take move as late as their consumers allow.
import { firstIndex, gcd, sum } from "../../../graph/integers";
import type { Arc } from "../../../graph/net";
import { rateAt } from "../../../graph/rates";
import { checkTime } from "../../../search/budget";
import { type Firings, firstConsumer, lastProducer } from "./firings";
import { arcsBy, endOf, startOf, type Timetable } from "./timetable";

/** How many shifts of a part with feedback are tried before it moves by whole iterations, which always fits. */
const MOST_TRIES = 8;

export const EARLY = 1;
export const LATE = -1;
export type Direction = typeof EARLY | typeof LATE;

/** For each of the actor's firings, the earliest start that these inputs allow, or the latest that these outputs do. */
export function startLimits(
  firings: Firings,
  table: Timetable,
  actor: number,
  arcs: readonly Arc[],
  direction: Direction,
): Float64Array {
  const limits = new Float64Array(firings.counts[actor]).fill(-direction * Infinity);
  const ticks = firings.times[actor][table.binding[actor]] ?? [];
  checkTime(arcs.length * limits.length);
  for (const arc of arcs) {
    for (let firing = 0; firing < limits.length; firing++) {
      if (direction === EARLY) {
        limits[firing] = Math.max(limits[firing], endOf(firings, table, arc.from, lastProducer(arc, firing)));
      } else if (rateAt(arc.produce, firing) > 0) {
        const needed = startOf(firings, table, arc.to, firstConsumer(arc, firing));
        limits[firing] = Math.min(limits[firing], needed - ticks[firing % ticks.length]);
      }
    }
  }
  return limits;
}

/** The least shift of the actor's slots that keeps within the limits, or for `LATE` the greatest. */
function tightestShift(firings: Firings, table: Timetable, actor: number, limits: Float64Array, direction: Direction) {
  const count = firings.counts[actor];
  const slotFrom = (time: number): number => {
    const iteration = Math.floor((time - table.starts[firings.first[actor]]) / table.period);
    return firstIndex(iteration * count, (iteration + 1) * count, (k) => startOf(firings, table, actor, k) >= time);
  };
  let shift = -direction * Infinity;
  limits.forEach((limit, firing) => {
    if (!Number.isFinite(limit)) return;
    if (Number.isFinite(shift) && direction * (startOf(firings, table, actor, firing + shift) - limit) >= 0) return;
    shift = (direction === EARLY ? slotFrom(limit) : slotFrom(limit + 1) - 1) - firing;
  });
  return shift;
}

function shiftSlots(firings: Firings, table: Timetable, actor: number, shift: number): void {
  if (shift === 0) return;
  const slots = new Float64Array(firings.counts[actor]).map((_, k) => startOf(firings, table, actor, k + shift));
  table.starts.set(slots, firings.first[actor]);
}

/** Puts an actor's firings at their limits, one after another, whatever else its core does then. */
export function placeAt(firings: Firings, table: Timetable, actor: number, limits: Float64Array, direction: Direction) {
  const ticks = firings.times[actor][table.binding[actor]] ?? [];
  const count = limits.length;
  const gapAfter = (firing: number): number => Math.max(firings.paces[actor], ticks[firing % ticks.length]);
  if (!limits.some(Number.isFinite)) return;
  for (let step = 0; step < 2 * count; step++) {
    const firing = direction === EARLY ? step % count : count - 1 - (step % count);
    const next = (firing + 1) % count;
    const gap = gapAfter(firing) - (next === 0 ? table.period : 0);
    if (direction === EARLY) limits[next] = Math.max(limits[next], limits[firing] + gap);
    else limits[firing] = Math.min(limits[firing], limits[next] - gap);
  }
  table.starts.set(limits, firings.first[actor]);
}

/**
 * Changes a timetable that obeys the feedback arcs, so that it obeys all arcs. `floating` actors lie on no cycle and
 * have no slots yet: they are put wherever their data asks.
 */
export function stagger(firings: Firings, table: Timetable, floating: ReadonlySet<number> = new Set()): void {
  const { parts, partOf, counts, phases, buffers } = firings;
  const between = firings.arcs.filter(({ from, to }) => partOf[from] !== partOf[to]);
  const [inputs, outputs] = [arcsBy(firings, between, "to"), arcsBy(firings, between, "from")];
  const feedback = arcsBy(firings, firings.feedback, "to");
  const keepsFeedback = (actor: number): boolean =>
    startLimits(firings, table, actor, feedback[actor], EARLY).every(
      (limit, firing) => limit <= table.starts[firings.first[actor] + firing],
    );

  const move = (part: readonly number[], direction: Direction): void => {
    const arcs = direction === EARLY ? inputs : outputs;
    const limitsOf = (actor: number): Float64Array => startLimits(firings, table, actor, arcs[actor], direction);
    if (floating.has(part[0])) return placeAt(firings, table, part[0], limitsOf(part[0]), direction);
    // A part moves by whole iterations of its own. A lone actor moves by single firings, if they all take equally long.
    const ticks = firings.times[part[0]][table.binding[part[0]]] ?? [];
    const isEven = part.length === 1 && ticks.every((time) => time === ticks[0]);
    const repeats = isEven ? counts[part[0]] : part.map((actor) => counts[actor] / phases[actor]).reduce(gcd);
    let least = -Infinity;
    for (const actor of part.filter((member) => arcs[member].length > 0)) {
      const shift = tightestShift(firings, table, actor, limitsOf(actor), direction);
      least = Math.max(least, Math.ceil((direction * shift * repeats) / counts[actor]));
    }
    if (least === -Infinity) return;
    const whole = Math.ceil(least / repeats) * repeats;
    for (let [steps, done] = [least, 0]; ; steps = steps - least < MOST_TRIES ? steps + 1 : whole) {
      for (const actor of part)
        shiftSlots(firings, table, actor, (direction * (steps - done) * counts[actor]) / repeats);
      done = steps;
      if (part.length === 1 || steps === whole || part.every(keepsFeedback)) return;
    }
  };

  const surplus = parts.map(() => 0);
  for (const { data, weight } of buffers) {
    const flow = weight * firings.flowOf(data);
    surplus[partOf[data.from]] += flow;
    surplus[partOf[data.to]] -= flow;
  }
  for (const part of parts) move(part, EARLY);
  for (const part of parts.toReversed()) {
    const isSource = sum(part.map((actor) => inputs[actor].length)) === 0;
    if (isSource || surplus[partOf[part[0]]] > 0) move(part, LATE);
  }
}

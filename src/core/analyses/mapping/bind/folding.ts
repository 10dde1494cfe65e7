// Many graphs do one thing a thousand times in an iteration, because a light actor at the edge moves whole blocks.
// Without those actors an iteration is a thousandth as long, and a search for the period as much quicker. Its answer is
// then repeated, and the actors that were left out are put back wherever their data asks.
import { gcd, sum } from "../../../graph/integers";
import { CoreLoads, NO_CORE } from "./core-loads";
import { Firings } from "./firings";
import { stagger } from "./stagger";
import { startOf, type Timetable } from "./timetable";

/** Of one core's mean load. */
const MOST_SHARE_LEFT_OUT = 0.03;

export interface Folding {
  readonly folded: Firings;
  /** Iterations of the folded graph in one of the whole. */
  readonly repeats: number;
  /** The whole graph's number for each actor of the folded one. */
  readonly kept: readonly number[];
}

export function fold(firings: Firings): Folding {
  const { counts, phases, paces, times, parts, work, coreCount } = firings;
  const workOf = (part: readonly number[]): number => sum(part.map((actor) => Math.min(...work[actor])));
  const repeatsOf = (part: readonly number[]): number => part.map((actor) => counts[actor] / phases[actor]).reduce(gcd);
  const mustStay = (part: readonly number[]): number => Number(part.length > 1 || paces[part[0]] > 0);
  let spare = (MOST_SHARE_LEFT_OUT * sum(parts.map(workOf))) / coreCount;
  let repeats = 0;
  const kept: number[] = [];
  for (const part of parts.toSorted((one, other) => mustStay(other) - mustStay(one) || workOf(other) - workOf(one))) {
    if (repeats > 0 && repeatsOf(part) % repeats !== 0 && !mustStay(part) && workOf(part) <= spare)
      spare -= workOf(part);
    else {
      repeats = gcd(repeats, repeatsOf(part));
      for (const actor of part) kept.push(actor);
    }
  }
  if (repeats <= 1) return { folded: firings, repeats: 1, kept: [...counts.keys()] };
  const places = new Map(kept.map((actor, place) => [actor, place]));
  const folded = new Firings({
    coreCount,
    counts: kept.map((actor) => counts[actor] / repeats),
    phases: kept.map((actor) => phases[actor]),
    paces: kept.map((actor) => paces[actor]),
    times: kept.map((actor) => times[actor]),
    buffers: firings.buffers.flatMap((buffer) => {
      const [from, to] = [places.get(buffer.data.from), places.get(buffer.data.to)];
      return from === undefined || to === undefined ? [] : [{ ...buffer, data: { ...buffer.data, from, to } }];
    }),
  });
  return { folded, repeats, kept };
}

/** A guide for the whole graph, from a timetable that obeys the folded graph's feedback arcs. */
export function unfold(firings: Firings, { folded, repeats, kept }: Folding, table: Timetable): Timetable {
  const { counts, first } = firings;
  const period = table.period * repeats;
  const loads = new CoreLoads(firings);
  const { binding } = loads;
  const starts = new Float64Array(firings.total);
  kept.forEach((actor, place) => {
    loads.give(actor, table.binding[place]);
    for (let firing = 0; firing < counts[actor]; firing++)
      starts[first[actor] + firing] = startOf(folded, table, place, firing);
  });
  const floating = new Set([...counts.keys()].filter((actor) => binding[actor] === NO_CORE));
  for (const actor of floating) {
    loads.giveToLightest(actor);
    for (let firing = 0; firing < counts[actor]; firing++)
      starts[first[actor] + firing] = Math.floor((period * firing) / counts[actor]);
  }
  const guide = { binding, starts, period };
  stagger(firings, guide, floating);
  return guide;
}

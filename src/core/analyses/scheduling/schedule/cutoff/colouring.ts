// Assigns processors to slots whose starts are fixed: Wang and Hu, "Multiprocessor implementation of real-time DSP
// algorithms", §IV-B. The slots are arcs on a circle of one period, and arcs that overlap need different colours. They
// are coloured greedily, in the paper's order and in sweeps round the circle, and the fewest colours win.
import { filled, modulo } from "../../../../graph/integers";
import { largest } from "../../../../graph/lists";
import { checkTime } from "../../../../search/budget";
import { columnLoads, EMPTY_ROW, gapAt, occupied, type Row } from "../../rows";

interface Arc {
  readonly start: number;
  readonly time: number;
}

/** How many of the emptiest columns a sweep is started from. */
const MOST_SWEEPS = 8;

/** Repeatedly removes an arc that overlaps the most of those left. */
function degreeOrder(arcs: readonly Arc[], period: number): number[] {
  const overlap = (one: Arc, other: Arc): boolean => {
    const gap = modulo(other.start - one.start, period);
    return one.time > 0 && other.time > 0 && (gap < one.time || period - gap < other.time);
  };
  const degrees = arcs.map((arc) => {
    checkTime(arcs.length);
    return arcs.reduce((count, other) => count + Number(overlap(arc, other)), 0);
  });
  return arcs.map(() => {
    checkTime(arcs.length);
    const next = degrees.indexOf(largest(degrees, 0));
    arcs.forEach((arc, index) => (degrees[index] -= Number(overlap(arc, arcs[next]))));
    degrees[next] = -Infinity;
    return next;
  });
}

/** The arcs over the column, then the others clockwise from it. */
function sweepOrder(arcs: readonly Arc[], period: number, column: number): number[] {
  const places = arcs.map(({ start, time }) =>
    modulo(column - start, period) < time ? -1 : modulo(start - column, period),
  );
  return [...arcs.keys()].sort((one, other) => places[one] - places[other]);
}

/** Gives each arc the lowest free row or, if `isBestFit`, the one whose gap ends soonest after it. */
function colourInOrder(arcs: readonly Arc[], period: number, order: readonly number[], isBestFit: boolean): number[] {
  const chart: Row[] = [];
  const rows = filled(arcs.length, 0);
  for (const index of order) {
    const { start, time } = arcs[index];
    if (time === 0) continue;
    let [chosen, least] = [chart.length, Infinity];
    chart.forEach((row, number) => {
      checkTime(row.gaps.length + 1);
      const gap = gapAt(row, start, time, period);
      const cost = !gap ? Infinity : isBestFit ? gap.length - modulo(start - gap.start, period) : number;
      if (cost < least) [chosen, least] = [number, cost];
    });
    chart[chosen] = occupied(chart[chosen] ?? EMPTY_ROW, start, time, period);
    rows[index] = chosen;
  }
  return rows;
}

/** The paper's colouring, unless a sweep round the circle needs fewer rows. */
export function colour(arcs: readonly Arc[], period: number): number[] {
  const cuts = columnLoads(arcs, period).sort((one, other) => one.load - other.load);
  const sweeps = cuts
    .slice(0, MOST_SWEEPS)
    .map(({ from }) => colourInOrder(arcs, period, sweepOrder(arcs, period, from), true));
  return sweeps.reduce(
    (best, rows) => (largest(rows, 0) < largest(best, 0) ? rows : best),
    colourInOrder(arcs, period, degreeOrder(arcs, period), false),
  );
}

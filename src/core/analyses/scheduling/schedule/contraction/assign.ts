// The Processor Assignment Algorithm of Shatnawi, "Compile-time scheduling of digital signal processing data flow
// graphs onto homogeneous multiprocessor systems", §4.2. Tasks whose starts can move least go first, each into the gap
// where it wastes least time.
import { checkTime } from "../../../../search/budget";
import type { TaskSlot } from "../../list-schedule";
import { EMPTY_ROW, firstFit, type Gap, occupied, type Row, remnants } from "../../rows";

export interface Request {
  readonly task: number;
  readonly time: number;
  readonly nominal: number;
  readonly shim: number;
}

/** Above this shimming delay, only the ends of the window and of each gap are tried. */
const MOST_STARTS = 32;

export const inAssignmentOrder = (requests: readonly Request[]): Request[] =>
  requests.toSorted((one, other) => one.shim - other.shim || other.time - one.time);

function startsIn(gap: Gap, { time, nominal, shim }: Request, period: number): number[] {
  const first = firstFit(gap, time, nominal, period);
  if (first > nominal + shim) return [];
  const atColumn = (column: number): number => firstFit({ start: column, length: 0 }, 0, nominal, period);
  const ends = gap.length === Infinity ? [] : [atColumn(gap.start), atColumn(gap.start + gap.length - time)];
  const starts =
    shim <= MOST_STARTS
      ? Array.from({ length: shim + 1 }, (_, late) => nominal + late)
      : [first, ...ends, nominal + shim];
  return starts.filter((start) => start <= nominal + shim && firstFit(gap, time, start, period) === start);
}

function chooseSlot(chart: readonly Row[], request: Request, later: readonly Request[], period: number): TaskSlot {
  const isUsable = (gap: Gap): boolean => {
    checkTime(later.length);
    return later.some(({ time, nominal, shim }) => firstFit(gap, time, nominal, period) <= nominal + shim);
  };
  const firstEmpty = chart.indexOf(EMPTY_ROW);
  let best = { merit: -1, busy: 0, row: chart.length, start: request.nominal };
  chart.forEach(({ busy, gaps }, row) => {
    checkTime(gaps.length + 1);
    if (busy === 0 && row !== firstEmpty) return;
    for (const gap of gaps) {
      for (const start of startsIn(gap, request, period)) {
        const left = remnants(gap, start, request.time, period);
        const usable = left.filter(isUsable).length;
        const staysUsable = usable > 0 || gaps.some((other) => other !== gap && isUsable(other));
        const merit = left.length === 0 ? 3 : staysUsable ? 1 + Number(usable === left.length) : 0;
        if (merit > best.merit || (merit === best.merit && busy > best.busy)) best = { merit, busy, row, start };
      }
    }
  });
  if (best.merit < 0) return chooseSlot([...chart, EMPTY_ROW], request, later, period);
  return { task: request.task, row: best.row, start: best.start };
}

/** Adds the requests, in their order, to a chart. Those that take no time get row −1, and clash with nothing. */
export function assign(
  before: readonly Row[],
  requests: readonly Request[],
  period: number,
): { chart: Row[]; slots: TaskSlot[] } {
  const chart = [...before];
  const timed = requests.filter(({ time }) => time > 0);
  const slots = timed.map((request, index) => {
    const slot = chooseSlot(chart, request, timed.slice(index + 1), period);
    chart[slot.row] = occupied(chart[slot.row] ?? EMPTY_ROW, slot.start, request.time, period);
    return slot;
  });
  const instant = requests.filter(({ time }) => time === 0);
  return { chart, slots: [...slots, ...instant.map(({ task, nominal }) => ({ task, row: -1, start: nominal }))] };
}

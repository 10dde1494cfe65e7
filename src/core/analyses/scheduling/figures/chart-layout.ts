// Where a schedule's slots go on a timeline that has a row for each processor.
import type { BarBox } from "../../../figures/bars";
import { shortened, textWidth } from "../../../figures/text";
import {
  layOutTimeline,
  rowAt,
  type Spacing,
  type Strip,
  stripOf,
  type TimelineFrame,
} from "../../../figures/timeline";
import { largest } from "../../../graph/lists";
import { listOf, type Model, type Point } from "../../../model/model";
import { approximate } from "../../../model/ratio";
import type { Schedule, Slot } from "../../../model/sections/scheduling";
import { processorName } from "../../../text/processors";

const AXIS_HEIGHT = 22;
const LOAD_ROW_HEIGHT = 44;
export const TRAY_HEIGHT = 32;
/** Processors with higher numbers get a row only if they are in use. */
const MOST_IDLE_ROWS = 200;
/** A slot that is far too long for its period is drawn no more often than this. */
const MOST_PIECES_OF_A_SLOT = 16;

/** One copy of one actor: what a slot is for. */
export interface Copy {
  readonly actor: string;
  readonly copy: number;
}

export const isSameCopy = (one: Copy | undefined, other: Copy | undefined): boolean =>
  one !== undefined && one.actor === other?.actor && one.copy === other.copy;

export interface ChartSubject {
  /** Single-rate, with whole times. */
  readonly model: Model;
  readonly schedule: Schedule;
  /** How many periods to show. */
  readonly periods?: number;
  /** Shows the run from time 0, not periods of its steady state. */
  readonly isUnrolled?: boolean;
  /** Adds an empty row to move slots to. */
  readonly hasSpareRow?: boolean;
  /** Copies without a slot, which wait above the chart. */
  readonly tray?: readonly Copy[];
  /** An earlier state whose rows and scale to keep, so that they hold still during a drag. */
  readonly before?: ChartSubject;
}

/** The part of one firing that shows, or a copy in the tray. */
export interface Piece extends Copy, BarBox {
  /** Absent in the tray. In the steady state it counts from the iteration that the first period starts. */
  readonly iteration?: number;
}

/** A schedule's chart before it has a size. */
export interface ChartRows extends ChartSubject {
  /** One for each processor, then one for the load. */
  readonly rows: readonly { readonly label: string; readonly weight: number; readonly fixedHeight?: number }[];
  readonly spacing: Spacing;
  readonly processors: readonly number[];
  /** The time that the whole chart covers. */
  readonly span: number;
  readonly timeOf: (actor: string) => number;
}

export interface ChartLayout extends ChartRows {
  readonly frame: TimelineFrame;
  /** Where the whole chart's time and rows begin and end. Zooming and scrolling take these out of the frame. */
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
  readonly rowHeight: number;
}

export function timesOf({ actors }: Model): (actor: string) => number {
  const times = new Map(actors.map(({ id, time }) => [id, approximate(String(listOf(time)[0]))]));
  return (actor) => times.get(actor) ?? 0;
}

/** Enough for the first iteration to end and the pattern to show, within reason. */
export function periodsToUnroll(model: Model, { period, slots }: Schedule): number {
  const timeOf = timesOf(model);
  const ends = slots.map(({ actor, start }) => start + timeOf(actor));
  return Math.min(8, Math.max(3, 1 + Math.ceil(largest(ends, 0) / period)));
}

export const copyName = ({ actor, copy }: Copy, unfolding: number): string =>
  unfolding > 1 ? `${actor} · ${copy}` : actor;

function processorsOf({ schedule, hasSpareRow }: ChartSubject): number[] {
  const used = schedule.slots.map(({ processor }) => processor);
  const last = largest(used, hasSpareRow ? -1 : 0);
  const rows = [...Array(Math.min(last + 1, MOST_IDLE_ROWS)).keys(), ...used, ...(hasSpareRow ? [last + 1] : [])];
  return [...new Set(rows)].sort((one, other) => one - other);
}

export function chartRows(subject: ChartSubject): ChartRows {
  const { model, schedule, isUnrolled, hasSpareRow, before = subject } = subject;
  const { periods = 1, tray = [] } = before;
  const processors = processorsOf(before);
  const rows = processors.map((processor, row) => ({
    label: hasSpareRow && row === processors.length - 1 ? "new" : processorName(processor),
    weight: 1,
  }));
  return {
    ...subject,
    periods,
    processors,
    rows: [...rows, { label: isUnrolled ? "" : "load", weight: 0, fixedHeight: LOAD_ROW_HEIGHT }],
    spacing: { header: AXIS_HEIGHT + (tray.length > 0 ? TRAY_HEIGHT : 0), leastRowHeight: 13 },
    span: schedule.period * periods,
    timeOf: timesOf(model),
  };
}

export function inFrame(chart: ChartRows, frame: TimelineFrame): ChartLayout {
  const { from, to, tops } = frame;
  const pixelsPerStep = (frame.right - frame.left) / (to - from);
  const left = frame.left - from * pixelsPerStep;
  const [top, bottom] = [tops[0], tops[chart.processors.length]];
  return { ...chart, frame, left, right: left + chart.span * pixelsPerStep, top, bottom, rowHeight: tops[1] - top };
}

/** The whole chart at this size. */
export function layOutChart(subject: ChartSubject, width: number, height: number): ChartLayout {
  const chart = chartRows(subject);
  return inFrame(chart, layOutTimeline(chart, { width, height }, { from: 0, to: chart.span }));
}

/** As many of the tray's copies as fit beside each other. */
export function trayPieces({ tray = [], schedule }: ChartSubject, frame: TimelineFrame): Piece[] {
  const pieces: Piece[] = [];
  let { left } = frame;
  for (const item of tray) {
    const end = left + Math.max(34, textWidth(shortened(copyName(item, schedule.unfolding), 14), 12) + 16);
    if (end > frame.right - 64) break;
    pieces.push({ actor: item.actor, copy: item.copy, left, right: end, top: 4, height: TRAY_HEIGHT - 8 });
    left = end + 4;
  }
  return pieces;
}

/** A slot recurs every period, so one that runs over the chart's right edge comes back in at the left. */
function piecesOf(chart: ChartRows, { actor, copy, start }: Slot, { from, to, x, top, height }: Strip): Piece[] {
  const { period, unfolding } = chart.schedule;
  const time = chart.timeOf(actor);
  const inset = height > 24 ? 3 : 1;
  const first = chart.isUnrolled ? 0 : Math.floor(-(start + Math.max(time, 1)) / period) + 1;
  const pieces: Piece[] = [];
  for (let repeat = first; start + repeat * period < to && repeat < first + MOST_PIECES_OF_A_SLOT; repeat++) {
    const begin = start + repeat * period;
    if (begin < from && begin + time <= from) continue;
    pieces.push({
      actor,
      copy,
      left: x(begin),
      right: Math.max(x(begin + time), x(begin) + (time === 0 ? 6 : 1)),
      top: top + inset,
      height: height - 2 * inset,
      iteration: repeat * unfolding + copy,
      isCutLeft: begin < from,
      isCutRight: begin + time > to,
    });
  }
  return pieces;
}

/** The pieces in view on one processor's row. Those that take no time come last, and so lie on top. */
export function rowPieces(chart: ChartRows, processor: number, strip: Strip): Piece[] {
  const isInstant = ({ actor }: Copy): number => Number(chart.timeOf(actor) === 0);
  return chart.schedule.slots
    .filter((slot) => slot.processor === processor)
    .flatMap((slot) => piecesOf(chart, slot, strip))
    .sort((one, other) => isInstant(one) - isInstant(other));
}

/** Of slots that lie on each other, the one preferred, or else the one on top. */
export function pieceAt(chart: ChartRows, frame: TimelineFrame, { x, y }: Point, preferred?: Copy): Piece | undefined {
  const row = rowAt(frame, y);
  const pieces = row < 0 ? trayPieces(chart, frame) : rowPieces(chart, chart.processors[row], stripOf(frame, row));
  const under = pieces.filter(
    ({ left, right, top, height }) => x >= left - 1 && x <= right + 1 && y >= top - 1 && y <= top + height + 1,
  );
  return under.find((piece) => isSameCopy(piece, preferred)) ?? under.at(-1);
}

// Where everything goes on a chart of processors by time.
import { shortened, textWidth } from "../../../figures/text";
import { largest } from "../../../graph/lists";
import { listOf, type Model, type Point } from "../../../model/model";
import { approximate } from "../../../model/ratio";
import type { Schedule } from "../../../model/sections/scheduling";

const AXIS_HEIGHT = 22;
export const LOADS_HEIGHT = 44;
export const TRAY_HEIGHT = 32;
const LEFT = 52;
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
  /** An earlier layout whose rows and scale to keep, so that they hold still under the pointer. */
  readonly frame?: Pick<ChartLayout, "processors" | "top" | "periods">;
}

/** The part of one firing that shows. */
export interface Piece extends Copy {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly height: number;
  /** Absent in the tray. In the steady state it counts from the iteration that the first period starts. */
  readonly iteration?: number;
  readonly isCutLeft?: boolean;
  readonly isCutRight?: boolean;
}

export interface ChartLayout extends ChartSubject {
  readonly width: number;
  readonly height: number;
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
  readonly rowHeight: number;
  readonly processors: readonly number[];
  /** The time from the left edge to the right. */
  readonly span: number;
  readonly pieces: readonly Piece[];
  readonly x: (time: number) => number;
  readonly rowTop: (processor: number) => number;
  readonly timeOf: (actor: string) => number;
}

export function timesOf({ actors }: Model): (actor: string) => number {
  const times = new Map(actors.map(({ id, time }) => [id, approximate(String(listOf(time)[0]))]));
  return (actor) => times.get(actor) ?? 0;
}

/** Enough for the first iteration to end and the pattern to show, within reason. */
export function periodsToUnroll(model: Model, { period, slots }: Schedule): number {
  const timeOf = timesOf(model);
  return Math.min(
    8,
    Math.max(
      3,
      1 +
        Math.ceil(
          largest(
            slots.map(({ actor, start }) => start + timeOf(actor)),
            0,
          ) / period,
        ),
    ),
  );
}

export const copyName = ({ actor, copy }: Copy, unfolding: number): string =>
  unfolding > 1 ? `${actor} · ${copy}` : actor;

function rowsOf({ schedule, hasSpareRow }: ChartSubject): number[] {
  const used = schedule.slots.map(({ processor }) => processor);
  const last = largest(used, hasSpareRow ? -1 : 0);
  const rows = [...Array(Math.min(last + 1, MOST_IDLE_ROWS)).keys(), ...used, ...(hasSpareRow ? [last + 1] : [])];
  return [...new Set(rows)].sort((one, other) => one - other);
}

function trayPieces({ tray = [], schedule }: ChartSubject, right: number): Piece[] {
  const pieces: Piece[] = [];
  let left = LEFT;
  for (const item of tray) {
    const end = left + Math.max(34, textWidth(shortened(copyName(item, schedule.unfolding), 14), 12) + 16);
    if (end > right - 64) break;
    pieces.push({ actor: item.actor, copy: item.copy, left, right: end, top: 4, height: TRAY_HEIGHT - 8 });
    left = end + 4;
  }
  return pieces;
}

export function layOutChart(subject: ChartSubject, width: number, room: number): ChartLayout {
  const { model, schedule, isUnrolled, tray = [], frame } = subject;
  const { periods = 1 } = frame ?? subject;
  const { period, unfolding } = schedule;
  const processors = frame?.processors ?? rowsOf(subject);
  const rowOf = new Map(processors.map((processor, row) => [processor, row]));
  const top = frame?.top ?? AXIS_HEIGHT + (tray.length > 0 ? TRAY_HEIGHT : 0);
  const rowHeight = Math.min(64, Math.max(13, Math.floor((room - top - LOADS_HEIGHT) / processors.length)));
  const [right, bottom, span] = [width - 16, top + rowHeight * processors.length, period * periods];
  const x = (time: number): number =>
    Math.round(10 * (LEFT + ((right - LEFT) * Math.min(span, Math.max(0, time))) / span)) / 10;
  const rowTop = (processor: number): number => top + rowHeight * (rowOf.get(processor) ?? 0);
  const timeOf = timesOf(model);
  const inset = rowHeight > 24 ? 3 : 1;

  const pieces = trayPieces(subject, right);
  for (const { actor, copy, processor, start } of schedule.slots) {
    const time = timeOf(actor);
    const first = isUnrolled ? 0 : Math.floor(-(start + Math.max(time, 1)) / period) + 1;
    for (let lap = first; start + lap * period < span && lap < first + MOST_PIECES_OF_A_SLOT; lap++) {
      const from = start + lap * period;
      pieces.push({
        actor,
        copy,
        left: x(from),
        right: Math.max(x(from + time), x(from) + (time === 0 ? 6 : 1)),
        top: rowTop(processor) + inset,
        height: rowHeight - 2 * inset,
        iteration: lap * unfolding + copy,
        isCutLeft: from < 0,
        isCutRight: from + time > span,
      });
    }
  }
  // Slots that take no time lie on top of the others.
  pieces.sort((one, other) => Number(timeOf(one.actor) === 0) - Number(timeOf(other.actor) === 0));
  const height = bottom + LOADS_HEIGHT;
  return {
    ...subject,
    periods,
    width,
    height,
    left: LEFT,
    right,
    top,
    bottom,
    rowHeight,
    processors,
    span,
    pieces,
    x,
    rowTop,
    timeOf,
  };
}

/** Of slots that lie on each other, the one preferred, or else the one on top. */
export function pieceAt({ pieces }: ChartLayout, { x, y }: Point, preferred?: Copy): Piece | undefined {
  const under = pieces.filter(
    ({ left, right, top, height }) => x >= left - 1 && x <= right + 1 && y >= top - 1 && y <= top + height + 1,
  );
  return under.find((piece) => isSameCopy(piece, preferred)) ?? under.at(-1);
}

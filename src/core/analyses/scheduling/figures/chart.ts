// A schedule as a Gantt chart: a row of slots for each processor, with dependences and faults drawn over them.
import { barLabel, barOutline, mergedPaths } from "../../../figures/bars";
import {
  type Figure,
  INK,
  line,
  path,
  rect,
  SERIES_COLOURS,
  type Shape,
  seriesColour,
  text,
} from "../../../figures/shapes";
import { shortened, textWidth } from "../../../figures/text";
import {
  framedFigure,
  type Layers,
  type Strip,
  type TimelineChart,
  type TimelineFrame,
} from "../../../figures/timeline";
import { NOTHING } from "../../../model/model";
import { IO, peekSection } from "../../../model/section";
import { unitsOf } from "../../../model/units";
import type { Violation } from "../verify/violations";
import type { Slot } from "../../../model/sections/scheduling";
import {
  type ChartLayout,
  type ChartRows,
  chartRows,
  type ChartSubject,
  type Copy,
  copyName,
  inFrame,
  layOutChart,
  type Piece,
  rowPieces,
  TRAY_HEIGHT,
  trayPieces,
} from "./chart-layout";
import { paintLoad } from "./chart-load";
import { delayBracket, overlapMarks, type Shimming, shimmingBands, type Wait, waitArrows } from "./chart-marks";

/** A row with more bars than this draws those of one colour as one path. */
const MOST_SEPARATE_BARS = 24;
const LEAST_OUTLINED_WIDTH = 12;

export interface ChartStyle {
  /** The number of an actor's colour; by default, its place in the model. */
  readonly colourOf?: (actor: string) => number;
  readonly violations?: readonly Violation[];
  /** Outlined where the chart is unrolled. */
  readonly critical?: readonly string[];
  readonly isSelected?: (copy: Copy) => boolean;
  readonly isFaint?: (copy: Copy) => boolean;
  /** Dependences that hold, to draw as arrows. */
  readonly waits?: readonly Wait[];
  readonly shimming?: Shimming;
}

const offsetText = (offset: number): string => (offset === 0 ? "n" : offset > 0 ? `n+${offset}` : `n−${-offset}`);

/** If not, every slot would be marked "n", which says nothing. */
function showsSeveralIterations({ isUnrolled, periods = 1, schedule, timeOf }: ChartRows): boolean {
  const fits = ({ actor, start }: Slot): boolean => start >= 0 && start + Math.max(1, timeOf(actor)) <= schedule.period;
  return isUnrolled === true || periods > 1 || schedule.unfolding > 1 || !schedule.slots.every(fits);
}

/** The actor's name, and its iteration beside or under it, as far as there is room. */
function labelsOf(piece: Piece, { isUnrolled, schedule }: ChartRows, ink: string, isMixed: boolean): Shape[] {
  const { left, right, top, height, iteration } = piece;
  const [room, middle, centre] = [right - left - 4, top + height / 2, (left + right) / 2];
  if (room < 8) return [];
  const whole = iteration === undefined ? copyName(piece, schedule.unfolding) : piece.actor;
  const size = (height < 15 ? [10, 9] : [12, 11, 10, 9]).find((points) => textWidth(whole, points) <= room + 4) ?? 9;
  const name =
    textWidth(whole, size) <= room + 4 ? whole : shortened(whole, Math.max(1, Math.floor(room / (0.62 * size))));
  if (name !== whole && name.length < 4) return [];
  const bold = { fill: ink, fontSize: size };
  const light = { fill: ink, fontSize: Math.max(9, size - 1), fontWeight: 400 };
  const offset = iteration === undefined || !isMixed ? "" : isUnrolled ? String(iteration) : offsetText(iteration);
  const [nameWidth, offsetWidth] = [textWidth(name, size), textWidth(offset, size - 1)];
  if (offset && nameWidth + offsetWidth + 8 <= room)
    return [
      barLabel(centre - offsetWidth / 2 - 2, middle, name, bold),
      barLabel(centre + nameWidth / 2 + 2, middle, offset, light),
    ];
  if (offset && height >= 25 && offsetWidth <= room)
    return [barLabel(centre, middle - 6, name, bold), barLabel(centre, middle + 7, offset, light)];
  return [barLabel(centre, middle, name, bold)];
}

/** The actor of the graph that a firing of its expansion belongs to. */
const ownerOf = ({ actor }: Piece): string => actor.replace(/#\d+$/, "");

/** Neighbouring firings of one actor, as one piece that bears the actor's name. */
function runsOf(pieces: readonly Piece[]): Piece[] {
  const runs: { first: Piece; right: number; count: number }[] = [];
  for (const piece of pieces.toSorted((one, other) => one.left - other.left)) {
    const run = runs.at(-1);
    if (run && piece.left - run.right <= 2 && ownerOf(run.first) === ownerOf(piece)) {
      run.right = Math.max(run.right, piece.right);
      run.count++;
    } else runs.push({ first: piece, right: piece.right, count: 1 });
  }
  return runs.flatMap(({ first, right, count }) => (count > 1 ? { ...first, actor: ownerOf(first), right } : []));
}

/** A run is parted from the next, which may have the same colour, and named if it has room. */
function runMarks({ actor, left, right, top, height }: Piece, ink: string): Shape[] {
  if (right - left < 8) return [];
  const letters = Math.floor((right - left - 4) / 7.5);
  const name = textWidth(actor, 11) <= right - left - 2 ? actor : letters >= 4 ? shortened(actor, letters) : undefined;
  return [
    line(right - 0.5, top, right - 0.5, top + height, { stroke: INK.surface }),
    ...(name ? [barLabel((left + right) / 2, top + height / 2, name, { fill: ink })] : []),
  ];
}

/** Of two slots that lie on each other, only the upper one's label can be read. */
function coveredPieces(pieces: readonly Piece[], violations: readonly Violation[]): Set<Piece> {
  const clashing = new Set(
    violations.flatMap((item) => (item.kind === "overlap" ? item.firings.map(({ actor }) => actor) : [])),
  );
  const suspects = pieces.filter(({ actor }) => clashing.has(actor)).slice(0, 200);
  const centre = ({ left, right }: Piece): number => (left + right) / 2;
  return new Set(
    suspects.filter((piece, index) =>
      suspects.slice(index + 1).some((upper) => Math.abs(centre(upper) - centre(piece)) < 40),
    ),
  );
}

/** An outline would hide the colour of a narrow slot, so that gets a line under it. */
function selectionMark(piece: Piece): Shape {
  const { left, right, top, height } = piece;
  if (right - left >= LEAST_OUTLINED_WIDTH)
    return path(barOutline(piece), { fill: "none", stroke: INK.text, strokeWidth: 2.5 });
  return rect(left, top + height - 2, Math.max(1, right - left), 3, { fill: INK.text });
}

const STRIPE_HEIGHT = 3;

/** Each colour comes in two tones. Once those are used up, a stripe along the foot, the top or both tells nameless slots apart. */
function stripesOn({ left, right, top, height }: Piece, colour: number): string {
  const round = Math.floor(colour / (2 * SERIES_COLOURS)) % 4;
  const tops = [...(round % 2 === 1 ? [top + height - STRIPE_HEIGHT] : []), ...(round >= 2 ? [top] : [])];
  return tops.map((edge) => barOutline({ left, right, top: edge, height: STRIPE_HEIGHT })).join("");
}

/** Paints pieces with their labels. The `marks` go over the bars and under the labels. */
type PiecePainter = (pieces: readonly Piece[], marks?: readonly Shape[]) => Shape[];

function piecePainter(chart: ChartRows, style: ChartStyle): PiecePainter {
  const { model, isUnrolled } = chart;
  const { violations = [], isSelected, isFaint } = style;
  const places = new Map(model.actors.map(({ id }, index) => [id, index]));
  const colourOf = style.colourOf ?? ((actor: string): number => places.get(actor) ?? 0);
  const isMixed = showsSeveralIterations(chart);
  const critical = new Set(isUnrolled ? style.critical : []);
  // Once the colours are used up, the next actors take them in a lighter tone.
  const isLight = ({ actor }: Piece): boolean => !isUnrolled && Math.floor(colourOf(actor) / SERIES_COLOURS) % 2 === 1;
  const inkOf = (piece: Piece): string => (isFaint?.(piece) ? INK.muted : INK.onActor);
  const barOf = (piece: Piece): Shape =>
    path(barOutline(piece), {
      fill: seriesColour(isUnrolled && piece.iteration !== undefined ? piece.iteration : colourOf(piece.actor)),
      ...(isLight(piece) && { fillOpacity: 0.62 }),
      ...(isFaint?.(piece) && { fillOpacity: 0.18 }),
      ...(critical.has(piece.actor) && { stroke: INK.critical, strokeWidth: 2 }),
    });
  return (pieces, marks = []) => {
    const bars = pieces.map(barOf);
    const covered = coveredPieces(pieces, violations);
    const legible = pieces.filter((piece) => !covered.has(piece));
    const labels = legible.map((piece) => labelsOf(piece, chart, inkOf(piece), isMixed));
    const nameless = legible.filter((_, index) => labels[index].length === 0);
    const stripes = isUnrolled
      ? ""
      : nameless.map((piece) => (isFaint?.(piece) ? "" : stripesOn(piece, colourOf(piece.actor)))).join("");
    return [
      ...(bars.length > MOST_SEPARATE_BARS ? mergedPaths(bars) : bars),
      ...(stripes ? [path(stripes, { fill: INK.onActor, fillOpacity: 0.55 })] : []),
      ...marks,
      ...labels.flat(),
      ...runsOf(nameless).flatMap((run) => runMarks(run, inkOf(run))),
      ...pieces.filter((piece) => isSelected?.(piece)).map(selectionMark),
    ];
  };
}

function paintTray(chart: ChartRows, frame: TimelineFrame, paintPieces: PiecePainter): Shape[] {
  const { tray = [] } = chart;
  if (tray.length === 0) return [];
  const shown = trayPieces(chart, frame);
  const hidden = tray.length - shown.length;
  return [
    text(frame.left - 6, TRAY_HEIGHT / 2, "to place", { textAnchor: "end", fontSize: 10 }),
    ...paintPieces(shown),
    ...(hidden > 0 ? [text((shown.at(-1)?.right ?? frame.left) + 6, TRAY_HEIGHT / 2, `${hidden} more`)] : []),
  ];
}

function periodLines({ schedule, periods = 1 }: ChartRows, { from, to, x, top, height }: Strip): Shape[] {
  return Array.from({ length: periods + 1 }, (_, repeat) => repeat * schedule.period)
    .filter((time) => time >= from && time <= to)
    .map((time) => line(x(time), top, x(time), top + height, { stroke: INK.muted }));
}

const dashedOutline = ({ left, right, top, height }: Strip): Shape =>
  rect(left + 2, top + 2, right - left - 4, height - 4, { fill: "none", stroke: INK.axis, strokeDasharray: "4 3" });

export function scheduleTimeline(chart: ChartRows, style: ChartStyle = {}): TimelineChart {
  const { model, schedule, processors, isUnrolled, hasSpareRow, spacing } = chart;
  const { violations = [], waits = [], shimming = [] } = style;
  const paintPieces = piecePainter(chart, style);
  const paintRow = (row: number, strip: Strip): Shape[] => {
    if (row === processors.length) return isUnrolled ? [] : paintLoad(chart, strip);
    const processor = processors[row];
    const marks = [
      ...shimmingBands(chart, processor, strip, shimming),
      ...overlapMarks(chart, processor, strip, violations),
    ];
    return [
      ...periodLines(chart, strip),
      ...(hasSpareRow && row === processors.length - 1 ? [dashedOutline(strip)] : []),
      ...paintPieces(rowPieces(chart, processor, strip), marks),
    ];
  };
  const io = isUnrolled && schedule.unfolding === 1 ? peekSection(model, IO) : undefined;
  const broken = violations.filter((violation) => "awaited" in violation);
  const overlay = (frame: TimelineFrame): Layers => {
    const layout = inFrame(chart, frame);
    // Arrows that are in order would hide those that are not.
    const arrows = broken.length > 0 ? waitArrows(layout, broken, INK.error) : waitArrows(layout, waits, INK.accent);
    return {
      back: [],
      body: [...(io ? delayBracket(layout, io) : []), ...arrows],
      front: paintTray(chart, frame, paintPieces),
    };
  };
  const rows = chart.rows.map((size, row) => ({
    ...size,
    subject: NOTHING,
    paint: (strip: Strip) => paintRow(row, strip),
    describe: () => [],
  }));
  return { rows, spacing, timeScale: 1, timeUnit: unitsOf(model).time, overlay };
}

export function paintChart(layout: ChartLayout, style?: ChartStyle): Figure {
  return framedFigure(scheduleTimeline(layout, style), layout.frame);
}

export function chartFigure(subject: ChartSubject, style?: ChartStyle): Figure {
  const height = Math.min(900, 70 + 36 * chartRows(subject).processors.length);
  return paintChart(layOutChart(subject, 900, height), style);
}

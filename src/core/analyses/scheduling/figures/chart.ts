// The chart of processors by time, for the screen, an export and the command line.
import { processorName } from "../../../text/processors";
import {
  type Figure,
  INK,
  line,
  path,
  rect,
  type Shape,
  seriesColour,
  text,
  ticksBetween,
} from "../../../figures/shapes";
import { shortened, textWidth } from "../../../figures/text";
import { sum } from "../../../graph/integers";
import { largest } from "../../../graph/lists";
import { grouped } from "../../../model/ratio";
import { IO, peekSection } from "../../../model/section";
import { columnLoads } from "../rows";
import type { Violation } from "../verify/violations";
import {
  type ChartLayout,
  type ChartSubject,
  type Copy,
  copyName,
  LOADS_HEIGHT,
  layOutChart,
  type Piece,
  TRAY_HEIGHT,
} from "./chart-layout";
import { delayBracket, overlapMarks, type Shimming, shimmingBands, type Wait, waitArrows } from "./chart-marks";

const MOST_SEPARATE_BOXES = 200;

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

function grid({
  left,
  right,
  top,
  bottom,
  span,
  x,
  processors,
  rowTop,
  rowHeight,
  schedule,
  hasSpareRow,
  periods = 1,
}: ChartLayout): Shape[] {
  const label = { textAnchor: "middle", fontSize: 11 };
  const ticks = ticksBetween(0, span, (right - left) / (textWidth(grouped(span), 11) + 16), 1);
  return [
    ...processors.flatMap((processor, row) => {
      const isSpare = hasSpareRow && row === processors.length - 1;
      const fill: Shape["attributes"] = isSpare
        ? { fill: "none", stroke: INK.grid, strokeDasharray: "4 3" }
        : { fill: INK.shade };
      return [
        rect(left, rowTop(processor) + 0.5, right - left, rowHeight - 1, fill),
        text(left - 8, rowTop(processor) + rowHeight / 2, isSpare ? "new" : processorName(processor), {
          textAnchor: "end",
          fontSize: 11,
        }),
      ];
    }),
    ...ticks.flatMap((tick) => [
      line(x(tick), top - 4, x(tick), bottom),
      text(x(tick), top - 11, grouped(tick), label),
    ]),
    ...Array.from({ length: periods + 1 }, (_, lap) =>
      line(x(lap * schedule.period), top - 4, x(lap * schedule.period), bottom, { stroke: INK.muted }),
    ),
  ];
}

/** Round where the firing starts or ends, and square where the edge of the chart cuts it. */
function outlineOf({ left, right, top, height, isCutLeft, isCutRight }: Piece): string {
  const gap = right - left > 6 ? 1 : 0;
  if (gap === 0) return `M${left} ${top}H${right}v${height}H${left}z`;
  const radius = Math.min(5, (right - left) / 4, height / 4);
  const [a, b] = [isCutLeft ? 0 : radius, isCutRight ? 0 : radius];
  const [from, to, foot] = [left + (isCutLeft ? 0 : gap), right - (isCutRight ? 0 : gap), top + height];
  return `M${from + a} ${top}H${to - b}Q${to} ${top} ${to} ${top + b}V${foot - b}Q${to} ${foot} ${to - b} ${foot}H${from + a}Q${from} ${foot} ${from} ${foot - a}V${top + a}Q${from} ${top} ${from + a} ${top}z`;
}

const offsetText = (offset: number): string => (offset === 0 ? "n" : offset > 0 ? `n+${offset}` : `n−${-offset}`);

function labelsOf(piece: Piece, { isUnrolled, schedule }: ChartLayout, ink: string): Shape[] {
  const { left, right, top, height, iteration } = piece;
  const [room, middle, centre] = [right - left - 4, top + height / 2, (left + right) / 2];
  if (room < 8) return [];
  const whole = iteration === undefined ? copyName(piece, schedule.unfolding) : piece.actor;
  const size = (height < 15 ? [10, 9] : [12, 11, 10, 9]).find((points) => textWidth(whole, points) <= room + 4) ?? 9;
  const name =
    textWidth(whole, size) <= room + 4 ? whole : shortened(whole, Math.max(1, Math.floor(room / (0.62 * size))));
  if (name !== whole && name.length < 4) return [];
  const bold = { fill: ink, fontSize: size, fontWeight: 600, textAnchor: "middle" };
  const light = { fill: ink, fontSize: Math.max(9, size - 1), textAnchor: "middle" };
  const offset = iteration === undefined ? "" : isUnrolled ? String(iteration) : offsetText(iteration);
  const [nameWidth, offsetWidth] = [textWidth(name, size), textWidth(offset, size - 1)];
  if (offset && nameWidth + offsetWidth + 8 <= room)
    return [
      text(centre - offsetWidth / 2 - 2, middle, name, bold),
      text(centre + nameWidth / 2 + 2, middle, offset, light),
    ];
  if (offset && height >= 25 && offsetWidth <= room)
    return [text(centre, middle - 6, name, bold), text(centre, middle + 7, offset, light)];
  return [text(centre, middle, name, bold)];
}

function loads({ model, schedule, timeOf, bottom, left, right, x, periods = 1 }: ChartLayout): Shape[] {
  const { period } = schedule;
  const slots = schedule.slots.map(({ actor, start }) => ({ start, time: timeOf(actor) }));
  const bound = Math.max(1, Math.ceil((schedule.unfolding * sum(model.actors.map(({ id }) => timeOf(id)))) / period));
  const columns = columnLoads(slots, period).filter(({ load }, index, all) => load !== all[index - 1]?.load);
  const stretches = Array.from({ length: periods }, (_, lap) =>
    columns.map(({ from, load }, index) => ({
      load,
      from: x(from + lap * period),
      to: x((columns[index + 1]?.from ?? period) + lap * period),
    })),
  ).flat();
  const foot = bottom + LOADS_HEIGHT - 4;
  const highest = largest(
    columns.map(({ load }) => load),
    bound,
  );
  const y = (load: number): number => Math.round(foot - ((LOADS_HEIGHT - 12) * load) / highest);
  const bars = (isOver: boolean): string =>
    stretches
      .filter(({ load }) => load > bound === isOver)
      .map(({ from, to, load }) => `M${from} ${foot}V${y(load)}H${to}V${foot}z`)
      .join("");
  return [
    path(bars(false), { fill: INK.muted, fillOpacity: 0.16 }),
    path(bars(true), { fill: INK.accent, fillOpacity: 0.25 }),
    line(left, y(bound), right, y(bound), { stroke: INK.muted, strokeDasharray: "4 3" }),
    text(left - 6, Math.min(y(bound), foot - 19), `bound ${bound}`, { textAnchor: "end", fontSize: 10 }),
    text(left - 8, foot - 6, "load", { textAnchor: "end", fontSize: 11 }),
    ...stretches
      .filter(({ from, to, load }) => load > 0 && to - from > textWidth(String(load), 11) + 4)
      .map(({ from, to, load }) =>
        text((from + to) / 2, foot - 6, String(load), { textAnchor: "middle", fontSize: 11, fill: INK.text }),
      ),
  ];
}

function trayLabels({ tray = [], pieces, left }: ChartLayout): Shape[] {
  const shown = pieces.filter(({ iteration }) => iteration === undefined);
  const hidden = tray.length - shown.length;
  return [
    ...(tray.length > 0 ? [text(left - 6, TRAY_HEIGHT / 2, "to place", { textAnchor: "end", fontSize: 10 })] : []),
    ...(hidden > 0
      ? [
          text(
            largest(
              shown.map(({ right }) => right),
              left,
            ) + 6,
            TRAY_HEIGHT / 2,
            `${hidden} more`,
          ),
        ]
      : []),
  ];
}

/** In a crowded chart, all outlines of one look become one path, which the page redraws far faster. */
function merged(boxes: Shape[]): Shape[] {
  if (boxes.length <= MOST_SEPARATE_BOXES) return boxes;
  const byLook = new Map<string, Shape>();
  for (const {
    attributes: { d, ...look },
  } of boxes) {
    const key = Object.values(look).join();
    byLook.set(key, path(`${byLook.get(key)?.attributes.d ?? ""}${d}`, look));
  }
  return [...byLook.values()];
}

export function paintChart(layout: ChartLayout, style: ChartStyle = {}): Figure {
  const { model, schedule, pieces, isUnrolled, width, height } = layout;
  const { violations = [], waits = [], shimming = [], isSelected, isFaint } = style;
  const places = new Map(model.actors.map(({ id }, index) => [id, index]));
  const colourOf = style.colourOf ?? ((actor: string): number => places.get(actor) ?? 0);
  const critical = new Set(isUnrolled ? style.critical : []);
  const io = isUnrolled && schedule.unfolding === 1 ? peekSection(model, IO) : undefined;
  const boxOf = (piece: Piece): Shape =>
    path(outlineOf(piece), {
      fill: seriesColour(isUnrolled && piece.iteration !== undefined ? piece.iteration : colourOf(piece.actor)),
      ...(isFaint?.(piece) && { fillOpacity: 0.18 }),
      ...(critical.has(piece.actor) && { stroke: INK.critical, strokeWidth: 2 }),
    });
  const broken = violations.filter((violation) => "awaited" in violation);
  const clashing = new Set(
    violations.flatMap((item) => (item.kind === "overlap" ? item.firings.map(({ actor }) => actor) : [])),
  );
  // Of two slots that lie on each other, only the upper one can be read.
  const suspects = pieces.filter(({ actor }) => clashing.has(actor)).slice(0, 200);
  const covered = new Set(
    suspects.filter((piece, index) =>
      suspects
        .slice(index + 1)
        .some(({ top, left, right }) => top === piece.top && Math.abs(left + right - piece.left - piece.right) < 80),
    ),
  );
  const shapes = [
    ...grid(layout),
    ...trayLabels(layout),
    ...merged(pieces.map(boxOf)),
    ...shimmingBands(layout, shimming),
    ...overlapMarks(layout, violations),
    ...pieces.flatMap((piece) =>
      covered.has(piece) ? [] : labelsOf(piece, layout, isFaint?.(piece) ? INK.muted : INK.onActor),
    ),
    ...pieces
      .filter((piece) => isSelected?.(piece))
      .map((piece) => path(outlineOf(piece), { fill: "none", stroke: INK.text, strokeWidth: 2.5 })),
    ...(isUnrolled ? (io ? delayBracket(layout, io) : []) : loads(layout)),
    // Arrows that are in order would hide those that are not.
    ...(broken.length > 0 ? waitArrows(layout, broken, INK.critical) : waitArrows(layout, waits, INK.accent)),
  ];
  return { width, height, shapes };
}

export function chartFigure(subject: ChartSubject, style?: ChartStyle): Figure {
  const rows =
    largest(
      subject.schedule.slots.map(({ processor }) => processor),
      0,
    ) + 1;
  return paintChart(layOutChart(subject, 900, Math.min(900, 70 + 36 * rows)), style);
}

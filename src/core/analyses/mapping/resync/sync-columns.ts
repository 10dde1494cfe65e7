// A resynchronization with a column for each processor: syncs are dashed, removed ones faded and new ones bold.
import { type Curve, pointOn } from "../../../figures/curve";
import { type Figure, INK, line, type Shape, text } from "../../../figures/shapes";
import type { SyncChange } from "./changes";
import type { Sync } from "./resync";
import type { Mapping } from "../../../model/sections/mapping";
import { processorName } from "../../../text/processors";
import { arrow, straight, type Stroke } from "../figures/arrows";
import { type Chip, chipShapes, chipWidth, MOST_CHIPS, WIRE } from "../figures/chips";

const TOP = 36;

export const SYNC_STROKES: Readonly<Record<SyncChange["fate"], Stroke>> = {
  kept: { colour: INK.text, width: 1.25, dashes: "5 3" },
  removed: { colour: WIRE, width: 1.25, dashes: "2 3", opacity: 0.7 },
  added: { colour: INK.accent, width: 2.5, dashes: "7 3" },
};

export interface ColumnLayout {
  readonly width: number;
  readonly height: number;
  readonly chips: ReadonlyMap<string, Chip>;
}

/** Spreads out to fill the size given, and grows beyond it where it must. */
export function layOutColumns(mapping: Mapping, width: number, height: number): ColumnLayout {
  const columns = mapping
    .map((order, processor) => ({ order: order.slice(0, MOST_CHIPS), processor }))
    .filter(({ order }) => order.length > 0);
  const widest = columns.flatMap(({ order }) => order).reduce((most, id) => Math.max(most, chipWidth(id)), 0);
  const rows = Math.max(1, ...columns.map(({ order }) => order.length));
  const across = Math.max(widest + 30, Math.min(260, (width - 16) / columns.length));
  const depth = Math.max(23 * (rows - 1), Math.min(90 * (rows - 1), height - TOP - 16));
  const whole = Math.max(width, 16 + across * columns.length);
  const chips = columns.flatMap(({ order, processor }, column) => {
    const x = whole / 2 + (column - (columns.length - 1) / 2) * across;
    // Every column spans the whole depth, which leaves the arrows most room.
    const y = (place: number): number => TOP + depth * (order.length > 1 ? place / (order.length - 1) : 0.5);
    return order.map((id, place) => ({ id, processor, place, x, y: y(place), width: widest, height: 18 }));
  });
  return { width: whole, height: TOP + depth + 14, chips: new Map(chips.map((chip) => [chip.id, chip])) };
}

/** Nothing if one of its ends is not drawn. */
export function routeOf({ chips }: ColumnLayout, sync: Sync): Curve | undefined {
  const [from, to] = [chips.get(sync.from), chips.get(sync.to)];
  if (!from || !to) return undefined;
  if (from.x === to.x && to.place === from.place + 1)
    return straight({ x: from.x, y: from.y + from.height / 2 }, { x: to.x, y: to.y - to.height / 2 });
  const side = to.x > from.x ? 1 : -1;
  // Syncs to the right run a little above those to the left, so that a pair does not coincide.
  const start = { x: from.x + (side * from.width) / 2, y: from.y - 3 * side };
  const end = { x: from.x === to.x ? start.x : to.x - side * (to.width / 2 + 1), y: to.y - 3 * side };
  const reach = from.x === to.x ? -22 : (end.x - start.x) / 3;
  // A level sync would pass through the actors between its ends, so it arches.
  const arch =
    Math.abs(from.y - to.y) < 16 && Math.abs(from.processor - to.processor) > 1 ? (from.y > TOP ? -24 : 30) : 0;
  const sag = (end.y - start.y) / 8;
  return [
    start,
    { x: start.x + reach, y: start.y + sag + arch },
    { x: from.x === to.x ? end.x + reach : end.x - reach, y: end.y - sag + arch },
    end,
  ];
}

/** `lit` is a removed sync and the path that now enforces it. */
export function syncFigure(
  layout: ColumnLayout,
  changes: readonly SyncChange[],
  lit?: { readonly sync: Sync; readonly path: readonly Sync[] },
): Figure {
  const draw = (sync: Sync, stroke: Stroke): Shape[] => {
    const curve = routeOf(layout, sync);
    if (!curve) return [];
    const { x, y } = pointOn(curve, 0.3);
    const style = { textAnchor: "middle", fontSize: 10, fill: stroke.colour, opacity: stroke.opacity ?? 1 };
    return [...arrow(curve, stroke), ...(sync.tokens > 0 ? [text(x, y - 7, `•${sync.tokens}`, style)] : [])];
  };
  const chips = [...layout.chips.values()];
  const columns = chips.flatMap(({ x, y, processor, place }, index) =>
    place === 0
      ? text(x, 13, processorName(processor), { textAnchor: "middle", fill: INK.text, fontSize: 13 })
      : line(x, chips[index - 1].y, x, y, { stroke: WIRE }),
  );
  const onPath = new Set(lit?.path.flatMap(({ from, to }) => [from, to]));
  const shapes = [
    ...columns,
    ...changes.flatMap((sync) => draw(sync, { ...SYNC_STROKES[sync.fate], ...(lit && { opacity: 0.15 }) })),
    ...(lit ? draw(lit.sync, { ...SYNC_STROKES.removed, colour: INK.text, opacity: 1 }) : []),
    ...(lit?.path ?? []).flatMap((step) => draw(step, { colour: INK.critical, width: 2.25 })),
    ...chips.flatMap((chip) => chipShapes(chip, onPath.has(chip.id) ? INK.critical : undefined)),
  ];
  return { width: layout.width, height: layout.height, shapes };
}

// A mapping as one lane for each processor, with the channels that cross and the cycle that sets the period.
import { type Curve, pointOn } from "../../../figures/curve";
import { type Figure, INK, path, rect, type Shape, text } from "../../../figures/shapes";
import { sum } from "../../../graph/integers";
import type { Elements, Model, Point } from "../../../model/model";
import { peekSection } from "../../../model/section";
import type { Mapped } from "./map";
import type { BadMapping } from "../bad-mapping";
import { type Mapping, NETWORK } from "../../../model/sections/mapping";
import { processorName } from "../../../text/processors";
import { arrow, straight } from "../figures/arrows";
import { type Chip, chipShapes, chipWidth, MOST_CHIPS, SURFACE, WIRE } from "../figures/chips";

const LEFT = 46;
const TOP = 14;
const LANE = 32;
/** With more crossing channels than this, only the critical ones are drawn. */
const MOST_CROSSINGS = 60;

export interface LaneLayout {
  readonly width: number;
  readonly height: number;
  readonly mapping: Mapping;
  /** From one lane to the next. */
  readonly pitch: number;
  readonly gap: number;
  readonly chips: readonly Chip[];
}

export interface Slot {
  readonly processor: number;
  /** Before the actor that is there now. */
  readonly place: number;
}

const laneMiddle = (processor: number, pitch: number): number => TOP + LANE / 2 + processor * pitch;

/** Spreads out to fill the size given, and grows beyond it where it must. */
export function layOutLanes(mapping: Mapping, width: number, height: number): LaneLayout {
  const drawn = mapping.map((order) => order.slice(0, MOST_CHIPS));
  const canLeaveOut = (order: readonly string[]): number =>
    (width - LEFT - 24 - sum(order.map(chipWidth))) / order.length;
  const gap = Math.max(14, Math.min(40, ...drawn.map(canLeaveOut)));
  const pitch = Math.floor(
    Math.max(LANE + 18, Math.min(96, (height - 2 * TOP - LANE) / Math.max(1, drawn.length - 1))),
  );
  let right = width;
  const chips = drawn.flatMap((order, processor) => {
    let left = LEFT + 10;
    return order.map((id, place): Chip => {
      const size = { width: chipWidth(id), height: 22 };
      const x = left + size.width / 2;
      left += size.width + gap;
      right = Math.max(right, left + (place + 1 === MOST_CHIPS ? 100 : 14 - gap));
      return { id, processor, place, x, y: laneMiddle(processor, pitch), ...size };
    });
  });
  return { width: right, height: 2 * TOP + LANE + (drawn.length - 1) * pitch, mapping, pitch, gap, chips };
}

/** Where an actor dropped at this point would go, and the point that marks it. */
export function slotAt({ mapping, chips, pitch, gap }: LaneLayout, { x, y }: Point): Slot & Point {
  const processor = Math.max(0, Math.min(mapping.length - 1, Math.round((y - laneMiddle(0, pitch)) / pitch)));
  const last = chips.findLast((chip) => chip.processor === processor && chip.x < x);
  return {
    processor,
    place: last ? last.place + 1 : 0,
    x: last ? last.x + last.width / 2 + gap / 2 : LEFT + 5,
    y: laneMiddle(processor, pitch),
  };
}

export function withActorAt(mapping: Mapping, id: string, { processor, place }: Slot): Mapping {
  const without = (order: readonly string[]): string[] => order.filter((other) => other !== id);
  return mapping.map((order, lane) =>
    lane === processor ? [...without(order.slice(0, place)), id, ...without(order.slice(place))] : without(order),
  );
}

function route(from: Chip, to: Chip): Curve {
  if (from.processor === to.processor && to.place === from.place + 1)
    return straight({ x: from.x + from.width / 2, y: from.y }, { x: to.x - to.width / 2 - 1, y: to.y });
  const side = from.processor < to.processor ? 1 : -1;
  const start = { x: from.x + 6, y: from.y + (side * from.height) / 2 };
  if (from.processor === to.processor) {
    const end = { x: to.x - 6, y: start.y - 1 };
    return [start, { x: start.x, y: start.y - 20 }, { x: end.x, y: end.y - 20 }, end];
  }
  const end = { x: to.x - 6, y: to.y - side * (to.height / 2 + 1) };
  const bend = side * Math.min(24, Math.abs(end.y - start.y) / 2);
  return [start, { x: start.x, y: start.y + bend }, { x: end.x, y: end.y - bend }, end];
}

/** The network actor stands where its channel passes the middle of the first gap between lanes. */
function networkActor(curve: Curve, from: Chip, pitch: number, colour: string): Shape {
  const points = Array.from({ length: 41 }, (_, step) => pointOn(curve, step / 40));
  const { x, y } = points.find((point) => Math.abs(point.y - from.y) >= pitch / 2) ?? points[20];
  return path(`M${x.toFixed(1)} ${(y - 5).toFixed(1)}l5 5l-5 5l-5 -5z`, {
    fill: SURFACE,
    stroke: colour,
    strokeWidth: 1.5,
  });
}

/** What sets a mapping's period, or keeps it from running. */
export function cycleIn(result: Mapped | BadMapping): Elements {
  return result.status === "ok" ? { actors: result.criticalCycle, channels: result.criticalChannels } : result.cycle;
}

/** `model` is single-rate. `cycle` lists its actors in order, unless they are just the ends of channels at fault. */
export function lanesFigure(model: Model, layout: LaneLayout, cycle: Elements, isCycle = true): Figure {
  const { width, height, mapping, chips, pitch } = layout;
  const chipOf = new Map(chips.map((chip) => [chip.id, chip]));
  const hasNetwork = peekSection(model, NETWORK) !== undefined;
  const connect = (fromId: string, toId: string, isCritical: boolean): Shape[] => {
    const [from, to] = [chipOf.get(fromId), chipOf.get(toId)];
    if (!from || !to) return [];
    const curve = route(from, to);
    const stroke = isCritical ? { colour: INK.critical, width: 2 } : { colour: WIRE, width: 1, opacity: 0.6 };
    const usesNetwork = hasNetwork && from.processor !== to.processor;
    return [...arrow(curve, stroke), ...(usesNetwork ? [networkActor(curve, from, pitch, stroke.colour)] : [])];
  };

  const lanes = mapping.flatMap((order, processor) => {
    const y = laneMiddle(processor, pitch);
    const note = order.length === 0 ? "Idle" : order.length > MOST_CHIPS && `${order.length - MOST_CHIPS} more`;
    return [
      rect(LEFT, y - LANE / 2, width - LEFT - 8, LANE, { rx: 7, fill: INK.shade }),
      text(LEFT - 10, y, processorName(processor), { textAnchor: "end", fill: INK.text, fontSize: 13 }),
      ...(note ? [text(slotAt(layout, { x: width, y }).x + 6, y, note)] : []),
    ];
  });
  const [onCycle, critical] = [new Set(cycle.actors), new Set(cycle.channels)];
  const crossing = model.channels.filter(({ from, to }) => chipOf.get(from)?.processor !== chipOf.get(to)?.processor);
  const plain = crossing.length > MOST_CROSSINGS ? [] : crossing.filter(({ id }) => !critical.has(id));
  const inOrder = chips.flatMap(({ id, processor, place }) => (place > 0 ? [[mapping[processor][place - 1], id]] : []));
  const steps = isCycle
    ? cycle.actors.map((id, place) => [cycle.actors.at(place - 1) ?? id, id])
    : crossing.filter(({ id }) => critical.has(id)).map(({ from, to }) => [from, to]);
  const shapes = [
    ...lanes,
    ...[...inOrder, ...plain.map(({ from, to }) => [from, to])].flatMap(([from, to]) => connect(from, to, false)),
    ...steps.flatMap(([from, to]) => connect(from, to, true)),
    ...chips.flatMap((chip) => chipShapes(chip, onCycle.has(chip.id) ? INK.critical : undefined)),
  ];
  return { width, height, shapes };
}

// Moves of many actors at once. A collapsed subsystem counts as its box, and takes its actors along.
import { actorShapes } from "../core/figures/graph-routes";
import { type Box, boundsOf, boxAt, moved, overlaps } from "../core/figures/plane";
import { moveActors, withoutBends } from "../core/model/edits";
import { type ById, lookUp, type Model, type Point } from "../core/model/model";
import { collapsedView, setCollapsed } from "../core/model/subsystems";

/** What is drawn as one box: an actor, or a collapsed subsystem. */
interface Unit extends Box {
  readonly id: string;
  readonly actors: readonly string[];
}

/** Those of these actors, or else all. */
export function shownUnits(model: Model, among?: readonly string[]): Unit[] {
  const { model: shown, boxes } = collapsedView(model);
  const chosen = new Set(among);
  return actorShapes(shown)
    .map((shape) => ({ ...shape, actors: boxes.get(shape.id)?.allActors ?? [shape.id] }))
    .filter(({ actors }) => !among || actors.every((id) => chosen.has(id)));
}

function shiftUnits(model: Model, units: readonly Unit[], offsetOf: (unit: Unit, index: number) => Point): Model {
  const positions = new Map(model.actors.map(({ id, position }) => [id, position ?? { x: 0, y: 0 }]));
  const entries = units.flatMap((unit, index) => {
    const { x, y } = offsetOf(unit, index);
    const offset = { x: Math.round(x), y: Math.round(y) };
    if (offset.x === 0 && offset.y === 0) return [];
    return unit.actors.map((id) => [id, moved(positions.get(id) ?? unit, offset)] as const);
  });
  return entries.length > 0 ? moveActors(model, Object.fromEntries(entries)) : model;
}

/** Moves each box of the collapsed view to its position. */
export function placeShown(model: Model, positions: ById<Point>): Model {
  return shiftUnits(withoutBends(model), shownUnits(model), (unit) =>
    moved(lookUp(positions, unit.id) ?? unit, unit, -1),
  );
}

export interface Alignment {
  /** The direction in which the actors move. */
  readonly axis: "x" | "y";
  /** Their near edges, middles or far edges line up, or the gaps between them become equal. */
  readonly to: "start" | "middle" | "end" | "gaps";
}

const LEAST_GAP = 36;

/** Boxes that have come to lie on each other move on along the line, in the order that they had. */
function spreadAlong(model: Model, actors: readonly string[], axis: "x" | "y"): Model {
  const units = shownUnits(model, actors).sort((one, other) => one[axis] - other[axis]);
  let edge = -Infinity;
  return shiftUnits(model, units, (unit) => {
    const half = (axis === "x" ? unit.width : unit.height) / 2;
    const shift = unit[axis] - half < edge ? edge + LEAST_GAP - (unit[axis] - half) : 0;
    edge = unit[axis] + shift + half;
    return { x: 0, y: 0, [axis]: shift };
  });
}

export function aligned(model: Model, actors: readonly string[], { axis, to }: Alignment): Model {
  const units = shownUnits(model, actors).sort((one, other) => one[axis] - other[axis]);
  const size = (box: Box): number => (axis === "x" ? box.width : box.height);
  const bounds = boundsOf(units);
  const gap = (size(bounds) - units.reduce((total, unit) => total + size(unit), 0)) / Math.max(1, units.length - 1);
  let edge = bounds[axis] - size(bounds) / 2;
  const lined = shiftUnits(model, units, (unit) => {
    const side = { start: -1, middle: 0, end: 1, gaps: 0 }[to];
    const place = to === "gaps" ? edge + size(unit) / 2 : bounds[axis] + (side * (size(bounds) - size(unit))) / 2;
    edge += size(unit) + gap;
    return { x: 0, y: 0, [axis]: place - unit[axis] };
  });
  return to === "gaps" ? lined : spreadAlong(lined, actors, axis === "x" ? "y" : "x");
}

/** Around an opened subsystem's actors: its frame and a little air. */
const CLEARANCE = 44;

/** If a collapsed subsystem would cover something once it is open, everything else steps aside. */
export function makeRoomFor(model: Model, id: string): Model {
  const { boxes } = collapsedView(model);
  const inside = [...boxes.values()].find((subsystem) => subsystem.id === id)?.allActors;
  if (!inside) return model;
  const [box] = shownUnits(model, inside);
  const contents = boundsOf(shownUnits(setCollapsed(model, [id], false), inside));
  const frame = boxAt(contents, contents.width + 2 * CLEARANCE, contents.height + 2 * CLEARANCE);
  const others = shownUnits(model).filter(({ actors }) => actors[0] !== inside[0]);
  if (!others.some((unit) => overlaps(unit, frame))) return model;
  const growth = (axis: "x" | "y", size: "width" | "height", side: number): number =>
    side * Math.max(0, side * (frame[axis] - box[axis]) + (frame[size] - box[size]) / 2);
  return shiftUnits(model, others, (unit) =>
    Math.abs(unit.x - box.x) >= (unit.width + box.width) / 2
      ? { x: growth("x", "width", Math.sign(unit.x - box.x)), y: 0 }
      : { x: 0, y: growth("y", "height", unit.y < box.y ? -1 : 1) },
  );
}

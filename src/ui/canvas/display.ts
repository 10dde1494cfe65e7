// Cytoscape only displays a drawing. It is patched to match, and never handles input or holds state of its own.
import cytoscape, { type Core, type SingularElementReturnValue } from "cytoscape";
import { type GraphDrawing, isOnActor } from "../../core/figures/graph-drawing";
import { extraWidth, type Route } from "../../core/figures/graph-routes";
import { distance, heading, turned } from "../../core/figures/plane";
import { SERIES_COLOURS } from "../../core/figures/shapes";
import { type ById, type Elements, lookUp, type Point } from "../../core/model/model";
import type { Overlay } from "../../store/selection";
import type { Camera } from "./camera";
import { type Detail, fittedName } from "./detail";
import { stylesheet } from "./stylesheet";

export interface Emphasis {
  readonly selected: Elements;
  readonly hovered: Elements;
  readonly lit: Elements;
  /** The lit channels whose capacity is the cause. */
  readonly litRoom: readonly string[];
  /** What is lit is to blame for a fault, and is no bottleneck. */
  readonly isFault: boolean;
  /** Each actor's colour, by its place in the document. */
  readonly colours: ById<number>;
  /** The collapsed subsystems. */
  readonly boxes: ReadonlySet<string>;
  readonly overlay?: Overlay;
  /** Drawn on another layer for the moment. */
  readonly hidden?: Elements;
}

type Data = Readonly<Record<string, string | number>>;

interface Item {
  readonly data: Data;
  readonly position?: Point;
  readonly classes: string;
}

const NO_NAME = { text: "", size: 1 };

const actorKey = (id: string): string => `actor ${id}`;

/** The route's control points, in Cytoscape's terms. */
function curveData({ from, to, controls, path }: Route): Data {
  const offset = ({ x, y }: Point, centre: Point): string =>
    `${(x - centre.x).toFixed(2)}px ${(y - centre.y).toFixed(2)}px`;
  const ends = { start: offset(path[0], from), end: offset(path[path.length - 1], to) };
  const offsets = controls.map(({ x, y }) => ({ x: x - from.x, y: y - from.y }));
  if (from !== to) {
    const [along, across] = [heading(from, to), turned(heading(from, to))];
    return {
      ...ends,
      share: offsets.map(({ x, y }) => ((x * along.x + y * along.y) / (distance(from, to) || 1)).toFixed(6)).join(" "),
      bow: offsets.map(({ x, y }) => (x * across.x + y * across.y).toFixed(2)).join(" "),
    };
  }
  const { x, y } = offsets[0];
  const sweep = 2 * Math.atan2(-x, Math.abs(y));
  return {
    ...ends,
    share: 0.5,
    bow: Math.hypot(x, y) / 1.4,
    direction: y < 0 ? "0deg" : "180deg",
    sweep: `${y < 0 ? sweep : -sweep}rad`,
  };
}

function itemsOf({ actors, routes, labels }: GraphDrawing, emphasis: Emphasis, detail: Detail): Map<string, Item> {
  const { overlay, colours, boxes } = emphasis;
  const mood = `${emphasis.isFault ? " fault" : ""}${detail.level === "all" ? "" : ` ${detail.level}`}`;
  const classesFor = (list: "actors" | "channels"): ((id: string) => string) => {
    const sets = (["selected", "hovered", "lit", "hidden"] as const).map((name) => ({
      name,
      ids: new Set(emphasis[name]?.[list]),
    }));
    return (id) => sets.reduce((classes, { name, ids }) => (ids.has(id) ? `${classes} ${name}` : classes), mood);
  };
  const [actorClasses, channelClasses] = [classesFor("actors"), classesFor("channels")];
  const [dashed, litRoom] = [new Set(overlay?.dashed), new Set(emphasis.litRoom)];

  const [hiddenActors, hiddenChannels] = [new Set(emphasis.hidden?.actors), new Set(emphasis.hidden?.channels)];
  const capacityState = (id: string): string => {
    if (litRoom.has(id)) return ` lit${mood}`;
    return lookUp(overlay?.capacities, id) === undefined ? "" : " shown";
  };

  const items = new Map<string, Item>();
  for (const actor of actors) {
    const { id, name, time, x, y, width, height } = actor;
    const colour = (lookUp(overlay?.actorTints, id) ?? lookUp(colours, id) ?? 0) % SERIES_COLOURS;
    items.set(actorKey(id), {
      data: { ...(detail.level === "outline" ? NO_NAME : fittedName(actor, detail)), name, width, height },
      position: { x, y },
      classes: `actor ${boxes.has(id) ? "box" : `series-${colour}`}${actorClasses(id)}`,
    });
    if (detail.level !== "all") continue;
    items.set(`time ${id}`, {
      data: { text: time, width: 1, height: 1 },
      position: { x, y: y + 11 },
      classes: `time${hiddenActors.has(id) ? " hidden" : ""}`,
    });
  }
  // Among faint channels, those of the one actor that is selected or pointed at stand out, so that they can be followed.
  const traced = new Set(
    routes.some(({ isFaint }) => isFaint)
      ? [emphasis.selected, emphasis.hovered].flatMap((chosen) => (chosen.actors.length === 1 ? chosen.actors : []))
      : [],
  );
  const weightOf = ({ from, to, isFaint }: Route): string =>
    traced.has(from.id) || traced.has(to.id) ? " traced" : isFaint ? " faint" : "";
  for (const route of routes) {
    if (route.isMark) continue;
    const [source, target] = [actorKey(route.from.id), actorKey(route.to.id)];
    const tint = lookUp(overlay?.tints, route.id);
    const extras = `${dashed.has(route.id) ? " dashed" : ""}${tint === undefined ? "" : ` series-${tint % SERIES_COLOURS}`}`;
    // An edge cannot change its ends, so they are part of its key.
    items.set(JSON.stringify([route.id, source, target]), {
      data: { source, target, channel: route.id, width: 1.6 + extraWidth(route), ...curveData(route) },
      classes: `channel${weightOf(route)}${route.isTwoWay ? " two-way" : ""}${extras}${channelClasses(route.id)}`,
    });
  }
  for (const { role, owner, text, x, y, width, height, coversLine } of labels) {
    let copy = 0;
    while (items.has(`${role} ${copy} ${owner}`)) copy++;
    const isHidden = (isOnActor({ role }) ? hiddenActors : hiddenChannels).has(owner);
    const state = isHidden
      ? " hidden"
      : role === "capacity"
        ? capacityState(owner)
        : role === "loop"
          ? channelClasses(owner)
          : "";
    items.set(`${role} ${copy} ${owner}`, {
      data: { text, width, height },
      position: { x, y },
      classes: role + state + (coversLine ? " backed" : ""),
    });
  }
  return items;
}

/** More new elements than this are spread over several frames, so that the page stays responsive. An outline's cost less. */
const MOST_ADDED_AT_ONCE = 60;

export class Display {
  private nextFrame = 0;
  private readonly cy: Core;
  private readonly shown = new Map<string, { item: Item; element: SingularElementReturnValue }>();

  constructor(container: HTMLElement) {
    this.cy = cytoscape({
      container,
      style: stylesheet(),
      layout: { name: "preset" },
      userPanningEnabled: false,
      userZoomingEnabled: false,
      autoungrabify: true,
      autounselectify: true,
      boxSelectionEnabled: false,
    });
  }

  show(drawing: GraphDrawing, emphasis: Emphasis, detail: Detail): void {
    this.patch(
      itemsOf(drawing, emphasis, detail),
      detail.level === "outline" ? 6 * MOST_ADDED_AT_ONCE : MOST_ADDED_AT_ONCE,
    );
  }

  private patch(items: ReadonlyMap<string, Item>, most: number): void {
    const { cy, shown } = this;
    cancelAnimationFrame(this.nextFrame);
    cy.batch(() => {
      const gone = cy.collection();
      for (const [key, { element }] of shown) {
        if (items.has(key)) continue;
        gone.merge(element);
        shown.delete(key);
      }
      gone.remove();

      const added: cytoscape.ElementDefinition[] = [];
      for (const [key, item] of items) {
        const old = shown.get(key);
        if (old?.item === item || (!old && added.length === most)) continue;
        if (!old) {
          added.push({
            data: { ...item.data, id: key },
            position: item.position && { ...item.position },
            classes: item.classes,
          });
          continue;
        }
        const { element } = old;
        const { source: _source, target: _target, ...data } = item.data;
        if (Object.keys(data).some((field) => data[field] !== old.item.data[field])) element.data(data);
        if (item.classes !== old.item.classes) element.classes(item.classes);
        const { position } = item;
        if (position && element.isNode() && (position.x !== old.item.position?.x || position.y !== old.item.position.y))
          element.position({ ...position });
        old.item = item;
      }
      if (added.length === 0) return;
      if (added.length === most) this.nextFrame = requestAnimationFrame(() => this.patch(items, most));
      cy.add(added).forEach((element) => {
        const item = items.get(element.id());
        if (item) shown.set(element.id(), { item, element });
      });
    });
  }

  look({ x, y, zoom }: Camera): void {
    this.cy.viewport({ zoom, pan: { x, y } });
  }

  resize(): void {
    this.cy.resize();
  }

  restyle(): void {
    this.cy.style(stylesheet());
  }

  destroy(): void {
    cancelAnimationFrame(this.nextFrame);
    this.cy.destroy();
  }
}

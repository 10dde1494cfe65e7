// A drawn graph as the shapes of a figure.
import { type BundledView, shownFor } from "../model/channel-bundles";
import { counted } from "../text/counts";
import { type Elements, type Model, type Point } from "../model/model";
import { type Annotations, drawGraph, LABEL_SIZE, type Label } from "./graph-drawing";
import { framesOf, NOTE_LINE, NOTE_SIZE, noteShapes, FRAME_TITLE_HEIGHT, TITLE_SIZE } from "./graph-frames";
import { type ActorShape, extraWidth, MARK_OUTLINE, NAME_SIZE, type Route, TIME_SIZE } from "./graph-routes";
import { outlineOf, segmentsOf } from "./path-data";
import { type Box, between, boundsOf, boxAt, heading, moved, turned } from "./plane";
import { type Figure, INK, path, rect, type Shape, seriesColour, text } from "./shapes";

export const MARGIN = 16;
const ARROW_LENGTH = 11;

export interface GraphLook {
  readonly annotations: Annotations;
  readonly lit: Elements;
  /** Actors show no time and no mark. */
  readonly hasNamesOnly?: boolean;
  /** A narrower graph stands in the middle of this width. */
  readonly leastWidth?: number;
}

/** `view` is that of `model`, whose actors must have positions. */
export function graphShapes(model: Model, view: BundledView, look: GraphLook): Figure {
  const { annotations, lit, hasNamesOnly = false, leastWidth = 0 } = look;
  const { model: shown, boxes } = view;
  const { actors, routes, labels, leftOut, bounds: drawn } = drawGraph(shown, annotations);
  const [frames, textNotes] = [framesOf(shown, actors), noteShapes(shown)];
  const bounds = boundsOf([drawn, ...frames, ...textNotes]);
  const width = Math.max(leastWidth, bounds.width + 2 * MARGIN);
  const shift = { x: width / 2 - bounds.x, y: MARGIN + bounds.height / 2 - bounds.y };
  const pair = (point: Point): string => `${(point.x + shift.x).toFixed(1)} ${(point.y + shift.y).toFixed(1)}`;
  const frame = (box: Box, attributes: Shape["attributes"]): Shape =>
    rect(box.x + shift.x - box.width / 2, box.y + shift.y - box.height / 2, box.width, box.height, {
      rx: Math.min(10, box.height / 2),
      ...attributes,
    });
  const caption = ({ x, y }: Point, content: string, attributes: Shape["attributes"]): Shape =>
    text(x + shift.x, y + shift.y, content, {
      textAnchor: "middle",
      fill: INK.text,
      fontSize: LABEL_SIZE,
      ...attributes,
    });
  const shownLit = shownFor(view, lit);
  const [litActors, litChannels] = [new Set(shownLit.actors), new Set(shownLit.channels)];

  const arrow = (route: Route): Shape[] => {
    const { id, controls, path: along, isFaint, isTwoWay } = route;
    const [last, tip] = [controls[controls.length - 1], along[along.length - 1]];
    const back = heading(tip, last);
    const [ahead, inset] = [heading(along[0], controls[0]), 4 + 2 * extraWidth(route)];
    const curves = controls.map((control, index) => {
      const next = controls.at(index + 1);
      return `Q${pair(control)} ${pair(next ? between(control, next, 0.5) : moved(tip, back, inset))}`;
    });
    const colour = litChannels.has(id) ? INK.critical : isFaint ? INK.axis : INK.wire;
    const head = (point: Point, inward: Point): Shape => {
      const [base, half] = [moved(point, inward, ARROW_LENGTH + extraWidth(route)), 5 + extraWidth(route) / 2];
      const corners = [half, -half].map((side) => pair(moved(base, turned(inward), side)));
      return path(`M${pair(point)}L${corners.join("L")}z`, { fill: colour });
    };
    return [
      path(`M${pair(moved(along[0], ahead, isTwoWay ? inset : 0))}${curves.join("")}`, {
        fill: "none",
        stroke: colour,
        strokeWidth: extraWidth(route) + (litChannels.has(id) ? 3 : isFaint ? 0.8 : 1.5),
      }),
      head(tip, back),
      ...(isTwoWay ? [head(along[0], ahead)] : []),
    ];
  };
  const label = (item: Label): Shape[] => {
    if (item.role === "serial" || item.role === "loop") {
      if (hasNamesOnly) return [];
      const corner = { x: item.x - item.width / 2, y: item.y - item.height / 2 };
      const stroke = item.role === "loop" && litChannels.has(item.owner) ? INK.critical : INK.muted;
      const outline = outlineOf(segmentsOf(MARK_OUTLINE), (point) => pair(moved(point, corner)));
      return [path(outline, { fill: "none", stroke, strokeWidth: 1.2 })];
    }
    if (item.role === "dot") return [frame(item, { fill: INK.text })];
    if (item.role === "tokens")
      return [frame(item, { fill: INK.text }), caption(item, item.text, { fill: INK.surface, fontWeight: 600 })];
    const small = caption(item, item.text, { fontSize: LABEL_SIZE - 2, fill: INK.muted });
    if (item.role === "firings") return [frame(item, { fill: INK.surface, stroke: INK.axis }), small];
    if (item.role === "bundle") return [frame(item, { fill: INK.surface }), small];
    const backing = item.coversLine ? [frame(item, { fill: INK.surface, fillOpacity: 0.9, rx: 3 })] : [];
    return [...backing, item.role.endsWith("note") ? small : caption(item, item.text, {})];
  };
  const colourIndex = new Map(model.actors.map(({ id }, index) => [id, index]));
  const actorBox = (actor: ActorShape): Shape[] => {
    const isActor = !boxes.has(actor.id);
    const colour = isActor ? seriesColour(colourIndex.get(actor.id) ?? 0) : INK.wire;
    const border: Shape["attributes"] = litActors.has(actor.id)
      ? { stroke: INK.critical, strokeWidth: 3 }
      : { stroke: colour, strokeWidth: 1.5 };
    const outline = isActor
      ? [frame(actor, { fill: colour, fillOpacity: 0.24, ...border })]
      : [
          frame(actor, { fill: INK.shade, rx: 4, ...border }),
          frame(boxAt(actor, actor.width - 6, actor.height - 6), { fill: "none", rx: 2, stroke: colour }),
        ];
    const name = (y: number): Shape => caption({ x: actor.x, y }, actor.name, { fontSize: NAME_SIZE, fontWeight: 600 });
    if (hasNamesOnly) return [...outline, name(actor.y)];
    return [
      ...outline,
      name(actor.y - 9),
      caption({ x: actor.x, y: actor.y + 11 }, actor.time, {
        fontSize: TIME_SIZE,
      }),
    ];
  };
  const fromCorner = ({ x, y, width, height }: Box, right: number, down: number): Point => ({
    x: x - width / 2 + right,
    y: y - height / 2 + down,
  });
  const prominence = ({ id, isFaint }: Route): number => (litChannels.has(id) ? 2 : Number(!isFaint));
  const shapes = [
    ...frames.flatMap((box) => [
      frame(box, { fill: INK.wire, fillOpacity: 0.06, stroke: INK.axis }),
      caption(fromCorner(box, 12, FRAME_TITLE_HEIGHT / 2 + 1), box.title, {
        textAnchor: "start",
        fontSize: TITLE_SIZE,
        fontWeight: 600,
        fill: INK.muted,
      }),
    ]),
    ...textNotes.flatMap((note) => [
      frame(note, { fill: seriesColour(3), fillOpacity: 0.16, rx: 5 }),
      ...note.lines.map((line, row) =>
        caption(fromCorner(note, 10, 7 + (row + 0.5) * NOTE_LINE), line, { textAnchor: "start", fontSize: NOTE_SIZE }),
      ),
    ]),
    ...routes
      .filter(({ isMark }) => !isMark)
      .sort((one, other) => prominence(one) - prominence(other))
      .flatMap(arrow),
    ...actors.flatMap(actorBox),
    ...labels.flatMap(label),
  ];
  const notes = leftOut > 0 ? [`For lack of room, the graph leaves out ${counted(leftOut, "label")}.`] : [];
  return { width, height: bounds.height + 2 * MARGIN, shapes, notes };
}

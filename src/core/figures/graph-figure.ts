import { textNotesOf } from "../model/canvas-edits";
import { bundledView, shownFor } from "../model/channel-bundles";
import { withSection } from "../model/section";
import { NOTES } from "../model/sections/notes";
import { collapsedView } from "../model/subsystems";
import { counted } from "../text/counts";
import { type Elements, type Model, NOTHING, type Point } from "../model/model";
import { bundleCaptions, withBareBundles } from "./graph-bundles";
import { type Annotations, drawGraph, LABEL_SIZE, type Label } from "./graph-drawing";
import { framesOf, NOTE_LINE, NOTE_SIZE, noteShapes, FRAME_TITLE_HEIGHT, TITLE_SIZE } from "./graph-frames";
import { type ActorShape, actorShapes, MARK_OUTLINE, NAME_SIZE, type Route, TIME_SIZE } from "./graph-routes";
import { outlineOf, segmentsOf } from "./path-data";
import { type Box, between, boundsOf, boxAt, heading, moved, turned } from "./plane";
import { type Figure, INK, path, rect, type Shape, seriesColour, text } from "./shapes";

const MARGIN = 16;
const ARROW_LENGTH = 11;
/** In pixels, about the height of a page's text. */
const TALLEST_COLUMN = 1100;

/** A note's place means nothing once the actors have been arranged anew. */
function withNotesBelow(model: Model): Model {
  const shapes = noteShapes(model);
  if (shapes.length === 0) return model;
  const { x, y, height } = boundsOf(actorShapes(collapsedView(model).model));
  let bottom = y + height / 2 + 48;
  const notes = textNotesOf(model).map((note, index) => {
    bottom += shapes[index].height + 8;
    return { ...note, position: { x, y: bottom - shapes[index].height / 2 } };
  });
  return withSection(model, NOTES, notes);
}

/** The graph as the canvas draws it. Its actors must have positions. */
export function graphFigure(model: Model, annotations: Annotations = {}, lit: Elements = NOTHING): Figure {
  const view = bundledView(model);
  const { model: shown, boxes } = view;
  const drawing = drawGraph(shown, { ...annotations, notes: [bundleCaptions(view), ...(annotations.notes ?? [])] });
  const { actors, routes, labels, leftOut, bounds: drawn } = withBareBundles(view, drawing);
  const [frames, textNotes] = [framesOf(shown, actors), noteShapes(shown)];
  const bounds = boundsOf([drawn, ...frames, ...textNotes]);
  const shift = { x: MARGIN + bounds.width / 2 - bounds.x, y: MARGIN + bounds.height / 2 - bounds.y };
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

  const arrow = ({ id, controls, path: along }: Route): Shape[] => {
    const [last, tip] = [controls[controls.length - 1], along[along.length - 1]];
    const back = heading(tip, last);
    const base = moved(tip, back, ARROW_LENGTH);
    const curves = controls.map((control, index) => {
      const next = controls.at(index + 1);
      return `Q${pair(control)} ${pair(next ? between(control, next, 0.5) : moved(tip, back, 4))}`;
    });
    const colour = litChannels.has(id) ? INK.critical : INK.wire;
    return [
      path(`M${pair(along[0])}${curves.join("")}`, {
        fill: "none",
        stroke: colour,
        strokeWidth: litChannels.has(id) ? 3 : 1.5,
      }),
      path(`M${pair(tip)}L${pair(moved(base, turned(back), 5))}L${pair(moved(base, turned(back), -5))}z`, {
        fill: colour,
      }),
    ];
  };
  const label = (item: Label): Shape[] => {
    if (item.role === "serial" || item.role === "loop") {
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
    const backing = item.coversLine ? [frame(item, { fill: INK.surface, fillOpacity: 0.9, rx: 3 })] : [];
    return [...backing, item.role.endsWith("note") ? small : caption(item, item.text, {})];
  };
  const colourIndex = new Map(model.actors.map(({ id }, index) => [id, index]));
  const actorBox = (actor: ActorShape): Shape[] => {
    const held = boxes.get(actor.id)?.allActors.length;
    const colour = held === undefined ? seriesColour(colourIndex.get(actor.id) ?? 0) : INK.wire;
    const border: Shape["attributes"] = litActors.has(actor.id)
      ? { stroke: INK.critical, strokeWidth: 3 }
      : { stroke: colour, strokeWidth: 1.5 };
    const outline =
      held === undefined
        ? [frame(actor, { fill: colour, fillOpacity: 0.24, ...border })]
        : [
            frame(actor, { fill: INK.shade, rx: 4, ...border }),
            frame(boxAt(actor, actor.width - 6, actor.height - 6), { fill: "none", rx: 2, stroke: colour }),
          ];
    return [
      ...outline,
      caption({ x: actor.x, y: actor.y - 9 }, actor.name, { fontSize: NAME_SIZE, fontWeight: 600 }),
      caption({ x: actor.x, y: actor.y + 11 }, held === undefined ? actor.time : counted(held, "actor"), {
        fontSize: TIME_SIZE,
      }),
    ];
  };
  const fromCorner = ({ x, y, width, height }: Box, right: number, down: number): Point => ({
    x: x - width / 2 + right,
    y: y - height / 2 + down,
  });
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
    ...routes.filter(({ isMark }) => !isMark).flatMap(arrow),
    ...actors.flatMap(actorBox),
    ...labels.flatMap(label),
  ];
  const atWidth = async (width: number): Promise<Figure> => {
    const { rearranged } = await import("./auto-layout");
    const arranged = rearranged(model, [{ width: width - 2 * MARGIN, height: Math.min(TALLEST_COLUMN, 1.5 * width) }]);
    return graphFigure(withNotesBelow(arranged), annotations, lit);
  };
  const notes = leftOut > 0 ? [`For lack of room, the graph leaves out ${counted(leftOut, "label")}.`] : [];
  return { width: bounds.width + 2 * MARGIN, height: bounds.height + 2 * MARGIN, shapes, atWidth, notes };
}

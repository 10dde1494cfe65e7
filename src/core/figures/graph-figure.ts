import { moveActors, withoutBends } from "../model/edits";
import { counted } from "../text/counts";
import { type Elements, type Model, NOTHING, type Point } from "../model/model";
import { type Annotations, drawGraph, LABEL_SIZE, type Label } from "./graph-drawing";
import { MARK_OUTLINE, NAME_SIZE, type Route, TIME_SIZE } from "./graph-routes";
import { outlineOf, segmentsOf } from "./path-data";
import { type Box, between, heading, moved, turned } from "./plane";
import { type Figure, INK, path, rect, type Shape, seriesColour, text } from "./shapes";

const MARGIN = 16;
const ARROW_LENGTH = 11;
/** In pixels, about the height of a page's text. */
const TALLEST_COLUMN = 1100;

/** The graph as the canvas draws it. Its actors must have positions. */
export function graphFigure(model: Model, annotations: Annotations = {}, lit: Elements = NOTHING): Figure {
  const { actors, routes, labels, leftOut, bounds } = drawGraph(model, annotations);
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
  const [litActors, litChannels] = [new Set(lit.actors), new Set(lit.channels)];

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
  const shapes = [
    ...routes.filter(({ isMark }) => !isMark).flatMap(arrow),
    ...actors.flatMap((actor, index) => [
      frame(actor, {
        fill: seriesColour(index),
        fillOpacity: 0.24,
        ...(litActors.has(actor.id)
          ? { stroke: INK.critical, strokeWidth: 3 }
          : { stroke: seriesColour(index), strokeWidth: 1.5 }),
      }),
      caption({ x: actor.x, y: actor.y - 9 }, actor.name, { fontSize: NAME_SIZE, fontWeight: 600 }),
      caption({ x: actor.x, y: actor.y + 11 }, actor.time, { fontSize: TIME_SIZE }),
    ]),
    ...labels.flatMap(label),
  ];
  const atWidth = async (width: number): Promise<Figure> => {
    const { autoLayout } = await import("./auto-layout");
    const positions = autoLayout(model, [{ width: width - 2 * MARGIN, height: TALLEST_COLUMN }]);
    return graphFigure(moveActors(withoutBends(model), positions), annotations, lit);
  };
  const notes = leftOut > 0 ? [`For lack of room, the graph leaves out ${counted(leftOut, "label")}.`] : [];
  return { width: bounds.width + 2 * MARGIN, height: bounds.height + 2 * MARGIN, shapes, atWidth, notes };
}

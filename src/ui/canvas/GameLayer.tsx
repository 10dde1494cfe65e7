import type { ReactNode } from "react";
import type { GraphDrawing } from "../../core/figures/graph-drawing";
import type { Route } from "../../core/figures/graph-routes";
import { type Box, between, distance } from "../../core/figures/plane";
import { seriesColour } from "../../core/figures/shapes";
import type { Flight } from "../../core/graph/game/flights";
import type { Point } from "../../core/model/model";
import type { CollapsedView } from "../../core/model/subsystems";
import { currentModel } from "../../store/document";
import { useBoard } from "../../store/game";
import { useSelection } from "../../store/selection";
import type { Size } from "../controls/use-size";
import { type Camera, toCanvas, transformOf } from "./camera";

const MOST_DOTS = 4;
const DOT_PITCH = 12;

/** `shift` is a further distance along the route. */
function pointOn({ path }: Route, share: number, shift = 0): Point {
  const pieces = path.slice(1).map((point, index) => distance(path[index], point));
  let rest = Math.max(0, share * pieces.reduce((total, length) => total + length) + shift);
  for (const [index, length] of pieces.entries()) {
    if (rest < length) return between(path[index], path[index + 1], rest / length);
    rest -= length;
  }
  return path[path.length - 1];
}

function Travellers({
  route,
  flight: { actor, count, along },
}: {
  readonly route: Route;
  readonly flight: Flight;
}): ReactNode {
  const isMany = count > MOST_DOTS;
  const dots = isMany ? [0] : Array.from({ length: count }, (_, dot) => (dot - (count - 1) / 2) * DOT_PITCH);
  return dots.map((shift) => {
    const { x, y } = pointOn(route, along, shift);
    return (
      <g key={shift} className="traveller" transform={`translate(${x} ${y})`}>
        <circle r={isMany ? 6 + 3.5 * String(count).length : 5.5} fill={seriesColour(actor)} />
        {isMany && <text>{count}</text>}
      </g>
    );
  });
}

function around({ x, y, width, height }: Box, gap: number) {
  return {
    x: x - width / 2 - gap,
    y: y - height / 2 - gap,
    width: width + 2 * gap,
    height: height + 2 * gap,
    rx: 10 + gap,
  };
}

interface GameLayerProps {
  readonly drawing: GraphDrawing;
  readonly graph: CollapsedView;
  readonly camera: Camera;
  readonly size: Size;
}

/** The token game above the graph. It alone is drawn again for each frame of an animation. */
export function GameLayer({ drawing, graph, camera, size }: GameLayerProps): ReactNode {
  const { board } = useBoard();
  const asked = useSelection(({ hovered, selected }) => hovered.actors.at(0) ?? selected.actors.at(0));
  if (!board) return null;

  // The board counts the document's elements, of which some may be hidden or inside a box.
  const [model, { labels, bounds }] = [currentModel(), drawing];
  const shapeById = new Map(drawing.actors.map((shape) => [shape.id, shape]));
  const routeById = new Map(drawing.routes.map((route) => [route.id, route]));
  const actors = model.actors.map(({ id }) => shapeById.get(graph.boxOf.get(id) ?? id));
  const routes = model.channels.map(({ id }) => routeById.get(id));
  const speaker = model.actors.findIndex(({ id }) => id === asked);
  const remarks = speaker < 0 ? [] : board.remarksOf(speaker);
  const mouth = actors[speaker];
  const foot = mouth && remarks.length > 0 && toCanvas(camera, { x: mouth.x, y: mouth.y + 36 });
  // The drawing follows an edit a moment later than the board, and may lack an element that the board has.
  return (
    <>
      <svg className="canvas-layer" data-testid="game-layer" aria-hidden>
        <g transform={transformOf(camera)}>
          <mask id="not-on-badges" maskUnits="userSpaceOnUse" {...around(bounds, 40)}>
            <rect fill="white" {...around(bounds, 40)} />
            {labels.map(
              (label) => label.role === "firings" && <rect key={label.owner} fill="black" {...around(label, 0.5)} />,
            )}
          </mask>
          <g mask="url(#not-on-badges)">
            {board.enabled.map(
              (actor) => actors[actor] && <rect key={actor} className="halo" {...around(actors[actor], 5)} />,
            )}
            {board.running.map(
              ({ actor, progress }, index) =>
                actors[actor] && (
                  <rect
                    key={index}
                    className="busy"
                    pathLength={1}
                    strokeDasharray={`${Math.max(0.02, progress)} 1`}
                    {...around(actors[actor], 5)}
                  />
                ),
            )}
          </g>
          {board.flights.map((flight, index) => {
            const route = routes[flight.channel];
            return route && <Travellers key={index} route={route} flight={flight} />;
          })}
        </g>
      </svg>
      {foot && (
        <div
          className="floating game-remark"
          style={{ left: Math.max(130, Math.min(foot.x, size.width - 130)), top: Math.min(foot.y, size.height - 60) }}
        >
          {remarks.slice(0, 3).map((remark) => (
            <p key={remark}>{remark}</p>
          ))}
        </div>
      )}
    </>
  );
}

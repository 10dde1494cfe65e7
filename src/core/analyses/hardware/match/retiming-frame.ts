// One frame of the animation in which the tokens move to their places after retiming.
import { drawGraph, DOT_SIZE } from "../../../figures/graph-drawing";
import { graphFigure } from "../../../figures/graph-figure";
import { between } from "../../../figures/plane";
import { type Figure, INK, rect } from "../../../figures/shapes";
import { byId, lookUp, type Model } from "../../../model/model";
import { chosenImplementations } from "./figures";
import type { MatchDesign } from "./match";

/** At a `position` between two steps, the moving tokens are on their way. The actors must have positions. */
export function retimingFigure(model: Model, steps: readonly MatchDesign[], position: number): Figure {
  const [now, next, share] = [steps[Math.floor(position)], steps[Math.ceil(position)], position % 1];
  const wayOf = (id: string): number => Math.sign((lookUp(next.retiming, id) ?? 0) - (lookUp(now.retiming, id) ?? 0));
  const tokens = byId(model.channels, (channel) => {
    const { id, from, to } = model.channels[channel];
    return (lookUp(now.tokens, id) ?? 0) - Number(wayOf(from) > 0) - Number(wayOf(to) < 0);
  });
  const annotations = { tokens, notes: [{ actors: chosenImplementations(now) }] };
  const figure = graphFigure(model, annotations, share === 0 ? now.critical : undefined);
  const { routes, actors, bounds } = drawGraph(model, annotations);
  const dots = model.channels.flatMap((channel, index) =>
    (["from", "to"] as const).flatMap((end) => {
      const way = wayOf(channel[end]);
      const isLeaving = way > 0 === (end === "from");
      const actor = actors.find(({ id }) => id === channel[end]);
      if (way === 0 || isLeaving !== share < 0.5 || !actor) return [];
      const { path } = routes[index];
      const half = [actor, ...(end === "from" ? path : path.toReversed()).slice(0, (path.length >> 1) + 1)];
      const along = Math.abs(2 * share - 1) * (half.length - 1);
      const { x, y } = between(half[Math.floor(along)], half[Math.ceil(along)], along % 1);
      const [left, top] = [x + (figure.width - DOT_SIZE) / 2 - bounds.x, y + (figure.height - DOT_SIZE) / 2 - bounds.y];
      return rect(left, top, DOT_SIZE, DOT_SIZE, { rx: DOT_SIZE / 2, fill: INK.accent });
    }),
  );
  return { ...figure, shapes: [...figure.shapes, ...dots] };
}

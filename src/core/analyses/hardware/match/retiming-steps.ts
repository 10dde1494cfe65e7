// A retiming as a film: in each step some actors pass one token from all their inputs to all their outputs, or back.
import { drawGraph, DOT_SIZE } from "../../../figures/graph-drawing";
import { graphFigure } from "../../../figures/graph-figure";
import { between } from "../../../figures/plane";
import { type Figure, INK, rect } from "../../../figures/shapes";
import { byId, type ById, lookUp, type Model } from "../../../model/model";
import { shortImplementationName } from "../notes";
import { DEFAULT_IMPLEMENTATION, platformOf } from "../platform";
import {
  arrivalsOf,
  type CircuitOptions,
  circuitOf,
  NO_CHANNEL,
  periodOf,
  implementationsOf,
  tokensAfter,
} from "./circuit";
import { describeDesign, type MatchDesign } from "./match";

const MOST_STEPS = 200;

/** The design before retiming, after it, and in between. */
export function retimingSteps(model: Model, options: CircuitOptions, design: MatchDesign): MatchDesign[] {
  const circuit = circuitOf(platformOf(model, options), options);
  const { actors } = circuit.model;
  const choice = actors.map(({ id }, actor) =>
    circuit.candidates[actor].findIndex((implementation) => implementation.id === lookUp(design.implementations, id)),
  );
  const wanted = actors.map(({ id }) => lookUp(design.retiming, id) ?? 0);
  // Only differences matter. From the median, the fewest tokens move.
  const median = wanted.toSorted((one, other) => one - other)[(wanted.length - 1) >> 1];
  const goal = wanted.map((shift) => shift - median);
  const steps = [goal.map(() => 0)];
  for (let now = steps[0]; now.some((shift, actor) => shift !== goal[actor]); steps.push(now)) {
    const tokens = tokensAfter(circuit, now);
    now = now.map((shift, actor) => {
      const way = Math.sign(goal[actor] - shift);
      const canMove = (way > 0 ? circuit.outputs : circuit.inputs)[actor].every(
        (channel) => channel === NO_CHANNEL || tokens[channel] > 0,
      );
      return canMove ? shift + way : shift;
    });
    if (steps.length === MOST_STEPS) now = goal;
  }
  return steps.map((retiming) => {
    const period = periodOf(arrivalsOf(circuit, implementationsOf(circuit, choice), tokensAfter(circuit, retiming)));
    return {
      ...describeDesign(circuit, { choice, retiming, period, cost: design.cost }),
      retiming: byId(actors, (actor) => retiming[actor]),
    };
  });
}

export const chosenImplementations = ({ implementations }: MatchDesign): ById<string> =>
  Object.fromEntries(
    Object.entries(implementations).flatMap(([actor, implementation]) =>
      implementation === DEFAULT_IMPLEMENTATION ? [] : [[actor, shortImplementationName(actor, implementation)]],
    ),
  );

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

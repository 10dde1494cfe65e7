// Splits a retiming into legal steps, so that it can be shown. In each step some actors pass one token from all their
// inputs to all their outputs, or back.
import { byId, lookUp, type Model } from "../../../model/model";
import { platformOf } from "../platform";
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

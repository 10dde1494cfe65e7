// Matching with retiming as an integer program over arrival times. It is this project's own, and adds a choice of
// implementations to the mixed-integer form of retiming in Leiserson and Saxe, "Retiming synchronous circuitry".
//
// Each actor has an integer retiming r, and each channel the time at which its value arrives. The consumer sees that
// time if the channel holds no token, and 0 if it does. No arrival may pass the period, so no path is ever listed.
import { DisjointSets } from "../../../graph/disjoint-sets";
import { Milp, scaled, type Sum } from "../../../solvers/milp";
import { addChoiceVariables, type ProgramGoal, type MatchProgram, retimingSpread } from "./choice-variables";
import { type Circuit, delayOf, NO_CHANNEL } from "./circuit";

export function arrivalProgram(circuit: Circuit, goal: ProgramGoal): MatchProgram {
  const { model, wires, inputs, outputs } = circuit;
  const { shortest, longest } = goal;
  const milp = new Milp();
  const choices = addChoiceVariables(milp, circuit, goal);
  const period: Sum = goal.minimise === "period" ? [[1, milp.integer("period", shortest, longest)]] : [longest];

  // Only differences of r matter, so one actor of each connected part stays put.
  const parts = new DisjointSets(model.actors.length);
  for (const { from, to } of wires) parts.join(from, to);
  const spread = retimingSpread(circuit);
  const shifts = model.actors.map(({ id }, actor) =>
    parts.find(actor) === actor ? milp.integer(`r ${id}`, 0, 0) : milp.integer(`r ${id}`, -spread, spread),
  );
  const held = wires.map(({ from, to, tokens, least, most }): Sum => {
    const after: Sum = [tokens, [1, shifts[to]], [-1, shifts[from]]];
    milp.between(least, after, most);
    return after;
  });

  const arrivals = model.channels.map(({ id }) => milp.real(`arrival ${id}`, 0, longest));
  const seen = model.channels.map(({ id }, channel) => {
    const time = milp.real(`seen ${id}`, 0, longest);
    milp.atLeast([[1, time], ...scaled(longest, held[channel])], [[1, arrivals[channel]]]);
    if (goal.minimise === "period") milp.atLeast(period, [[1, arrivals[channel]]]);
    return time;
  });
  for (const actor of model.actors.keys()) {
    for (const input of inputs[actor]) {
      for (const output of outputs[actor]) {
        const delay = choices.chosenValue(actor, (implementation) => delayOf(implementation, input, output));
        milp.atLeast(
          output === NO_CHANNEL ? period : [[1, arrivals[output]]],
          input === NO_CHANNEL ? delay : [[1, seen[input]], ...delay],
        );
      }
    }
  }
  milp.minimise(goal.minimise === "period" ? period : choices.cost);

  return {
    ...choices,
    startFrom: (design) => [
      ...choices.startFrom(design),
      ...shifts.map((shift, actor): [number, number] => [
        shift,
        design.retiming[actor] - design.retiming[parts.find(actor)],
      ]),
    ],
  };
}

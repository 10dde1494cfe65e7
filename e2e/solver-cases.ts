import { validateModel } from "../src/core/model/validate";

const actors = [3, 3, 2, 2, 2].map((time, index) => ({ id: `a${index}`, time }));
const channels = actors.map(({ id }, index) => ({ from: id, to: `a${(index + 1) % 5}`, tokens: index === 4 ? 2 : 0 }));

/** Slowing a down saves the most for each unit of time, so the greedy start misses the optimum, which slows b down. */
const greedyTrap = {
  actors: [
    { id: "a", time: 1 },
    { id: "b", time: 1 },
  ],
  channels: [
    { from: "a", to: "b" },
    { from: "b", to: "a", tokens: 1 },
  ],
  platform: {
    implementations: [
      { id: "fast a", actor: "a", time: 1, cost: 5 },
      { id: "slow a", actor: "a", time: 2, cost: 2 },
      { id: "fast b", actor: "b", time: 1, cost: 5 },
      { id: "slow b", actor: "b", time: 3, cost: 1 },
    ],
  },
};

/** A small question for each solver, with an answer that only the solver gives. */
export const SOLVER_CASES = [
  {
    solver: "cadical-wasm",
    name: "map",
    model: validateModel({ actors, channels }),
    options: { processors: 2, method: "lbbd", warmStart: false, bounds: false },
    flags: "--processors 2 --method lbbd --no-warm-start --no-bounds",
    answer: { period: "6", optimal: true },
  },
  {
    solver: "highs",
    name: "match",
    model: validateModel(greedyTrap),
    options: { period: 4 },
    flags: "--period 4",
    answer: { cost: 6, optimal: true, producedBy: "arrival" },
  },
];

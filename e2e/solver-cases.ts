import { validateModel } from "../src/core/model/validate";

const actors = [3, 3, 2, 2, 2].map((time, index) => ({ id: `a${index}`, time }));
const channels = actors.map(({ id }, index) => ({ from: id, to: `a${(index + 1) % 5}`, tokens: index === 4 ? 2 : 0 }));
const platform = {
  implementations: [
    { id: "slow", actor: "a0", time: 3, cost: 1 },
    { id: "fast", actor: "a0", time: 1, cost: 5 },
  ],
};

/** A small question for each solver, which cannot be answered without it. */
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
    model: validateModel({ actors, channels, platform }),
    options: { period: 5 },
    flags: "--period 5",
    answer: { cost: 5, optimal: true },
  },
];

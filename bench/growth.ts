// How a period's time grows with the firings and phases of an iteration.
import { throughput } from "../src/core/analyses/throughput/throughput/throughput";
import { sum } from "../src/core/graph/integers";
import { smallest } from "../src/core/graph/lists";
import { randomModel } from "../src/core/graph/random-model";
import type { Model } from "../src/core/model/model";
import { validateModel } from "../src/core/model/validate";
import { seededIntegers } from "../src/core/search/random";
import { printSection, rounded } from "./measure";

const SIZES = [1, 4, 16];
/** The best one counts, so that a small size is not charged for compiling the code. */
const RUNS = 25;
const SEED = 7301;

/** A source, a filter with these times that overlaps itself, and a sink, each with a buffer and a bypass round them. */
function filterWith(times: readonly number[]): Model {
  const between = seededIntegers(SEED);
  const taken = times.map((_, phase) => (phase === 0 ? 1 : between(0, 2)));
  return validateModel({
    autoConcurrency: false,
    actors: [
      { id: "source", time: 1 },
      { id: "filter", time: times, autoConcurrency: true },
      { id: "sink", time: 2 },
    ],
    channels: [
      { from: "source", to: "filter", consume: taken, capacity: 8 },
      { from: "filter", to: "sink", produce: taken, capacity: 8 },
      { from: "source", to: "sink", capacity: 12 },
    ],
  });
}

const phasesAt = (size: number, time: (phase: number, phases: number) => number): number[] =>
  Array.from({ length: 1000 * size }, (_, phase) => time(phase, 1000 * size));

const FAMILIES: Readonly<Record<string, (size: number) => Model>> = {
  "more actors": (size) => randomModel(SEED, { actors: 250 * size, extraChannels: 75 * size, bounded: 1 }),
  "higher rates": (size) =>
    validateModel({
      autoConcurrency: false,
      actors: [3, 2, 1].map((time, actor) => ({ id: `a${actor}`, time })),
      channels: [
        { from: "a0", to: "a1", produce: 1000 * size + 1, consume: 1000 * size, capacity: 2000 * size + 50 },
        { from: "a1", to: "a2", capacity: 2 },
      ],
    }),
  "more phases, of two lengths": (size) => filterWith(phasesAt(size, (phase) => (phase % 50 < 10 ? 9 : 4))),
  "more phases, ever shorter": (size) => filterWith(phasesAt(size, (phase, phases) => phases - phase)),
};

function measured(model: Model): { firings: number; milliseconds: number } {
  const runs = Array.from({ length: RUNS }, () => {
    const started = process.cpuUsage();
    const result = throughput(model);
    const { user, system } = process.cpuUsage(started);
    return { value: result, milliseconds: (user + system) / 1000 };
  });
  const [{ value }, milliseconds] = [runs[0], smallest(runs.map((run) => run.milliseconds))];
  if (value.status !== "ok") throw new Error(`A graph of the benchmark is ${value.status}.`);
  return { firings: sum(Object.values(value.repetition)), milliseconds };
}

export function benchGrowth(): void {
  const rows = Object.entries(FAMILIES).map(([family, modelAt]) => {
    const [small, ...larger] = SIZES.toReversed().map(modelAt).map(measured).toReversed();
    const growth = larger.map(({ milliseconds }) => rounded(milliseconds / small.milliseconds));
    return [family, small.firings, ...[small, ...larger].map(({ milliseconds }) => rounded(milliseconds)), ...growth];
  });
  printSection("Growth of a period's time (CPU ms)", [
    [
      "graphs",
      "firings at 1",
      ...SIZES.map((size) => `size ${size}`),
      ...SIZES.slice(1).map((size) => `${size} over 1`),
    ],
    ...rows,
  ]);
}

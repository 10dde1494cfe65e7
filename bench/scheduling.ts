import { randomModel } from "../src/core/graph/random-model";
import { singleRateNet } from "../src/core/graph/single-rate";
import type { Model } from "../src/core/model/model";
import { type Scheduled, type ScheduleOptions, schedule } from "../src/core/analyses/scheduling/schedule/schedule";
import { checkSchedule } from "../src/core/analyses/scheduling/verify/direct";
import { withTimeLimit } from "../src/core/search/budget";
import {
  allPoleLattice,
  elliptic,
  fir,
  grayMarkel,
  jaumann,
  normalizedLattice,
  secondOrderSection,
} from "../src/examples/scheduling-filters";
import { printSection, rounded, timed, warmTime } from "./measure";
import type { Sections } from "./setting";

const MOST_SECONDS = 8;

function solve(model: Model, options: ScheduleOptions, seconds: number): Scheduled {
  const result = withTimeLimit(seconds, () => schedule(model, options));
  if (result.status !== "ok") throw new Error(`${model.name} has no schedule: ${result.status}.`);
  return result;
}

function benchFilters(seconds: number): void {
  const questions: [Model, ScheduleOptions, published: number][] = [
    [secondOrderSection(), {}, 4],
    [jaumann(), {}, 3],
    [allPoleLattice(4), {}, 3],
    [allPoleLattice(4), { delayOptimal: true }, 4],
    [elliptic(), {}, 4],
    [elliptic(), { period: "17" }, 3],
    [elliptic(), { processors: 2 }, 2],
    [fir(16), {}, 16],
    [grayMarkel(2), {}, 3],
    [grayMarkel(6), {}, 8],
    [grayMarkel(48), {}, 62],
    [normalizedLattice(2), {}, 5],
    [normalizedLattice(6), {}, 14],
    [normalizedLattice(42), {}, 96],
  ];
  const rows = questions.map(([model, options, target]) => {
    const { value, milliseconds } = timed(() => solve(model, options, seconds));
    const heuristics = (["contraction", "cutoff"] as const).map((method) => {
      if (options.processors || (options.delayOptimal && method === "cutoff")) return "";
      const { processors, stoppedBy } = solve(model, { ...options, method }, seconds);
      return stoppedBy ? "out of time" : processors;
    });
    const name = [model.name, ...Object.entries(options).flat()].join(" ");
    return [
      name,
      value.iterationPeriod,
      target,
      value.processors,
      value.optimal ? "yes" : "no",
      rounded(milliseconds),
      ...heuristics,
    ];
  });
  printSection(
    "Schedules of the classic filters, first run",
    [["filter", "period", "target", "processors", "proved", "ms", "contraction", "cutoff"], ...rows],
    ["Targets: each classic filter proved within 200 ms; 96 processors, or better 94, for the lattice of order 42."],
  );
}

function benchLargeGraphs(): void {
  const shapes = { "no feedback": { feedback: 0 }, feedback: { feedback: 0.5 }, "all bounded": { bounded: 1 } };
  const rows = Object.entries(shapes).flatMap(([name, shape]) => {
    const model = randomModel(1, { actors: 1000, extraChannels: 500, mostRounds: 1, ...shape });
    const net = singleRateNet(model);
    return [{}, { processors: 8 }].map((options: ScheduleOptions) => {
      const { value, milliseconds } = timed(() => solve(model, options, 0));
      const later = solve(model, options, 1);
      const slots = value.schedule.slots.map((slot, index) =>
        index === 500 ? { ...slot, start: slot.start + 3 } : slot,
      );
      const check = warmTime(() => checkSchedule(model, net, { ...value.schedule, slots }));
      const figures = [value, later].map(({ processors, iterationPeriod }) => `${processors} × ${iterationPeriod}`);
      return [name, later.minimised, rounded(milliseconds), ...figures, later.lowerBound, rounded(check.milliseconds)];
    });
  });
  printSection(
    "Schedules of 1,000 actors",
    [["graph", "minimising", "first, ms", "first chart", "after 1 s", "bound", "verify a move, ms"], ...rows],
    ["Targets: a first schedule within 1,000 ms; verification within a frame, 16 ms."],
  );
}

export const SCHEDULING_BENCH: Sections = {
  scheduling: ({ seconds }) => {
    benchFilters(Math.min(seconds, MOST_SECONDS));
    benchLargeGraphs();
  },
};

import { randomModel } from "../src/core/graph/random-model";
import { LOOP_METHODS, loopedSchedule } from "../src/core/analyses/looping/looped-schedule/looped-schedule";
import { applyChanges } from "../src/core/model/edits";
import type { Model } from "../src/core/model/model";
import { withTimeLimit } from "../src/core/search/budget";
import { throughput } from "../src/core/analyses/throughput/throughput/throughput";
import { percentile, printSection, rounded, timed, warmTime } from "./measure";
import type { Sections } from "./setting";

const TARGET_MILLISECONDS = 100;
const SEARCH_MILLISECONDS = 500;
const SEEDS = 20;
/** No method was tuned on the graphs from this seed on. */
const FIRST_SEED = 7001;

function benchLargeGraphs(): void {
  const shapes = {
    tree: { extraChannels: 0, mostRounds: 16 },
    acyclic: { extraChannels: 100, mostRounds: 16, feedback: 0 },
    feedback: { extraChannels: 100, mostRounds: 16 },
    "long iteration": { extraChannels: 60, mostRounds: 200 },
  };
  let slowest = 0;
  const rows = Object.entries(shapes).flatMap(([name, shape]) => {
    const model = randomModel(FIRST_SEED, { actors: 200, ...shape });
    return LOOP_METHODS.map((method) => {
      const { value, milliseconds } = warmTime(() => loopedSchedule(model, { method }));
      slowest = Math.max(slowest, milliseconds);
      return [name, method, value.status === "ok" ? value.total : value.status, rounded(milliseconds)];
    });
  });
  printSection(
    "Looped schedules of 200 actors, with replay and C",
    [["graph", "method", "total", "ms"], ...rows],
    [`Slowest: ${rounded(slowest)} ms (target: ${TARGET_MILLISECONDS} ms).`],
  );
}

/** A random graph with hardly more tokens than it needs to be live. */
function tightModel(seed: number, actors: number): Model {
  const loose = randomModel(seed, { actors, extraChannels: Math.ceil(actors / 3), mostRounds: 6 });
  const empty = { ...loose, channels: loose.channels.map((channel) => ({ ...channel, tokens: 0 })) };
  const result = throughput(empty);
  return result.status === "ok" ? empty : applyChanges(empty, result.mend);
}

function benchOrderSearch(): void {
  const rows = [10, 30, 200].flatMap((actors) =>
    LOOP_METHODS.slice(0, 2).map((method) => {
      const runs = Array.from({ length: SEEDS }, (_, seed) => {
        const model = tightModel(FIRST_SEED + seed, actors);
        return timed(() => withTimeLimit(SEARCH_MILLISECONDS / 1000, () => loopedSchedule(model, { method })));
      });
      const counts = ["ok", "infeasible", "unknown"].map(
        (status) => runs.filter(({ value }) => value.status === status).length,
      );
      return [
        actors,
        method,
        ...counts,
        rounded(
          percentile(
            runs.map(({ milliseconds }) => milliseconds),
            0.5,
          ),
        ),
      ];
    }),
  );
  printSection(`The search for an order on barely live graphs, ${SEARCH_MILLISECONDS} ms each`, [
    ["actors", "method", "ok", "infeasible", "unknown", "median ms"],
    ...rows,
  ]);
}

export const LOOPING_BENCH: Sections = {
  "looped-schedule": () => {
    benchLargeGraphs();
    benchOrderSearch();
  },
};

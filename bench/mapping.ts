import { MAP_METHODS, type MapOptions, map } from "../src/core/analyses/mapping/map/map";
import type { Statistics } from "../src/core/analyses/mapping/map/cuts";
import { paperLikeModel, pipelinedModel } from "../src/core/analyses/mapping/testing/random-graphs";
import { resync } from "../src/core/analyses/mapping/resync/resync";
import { withTimeLimit } from "../src/core/search/budget";
import { geometricMean, percentile, printSection, rounded, timed } from "./measure";
import type { Sections } from "./setting";

const PROCESSORS = [2, 3, 4];
/** The searches were tuned on lower seeds. */
const FIRST_SEED = 9000;
/** The paper's methods as it gives them. */
const WITHOUT_ADDITIONS = { symmetry: false, loadCuts: false, warmStart: false, bounds: false };

interface Trial {
  /** Milliseconds to the first mapping, and to the end. */
  readonly first: number;
  readonly total: number;
  readonly cpu: number;
  readonly isProved: boolean;
  readonly statistics: Statistics;
}

async function trials(actors: number, seeds: number, options: MapOptions, seconds: number): Promise<Trial[]> {
  const done: Trial[] = [];
  for (const processors of PROCESSORS) {
    for (let seed = 1; seed <= seeds; seed++) {
      const model = paperLikeModel(FIRST_SEED + 10 * seed + processors, actors);
      const [started, usage] = [performance.now(), process.cpuUsage()];
      let first = Infinity;
      const progress = (): void => void (first = Math.min(first, performance.now() - started));
      const result = await withTimeLimit(seconds, () => map(model, { processors, ...options }, { progress }));
      const [total, cpu] = [performance.now() - started, process.cpuUsage(usage).user / 1000];
      if (result.status === "ok")
        done.push({ first, total, cpu, isProved: result.optimal, statistics: result.statistics });
    }
  }
  return done;
}

const provedOf = (done: readonly Trial[]): string =>
  `${done.filter(({ isProved }) => isProved).length} of ${done.length}`;

function medianProof(done: readonly Trial[]): string {
  const median = percentile(
    done.map(({ total, isProved }) => (isProved ? total : Infinity)),
    0.5,
  );
  return median === Infinity ? "over the limit" : rounded(median);
}

async function benchProofs(seconds: number): Promise<void> {
  const rows = [["actors", "first mapping, slowest ms", "proof, median ms", "target ms", "proved"]];
  for (const [actors, target] of [
    [15, 1000],
    [25, 30_000],
  ]) {
    const done = await trials(actors, 5, {}, seconds);
    const first = Math.max(...done.map((trial) => trial.first));
    rows.push([String(actors), rounded(first), medianProof(done), String(target), provedOf(done)]);
  }
  printSection("Mapping onto 2 to 4 processors", rows, [
    `The target for a first mapping is 50 ms. Each search had ${seconds} s.`,
  ]);
}

const SECONDS_FOR_COMPARISON = 3;
const EFFORTS: readonly ((trial: Trial) => number)[] = [
  ({ cpu }) => cpu,
  ({ statistics }) => statistics.theoryCalls,
  ({ statistics }) => statistics.completeMappings,
];

async function benchMethods(): Promise<void> {
  const rows = [["actors", "additions", "graphs", "integrated is faster", "CPU time", "ratings", "complete mappings"]];
  for (const method of MAP_METHODS) await trials(8, 2, { method, ...WITHOUT_ADDITIONS }, 1);
  for (const [actors, additions] of [
    [12, false],
    [18, true],
  ] as const) {
    const options = additions ? {} : WITHOUT_ADDITIONS;
    const integrated = await trials(actors, 8, options, SECONDS_FOR_COMPARISON);
    const lbbd = await trials(actors, 8, { ...options, method: "lbbd" }, SECONDS_FOR_COMPARISON);
    const pairs = integrated
      .map((trial, place) => [trial, lbbd[place]])
      .filter((pair) => pair.every(({ isProved, statistics }) => isProved && statistics.theoryCalls > 0));
    const ratios = EFFORTS.map((effort) =>
      geometricMean(pairs.map(([one, other]) => Math.max(1, effort(other)) / Math.max(1, effort(one)))),
    );
    const wins = pairs.filter(([one, other]) => one.cpu < other.cpu).length;
    rows.push([
      String(actors),
      additions ? "on" : "off",
      `${pairs.length} of ${lbbd.length}`,
      String(wins),
      ...ratios.map(rounded),
    ]);
  }
  printSection("The two mapping methods: lbbd over integrated", rows, [
    `Ratios are geometric means over the graphs that need the solver, and that both prove within ${SECONDS_FOR_COMPARISON} s.`,
  ]);
}

function benchGreedy(): void {
  const rows = [1, 2, 3].flatMap((seed) => {
    const model = pipelinedModel(seed, 200, 8, 400, seed === 3 ? 0.2 : 0);
    const plain = resync(model, { method: "chain" });
    const initial = plain.status === "ok" ? (plain.initialLatency ?? 0) : 0;
    return [Math.round(1.2 * initial), undefined].map((maxLatency) => {
      const { value, milliseconds } = timed(() => resync(model, { method: "greedy", maxLatency }));
      const counts = value.status === "ok" ? [value.initialCount, value.reducedCount, value.syncCount] : [];
      return [seed, maxLatency ?? "none", ...counts, rounded(milliseconds)];
    });
  });
  printSection(
    "Greedy resynchronization of 200 actors on 8 processors",
    [["graph", "latency limit", "syncs", "reduced", "result", "ms"], ...rows],
    ["The target is 1000 ms."],
  );
}

export const MAPPING_BENCH: Sections = {
  map: async ({ seconds }) => {
    await benchProofs(seconds);
    await benchMethods();
  },
  resync: benchGreedy,
};

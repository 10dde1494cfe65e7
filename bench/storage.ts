// The sections that time the storage searches.
import { compile } from "../src/core/graph/net";
import { randomModel } from "../src/core/graph/random-model";
import { firingCounts, solveBalance } from "../src/core/graph/repetition";
import { filled, sum } from "../src/core/graph/integers";
import type { Model } from "../src/core/model/model";
import { validateModel } from "../src/core/model/validate";
import { OutOfTime, withTimeLimit } from "../src/core/search/budget";
import { Refusal } from "../src/core/model/errors";
import { leastStorageFor } from "../src/core/analyses/storage";
import { minBuffers } from "../src/core/analyses/storage/min-buffers/min-buffers";
import { pareto } from "../src/core/analyses/storage/pareto/pareto";
import { pyramidFilter } from "../src/core/analyses/storage/testing/pyramid-filter";
import type { BenchGraph } from "./graphs";
import { geometricMean, percentile, printSection, rounded, timed, warmTime } from "./measure";
import { judge } from "./peers";
import type { Sections, Setting } from "./setting";

type Row = (string | number)[];

const MOST_FIRINGS_FOR_FRONTS = 40_000;
const MOST_FIRINGS_FOR_ONE_POINT = 1_000_000;
/** The searches were not tuned on the filters of this seed. */
const FILTER_SEED = 11;

function firingsOf(model: Model): number {
  const net = compile(model);
  return sum(firingCounts(net, solveBalance(net).rounds));
}

/** The cells, or as many that say why there are none. */
function cellsOrReason(count: number, cells: () => Row): Row {
  try {
    return cells();
  } catch (error) {
    if (!(error instanceof Refusal || error instanceof OutOfTime)) throw error;
    return [error instanceof Refusal ? error.code : "out of time", ...filled(count - 1, "")];
  }
}

function benchFronts({ graphs, peers, seconds }: Setting): void {
  const ratios: number[] = [];
  const cellsOf = (graph: BenchGraph): Row => {
    const front = (check: boolean) => warmTime(() => withTimeLimit(seconds, () => pareto(graph.model, { check })));
    const { value, milliseconds } = front(false);
    if (!("points" in value)) return [value.status];
    const sizes = value.points.map(({ size }) => size);
    // A front without an end would keep the peers busy for ever.
    const answers = peers.map((peer) => (value.complete ? peer.front(graph) : undefined));
    const { cells, fastest } = judge(answers, (theirs) => value.optimal && String(theirs) === String(sizes));
    const withChecks = value.optimal ? front(true).milliseconds : Infinity;
    if (fastest < Infinity) ratios.push(fastest / withChecks);
    const times = value.optimal ? [milliseconds, withChecks].map(rounded) : ["unfinished", ""];
    return [sizes.length, value.points.filter(({ proved }) => proved).length, value.evaluations, ...times, ...cells];
  };
  const rows = graphs
    .filter(({ model }) => firingsOf(model) <= MOST_FIRINGS_FOR_FRONTS)
    .map((graph) => [graph.name, ...cellsOrReason(1, () => cellsOf(graph))]);
  const heading = [
    "graph",
    "points",
    "proved",
    "evaluations",
    "search",
    "with checks",
    ...peers.map(({ name }) => name),
  ];
  const losses = ratios.filter((ratio) => ratio < 1).length;
  const verdict = `With its checks, the search is ${rounded(geometricMean(ratios))} times as fast as the faster correct peer, in geometric mean over ${ratios.length} fronts; slower on ${losses}.`;
  printSection(
    `Fronts (ms, limit ${seconds} s)`,
    [heading, ...rows],
    [
      ...(ratios.length > 0 ? [verdict] : []),
      "Targets: slower on no front; h263decoder in 10 ms; mimic-dsp-02 and mp3playback in 1 s; JPEG2000 in 10 s.",
    ],
  );
}

/** A block of tokens on one path, and a chain of this many channels beside it. */
function bypass(block: number, channels: number): Model {
  const chain = ["fork", ...Array.from({ length: channels - 1 }, (_, index) => `delay${index}`), "join"];
  return validateModel({
    name: `bypass of ${block} over ${channels}`,
    autoConcurrency: false,
    actors: [...chain, "block"].map((id) => ({ id })),
    channels: [
      { from: "fork", to: "block", consume: block },
      { from: "block", to: "join", produce: block },
      ...chain.slice(1).map((to, index) => ({ from: chain[index], to })),
    ],
  });
}

function benchLongIterations({ graphs, seconds }: Setting): void {
  const isLong = (firings: number): boolean => firings > 10_000 && firings <= MOST_FIRINGS_FOR_ONE_POINT;
  const models = [
    ...graphs.filter(({ model }) => isLong(firingsOf(model))).map(({ name, model }) => ({ ...model, name })),
    bypass(150_000, 1),
    bypass(50_000, 3),
    ...[32, 64, 128].map((width) => pyramidFilter(FILTER_SEED, { width, levels: 2 })),
  ];
  const fullSpeed = (model: Model): Row => {
    const { value, milliseconds } = timed(() => withTimeLimit(seconds, () => leastStorageFor(model)));
    const answer = value.status === "ok" ? [value.size, value.gap ?? "proved"] : [value.status, ""];
    return [...answer, rounded(milliseconds)];
  };
  const live = (model: Model): Row => {
    const { value, milliseconds } = timed(() => withTimeLimit(seconds, () => minBuffers(model)));
    const answer = value.status === "ok" ? [value.storage.tokens, value.gap ?? "proved"] : [value.status, ""];
    return [...answer, rounded(milliseconds)];
  };
  const rows = models.map((model) => [
    model.name ?? "",
    firingsOf(model),
    ...cellsOrReason(3, () => fullSpeed(model)),
    ...cellsOrReason(3, () => live(model)),
  ]);
  const heading = ["graph", "firings", "for full speed", "gap", "ms", "to be live", "gap", "ms"];
  printSection(
    `Long iterations (tokens, limit ${seconds} s)`,
    [heading, ...rows],
    ["Targets: mrf-32x32 proved in 60 s; larger filters within 10% of the best size known in 20 s."],
  );
}

function benchMinBuffers(): void {
  const rows = [
    [22, 8],
    [22, 22],
    [200, 40],
    [200, 100],
  ].map(([actors, extraChannels]): Row => {
    const runs = Array.from({ length: 20 }, (_, seed) => {
      const model = randomModel(seed, { actors, extraChannels, mostRounds: 12, feedback: 0.3 });
      return timed(() => withTimeLimit(5, () => minBuffers(model)));
    });
    const times = runs.map(({ milliseconds }) => milliseconds);
    const proved = runs.filter(({ value }) => value.status === "ok" && value.optimal).length;
    return [
      actors,
      actors - 1 + extraChannels,
      `${proved} of ${runs.length}`,
      rounded(percentile(times, 0.5)),
      rounded(percentile(times, 1)),
    ];
  });
  printSection("Least storage (ms, limit 5 s)", [["actors", "channels", "proved", "median", "worst"], ...rows]);
}

export const STORAGE_BENCH: Sections = {
  fronts: benchFronts,
  "long-iterations": benchLongIterations,
  "min-buffers": benchMinBuffers,
};

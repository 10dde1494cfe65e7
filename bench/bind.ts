import { ANALYSES } from "../src/core/analyses/table";
import type { BindResult } from "../src/core/analyses/mapping/bind/bind";
import { DEFAULT_PROCESSORS, type ExploreResult } from "../src/core/analyses/mapping/explore/explore";
import { runOrUnknown } from "../src/core/analyses/row";
import { withoutCapacities } from "../src/core/model/edits";
import { Refusal } from "../src/core/model/errors";
import type { Model } from "../src/core/model/model";
import { approximate, type Ratio } from "../src/core/model/ratio";
import { multicoreOf } from "../src/core/model/sections/multicore";
import type { BenchGraph } from "./graphs";
import { printSection, rounded } from "./measure";
import type { Sections } from "./setting";

const CORES = [2, 3, 4, 5, 6, 7, 8];
const HEADER = ["graph", "cores", "first ms", "all ms", "first ÷ bound", "period ÷ bound", "size", "÷ pareto", "ended"];

const cpuSince = (usage: NodeJS.CpuUsage): number => process.cpuUsage(usage).user / 1000;

/** The least storage for a period with any number of cores, if that is proved in time. */
async function leastStorage(model: Model, period: Ratio, timeLimit: number): Promise<number | undefined> {
  const result = await runOrUnknown(ANALYSES.pareto, model, { period, timeLimit });
  return result.status === "ok" && result.optimal ? result.points[0]?.size : undefined;
}

async function rowsFor({ name, model }: BenchGraph, seconds: number): Promise<string[][]> {
  const rows: string[][] = [];
  const storage = new Map<Ratio, number | undefined>();
  for (const processors of CORES) {
    const usage = process.cpuUsage();
    let first: { milliseconds: number; period: Ratio } | undefined;
    const progress = (best: BindResult): void => {
      if (best.status === "ok") first ??= { milliseconds: cpuSince(usage), period: best.period };
    };
    const result = await runOrUnknown(ANALYSES.bind, model, { processors, timeLimit: seconds }, { progress });
    const milliseconds = cpuSince(usage);
    if (result.status !== "ok" || !first) return [...rows, [name, String(processors), result.status]];
    const { period, lowerBound, size, stoppedBy } = result;
    // More cores ask for a shorter period, which is no easier to answer.
    const isAnswering = ![...storage.values()].includes(undefined);
    if (isAnswering && !storage.has(period)) storage.set(period, await leastStorage(model, period, seconds));
    const least = storage.get(period);
    const overBound = (ratio: Ratio): string => (approximate(ratio) / approximate(lowerBound)).toFixed(4);
    rows.push([
      name,
      String(processors),
      rounded(first.milliseconds),
      rounded(milliseconds),
      overBound(first.period),
      overBound(period),
      String(size),
      least ? (size / least).toFixed(2) : "-",
      stoppedBy ?? "by itself",
    ]);
  }
  return rows;
}

const DESIGN_SPACE_HEADER = [
  "graph",
  "first ms",
  "all ms",
  "designs",
  "fastest periods",
  "period ÷ bind",
  "size ÷ bind",
  "ended",
];

/** The curves share their time, so they get as much as one run of `bind` for each. */
async function designSpaceRow({ name, model }: BenchGraph, seconds: number): Promise<string[]> {
  const ownCores = multicoreOf(model)?.cores.length;
  const usage = process.cpuUsage();
  let first: number | undefined;
  const progress = (best: ExploreResult): void => {
    if (best.status === "ok" && best.curves.every(({ designs }) => designs.length > 0)) first ??= cpuSince(usage);
  };
  const options = { wholeActors: true, timeLimit: seconds * (ownCores || DEFAULT_PROCESSORS) };
  const result = await runOrUnknown(ANALYSES.explore, model, options, { progress });
  const milliseconds = cpuSince(usage);
  if (result.status !== "ok" || first === undefined) return [name, result.status];
  const ends = result.curves.flatMap(({ designs }) => designs.slice(-1));
  const processors = ownCores ? undefined : DEFAULT_PROCESSORS;
  const bound = await runOrUnknown(ANALYSES.bind, withoutCapacities(model), { processors, timeLimit: seconds });
  const { period, size } = ends[ends.length - 1];
  return [
    name,
    rounded(first),
    rounded(milliseconds),
    result.curves.map(({ designs }) => designs.length).join(" "),
    ends.map((design) => design.period).join(" "),
    bound.status === "ok" ? (approximate(period) / approximate(bound.period)).toFixed(4) : "-",
    bound.status === "ok" ? (size / bound.size).toFixed(2) : "-",
    result.stoppedBy ?? "by itself",
  ];
}

function codeOf(error: unknown): string {
  if (error instanceof Refusal) return error.code;
  throw error;
}

export const BIND_BENCH: Sections = {
  "design-space": async ({ graphs, seconds }) => {
    const rows = [DESIGN_SPACE_HEADER];
    for (const graph of graphs)
      rows.push(await designSpaceRow(graph, seconds).catch((error: unknown) => [graph.name, codeOf(error)]));
    printSection(`Design space of whole actors, on the model's cores or on up to ${DEFAULT_PROCESSORS}`, rows, [
      `Times are CPU time, and each curve had ${seconds} s. "first" is until every count has a design.`,
      "The ratios compare the fastest design on the most cores with that of bind.",
    ]);
  },
  bind: async ({ graphs, seconds }) => {
    const rows = [HEADER];
    for (const graph of graphs)
      rows.push(...(await rowsFor(graph, seconds).catch((error: unknown) => [[graph.name, "", codeOf(error)]])));
    printSection("Binding whole actors to 2 to 8 cores", rows, [
      `Times are CPU time, and each search had ${seconds} s. Peak memory: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB.`,
      "Targets: a first design in 1000 ms and 1 GB; without feedback, 1.01 of the bound; at most 2 of pareto's storage.",
    ]);
  },
};

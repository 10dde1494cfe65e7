import { ANALYSES } from "../src/core/analyses/table";
import type { BindResult } from "../src/core/analyses/mapping/bind/bind";
import { runOrUnknown } from "../src/core/analyses/row";
import { Refusal } from "../src/core/model/errors";
import type { Model } from "../src/core/model/model";
import { approximate, type Ratio } from "../src/core/model/ratio";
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

export const BIND_BENCH: Sections = {
  bind: async ({ graphs, seconds }) => {
    const rows = [HEADER];
    for (const graph of graphs) {
      const refused = (error: unknown): string[][] => {
        if (error instanceof Refusal) return [[graph.name, "", error.code]];
        throw error;
      };
      rows.push(...(await rowsFor(graph, seconds).catch(refused)));
    }
    printSection("Binding whole actors to 2 to 8 cores", rows, [
      `Times are CPU time, and each search had ${seconds} s. Peak memory: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB.`,
      "Targets: a first design in 1000 ms and 1 GB; without feedback, 1.01 of the bound; at most 2 of pareto's storage.",
    ]);
  },
};

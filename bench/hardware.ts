// The hardware analyses, on generated graphs of the papers' sizes.
import { generatedCircuit, generatedLoop, generatedTasks } from "../src/core/hardware/generated";
import { match } from "../src/core/hardware/match/match";
import { pipeline } from "../src/core/hardware/pipeline/pipeline";
import { synthesize } from "../src/core/hardware/synthesize/synthesize";
import { timeRangeOf } from "../src/core/hardware/synthesize/time-range";
import type { RunContext } from "../src/core/run-context";
import { loadHighs } from "../src/core/solvers/highs";
import { printSection, rounded } from "./measure";
import type { Sections } from "./setting";

const SEEDS = [1, 2, 3];
const TIMES = ["first answer ms", "total ms", "CPU ms"];

type Row = (string | number)[];
type Context = RunContext<{ readonly status: string }>;

const yesOrNo = (holds: boolean): string => (holds ? "yes" : "no");
const percent = (part: number, whole: number): string => `${Math.round((100 * part) / whole)}%`;

/** A row of `figures` for an answer, with its times. */
async function timedRow<Result extends { readonly status: string }>(
  name: string,
  seconds: number,
  search: (context: Context) => Promise<Result>,
  figures: (result: Result) => Row | false,
): Promise<Row> {
  const [started, usage] = [performance.now(), process.cpuUsage()];
  let first = Infinity;
  const progress: Context["progress"] = ({ status }) => {
    if (status === "ok") first = Math.min(first, performance.now());
  };
  const result = await search({ deadline: started + 1000 * seconds, progress });
  const times = [first - started, performance.now() - started, process.cpuUsage(usage).user / 1000];
  return [name, ...times.map(rounded), ...(figures(result) || [result.status])];
}

async function benchMatch(seconds: number): Promise<void> {
  const rows: Row[] = [];
  for (const [blocks, isPriced] of [
    [50, false],
    [20, true],
  ] as const) {
    for (const seed of SEEDS) {
      const [name, model] = [
        `${blocks} blocks, ${isPriced ? "priced" : "equal costs"} #${seed}`,
        generatedCircuit(seed, blocks, isPriced),
      ];
      rows.push(
        await timedRow(
          name,
          seconds,
          (context) => match(model, {}, context),
          (result) => result.status === "ok" && [result.period, result.cost, yesOrNo(result.optimal)],
        ),
      );
    }
  }
  printSection(
    "Matching with retiming",
    [["graph", ...TIMES, "period", "cost", "proved"], ...rows],
    ["Target: 50 blocks with equal costs within 1 s. The paper took 395 to 1,270 s."],
  );
}

async function benchPipeline(seconds: number): Promise<void> {
  const rows: Row[] = [];
  for (const tasks of [47, 82]) {
    for (const seed of SEEDS) {
      const model = generatedLoop(seed, tasks);
      rows.push(
        await timedRow(
          `${tasks} tasks #${seed}`,
          seconds,
          (context) => pipeline(model, {}, context),
          (result) =>
            result.status === "ok" && [
              Math.max(result.cycleBound, result.loadBound),
              result.period,
              yesOrNo(result.optimal),
              `${result.program?.removedPairs} of ${result.program?.pairs}`,
            ],
        ),
      );
    }
  }
  printSection(
    "Scheduling on pipelined units",
    [["graph", ...TIMES, "bound", "period", "proved", "pairs without a binary"], ...rows],
    ["Target: proved within 5 s."],
  );
}

/** Two stages, and a deadline halfway, by ratio, between the fastest and the slowest hardware. */
function twoStages(seed: number, tasks: number, width: number) {
  const model = generatedTasks(seed, tasks, width);
  const period = Math.ceil(timeRangeOf(model).suggested / 2);
  return { model, limits: { deadline: 2 * period, period } };
}

async function benchSynthesis(seconds: number): Promise<void> {
  const [large, small]: Row[][] = [[], []];
  for (const seed of SEEDS) {
    const { model, limits } = twoStages(seed, 30, 5);
    large.push(
      await timedRow(
        `30 tasks #${seed}`,
        seconds,
        (context) => synthesize(model, limits, context),
        (result) =>
          result.status === "ok" && [
            result.selectionCost,
            yesOrNo(result.selectionOptimal),
            result.cost,
            percent(result.selectionCost - result.cost, result.selectionCost),
          ],
      ),
    );
  }
  printSection(
    "Synthesis, with seven implementations for each task",
    [["graph", ...TIMES, "unshared", "proved", "shared", "saving"], ...large],
    ["Target: within 5 s."],
  );
  for (const seed of [...SEEDS, 4, 5]) {
    const { model, limits } = twoStages(seed, 5, 2);
    const listed = await synthesize(model, limits);
    small.push(
      await timedRow(
        `5 tasks #${seed}`,
        seconds,
        (context) => synthesize(model, { ...limits, method: "exact" }, context),
        (exact) =>
          exact.status === "ok" &&
          listed.status === "ok" && [
            listed.cost,
            exact.cost,
            yesOrNo(exact.optimal),
            percent(listed.cost - exact.cost, exact.cost),
          ],
      ),
    );
  }
  printSection("The list scheduler against the exact method", [
    ["graph", ...TIMES, "list", "exact", "proved", "gap"],
    ...small,
  ]);
}

export const HARDWARE_BENCH: Sections = {
  hardware: async ({ seconds }) => {
    await loadHighs();
    for (const bench of [benchMatch, benchPipeline, benchSynthesis]) await bench(seconds);
  },
};

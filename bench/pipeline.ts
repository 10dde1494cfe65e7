import { generatedLoop } from "../src/core/analyses/hardware/testing/generated";
import { pipeline } from "../src/core/analyses/hardware/pipeline/pipeline";
import type { PipelineOptions } from "../src/core/analyses/hardware/pipeline/result";
import { scaledLoop } from "../src/core/analyses/hardware/testing/random-loop";
import type { Model } from "../src/core/model/model";
import { printSection } from "./measure";
import { yesOrNo } from "../src/core/analyses/result-table";
import { type Row, TIMES, timedRow } from "./timed-row";

/** No method was tuned on these. */
const SEEDS = [7000, 7001, 7002, 7003];

interface Section {
  readonly title: string;
  readonly sizes: readonly number[];
  readonly modelOf: (seed: number, tasks: number) => Model;
  readonly question: PipelineOptions;
  readonly notes?: string[];
}

const SECTIONS: readonly Section[] = [
  {
    title: "Scheduling on pipelined units",
    sizes: [47, 82],
    modelOf: generatedLoop,
    question: {},
    notes: ["Target: proved within 5 s."],
  },
  {
    title: "Pipelined units by the integer program alone",
    sizes: [20, 47],
    modelOf: generatedLoop,
    question: { method: "ilp" },
  },
  {
    title: "Pipelined units with times near 10^9: loops, splits and fixed channels, and the fewest waiting values",
    sizes: [6],
    modelOf: (seed, tasks) => scaledLoop(seed, tasks, 1e9),
    question: { minStored: true },
  },
];

export async function benchPipeline(seconds: number): Promise<void> {
  for (const { title, sizes, modelOf, question, notes } of SECTIONS) {
    const rows: Row[] = [];
    for (const tasks of sizes) {
      for (const seed of SEEDS) {
        const model = modelOf(seed, tasks);
        rows.push(
          await timedRow(
            `${tasks} tasks #${seed}`,
            seconds,
            (context) => pipeline(model, question, context),
            (result) =>
              result.status === "ok" && [
                Math.max(result.cycleBound, result.loadBound),
                result.period,
                yesOrNo(result.optimal),
                result.producedBy,
                result.programsSolved,
                result.program?.solved ? `${result.program.removedPairs} of ${result.program.pairs}` : "",
              ],
          ),
        );
      }
    }
    const head = [
      "graph",
      ...TIMES,
      "bound",
      "period",
      "proved",
      "found by",
      "programs solved",
      "pairs without a binary",
    ];
    printSection(title, [head, ...rows], notes);
  }
}

import { generatedLoop } from "../src/core/hardware/generated";
import { pipeline } from "../src/core/hardware/pipeline/pipeline";
import { printSection } from "./measure";
import { type Row, TIMES, timedRow, yesOrNo } from "./timed-row";

const SEEDS = [1, 2, 3];

export async function benchPipeline(seconds: number): Promise<void> {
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

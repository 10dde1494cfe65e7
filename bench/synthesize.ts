import { generatedTasks } from "../src/core/analyses/hardware/testing/generated";
import { synthesize } from "../src/core/analyses/hardware/synthesize/synthesize";
import { timeRangeOf } from "../src/core/analyses/hardware/synthesize/time-range";
import { printSection } from "./measure";
import { yesOrNo } from "../src/core/analyses/result-table";
import { percent, type Row, TIMES, timedRow } from "./timed-row";

/** The scheduler was tuned on seeds 1 to 5. */
const SEEDS = [101, 102, 103];

/** Two stages, and a deadline halfway, by ratio, between the fastest and the slowest hardware. */
function twoStages(seed: number, tasks: number, width: number) {
  const model = generatedTasks(seed, tasks, width);
  const period = Math.ceil(timeRangeOf(model).suggested / 2);
  return { model, limits: { deadline: 2 * period, period } };
}

export async function benchSynthesis(seconds: number): Promise<void> {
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
            result.onePassCost ?? "none",
            result.cost,
            percent(result.selectionCost - result.cost, result.selectionCost),
          ],
      ),
    );
  }
  printSection(
    "Synthesis, with seven implementations for each task",
    [["graph", ...TIMES, "unshared", "proved", "one pass", "shared", "saving"], ...large],
    ["Target: within 5 s."],
  );
  for (const seed of [...SEEDS, 104, 105]) {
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
            listed.onePassCost ?? "none",
            listed.cost,
            exact.cost,
            yesOrNo(exact.optimal),
            percent(listed.cost - exact.cost, exact.cost),
          ],
      ),
    );
  }
  printSection("The list scheduler against the exact method", [
    ["graph", ...TIMES, "one pass", "list", "exact", "proved", "gap"],
    ...small,
  ]);
}

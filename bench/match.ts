import { generatedCircuit } from "../src/core/hardware/generated";
import { match } from "../src/core/hardware/match/match";
import { printSection } from "./measure";
import { type Row, TIMES, timedRow, yesOrNo } from "./timed-row";

const SEEDS = [1, 2, 3];

export async function benchMatch(seconds: number): Promise<void> {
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

import { seededIntegers } from "../src/core/search/random";
import { generatedCircuit } from "../src/core/analyses/hardware/testing/generated";
import { match, type MatchOptions } from "../src/core/analyses/hardware/match/match";
import { PLATFORM } from "../src/core/model/sections/hardware";
import type { Model } from "../src/core/model/model";
import { readSection } from "../src/core/model/section";
import { validateModel } from "../src/core/model/validate";
import { withTimeLimit } from "../src/core/search/budget";
import { printSection } from "./measure";
import { yesOrNo } from "../src/core/analyses/result-table";
import { type Row, TIMES, timedRow } from "./timed-row";

/** No search was tuned on these. */
const SEEDS = [7101, 7102, 7103];

/** The same circuit with times in the millions, and no common unit. */
function inNanoseconds(model: Model, seed: number): Model {
  const between = seededIntegers(seed);
  const implementations = readSection(model, PLATFORM)?.implementations?.map((row) => ({
    ...row,
    time: (row.time ?? 0) * 1_000_000 + between(0, 999_999),
  }));
  return validateModel({ ...model, platform: { implementations } });
}

/** A quarter above the shortest period, where many cheaper implementations compete for the slack. */
async function withSlack(model: Model): Promise<MatchOptions> {
  const fastest = await withTimeLimit(0.5, () => match(model));
  return fastest.status === "ok" ? { period: Math.ceil(1.25 * Number(fastest.period)) } : {};
}

interface Kind {
  readonly name: string;
  readonly model: (seed: number) => Model;
  readonly options?: (model: Model) => Promise<MatchOptions>;
}

const KINDS: readonly Kind[] = [
  { name: "50 blocks, equal costs (retiming alone)", model: (seed) => generatedCircuit(seed, 50, false) },
  {
    name: "20 blocks, priced, period with slack",
    model: (seed) => generatedCircuit(seed, 20, true),
    options: withSlack,
  },
  {
    name: "50 blocks, priced, times in millions",
    model: (seed) => inNanoseconds(generatedCircuit(seed, 50, true), seed),
  },
  { name: "50 blocks, priced", model: (seed) => generatedCircuit(seed, 50, true) },
];

export async function benchMatch(seconds: number): Promise<void> {
  const rows: Row[] = [];
  for (const kind of KINDS) {
    for (const seed of SEEDS) {
      const model = kind.model(seed);
      const options = await kind.options?.(model);
      rows.push(
        await timedRow(
          `${kind.name} #${seed}`,
          seconds,
          (context) => match(model, options, context),
          (result) =>
            result.status === "ok" && [result.period, result.cost, yesOrNo(result.optimal), result.producedBy],
        ),
      );
    }
  }
  printSection(
    "Matching with retiming",
    [["graph", ...TIMES, "period", "cost", "proved", "found by"], ...rows],
    ["Target: 50 blocks with equal costs within 1 s, which needs no solver. The paper took 395 to 1,270 s."],
  );
}

import type { Command } from "commander";
import { type RandomShape, randomModel } from "../core/graph/random-model";
import { Refusal } from "../core/model/errors";
import { LIMITS, refuseAbove } from "../core/model/limits";
import type { Model } from "../core/model/model";
import { withoutOverlap } from "../core/model/overlap";
import { type WritingFlags, withWritingFlags, writeModel } from "./convert";
import { chanceIn, wholeBetween } from "./flags";
import { NO_OVERLAP } from "./graphs";
import { examplesOf } from "./help";
import type { Terminal } from "./terminal";

interface GenerateFlags extends WritingFlags {
  readonly seed: number;
  readonly count: number;
  readonly actors: number;
  readonly extraChannels: number;
  readonly maxRounds: number;
  readonly maxPhases: number;
  readonly minTime: number;
  readonly maxTime: number;
  readonly feedback: number;
  readonly bounded: number;
  readonly overlap: boolean;
}

/** Phases of all rates together, which take about 100 MB. */
const MOST_PHASES = 10_000_000;

function shapeOf({ actors, extraChannels, feedback, bounded, ...flags }: GenerateFlags): RandomShape {
  const { maxRounds: mostRounds, maxPhases: mostPhases, minTime: leastTime, maxTime: mostTime } = flags;
  if (leastTime > mostTime)
    throw new Refusal("invalid-option", `--min-time ${leastTime} is above --max-time ${mostTime}.`);
  const channels = actors - 1 + extraChannels;
  refuseAbove(LIMITS.channels, channels, "The number of channels");
  refuseAbove(MOST_PHASES, channels * mostPhases, "Channels times phases");
  return { actors, extraChannels, feedback, bounded, mostRounds, mostPhases, leastTime, mostTime };
}

function generate(flags: GenerateFlags, terminal: Terminal): void {
  const shape = shapeOf(flags);
  const modelOf = (seed: number): Model => {
    const model = randomModel(seed, shape);
    return flags.overlap ? model : withoutOverlap(model);
  };
  if (flags.count === 1) return writeModel(modelOf(flags.seed), flags, terminal);
  if (flags.to !== "json" || flags.out !== undefined)
    throw new Refusal("invalid-option", "--count prints JSON lines, so it cannot go with --to or --out.");
  for (let index = 0; index < flags.count; index++) terminal.out(`${JSON.stringify(modelOf(flags.seed + index))}\n`);
}

export function addGenerate(program: Command, terminal: Terminal): void {
  const command = program
    .command("generate")
    .description("Make a random graph that is connected, consistent and live.")
    .option("--seed <N>", "the same seed and options give the same graph", wholeBetween(0, 2 ** 32 - 1), 1)
    .option("--actors <N>", "how many actors", wholeBetween(1, LIMITS.actors), 6)
    .option("--extra-channels <N>", "channels beyond a tree", wholeBetween(0, LIMITS.channels), 2)
    .option(
      "--max-rounds <N>",
      "the most rounds of an actor in an iteration; 1 is single-rate",
      wholeBetween(1, 1000),
      4,
    )
    .option("--max-phases <N>", "the most phases of an actor; above 1 is cyclo-static", wholeBetween(1, 1000), 1)
    .option("--min-time <N>", "the shortest execution time", wholeBetween(0, 1e9), 1)
    .option("--max-time <N>", "the longest execution time", wholeBetween(0, 1e9), 9)
    .option("--feedback <CHANCE>", "that an extra channel runs backwards", chanceIn, 0.5)
    .option("--bounded <CHANCE>", "that a channel has a capacity", chanceIn, 0)
    .option(...NO_OVERLAP)
    .option("--count <N>", "print so many, from consecutive seeds, one on each line", wholeBetween(1, 1e6), 1);
  withWritingFlags(command)
    .addHelpText(
      "after",
      examplesOf([
        "generate --seed 7 --actors 12 --out graph.json",
        "generate --count 100 | flowfront throughput - --csv",
      ]),
    )
    .action((flags: GenerateFlags) => generate(flags, terminal));
}

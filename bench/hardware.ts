// The hardware analyses, on generated graphs of the papers' sizes.
import { loadHighs } from "../src/core/solvers/highs";
import type { Sections } from "./setting";
import { benchMatch } from "./match";
import { benchPipeline } from "./pipeline";
import { benchSynthesis } from "./synthesize";

export const HARDWARE_BENCH: Sections = {
  hardware: async ({ seconds }) => {
    await loadHighs();
    for (const bench of [benchMatch, benchPipeline, benchSynthesis]) await bench(seconds);
  },
};

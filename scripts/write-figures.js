// Draws the figures of the manual with the built command, from the files in samples/. `npm run pictures` runs it.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const scratch = mkdtempSync(join(tmpdir(), "flowfront-figures-"));
const unfolded = join(scratch, "unfolded.json");

/**
 * The command that draws each docs/pictures/NAME.svg. `throughput` draws the graph itself.
 * @type {Record<string, string[]>}
 */
const FIGURES = {
  throughput: ["throughput", "samples/chain.json"],
  execution: ["execution", "samples/chain.json"],
  "real-time": ["throughput", "samples/resampler/resampler.json"],
  storage: ["pareto", "samples/chain.json"],
  "least-storage": ["min-buffers", "samples/fork-join.json"],
  "fifo-formulas": ["fpga-buffers", "samples/fpga-chain.json"],
  schedule: ["schedule", "samples/second-order-section.json"],
  verify: ["verify", "samples/folded-chart.json"],
  ring: ["throughput", "samples/folded-chart.json"],
  "ring-unfolded": ["throughput", unfolded],
  bind: ["bind", "samples/denoiser.json", "--figure", "gantt-chart"],
  map: ["map", "samples/radio.json", "--processors", "3"],
  resync: ["resync", "samples/voices.json"],
  explore: ["explore", "samples/chain.json", "--processors", "3"],
  program: ["bind", "samples/chain.json", "--processors", "2", "--figure", "gantt-chart"],
  "looped-schedule": ["looped-schedule", "samples/rate-changes.json"],
  match: ["match", "samples/correlator.json"],
  "match-front": ["match-front", "samples/priced-lms.json"],
  pipeline: ["pipeline", "samples/power-iteration.json"],
  synthesize: ["synthesize", "samples/radar.json", "--deadline", "400", "--period", "200"],
  "two-cycles": ["throughput", "samples/two-cycles.json"],
  "constraint-graph": ["constraint-graph", "samples/two-cycles.json"],
  "state-space": ["state-space", "samples/chain.json"],
};

/** @param {string[]} args */
function flowfront(args) {
  execFileSync(process.execPath, ["dist/cli/flowfront.js", ...args], { stdio: ["ignore", "ignore", "inherit"] });
}

try {
  flowfront(["unfold", "samples/folded-chart.json", "--out", unfolded]);
  for (const [name, args] of Object.entries(FIGURES)) flowfront([...args, "--svg", `docs/pictures/${name}.svg`]);
} finally {
  rmSync(scratch, { recursive: true });
}

// What the command line adds to Node's own start, on a graph too small to take any time itself.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bin } from "../package.json";
import { WRITERS } from "../src/core/formats/writers";
import { randomModel } from "../src/core/graph/random-model";
import { percentile, printSection, rounded, timed } from "./measure";
import type { Sections } from "./setting";

const TARGET_MS = 60;
const RUNS = 31;

function benchStartup(): void {
  const folder = mkdtempSync(join(tmpdir(), "flowfront-startup-"));
  const fileOf = (name: string, text: string): string => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  };
  try {
    const model = randomModel(1, { actors: 4 });
    const [json, xml] = (["json", "sdf3"] as const).map((format) => fileOf(format, WRITERS[format].write(model).text));
    const commands = Object.entries({
      "an empty script": [fileOf("empty.cjs", "")],
      "throughput, JSON file": [bin.flowfront, "throughput", json, "--json"],
      "throughput, SDF3 file": [bin.flowfront, "throughput", xml, "--json"],
      pareto: [bin.flowfront, "pareto", json, "--json"],
      "min-buffers": [bin.flowfront, "min-buffers", json, "--json"],
    });
    // The commands take turns, so that a busy spell slows them alike.
    const rounds = Array.from({ length: RUNS }, () =>
      commands.map(([, args]) => timed(() => execFileSync(process.execPath, args, { stdio: "pipe" })).milliseconds),
    );
    const medians = commands.map((_, index) =>
      percentile(
        rounds.map((round) => round[index]),
        0.5,
      ),
    );
    const worst = Math.max(...medians) - medians[0];
    printSection(
      "Start of the command line",
      [
        ["command", "median ms", "above Node"],
        ...commands.map(([name], index) => [name, rounded(medians[index]), rounded(medians[index] - medians[0])]),
      ],
      [
        `At most ${rounded(worst)} ms above Node's own start: the target of ${TARGET_MS} ms is ${worst <= TARGET_MS ? "met" : "missed"}.`,
      ],
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const STARTUP_BENCH: Sections = { startup: benchStartup };

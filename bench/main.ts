import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { Command, Option } from "commander";
import { benchThroughput } from "./analyses";
import { BIND_BENCH } from "./bind";
import { benchBrowser } from "./browser";
import { benchCycleRatio } from "./cycle-ratio";
import { generatedGraphs, graphsIn } from "./graphs";
import { benchGrowth } from "./growth";
import { kiter, sdf3 } from "./peers";
import type { Sections } from "./setting";
import { HARDWARE_BENCH } from "./hardware";
import { LAYOUT_BENCH } from "./layout";
import { LOOPING_BENCH } from "./looping";
import { MAPPING_BENCH } from "./mapping";
import { MARKING_BENCH } from "./marking";
import { PROGRAM_BENCH } from "./program";
import { SCALE_BENCH } from "./scale";
import { SCHEDULING_BENCH } from "./scheduling";
import { STARTUP_BENCH } from "./startup";
import { STORAGE_BENCH } from "./storage";

const SECTIONS: Sections = {
  throughput: ({ graphs, peers }) => benchThroughput(graphs, peers),
  growth: benchGrowth,
  ...STORAGE_BENCH,
  "cycle-ratio": ({ graphs }) => benchCycleRatio(graphs),
  ...SCHEDULING_BENCH,
  ...MAPPING_BENCH,
  ...BIND_BENCH,
  ...LOOPING_BENCH,
  ...PROGRAM_BENCH,
  ...HARDWARE_BENCH,
  ...LAYOUT_BENCH,
  ...SCALE_BENCH,
  ...MARKING_BENCH,
  ...STARTUP_BENCH,
  browser: benchBrowser,
};

const command = new Command("npm run bench --")
  .argument("[folder]", "graphs to time; by default, generated ones")
  .option("--sdf3 <folder>", "where sdf3analysis-sdf and sdf3analysis-csdf are")
  .option("--kiter <program>", "the kiter program")
  .option("--match <pattern>", "only the graphs whose name matches this regular expression", ".")
  .option("--seconds <limit>", "for one front, and for one run of a peer", "10")
  .addOption(new Option("--only <section...>", "only these sections").choices(Object.keys(SECTIONS)))
  .parse();
const options = command.opts<{ sdf3?: string; kiter?: string; match: string; seconds: string; only?: string[] }>();

const scratch = mkdtempSync(join(tmpdir(), "flowfront-bench-"));
try {
  const seconds = Number(options.seconds);
  const all = command.args.length > 0 ? graphsIn(command.args[0], scratch) : generatedGraphs(scratch);
  const graphs = all.filter(({ name }) => new RegExp(options.match).test(name));
  const peers = [
    options.sdf3 && sdf3(options.sdf3, seconds),
    options.kiter && kiter(options.kiter, seconds, scratch),
  ].filter((peer) => typeof peer === "object");
  console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0].model}`);
  for (const name of options.only ?? Object.keys(SECTIONS)) await SECTIONS[name]({ graphs, peers, seconds });
} finally {
  rmSync(scratch, { recursive: true });
}

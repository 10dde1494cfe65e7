// What `flowfront --help` prints: the commands by the user's question, the common ones first, within 80 columns.
import type { AnalysisName } from "../core/analyses/table";
import { examplesOf } from "./help";

type CommandName = AnalysisName | "serve" | "convert" | "generate" | "mark";

const START = "Start here";
const SPEED = "How fast is it?";
const STORAGE = "How large must the buffers be?";
const PROCESSORS = "How does it run on several processors?";
const HARDWARE = "Which hardware does it need?";
const FILES = "Convert, transform, generate and mark";
const THEORY = "What is the theory behind the period?";

/** A command's own help has its whole question. */
const COMMANDS: Readonly<Record<CommandName, readonly [group: string, summary: string]>> = {
  serve: [START, "open the editor and its manual in a browser"],
  throughput: [START, "how fast a graph can run, and what holds it back"],
  "real-time": [START, "whether it keeps up with its inputs and outputs"],
  pareto: [START, "the least buffers for each speed"],
  program: [START, "a C program that runs it on one core or several"],
  advice: [SPEED, "the changes that speed it up most"],
  latency: [SPEED, "the time from one actor to another"],
  sensitivity: [SPEED, "each actor's slack, and what more room would bring"],
  execution: [SPEED, "when each firing starts, as a list or a Gantt chart"],
  "key-figures": [SPEED, "period, rate, storage, delay and cores, to compare designs"],
  "min-buffers": [STORAGE, "the least buffers that avoid a deadlock"],
  "fpga-buffers": [STORAGE, "FIFO sizes for an FPGA, by formula"],
  "compare-buffers": [STORAGE, "all the sizing methods side by side"],
  "looped-schedule": [STORAGE, "loops that keep buffers small on one processor, and their C"],
  bind: [PROCESSORS, "a core for each actor, with orders and buffers"],
  explore: [PROCESSORS, "the speed for each number of processors and amount of storage"],
  map: [PROCESSORS, "the fastest mapping of a single-rate graph"],
  resync: [PROCESSORS, "the fewest synchronizations for a mapping"],
  schedule: [PROCESSORS, "a chart of processors by clock steps"],
  "processor-front": [PROCESSORS, "the shortest such chart for each number of processors"],
  verify: [PROCESSORS, "whether a schedule, retiming or unfolding is correct"],
  match: [HARDWARE, "implementations and retiming for the fastest clock"],
  "match-front": [HARDWARE, "what each clock period costs"],
  pipeline: [HARDWARE, "the shortest period on a few pipelined units"],
  synthesize: [HARDWARE, "the cheapest hardware that meets a deadline"],
  convert: [FILES, "the graph in another format, or its buffer sizes as code"],
  expand: [FILES, "the graph with an actor for each firing"],
  unfold: [FILES, "the graph with several iterations as one"],
  retime: [FILES, "the graph with tokens moved across some actors"],
  generate: [FILES, "a random graph"],
  mark: [FILES, "the marks for a class's hand-ins"],
  balance: [THEORY, "the topology matrix and its balance equations"],
  "single-rate": [THEORY, "the single-rate graph, edge by edge"],
  "constraint-graph": [THEORY, "which firing waits for which"],
  cycles: [THEORY, "the cycles and their ratios"],
  "max-plus": [THEORY, "the max-plus matrix and its eigenvalue"],
  "state-space": [THEORY, "the states that the execution passes through"],
};

export function overview(): string {
  const commands = Object.entries(COMMANDS);
  const width = Math.max(...commands.map(([name]) => name.length));
  const groups = [...new Set(commands.map(([, [group]]) => group))].map((title) => [
    title,
    ...commands
      .filter(([, [group]]) => group === title)
      .map(([name, [, summary]]) => `  ${name.padEnd(width)} ${summary}`),
    "",
  ]);
  return [
    "Usage: flowfront <command> [files...] [options]",
    "",
    "Exact analyses of synchronous dataflow graphs. A file may be Flowfront JSON,",
    "SDF3 or Kiter XML, a PREESM project, DOT or a table.",
    "",
    ...groups.flat(),
    "Options:",
    "  -h, --help       this list; after a command, its options and examples",
    "  -V, --version    the version number",
    examplesOf([
      "serve",
      "throughput graph.xml",
      "pareto graph.xml --json",
      "throughput *.xml --csv",
      "throughput graph.json --set N=1..8 --csv",
      "pareto --help",
    ]),
    "",
  ].join("\n");
}

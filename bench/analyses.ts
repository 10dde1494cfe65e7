// The sections that time the core.
import { execFileSync } from "node:child_process";
import { bin } from "../package.json";
import { sum } from "../src/core/graph/integers";
import { compile } from "../src/core/graph/net";
import { firingCounts, solveBalance } from "../src/core/graph/repetition";
import { Refusal } from "../src/core/model/errors";
import { approximate } from "../src/core/model/ratio";
import { OutOfTime, withTimeLimit } from "../src/core/search/budget";
import { throughput } from "../src/core/analyses/throughput/throughput/throughput";
import type { BenchGraph } from "./graphs";
import { geometricMean, printSection, rounded, warmTime } from "./measure";
import { judge, type Peer } from "./peers";

type Row = (string | number)[];

function firingsOf({ model }: BenchGraph): number {
  const net = compile(model);
  return sum(firingCounts(net, solveBalance(net).rounds));
}

function rowsFor(graphs: readonly BenchGraph[], row: (graph: BenchGraph) => Row): Row[] {
  return graphs.map((graph) => {
    if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${graph.name}\r`);
    try {
      return [graph.name, ...row(graph)];
    } catch (error) {
      if (error instanceof Refusal) return [graph.name, error.code];
      if (error instanceof OutOfTime) return [graph.name, "out of time"];
      throw error;
    }
  });
}

/** The whole run of our command line. One that takes seconds is not run again for it. */
function commandTime(command: string, { path }: BenchGraph, analysisTime: number): number {
  if (analysisTime > 2000) return Infinity;
  const args = [bin.flowfront, command, path, "--json"];
  return warmTime(() => execFileSync(process.execPath, args, { stdio: "ignore" }), 0).milliseconds;
}

const shown = (value: number): string => (Number.isFinite(value) ? rounded(value) : "");
const peakMemory = (): string =>
  `Peak memory of this process so far: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB.`;

function verdict(ratios: readonly number[], over: string): string[] {
  if (ratios.length === 0) return [];
  const losses = ratios.filter((ratio) => ratio < 1).length;
  return [
    `${rounded(geometricMean(ratios))} times as fast as the faster correct peer, in geometric mean over ${ratios.length} ${over}; slower on ${losses}.`,
  ];
}

export function benchThroughput(graphs: readonly BenchGraph[], peers: readonly Peer[]): void {
  const [ratios, processRatios, quick]: number[][] = [[], [], []];
  // Starting a program from a large process is slow, so the graphs that swell ours come last.
  const ordered = graphs.toSorted((one, other) => firingsOf(one) - firingsOf(other));
  let quickLosses = 0;
  const rows = rowsFor(ordered, (graph) => {
    const { value, milliseconds } = warmTime(() => withTimeLimit(60, () => throughput(graph.model)));
    if (value.status !== "ok") return [value.status];
    const period = approximate(value.period);
    const { cells, fastest, wholeProcess } = judge(
      peers.map((peer) => peer.period(graph)),
      (theirs) => Math.abs(theirs - period) <= 1e-4 * period,
    );
    const command = commandTime("throughput", graph, milliseconds);
    if (fastest < Math.min(1, milliseconds)) quickLosses++;
    if (fastest < 1) quick.push(milliseconds);
    else if (fastest < Infinity) ratios.push(fastest / milliseconds);
    if (Math.max(wholeProcess, command) < Infinity) processRatios.push(wholeProcess / command);
    return [
      firingsOf(graph),
      value.period,
      rounded(milliseconds),
      ...cells,
      shown(fastest / milliseconds),
      shown(command),
      shown(wholeProcess),
    ];
  });
  printSection(
    "Throughput (ms)",
    [
      [
        "graph",
        "firings",
        "period",
        "Flowfront",
        ...peers.map(({ name }) => name),
        "ratio",
        "our process",
        "peer's process",
      ],
      ...rows,
    ],
    [
      ...(quick.length > 0
        ? [
            `At most ${rounded(Math.max(...quick))} ms on the ${quick.length} graphs that take a peer under 1 ms; slower on ${quickLosses}.`,
          ]
        : []),
      ...verdict(ratios, "other graphs"),
      ...verdict(processRatios, "whole processes"),
      "Targets: 10 times the faster peer where it takes over 1 ms; autogen3 in 20 s.",
      peakMemory(),
    ],
  );
}

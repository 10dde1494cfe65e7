// Runs SDF3 and Kiter, and reads the answer and the analysis time that each prints.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gcd, lcm, sum } from "../src/core/graph/integers";
import { compile } from "../src/core/graph/net";
import { firingCounts, solveBalance } from "../src/core/graph/repetition";
import type { BenchGraph } from "./graphs";
import { rounded, timed } from "./measure";

export interface PeerAnswer<T> {
  readonly value: T;
  readonly milliseconds: number;
  /** With starting the program and reading the file. */
  readonly wholeProcess: number;
}

export interface Peer {
  readonly name: string;
  /** Nothing if the tool failed or ran out of time. */
  period(graph: BenchGraph): PeerAnswer<number> | undefined;
  /** The sizes of the front's points, counted as we count them. */
  front(graph: BenchGraph): PeerAnswer<number[]> | undefined;
}

/** The best of up to five runs, which favours the peer. */
function best<T>(
  seconds: number,
  program: string,
  args: readonly string[],
  read: (output: string) => Omit<PeerAnswer<T>, "wholeProcess">,
): PeerAnswer<T> | undefined {
  let quickest: PeerAnswer<T> | undefined;
  for (let [runs, spent] = [0, 0]; runs < 5 && spent < 1000; runs++) {
    const { value: run, milliseconds } = timed(() =>
      spawnSync(program, args, { encoding: "utf8", timeout: 1000 * seconds, maxBuffer: 1 << 28 }),
    );
    if (run.error && !/ETIMEDOUT|ENOBUFS/.test(run.error.message)) throw run.error;
    const answer = run.status === 0 ? read(run.stdout + run.stderr) : undefined;
    if (!answer) break;
    // SDF3 prints no time for a front of a graph without phases, so there the whole process counts.
    const own = answer.milliseconds || milliseconds;
    if (!quickest || own < quickest.milliseconds)
      quickest = { value: answer.value, milliseconds: own, wholeProcess: milliseconds };
    spent += milliseconds;
  }
  return quickest;
}

const numberAfter = (label: string, output: string): number =>
  Number(new RegExp(`${label}\\s*([\\d.e+-]+)`).exec(output)?.[1]);

export function sdf3(folder: string, seconds: number): Peer {
  const run = <T>({ path }: BenchGraph, algorithm: string, read: (output: string, isPhased: boolean) => T) => {
    const isPhased = /<sdf3[^>]*type=.csdf/.test(readFileSync(path, "utf8"));
    return best(
      seconds,
      join(folder, `sdf3analysis-${isPhased ? "csdf" : "sdf"}`),
      ["--graph", path, "--algo", algorithm],
      (output) => ({
        value: read(output, isPhased),
        milliseconds: numberAfter("analysis time:", output),
      }),
    );
  };
  return {
    name: "SDF3",
    period: (graph) =>
      run(graph, "throughput", (output, isPhased) => {
        const net = compile(graph.model);
        // Its cyclo-static iteration is a multiple of ours.
        const iterations = isPhased
          ? net.times.reduce((common, { length }) => lcm(common, length), 1) /
            firingCounts(net, solveBalance(net).rounds).reduce(gcd)
          : 1;
        const throughput = numberAfter("\\) =", output);
        return throughput > 2e9 ? 0 : 1 / throughput / iterations;
      }),
    front: (graph) =>
      run(graph, "buffersize", (output) => {
        const ours = new Set(graph.model.channels.filter(({ from, to }) => from !== to).map(({ id }) => id));
        const points = [...output.matchAll(/<distributionsSet thr='([^']*)'.*?<\/distribution>/gs)].map(
          ([text, throughput]) => ({
            throughput: Number(throughput),
            size: sum(
              [...text.matchAll(/name='([^']*)' sz='(\d+)'/g)].map(([, id, size]) =>
                ours.has(id.replaceAll("&gt;", ">")) ? Number(size) : 0,
              ),
            ),
          }),
        );
        return points
          .filter(({ throughput }, index) => throughput > (points[index - 1]?.throughput ?? 0))
          .map(({ size }) => size);
      }),
  };
}

export function kiter(program: string, seconds: number, scratch: string): Peer {
  return {
    name: "Kiter",
    period: ({ path }) =>
      best(seconds, program, ["-f", path, "-a", "KPeriodicThroughput"], (output) => ({
        value: numberAfter("Period is", output),
        milliseconds: numberAfter("Execution Time is", output),
      })),
    front: ({ path }) => {
      const logs = mkdtempSync(join(scratch, "logs-"));
      const table = (kind: string): string[][] =>
        readFileSync(join(logs, kind, readdirSync(join(logs, kind))[0]), "utf8")
          .trim()
          .split("\n")
          .slice(1)
          .map((line) => line.split(";"));
      return best(seconds, program, ["-f", path, "-a", "ThroughputBufferingDSE", "-p", `LOGDIR=${logs}`], () => ({
        // It lists a size once for each distribution that has it.
        value: [
          ...new Set(
            table("pp_logs")
              .filter(([, throughput]) => Number(throughput) > 0)
              .map(([size]) => Number(size)),
          ),
        ],
        milliseconds: Number(table("dse_logs").at(-1)?.at(-1)),
      }));
    },
  };
}

/** A cell for each peer, and the time of the faster one that agrees with us. */
export function judge<T>(
  answers: readonly (PeerAnswer<T> | undefined)[],
  agrees: (value: T) => boolean,
): { cells: string[]; fastest: number; wholeProcess: number } {
  const times = answers.map((answer) => (answer && agrees(answer.value) ? answer.milliseconds : Infinity));
  const cells = answers.map((answer, peer) =>
    !answer ? "no answer" : times[peer] === Infinity ? "differs" : rounded(times[peer]),
  );
  const processes = answers.map((answer, peer) => (answer && times[peer] < Infinity ? answer.wholeProcess : Infinity));
  return { cells, fastest: Math.min(...times), wholeProcess: Math.min(...processes) };
}

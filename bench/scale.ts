// Huge graphs and files past the limits, each through the built command line under a small heap.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { WRITERS } from "../src/core/formats/writers";
import type { WriterName } from "../src/core/formats/writers";
import { OVERSIZED } from "../src/core/formats/oversized";
import type { Model } from "../src/core/model/model";
import { validateModel } from "../src/core/model/validate";
import { printSection, rounded } from "./measure";
import type { Sections } from "./setting";

const HEAP_MB = 512;
const SIZES = [10_000, 100_000];
const REPORT_USAGE = `data:text/javascript,process.on("exit",()=>console.error(JSON.stringify(process.resourceUsage())))`;

/** The channel that leads to an actor. */
const SHAPES = {
  chain: (actor: number) => (actor === 0 ? [] : { from: `a${actor - 1}`, to: `a${actor}` }),
  ring: (actor: number, size: number) => ({ from: `a${(actor || size) - 1}`, to: `a${actor}`, tokens: actor ? 0 : 1 }),
  star: (actor: number) => (actor === 0 ? [] : { from: "a0", to: `a${actor}`, capacity: 2 }),
};

function graphOf(shape: keyof typeof SHAPES, size: number, autoConcurrency: boolean): Model {
  const actors = Array.from({ length: size }, (_, actor) => ({ id: `a${actor}`, time: 1 + (actor % 7) }));
  return validateModel({ autoConcurrency, actors, channels: actors.flatMap((_, actor) => SHAPES[shape](actor, size)) });
}

function throughputOf(text: string): { answer: string; seconds: number; megabytes: number } {
  const folder = mkdtempSync(join(tmpdir(), "flowfront-scale-"));
  try {
    const path = join(folder, "graph");
    writeFileSync(path, text);
    const node = [`--max-old-space-size=${HEAP_MB}`, "--import", REPORT_USAGE];
    const { stdout, stderr, signal } = spawnSync(
      process.execPath,
      [...node, "dist/cli/flowfront.js", "throughput", path, "--json"],
      {
        encoding: "utf8",
        maxBuffer: 2 ** 28,
      },
    );
    if (signal || !stdout) return { answer: "crashed", seconds: Number.NaN, megabytes: Number.NaN };
    const result: { period?: string; error?: { code: string } } = JSON.parse(stdout);
    const usage: NodeJS.ResourceUsage = JSON.parse(stderr.trim().split("\n").at(-1) ?? "");
    return {
      answer: result.error?.code ?? `period ${result.period}`,
      seconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
      megabytes: Math.round(usage.maxRSS / 1024),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function scaleRow(shape: keyof typeof SHAPES, format: WriterName): (string | number)[] {
  // The self-loops that stand for a ban on overlap would take the SDF3 file past 50 MB.
  const [small, large] = SIZES.map((size) =>
    throughputOf(WRITERS[format].write(graphOf(shape, size, shape === "ring")).text),
  );
  const figures = [small, large].flatMap(({ seconds, megabytes }) => [rounded(seconds), megabytes]);
  return [shape, format, ...figures, rounded(large.seconds / small.seconds), `${small.answer}, ${large.answer}`];
}

function benchScale(): void {
  const formats = Object.keys(WRITERS) as WriterName[];
  printSection(`Reading and analysing huge graphs, whole process, ${HEAP_MB} MB heap`, [
    ["graph", "format", "10,000: CPU s", "peak MB", "100,000: CPU s", "peak MB", "growth", "answers"],
    scaleRow("chain", "json"),
    scaleRow("star", "json"),
    ...formats.map((format) => scaleRow("ring", format)),
  ]);
}

function benchLimits(): void {
  const rows = Object.entries(OVERSIZED).map(([name, make]) => {
    const { answer, seconds, megabytes } = throughputOf(make());
    return [name, answer, rounded(seconds), megabytes];
  });
  printSection(`Files past a limit, whole process, ${HEAP_MB} MB heap`, [
    ["file", "answer", "CPU s", "peak MB"],
    ...rows,
  ]);
}

export const SCALE_BENCH: Sections = { scale: benchScale, limits: benchLimits };

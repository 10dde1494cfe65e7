// Generated programs, built and run: their period beside the predicted one, the runtime's own cost, and their size.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Program, program } from "../src/core/analyses/code/program/program";
import { withoutPaces } from "../src/core/graph/paces";
import { randomModel } from "../src/core/graph/random-model";
import { attempt, Refusal } from "../src/core/model/errors";
import { listOf, type Model } from "../src/core/model/model";
import { approximate } from "../src/core/model/ratio";
import { validateModel } from "../src/core/model/validate";
import { OutOfTime, withTimeLimit } from "../src/core/search/budget";
import type { BenchGraph } from "./graphs";
import { printSection, rounded, timed } from "./measure";
import type { Sections } from "./setting";

const SHORTEST_FIRING_NS = 20_000;
const TARGET_PERCENT = 10;
const RUN_NS = 3e8;
const BIND_SECONDS = 2;
/** The runtime was not tuned on the graphs from this seed on. */
const FIRST_SEED = 9101;
const CHAIN = 8;

/** Prints the nanoseconds of one iteration: the best of three long runs less the best of three short ones. */
const TIMING_MAIN = `#define _POSIX_C_SOURCE 200809L
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
int flowfront_run(unsigned long iterations);
static double now(void) { struct timespec t; clock_gettime(CLOCK_MONOTONIC, &t); return 1e9 * t.tv_sec + t.tv_nsec; }
void spin(double nanoseconds) { for (const double end = now() + nanoseconds; now() < end;) {} }
static double best(unsigned long iterations) {
  double least = 1e18;
  for (int trial = 0; trial < 3; trial++) {
    const double began = now();
    if (flowfront_run(iterations)) exit(1);
    const double taken = now() - began;
    if (taken < least) least = taken;
  }
  return least;
}
int main(int count, char **words) {
  const unsigned long many = strtoul(words[count - 1], NULL, 10), few = many / 4 + 1;
  printf("%f", (best(few + many) - best(few)) / many);
}
`;

/** The chain as one would write it by hand: the same threads and order, and each channel a queue under a mutex. */
const mutexChain = (cores: number, capacity: number): string => `#include <pthread.h>
static struct queue { _Alignas(64) pthread_mutex_t lock; pthread_cond_t changed; int head, count, tokens[${capacity}]; } queues[${CHAIN}];
static unsigned long rounds;
int work(int token);
static void put(struct queue *queue, int token) {
  pthread_mutex_lock(&queue->lock);
  while (queue->count == ${capacity}) pthread_cond_wait(&queue->changed, &queue->lock);
  queue->tokens[(queue->head + queue->count++) % ${capacity}] = token;
  pthread_mutex_unlock(&queue->lock);
  pthread_cond_signal(&queue->changed);
}
static int get(struct queue *queue) {
  pthread_mutex_lock(&queue->lock);
  while (queue->count == 0) pthread_cond_wait(&queue->changed, &queue->lock);
  const int token = queue->tokens[queue->head];
  queue->head = (queue->head + 1) % ${capacity}, queue->count--;
  pthread_mutex_unlock(&queue->lock);
  pthread_cond_signal(&queue->changed);
  return token;
}
static void *run(void *first_queue) {
  const long first = (struct queue *)first_queue - queues;
  for (unsigned long round = 0; round < rounds; round++)
    for (long actor = first; actor < first + ${CHAIN / cores}; actor++) {
      const int token = work(actor > 0 ? get(&queues[actor - 1]) : 0);
      if (actor < ${CHAIN - 1}) put(&queues[actor], token);
    }
  return 0;
}
int flowfront_run(unsigned long iterations) {
  pthread_t threads[${cores}];
  rounds = iterations;
  for (int at = 0; at < ${CHAIN}; at++) pthread_mutex_init(&queues[at].lock, 0), pthread_cond_init(&queues[at].changed, 0);
  for (int core = 0; core < ${cores}; core++) pthread_create(&threads[core], 0, run, &queues[core * ${CHAIN / cores}]);
  for (int core = 0; core < ${cores}; core++) pthread_join(threads[core], 0);
  return 0;
}
`;

function inFolder<T>(files: Readonly<Record<string, string>>, work: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), "flowfront-program-"));
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const compile = (cwd: string, ...args: string[]): void =>
  void execFileSync(process.env.CC ?? "cc", ["-std=c11", "-O2", "-pthread", ...args], { cwd });

function nanosecondsPerIteration(files: Readonly<Record<string, string>>, iterations: number): number {
  return inFolder({ ...files, "main.c": TIMING_MAIN }, (cwd) => {
    compile(cwd, "flowfront.c", "actors.c", "main.c", "-o", "program");
    return Number(execFileSync("./program", [`${iterations}`], { cwd, encoding: "utf8" }));
  });
}

/** Nothing for a graph that is too large, or does not run. */
function generated(model: Model, processors?: number, seconds = BIND_SECONDS): Program | undefined {
  try {
    const result = attempt(() => withTimeLimit(seconds, () => program(model, { processors })));
    return result instanceof Refusal || result.status !== "ok" ? undefined : result;
  } catch (error) {
    if (error instanceof OutOfTime) return undefined;
    throw error;
  }
}

/** Each actor spins for its time, and touches no token. */
function spinningActors({ actors }: Model, { functions }: Program, scale: number): string {
  const bodies = actors.map(({ id, time }) => {
    const { name, inputs, outputs } = functions[id];
    const pointers = [...inputs.map((_, at) => `, const void *in${at}`), ...outputs.map((_, at) => `, void *out${at}`)];
    const times = listOf(time).map((phase) => approximate(String(phase)) * scale);
    return `void ${name}(unsigned phase${pointers.join("")}) { static const double times[] = {${times.join()}}; spin(times[phase % ${times.length}]); }`;
  });
  return ["void spin(double nanoseconds);", ...bodies, ""].join("\n");
}

function benchPeriods(graphs: readonly BenchGraph[]): void {
  const shapes = {
    "no feedback": { feedback: 0 },
    feedback: { feedback: 0.7 },
    phases: { mostPhases: 3 },
    "single rate": { mostRounds: 1, feedback: 1, extraChannels: 8 },
  };
  const seeded = Object.entries(shapes).flatMap(([name, shape]) =>
    [0, 1].map((seed) => ({
      name: `${name} ${seed + 1}`,
      model: randomModel(FIRST_SEED + seed, { actors: 10, extraChannels: 4, leastTime: 20, mostTime: 60, ...shape }),
    })),
  );
  const errors: number[] = [];
  const rows = [...seeded, ...graphs].flatMap(({ name, model }) => {
    const result = generated(withoutPaces(model), 2);
    const times = model.actors.flatMap(({ time }) => listOf(time).map((phase) => approximate(String(phase))));
    const scale =
      SHORTEST_FIRING_NS / times.reduce((least, time) => (time > 0 ? Math.min(least, time) : least), Infinity);
    const predicted = result ? approximate(result.period) * scale : 0;
    if (!result || predicted === 0 || predicted > RUN_NS / 2) return [];
    const measured = nanosecondsPerIteration(
      { ...result.files, "actors.c": spinningActors(model, result, scale) },
      Math.ceil(RUN_NS / predicted),
    );
    errors.push(100 * (measured / predicted - 1));
    return [
      [
        name,
        result.syncCount,
        rounded(predicted / 1000),
        rounded(measured / 1000),
        errors[errors.length - 1].toFixed(1),
      ],
    ];
  });
  printSection(
    "Programs on two cores, with actors that spin and a shortest firing of 20 µs",
    [["graph", "syncs", "predicted µs", "measured µs", "error %"], ...rows],
    [
      `Largest error: ${Math.max(...errors.map(Math.abs)).toFixed(1)}% (target: ${TARGET_PERCENT}%). Graphs whose period would pass 0.15 s are left out.`,
    ],
  );
}

function benchFiringCost(): void {
  const ids = Array.from({ length: CHAIN }, (_, actor) => `a${actor}`);
  const rows = [
    [1, 1],
    [2, 2],
    [2, 64],
  ].map(([cores, capacity]) => {
    const channels = ids.slice(1).map((to, at) => ({ id: to, from: ids[at], to }));
    const orderOf = (core: number) =>
      ids.slice((core * CHAIN) / cores, ((core + 1) * CHAIN) / cores).map((id) => [id, 1]);
    const deployment = {
      cores: Array.from({ length: cores }, (_, core) => ({ id: `P${core}`, warmup: [], order: orderOf(core) })),
      capacities: Object.fromEntries(channels.map(({ id }) => [id, capacity])),
    };
    const result = generated(validateModel({ actors: ids.map((id) => ({ id })), channels, deployment }));
    if (!result) throw new Error("The chain has no program.");
    const byHand = {
      "flowfront.c": mutexChain(cores, capacity),
      "actors.c": "int work(int token) { return token; }\n",
    };
    const [ours, plain] = [result.files, byHand].map(
      (files) => nanosecondsPerIteration(files, 100_000) / (CHAIN / cores),
    );
    return [cores, capacity, rounded(ours), rounded(plain), rounded(plain / ours)];
  });
  printSection(`A core's time for one firing, in a chain of ${CHAIN} empty actors`, [
    ["cores", "capacity", "generated ns", "mutex and queue ns", "ratio"],
    ...rows,
  ]);
}

function benchCodeSize(graphs: readonly BenchGraph[], seconds: number): void {
  const rows = graphs.map(({ name, model }) => {
    const result = generated(model, 4, seconds);
    if (!result) return [name, "–"];
    const runs = result.cores.reduce((total, { warmup, order }) => total + warmup.length + order.length, 0);
    return inFolder(result.files, (folder) => {
      const { milliseconds } = timed(() => compile(folder, "-c", "flowfront.c"));
      const sizes = ["flowfront.c", "flowfront.o"].map((file) => rounded(statSync(join(folder, file)).size / 1000));
      return [name, runs, ...sizes, rounded(milliseconds), rounded(result.memory.total / 1000)];
    });
  });
  printSection("The size of programs for four cores", [
    ["graph", "runs", "source kB", "object kB", "compiling ms", "buffers kB"],
    ...rows,
  ]);
}

export const PROGRAM_BENCH: Sections = {
  program: ({ graphs }) => {
    benchPeriods(graphs);
    benchFiringCost();
  },
  "program-size": ({ graphs, seconds }) => benchCodeSize(graphs, seconds),
};

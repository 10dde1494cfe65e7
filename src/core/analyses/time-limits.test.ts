// The clock here moves on with each reading, and the graphs take far longer than any limit tried. A phase that never
// looks at the clock would run to its end, and so fail by giving a whole answer or by outlasting the test.
import { expect, test } from "vitest";
import { ANALYSES } from "./table";
import { runOrUnknown } from "./row";
import { applyChanges } from "../model/edits";
import { randomModel } from "../graph/random-model";
import { generatedCircuit, generatedLoop, generatedTasks } from "./hardware/testing/generated";
import { pipelinedModel } from "./mapping/testing/random-graphs";
import { unfold } from "./scheduling/transformations/transformations";
import { OVERTIME_TO_ANSWER } from "../search/budget";
import { fakeClock } from "../../testing/clock";
import { modelOf } from "../../testing/models";

const PER_READING = 50;
/** Readings that a run may still take while it winds up. */
const SLACK = 10 * PER_READING;

const longIteration = modelOf({ a: 3, b: 2, c: 1 }, ["a>b 200003:200009 capacity=400100", "b>c"]);
const bypass = modelOf({ fork: 1, block: 1, add: 1 }, ["fork>block 1:150000", "block>add 150000:1", "fork>add"]);
const tree = modelOf({ a: 3, b: 2, c: 1 }, ["a>b 200003:200009", "b>c"]);
const manyActors = randomModel(1, { actors: 1000, mostRounds: 1, extraChannels: 300 });
const multiRate = randomModel(2, { actors: 150, mostRounds: 12, extraChannels: 60 });
const fewFirings = randomModel(3, { actors: 150, mostRounds: 1, extraChannels: 60, feedback: 0.1, mostTime: 90 });
const hugeGraph = randomModel(5, { actors: 25_000, mostRounds: 1 });
const manyJoins = randomModel(6, { actors: 1000, mostRounds: 12, extraChannels: 1000, feedback: 0 });
const longRing = modelOf(
  Object.fromEntries(Array.from({ length: 200 }, (_, actor) => [actor, 2])),
  Array.from({ length: 200 }, (_, actor) => `${actor}>${(actor + 1) % 200} tokens=${Number(actor === 0)}`),
);
const oddTimes = randomModel(7, { actors: 60, mostRounds: 1, feedback: 0, leastTime: 1e6, mostTime: 9e6 });
const manyTokens = modelOf({ a: 1, b: 1 }, ["a>b 9000:9001"]);

/** For each row of the table, the runs that would take long. */
const LONG_RUNS = {
  throughput: [[longIteration], [longIteration, { method: "state-space" }]],
  "real-time": [[applyChanges(longIteration, [{ actor: "c", set: { pace: 9 } }])]],
  "key-figures": [[multiRate]],
  advice: [[longIteration], [longRing]],
  sensitivity: [[longIteration], [manyActors]],
  latency: [[longIteration, { from: "a", to: "c" }]],
  execution: [[longIteration]],
  pareto: [[bypass], [multiRate]],
  "min-buffers": [[bypass], [manyJoins, { method: "grape" }]],
  "fpga-buffers": [[tree]],
  "compare-buffers": [[bypass]],
  schedule: [
    [oddTimes, { processors: 7 }],
    ...["cutoff", "contraction"].map((method) => [manyActors, { method, processors: 8 }]),
  ],
  "processor-front": [[manyActors]],
  verify: [[unfold(manyActors, 12)]],
  retime: [[hugeGraph, { actor: ["a0"] }]],
  unfold: [[manyActors, { factor: 50 }]],
  expand: [[manyTokens]],
  bind: [[multiRate, { processors: 7 }]],
  map: ["integrated", "lbbd"].map((method) => [fewFirings, { method, processors: 7 }]),
  resync: [[pipelinedModel(1, 200, 8, 400), { front: true }]],
  explore: [[multiRate, { expand: true }], [multiRate]],
  program: [
    [randomModel(8, { actors: 60, mostRounds: 30, extraChannels: 60, feedback: 1, mostTime: 900 }), { processors: 7 }],
  ],
  "looped-schedule": [[bypass], [multiRate]],
  match: [[generatedCircuit(1, 300, true)]],
  "match-front": [[generatedCircuit(1, 300, true)]],
  pipeline: [[generatedLoop(1, 300)]],
  synthesize: [[generatedTasks(1, 100, 5), { deadline: 100_000 }]],
  balance: [[randomModel(4, { actors: 9000 })]],
  "single-rate": [[manyTokens]],
  "constraint-graph": [[longIteration]],
  "max-plus": [[longIteration]],
  "state-space": [[longIteration]],
  cycles: [[longIteration]],
};

const runOf = (name, model, options) => runOrUnknown(ANALYSES[name], model, options);
const namesOf = (isSearch) => Object.keys(ANALYSES).filter((name) => ANALYSES[name].isSearch === isSearch);

test("every row of the table has a long run here", () => {
  expect(Object.keys(ANALYSES).filter((name) => !LONG_RUNS[name]?.length)).toEqual([]);
});

test.each(namesOf(true))("%s ends within about a second of its time limit, and says so", async (name) => {
  const clock = fakeClock(PER_READING);
  for (const [model, options] of LONG_RUNS[name]) {
    for (const timeLimit of [0, 1]) {
      clock.time = 0;
      const result = await runOf(name, model, { ...options, timeLimit });
      expect(clock.time).toBeLessThanOrEqual(1000 * timeLimit + OVERTIME_TO_ANSWER + SLACK);
      expect(result).toMatchObject({ producedBy: expect.any(String), stoppedBy: "time-limit" });
    }
  }
});

test("throughput gives bounds when it finds its time limit passed", async () => {
  const clock = fakeClock(1000);
  for (const [model, options] of LONG_RUNS.throughput) {
    clock.time = 0;
    const result = await runOf("throughput", model, { ...options, timeLimit: 0 });
    expect(result).toMatchObject({ status: "unknown", stoppedBy: "time-limit", lowerBound: "600027" });
    expect(clock.time).toBeLessThanOrEqual(3000);
  }
});

test.each(namesOf(false).filter((name) => name !== "throughput"))(
  "%s gives up when it finds its time limit passed",
  async (name) => {
    const clock = fakeClock(1000);
    for (const [model, options] of LONG_RUNS[name]) {
      clock.time = 0;
      await expect(runOf(name, model, { ...options, timeLimit: 0 })).rejects.toMatchObject({
        code: "too-large",
        message: expect.stringContaining("time limit"),
      });
      expect(clock.time).toBeLessThanOrEqual(3000);
    }
  },
);

test("analyses that a script starts together each keep their own limit", async () => {
  fakeClock(1);
  const circuit = generatedCircuit(1, 6, true);
  const [hurried, patient] = await Promise.all([0, 3600].map((timeLimit) => runOf("match", circuit, { timeLimit })));
  expect([hurried.stoppedBy, patient.optimal]).toEqual(["time-limit", true]);
});

// Seeded models of the kinds and sizes that the three papers report, for the benchmark and the tests.
import { randomModel } from "../../../graph/random-model";
import { seededIntegers } from "../../../search/random";
import { indicesOf } from "../../../graph/lists";
import type { Model } from "../../../model/model";
import { validateModel } from "../../../model/validate";

/** A circuit with feedback whose blocks each have three implementations; if `isPriced`, the faster ones cost more. */
export function generatedCircuit(seed: number, blocks: number, isPriced: boolean): Model {
  const between = seededIntegers(seed);
  const graph = randomModel(seed, { actors: blocks, extraChannels: blocks >> 1, mostRounds: 1, feedback: 0.4 });
  const implementations = graph.actors.flatMap(({ id }) => {
    let [time, cost] = [0, 20];
    return indicesOf(3).map((row) => {
      time += between(1, 5);
      cost -= between(1, 6);
      return { id: `${id}.${row}`, actor: id, time, cost: isPriced ? cost : 1 };
    });
  });
  return validateModel({ ...graph, platform: { implementations } });
}

/** A loop of scalar and vector operations on one pipelined adder and one multiplier, with feedback over all of it. */
export function generatedLoop(seed: number, tasks: number): Model {
  const between = seededIntegers(seed);
  const actors = indicesOf(tasks).map((task) => ({
    id: `t${task}`,
    type: ["add", "add", "mul", "mul", "move"][between(0, 4)],
    repeat: [1, 1, 8, 24][between(0, 3)],
  }));
  const channel = (from: number, to: number, tokens = 0) => ({ from: `t${from}`, to: `t${to}`, tokens });
  const channels = [
    ...indicesOf(tasks)
      .slice(1)
      .flatMap((task) => indicesOf(between(1, 2)).map(() => channel(between(Math.max(0, task - 6), task - 1), task))),
    ...indicesOf(4).map(() => channel(tasks - 1 - between(0, 4), between(0, 4), 1)),
  ];
  const platform = {
    resources: [
      { id: "adder", count: 1 },
      { id: "multiplier", count: 1 },
    ],
    implementations: [
      { id: "add", type: "add", resource: "adder", time: 11, interval: 1 },
      { id: "mul", type: "mul", resource: "multiplier", time: 8, interval: 1 },
    ],
  };
  return validateModel({ actors, channels, platform });
}

/** The resource, the units, and the speed. */
const DEVICES = [
  ["cpu", 1, 1],
  ["cpu", 2, 1.9],
  ["cpu", 4, 3.6],
  ["dsp", 1, 3],
  ["dsp", 2, 5.6],
  ["dsp", 4, 10],
  ["fpga", 1, 12],
] as const;

/** Layers of `width` tasks, each with seven implementations on processors, DSPs and FPGAs. */
export function generatedTasks(seed: number, tasks: number, width: number): Model {
  const between = seededIntegers(seed);
  const actors = indicesOf(tasks).map((task) => ({ id: `t${task}`, time: between(200, 900) }));
  const channels = indicesOf(tasks)
    .slice(width)
    .flatMap((task) => {
      const above = task - (task % width) - width;
      return [...new Set([task % width, between(0, width - 1)])].map((place) => ({
        from: `t${above + place}`,
        to: `t${task}`,
      }));
    });
  const resources = [
    { id: "cpu", cost: 15 },
    { id: "dsp", cost: 50 },
    { id: "fpga", cost: 180, reconfigure: 25 },
  ];
  const implementations = actors.flatMap(({ id, time }) =>
    DEVICES.map(([resource, units, speed]) => ({
      id: `${id}.${resource}${units}`,
      actor: id,
      resource,
      units,
      time: Math.ceil(time / speed),
    })),
  );
  return validateModel({ actors, channels, platform: { resources, implementations } });
}

// Small random circuits, and the slow twin of matching: every choice under every retiming.
import { seededIntegers } from "../../../../search/random";
import { indicesOf } from "../../../../graph/lists";
import type { Channel, Model } from "../../../../model/model";
import { IO, readSection } from "../../../../model/section";
import { validateModel } from "../../../../model/validate";
import type { MatchOptions } from "../match";
import { type ImplementationRow, PLATFORM } from "../../../../model/sections/hardware";
import { everyChoice } from "../../testing/every-choice";

interface RandomCircuit {
  readonly model: Model;
  readonly options: MatchOptions;
  readonly between: (least: number, most: number) => number;
}

interface Figures {
  readonly period: number;
  readonly cost: number;
  /** The ids of the chosen rows, with commas between. */
  readonly rows: string;
}

const rowsIn = (model: Model): readonly ImplementationRow[] => readSection(model, PLATFORM)?.implementations ?? [];

export function randomCircuit(seed: number): RandomCircuit {
  const between = seededIntegers(seed);
  const actors = indicesOf(between(3, 4)).map((actor) => ({ id: `a${actor}` }));
  const channels = indicesOf(between(3, 5)).map((index) => {
    const [from, to] =
      index < actors.length - 1 ? [index, index + 1] : [between(0, actors.length - 1), between(0, actors.length - 1)];
    const tokens = from >= to ? between(1, 2) : 0;
    return { id: `c${index}`, from: `a${from}`, to: `a${to}`, tokens, capacity: between(0, 4) ? undefined : tokens };
  });
  const implementations = actors.flatMap(({ id }) =>
    [0, 1].map((row) => {
      const [input, output] = [channels.find(({ to }) => to === id), channels.findLast(({ from }) => from === id)];
      const paths = input && output && !between(0, 2) ? [{ from: input.id, to: output.id, time: between(0, 9) }] : [];
      return {
        id: `${id}.${row}`,
        actor: id,
        time: between(0, 4) + 3 * row,
        cost: between(0, 5) + 3 * (1 - row),
        paths,
      };
    }),
  );
  const io = between(0, 1) ? { input: "a0", output: `a${actors.length - 1}` } : undefined;
  const options = {
    addLatency: between(0, 1),
    maxTokens: [1, 2, undefined, undefined][between(0, 3)],
    retime: between(0, 5) > 0,
  };
  return { model: validateModel({ actors, channels, io, platform: { implementations } }), options, between };
}

/** The period and cost of every choice under every retiming that moves no actor further than 5. */
export function everyDesign(model: Model, { addLatency = 0, maxTokens = Infinity, retime }: MatchOptions): Figures[] {
  const { actors, channels } = model;
  const [io, implementations] = [readSection(model, IO), rowsIn(model)];
  const designs: Figures[] = [];
  for (const shifts of everyChoice(
    actors.map((_, actor) => (actor && retime ? indicesOf(11).map((shift) => shift - 5) : [0])),
  )) {
    const shiftOf = (id: string): number => shifts[Number(id[1])];
    const held = ({ from, to, tokens }: Channel): number => tokens + shiftOf(to) - shiftOf(from);
    if (
      channels.some((channel) => held(channel) < 0 || held(channel) > Math.min(maxTokens, channel.capacity ?? Infinity))
    )
      continue;
    if (io && (shiftOf(io.output) < 0 || shiftOf(io.output) > addLatency)) continue;
    for (const rows of everyChoice(actors.map(({ id }) => implementations.filter(({ actor }) => actor === id)))) {
      const done = (id: string, output?: string): number => {
        const { time = 0, paths = [] } = rows[Number(id[1])];
        const through = (input: Channel): number =>
          (held(input) ? 0 : done(input.from, input.id)) +
          (paths.find(({ from, to }) => from === input.id && to === output)?.time ?? time);
        const inputs = channels.filter(({ to }) => to === id);
        return inputs.length ? Math.max(...inputs.map(through)) : time;
      };
      const sinks = actors.filter(({ id }) => channels.every(({ from }) => from !== id));
      const period = Math.max(...channels.map(({ id, from }) => done(from, id)), ...sinks.map(({ id }) => done(id)));
      designs.push({
        period,
        rows: rows.map(({ id }) => id).join(),
        cost: rows.reduce((total, { cost = 0 }) => total + cost, 0),
      });
    }
  }
  return designs;
}

/** The designs within the limits, best first. */
export function ranked(designs: readonly Figures[], limits: MatchOptions): Figures[] {
  const [first, second] = limits.period === undefined ? (["period", "cost"] as const) : (["cost", "period"] as const);
  return designs
    .filter(({ period, cost }) => period <= (limits.period ?? Infinity) && cost <= (limits.maxCost ?? Infinity))
    .toSorted((one, other) => one[first] - other[first] || one[second] - other[second]);
}

/** The proved points that a staircase of these designs has. */
export function paretoFront(designs: readonly Figures[]): { period: string; cost: number; proved: true }[] {
  const steps: Figures[] = [];
  for (const design of ranked(designs, {})) if (design.cost < (steps.at(-1)?.cost ?? Infinity)) steps.push(design);
  return steps.map(({ period, cost }) => ({ period: String(period), cost, proved: true }));
}

/** Each time t becomes t · timeScale + 0..2, and each cost likewise, with the same additions at every scale. */
export function withNearTies(model: Model, seed: number, timeScale: number, costScale: number): Model {
  const between = seededIntegers(seed);
  const implementations = rowsIn(model).map((row) => ({
    ...row,
    time: (row.time ?? 0) * timeScale + between(0, 2),
    cost: (row.cost ?? 0) * costScale + between(0, 2),
    paths: (row.paths ?? []).map((path) => ({ ...path, time: path.time * timeScale + between(0, 2) })),
  }));
  return validateModel({ ...model, platform: { implementations } });
}

/** Pairs of a time scale and a cost scale, inside and outside the solver's range. */
export const SCALES = [
  [100, 100],
  [1e9, 100],
  [100, 1e9],
  [1e9, 1e9],
];

/** t·100 + d as t·scale + d. */
export const rescaled = (value: number | string, scale: number): number =>
  Math.floor(Number(value) / 100) * scale + (Number(value) % 100);

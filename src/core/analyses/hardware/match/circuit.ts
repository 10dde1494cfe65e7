// A graph as a clocked circuit: tokens are registers, and a chain without one must settle within a period.
import { type Edge, flowOrder, type PrecedenceEdge } from "../../../graph/edge-list";
import { groupIndices, sum } from "../../../graph/integers";
import { largest } from "../../../graph/lists";
import { confirm } from "../../../model/errors";
import { exact } from "../../../model/limits";
import { historyOf } from "../../../model/model";
import { IO, readSection } from "../../../model/section";
import { checkTime } from "../../../search/budget";
import type { Candidate, Platform, PlatformOptions } from "../platform";
import { finderOf } from "../references";

export interface CircuitOptions extends PlatformOptions {
  readonly addLatency?: number;
  readonly maxTokens?: number;
  readonly retime?: boolean;
}

/** After retiming, tokens + r(to) − r(from) must lie in least … most. */
export interface Wire extends PrecedenceEdge {
  readonly least: number;
  readonly most: number;
}

export interface Circuit extends Platform {
  /** One for each channel, and then one from the input to the output, whose tokens are the added latency. */
  readonly wires: readonly Wire[];
  readonly io?: Edge;
  /** For each actor its channels, or just `NO_CHANNEL`. */
  readonly inputs: readonly (readonly number[])[];
  readonly outputs: readonly (readonly number[])[];
}

/** Stands for the missing input of a source and the missing output of a sink. */
export const NO_CHANNEL = -1;

/** As much of an implementation as retiming needs. */
export type Delays = Pick<Candidate, "time" | "paths">;

export interface CircuitDesign {
  /** For each actor, the index of a candidate. */
  readonly choice: readonly number[];
  readonly retiming: readonly number[];
  readonly period: number;
  readonly cost: number;
}

export function circuitOf(
  platform: Platform,
  { addLatency = 0, maxTokens = Infinity, retime = true }: CircuitOptions,
): Circuit {
  const { model, channels, candidates } = platform;
  const ends = readSection(model, IO);
  const find = finderOf("actor", model.actors);
  const io = ends && { from: find("The input", ends.input), to: find("The output", ends.output) };
  const wire = ({ from, to }: Edge, tokens: number, most: number): Wire =>
    retime ? { from, to, tokens, least: 0, most } : { from, to, tokens, least: tokens, most: Math.min(most, tokens) };
  const wires = channels.map((channel, index) =>
    wire(
      channel,
      channel.tokens,
      Math.min(maxTokens, (model.channels[index].capacity ?? Infinity) - historyOf(model, model.channels[index])),
    ),
  );
  exact(
    sum(candidates.map((implementations) => largest(implementations.map(({ price }) => price)))),
    "The total price",
  );
  const at = (end: "from" | "to"): number[][] =>
    groupIndices(model.actors.length, channels, (channel) => channel[end]).map((list) =>
      list.length > 0 ? list : [NO_CHANNEL],
    );
  return {
    ...platform,
    wires: io ? [...wires, wire(io, 0, addLatency)] : wires,
    io,
    inputs: at("to"),
    outputs: at("from"),
  };
}

export function delayOf({ time, paths }: Delays, input: number, output: number): number {
  if (paths.length === 0) return time;
  checkTime(paths.length);
  return paths.find(({ from, to }) => from === input && to === output)?.time ?? time;
}

/** Whether one implementation is as fast as another on every way through their actor. */
export const isNoSlower = (one: Delays, other: Delays): boolean =>
  one.time <= other.time &&
  [...one.paths, ...other.paths].every(({ from, to }) => delayOf(one, from, to) <= delayOf(other, from, to));

/** The longest way through an actor from any of these inputs to any of these outputs. */
export function delayAcross(implementation: Delays, inputs: readonly number[], outputs: readonly number[]): number {
  if (implementation.paths.length === 0) return implementation.time;
  return largest(inputs.flatMap((input) => outputs.map((output) => delayOf(implementation, input, output))));
}

export const ownDelay = ({ inputs, outputs }: Circuit, actor: number, implementation: Delays): number =>
  delayAcross(implementation, inputs[actor], outputs[actor]);

export const implementationsOf = ({ candidates }: Platform, choice: readonly number[]): Candidate[] =>
  choice.map((implementation, actor) => candidates[actor][implementation]);

export const tokensAfter = ({ wires }: Circuit, retiming: ArrayLike<number>): number[] =>
  wires.map(({ from, to, tokens }) => tokens + retiming[to] - retiming[from]);

/** When an actor has its result ready for one output, and the token-free channel it waited for longest, if any. */
export interface Arrival {
  readonly actor: number;
  readonly time: number;
  readonly via: number;
  readonly before?: Arrival;
}

export function arrivalsOf(circuit: Circuit, implementations: readonly Delays[], tokens: readonly number[]): Arrival[] {
  const { channels, inputs, outputs } = circuit;
  const order = flowOrder(
    implementations.length,
    channels.filter((_, channel) => tokens[channel] === 0),
  );
  confirm(order.length === implementations.length, "every cycle holds a token");
  const onChannel: Arrival[] = [];
  const arrivals: Arrival[] = [];
  const arrivalAt = (actor: number, output: number): Arrival => {
    let latest: Arrival = { actor, time: -1, via: NO_CHANNEL };
    for (const via of inputs[actor]) {
      const before = via !== NO_CHANNEL && tokens[via] === 0 ? onChannel[via] : undefined;
      const time = (before?.time ?? 0) + delayOf(implementations[actor], via, output);
      if (time > latest.time) latest = { actor, time, via, before };
    }
    return latest;
  };
  for (const actor of order) {
    let latest: Arrival | undefined;
    for (const output of outputs[actor]) {
      // Without path times, all outputs are ready together.
      if (!latest || implementations[actor].paths.length > 0) latest = arrivalAt(actor, output);
      if (output !== NO_CHANNEL) onChannel[output] = latest;
      arrivals.push(latest);
    }
  }
  return arrivals;
}

export const periodOf = (arrivals: readonly Arrival[]): number =>
  exact(Math.max(0, largest(arrivals.map(({ time }) => time))), "The period");

/** Checks a witness, and computes its period and cost from nothing else. */
export function checkedDesign(circuit: Circuit, choice: readonly number[], retiming: readonly number[]): CircuitDesign {
  const tokens = tokensAfter(circuit, retiming);
  confirm(
    circuit.wires.every(({ least, most }, wire) => tokens[wire] >= least && tokens[wire] <= most),
    "the retiming keeps every channel within its limits",
  );
  const implementations = implementationsOf(circuit, choice);
  const period = periodOf(arrivalsOf(circuit, implementations, tokens));
  return { choice, retiming, period, cost: sum(implementations.map(({ price }) => price)) };
}

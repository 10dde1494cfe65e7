// A graph as a clocked circuit: tokens are registers, and a chain without one must settle within a period.
import { type Edge, flowOrder } from "../../../graph/edge-list";
import { groupIndices, sum } from "../../../graph/integers";
import { largest } from "../../../graph/lists";
import { confirm } from "../../../model/errors";
import { exact } from "../../../model/limits";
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
export interface Wire extends Edge {
  readonly tokens: number;
  readonly least: number;
  readonly most: number;
}

export interface Circuit extends Platform {
  /** One for each channel, and then one from the input to the output, whose tokens are the added latency. */
  readonly wires: readonly Wire[];
  readonly io?: Edge;
  /** For each actor its channels, or just `NONE`. */
  readonly inputs: readonly (readonly number[])[];
  readonly outputs: readonly (readonly number[])[];
}

/** Stands for the missing input of a source and the missing output of a sink. */
export const NONE = -1;

export type Timed = Pick<Candidate, "time" | "paths">;

export interface Design {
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
    wire(channel, channel.tokens, Math.min(maxTokens, model.channels[index].capacity ?? Infinity)),
  );
  exact(sum(candidates.map((rows) => largest(rows.map(({ price }) => price)))), "The total price");
  const at = (end: "from" | "to"): number[][] =>
    groupIndices(model.actors.length, channels, (channel) => channel[end]).map((list) =>
      list.length > 0 ? list : [NONE],
    );
  return {
    ...platform,
    wires: io ? [...wires, wire(io, 0, addLatency)] : wires,
    io,
    inputs: at("to"),
    outputs: at("from"),
  };
}

export function delayOf({ time, paths }: Timed, input: number, output: number): number {
  if (paths.length === 0) return time;
  checkTime(paths.length);
  return paths.find(({ from, to }) => from === input && to === output)?.time ?? time;
}

/** Whether one row is as fast as another on every way through their actor. */
export const isNoSlower = (one: Timed, other: Timed): boolean =>
  one.time <= other.time &&
  [...one.paths, ...other.paths].every(({ from, to }) => delayOf(one, from, to) <= delayOf(other, from, to));

/** The longest way through an actor from any of these inputs to any of these outputs. */
export function delayAcross(row: Timed, inputs: readonly number[], outputs: readonly number[]): number {
  if (row.paths.length === 0) return row.time;
  return largest(inputs.flatMap((input) => outputs.map((output) => delayOf(row, input, output))));
}

export const ownDelay = ({ inputs, outputs }: Circuit, actor: number, row: Timed): number =>
  delayAcross(row, inputs[actor], outputs[actor]);

export const rowsOf = ({ candidates }: Platform, choice: readonly number[]): Candidate[] =>
  choice.map((row, actor) => candidates[actor][row]);

export const tokensAfter = ({ wires }: Circuit, retiming: ArrayLike<number>): number[] =>
  wires.map(({ from, to, tokens }) => tokens + retiming[to] - retiming[from]);

/** When an actor has its result ready for one output, and the token-free channel it waited for longest, if any. */
export interface Arrival {
  readonly actor: number;
  readonly time: number;
  readonly via: number;
  readonly before?: Arrival;
}

export function arrivalsOf(circuit: Circuit, rows: readonly Timed[], tokens: readonly number[]): Arrival[] {
  const { channels, inputs, outputs } = circuit;
  const order = flowOrder(
    rows.length,
    channels.filter((_, channel) => tokens[channel] === 0),
  );
  confirm(order.length === rows.length, "every cycle holds a token");
  const onChannel: Arrival[] = [];
  const arrivals: Arrival[] = [];
  const arrivalAt = (actor: number, output: number): Arrival => {
    let latest: Arrival = { actor, time: -1, via: NONE };
    for (const via of inputs[actor]) {
      const before = via !== NONE && tokens[via] === 0 ? onChannel[via] : undefined;
      const time = (before?.time ?? 0) + delayOf(rows[actor], via, output);
      if (time > latest.time) latest = { actor, time, via, before };
    }
    return latest;
  };
  for (const actor of order) {
    let latest: Arrival | undefined;
    for (const output of outputs[actor]) {
      // Without path times, all outputs are ready together.
      if (!latest || rows[actor].paths.length > 0) latest = arrivalAt(actor, output);
      if (output !== NONE) onChannel[output] = latest;
      arrivals.push(latest);
    }
  }
  return arrivals;
}

export const periodOf = (arrivals: readonly Arrival[]): number =>
  exact(Math.max(0, largest(arrivals.map(({ time }) => time))), "The period");

/** Checks a witness, and computes its figures from nothing else. */
export function measured(circuit: Circuit, choice: readonly number[], retiming: readonly number[]): Design {
  const tokens = tokensAfter(circuit, retiming);
  confirm(
    circuit.wires.every(({ least, most }, wire) => tokens[wire] >= least && tokens[wire] <= most),
    "the retiming keeps every channel within its limits",
  );
  const rows = rowsOf(circuit, choice);
  const period = periodOf(arrivalsOf(circuit, rows, tokens));
  return { choice, retiming, period, cost: sum(rows.map(({ price }) => price)) };
}

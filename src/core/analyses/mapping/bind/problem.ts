// A graph and its cores in numbers: whole times for each actor on each core, and the arcs between different actors.
// A core runs one firing at a time, so in a live graph a self-loop never delays anything, and is left out.
import { explainDeadlock } from "../../../graph/deadlock";
import { type Consistent, type Fault, prepare } from "../../../graph/faults";
import { lcm, sum } from "../../../graph/integers";
import { type Arc, roomArc } from "../../../graph/net";
import { firingCounts } from "../../../graph/repetition";
import { UntimedRun } from "../../../graph/untimed";
import { exact, refuseAbove } from "../../../model/limits";
import { historyOf, type Model, paceOf, type Phased, type Time } from "../../../model/model";
import { type Fraction, toFraction, ZERO } from "../../../model/ratio";
import type { Multicore } from "../../../model/sections/multicore";
import { checkTime } from "../../../search/budget";
import { type Core, noCoreFor, phaseTimes, timeOn } from "./cores";

const MOST_FIRINGS = 1_000_000;
const MOST_DEPENDENCES = 8_000_000;

/** A channel between two different actors. */
export interface Buffer {
  /** Without its history, which has no part in the timing. */
  readonly data: Arc;
  readonly history: number;
  /** The most tokens that the model lets it hold, besides its history. */
  readonly limit: number;
  /** What one token counts for in a design's size. */
  readonly weight: number;
}

/** For each actor and core, the times of its phases (or one for all), or nothing if it may not run there. */
export type CoreTimes = readonly (readonly (readonly number[] | undefined)[])[];

export interface BindProblem {
  readonly model: Model;
  readonly cores: readonly Core[];
  /** Firings in one iteration. */
  readonly counts: readonly number[];
  readonly phases: readonly number[];
  /** In ticks, as `paces` are. */
  readonly times: CoreTimes;
  /** 0 for an actor without a pace. */
  readonly paces: readonly number[];
  /** Ticks in one unit of the model's time. */
  readonly timeScale: number;
  readonly buffers: readonly Buffer[];
}

/** The core of each actor. */
export type Binding = readonly number[];

/** The tokens that each buffer may hold, besides its history. */
export type Room = readonly number[];

/** What firings wait for: the tokens of every buffer, and the room of those that are bounded. */
export function arcsWith(buffers: readonly Buffer[], room: Room = buffers.map(({ limit }) => limit)): Arc[] {
  const bounded = buffers.flatMap(({ data }, buffer) => (room[buffer] < Infinity ? [roomArc(data, room[buffer])] : []));
  return [...buffers.map(({ data }) => data), ...bounded];
}

export const sizeOf = (buffers: readonly Buffer[], room: Room): number =>
  sum(buffers.map(({ history, weight }, buffer) => weight * (room[buffer] + history)));

/** For each actor and core, its work in one iteration, or infinity if it may not run there. */
export function workTable({ times, counts }: Pick<BindProblem, "times" | "counts">): number[][] {
  return times.map((byCore, actor) =>
    byCore.map((ticks) => (ticks ? sum(ticks) * (counts[actor] / ticks.length) : Infinity)),
  );
}

export function loadsOf(work: readonly (readonly number[])[], binding: Binding, cores: number): number[] {
  const loads = Array.from({ length: cores }, () => 0);
  binding.forEach((core, actor) => (loads[core] += work[actor][core]));
  return loads;
}

/** A consistent graph that does not deadlock, and is small enough to order firing by firing. */
export function prepareLive(model: Model): Consistent | Fault {
  const graph = prepare(model);
  if (graph.status === "inconsistent") return graph;
  const counts = firingCounts(graph.net, graph.rounds);
  refuseAbove(MOST_FIRINGS, sum(counts), "The number of firings in one iteration");
  const dependences = sum(graph.net.arcs.map(({ from, to }) => (from === to ? 0 : counts[from] + counts[to])));
  refuseAbove(MOST_DEPENDENCES, dependences, "The number of times that firings use a channel in one iteration");
  return new UntimedRun(graph.net, counts).advance() ? graph : explainDeadlock(graph);
}

export interface ProblemOptions {
  readonly pins?: ReadonlyMap<string, string>;
  readonly weighted?: boolean;
}

export function bindProblem(graph: Consistent, multicore: Multicore, options: ProblemOptions = {}): BindProblem {
  const { model, net, rounds } = graph;
  const phases = model.actors.map((_, actor) => net.times[actor].length);
  const exactTimes = model.actors.map((actor, index) => {
    checkTime(multicore.cores.length);
    const pinnedTo = options.pins?.get(actor.id);
    const parsed = new Map<Phased<Time>, Fraction[]>();
    const byCore = multicore.cores.map((core) => {
      const time = (pinnedTo ?? core.id) === core.id ? timeOn(multicore, actor, core) : undefined;
      if (time !== undefined && !parsed.has(time)) parsed.set(time, phaseTimes(model, actor, time, phases[index]));
      return time === undefined ? undefined : parsed.get(time);
    });
    if (parsed.size === 0) throw noCoreFor(multicore, actor, pinnedTo);
    return byCore;
  });
  const exactPaces = model.actors.map((actor) => paceOf(model, actor)).map((pace) => (pace ? toFraction(pace) : ZERO));
  const distinct = [...new Set(exactTimes.flat())].filter((list) => list !== undefined);
  const timeScale = [exactPaces, ...distinct]
    .flat()
    .reduce((scale, { d }) => exact(lcm(scale, Number(d)), "The common denominator of the times"), 1);
  const inTicks = ({ n, d }: Fraction): number => Number(n) * (timeScale / Number(d));
  const ticks = new Map(distinct.map((list) => [list, list.map(inTicks)]));
  const problem: BindProblem = {
    model,
    cores: multicore.cores,
    counts: phases.map((count, actor) => count * rounds[actor]),
    phases,
    times: exactTimes.map((byCore) => byCore.map((list) => list && ticks.get(list))),
    paces: exactPaces.map(inTicks),
    timeScale,
    buffers: model.channels.flatMap((channel, index) => {
      const history = historyOf(model, channel);
      const limit = (channel.capacity ?? Infinity) - history;
      const weight = options.weighted ? channel.tokenSize : 1;
      return channel.from === channel.to ? [] : [{ data: { ...net.arcs[index], history: 0 }, history, limit, weight }];
    }),
  };
  exact(longestIteration(problem), "The work of one iteration, over the common denominator of the times,");
  for (const { data } of problem.buffers) exact(1024 * rounds[data.from] * data.produce.total, "A count of tokens");
  return problem;
}

/** One iteration takes no longer than this, even with one firing at a time, each on its slowest core. */
export function longestIteration(problem: BindProblem): number {
  const { counts, paces } = problem;
  const slowest = workTable(problem).map((byCore) => Math.max(...byCore.filter(Number.isFinite)));
  return sum(slowest) + sum(paces.map((pace, actor) => pace * counts[actor]));
}

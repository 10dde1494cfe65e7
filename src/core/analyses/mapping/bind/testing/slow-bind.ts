// Slow, obvious twins of `bind`: a token-by-token simulation of a deployment, and trying every binding.
import { compile } from "../../../../graph/net";
import { firingCounts, solveBalance } from "../../../../graph/repetition";
import { historyOf, listOf, type Model, paceOf, type Phased, type Time } from "../../../../model/model";
import { approximate } from "../../../../model/ratio";
import type { Deployment, Multicore, Run } from "../../../../model/sections/multicore";
import { everyCombination } from "../../testing/slow-mapping";

const inPhase = <T>(value: Phased<T>, firing: number): T => listOf(value)[firing % listOf(value).length];
const spelledOut = (runs: readonly Run[]): string[] =>
  runs.flatMap(([actor, count]) => Array<string>(count).fill(actor));

/** Infinite where the actor may not run. */
function timeOf(model: Model & { multicore?: Multicore }, actor: number, core: string, firing: number): number {
  const { cores = [], times = {}, allowed = {} } = model.multicore ?? {};
  const { id, time } = model.actors[actor];
  const type = cores.find((offered) => offered.id === core)?.type ?? "";
  const own: Phased<Time> | undefined = Object.hasOwn(times, id) ? times[id][type] : time;
  if (own === undefined || (Object.hasOwn(allowed, id) && !allowed[id].includes(core))) return Infinity;
  return approximate(String(inPhase(own, firing)));
}

/**
 * The time per round in the long run, or infinity for a deadlock. Each token and each free place is the time from which
 * it is there. The rounds are counted over a stretch that any short periodic phase divides.
 */
export function simulatedPeriod(model: Model, { cores, capacities }: Deployment, runIn = 60, stretch = 12): number {
  const channels = model.channels.map((channel) => {
    const capacity = channel.from === channel.to ? channel.capacity : capacities[channel.id];
    const free = capacity === undefined ? undefined : capacity - channel.tokens - historyOf(model, channel);
    return {
      ...channel,
      held: Array<number>(channel.tokens).fill(0),
      free: free === undefined ? undefined : Array<number>(free).fill(0),
    };
  });
  const fired = model.actors.map(() => 0);
  const lastStart = model.actors.map(() => -Infinity);
  const states = cores.map(({ id, warmup, order }) => ({
    id,
    warmup: spelledOut(warmup),
    order: spelledOut(order),
    ends: [0],
  }));
  const busy = states.filter(({ order }) => order.length > 0);
  const fire = ({ id, warmup, order, ends }: (typeof states)[number]): boolean => {
    const name = warmup[ends.length - 1] ?? order[(ends.length - 1 - warmup.length) % order.length];
    const actor = model.actors.findIndex((candidate) => candidate.id === name);
    const firing = fired[actor];
    const inputs = channels
      .filter(({ to }) => to === name)
      .map((channel) => ({ channel, count: inPhase(channel.consume, firing) }));
    const outputs = channels
      .filter(({ from }) => from === name)
      .map((channel) => ({ channel, count: inPhase(channel.produce, firing) }));
    if (inputs.some(({ channel, count }) => channel.held.length < count)) return false;
    if (outputs.some(({ channel, count }) => channel.free && channel.free.length < count)) return false;
    const start = Math.max(
      ends[ends.length - 1],
      lastStart[actor] + approximate(String(paceOf(model, model.actors[actor]) ?? 0)),
      ...inputs.flatMap(({ channel, count }) => channel.held.splice(0, count)),
      ...outputs.flatMap(({ channel, count }) => channel.free?.splice(0, count) ?? []),
    );
    const end = start + timeOf(model, actor, id, firing);
    for (const { channel, count } of inputs) channel.free?.push(...Array<number>(count).fill(end));
    for (const { channel, count } of outputs) channel.held.push(...Array<number>(count).fill(end));
    [lastStart[actor], fired[actor]] = [start, firing + 1];
    return ends.push(end) > 0;
  };
  const afterRound = ({ warmup, order }: (typeof states)[number], round: number): number =>
    warmup.length + round * order.length;
  const last = runIn + stretch;
  while (busy.some((state) => state.ends.length <= afterRound(state, last)))
    if (!busy.map((state) => state.ends.length <= afterRound(state, 2 * last) && fire(state)).includes(true))
      return Infinity;
  return Math.max(
    0,
    ...busy.map((state) => (state.ends[afterRound(state, last)] - state.ends[afterRound(state, runIn)]) / stretch),
  );
}

/** The least load that the busiest core can have. */
export function leastBusiestLoad(model: Model, cores: readonly string[]): number {
  const net = compile(model);
  const counts = firingCounts(net, solveBalance(net).rounds);
  const work = counts.map((count, actor) =>
    cores.map((core) =>
      Array.from({ length: count }, (_, firing) => timeOf(model, actor, core, firing)).reduce(
        (one, other) => one + other,
      ),
    ),
  );
  const busiest = (binding: readonly number[]): number =>
    Math.max(
      ...cores.map((_, core) => binding.reduce((load, own, actor) => load + (own === core ? work[actor][core] : 0), 0)),
    );
  return Math.min(...everyCombination(counts.map(() => [...cores.keys()])).map(busiest));
}

/** Every distinct order of these items. */
const arrangements = (items: readonly number[]): number[][] =>
  items.length === 0
    ? [[]]
    : [...new Set(items)].flatMap((item) =>
        arrangements(items.toSpliced(items.indexOf(item), 1)).map((rest) => [item, ...rest]),
      );

/** The best period of any binding and any orders, for a graph without feedback, whose cores need not wait for data. */
export function leastPacedPeriod(model: Model, cores: readonly string[]): number {
  const net = compile(model);
  const counts = firingCounts(net, solveBalance(net).rounds);
  const paces = model.actors.map((actor) => approximate(String(paceOf(model, actor) ?? 0)));
  const periodOf = (order: readonly number[], core: string): number => {
    const [releases, fired] = [counts.map(() => 0), counts.map(() => 0)];
    let time = 0;
    const ends = Array.from({ length: 13 }, () => {
      for (const actor of order) {
        time = Math.max(time, releases[actor]);
        releases[actor] = time + paces[actor];
        time += timeOf(model, actor, core, fired[actor]++);
      }
      return time;
    });
    return time === Infinity ? time : (ends[12] - ends[6]) / 6;
  };
  const bestOn = (core: number, binding: readonly number[]): number => {
    const own = counts.flatMap((count, actor) => Array<number>(binding[actor] === core ? count : 0).fill(actor));
    // An order repeats, so any firing may come first.
    const orders = arrangements(own.slice(1)).map((rest) => [...own.slice(0, 1), ...rest]);
    return Math.min(...orders.map((order) => periodOf(order, cores[core])));
  };
  const bindings = everyCombination(counts.map(() => [...cores.keys()]));
  return Math.min(...bindings.map((binding) => Math.max(...cores.map((_, core) => bestOn(core, binding)))));
}

// Designs as the model stores them, with names and runs, and as numbers.
import { Refusal } from "../../../model/errors";
import { LIMITS, refuseAbove } from "../../../model/limits";
import { lookUp, type Model } from "../../../model/model";
import { displayName } from "../../../model/names";
import { readSection, withSection } from "../../../model/section";
import { DEPLOYMENT, type Deployment, MULTICORE, type Multicore, type Run } from "../../../model/sections/multicore";
import { checkTime } from "../../../search/budget";
import { counted } from "../../../text/counts";
import { coresOf, MOST_CORES } from "./cores";
import type { Firings } from "./firings";
import type { Binding, BindProblem, Room } from "./problem";
import { ordersOf, type Timetable } from "./timetable";

/** The actors that one core fires, once and then for ever. */
export interface CoreProgram {
  readonly warmup: readonly number[];
  readonly order: readonly number[];
}

export interface NumberedDeployment {
  readonly binding: Binding;
  /** One for each of the problem's cores. */
  readonly programs: readonly CoreProgram[];
  readonly room: Room;
}

const MOST_WARMUP = LIMITS.simulatedFirings / 10;

export const misfit = (problem: string): Refusal =>
  new Refusal("not-applicable", `The stored deployment does not fit the graph: ${problem}. Bind the actors again.`, {
    analysis: "bind",
  });

/** The orders begin as early as they can: when no firing of iteration 0 is more than one period away. */
export function programsOf(firings: Firings, table: Timetable): CoreProgram[] {
  const { binding, period } = table;
  const cut = table.starts.reduce((latest, start) => Math.max(latest, start), -Infinity) - period + 1;
  const { sequence, stage } = ordersOf(table, cut);
  // The warm-up is the rounds before round 0, each without the firings that have not begun by then.
  const earlier: Int32Array[] = [];
  for (let [round, begun] = [-1, sequence]; begun.length > 0; round--) {
    checkTime(begun.length);
    begun = begun.filter((firing) => stage[firing] <= round);
    earlier.push(begun);
  }
  const programs = Array.from({ length: firings.coreCount }, (): { warmup: number[]; order: number[] } => ({
    warmup: [],
    order: [],
  }));
  const append = (round: Int32Array, part: "warmup" | "order"): void => {
    const lists = binding.map((core) => programs[core][part]);
    round.forEach((firing) => lists[firings.actorOf[firing]].push(firings.actorOf[firing]));
  };
  for (const round of earlier.toReversed()) append(round, "warmup");
  append(sequence, "order");
  // A warm-up that ends as the order does is a turn of the order, which can as well begin earlier.
  return programs.map(({ warmup, order }) => {
    let shared = 0;
    while (shared < warmup.length && warmup.at(-1 - shared) === order.at(-1 - (shared % order.length))) shared++;
    const turn = order.length - (shared % order.length || 0);
    return { warmup: warmup.slice(0, warmup.length - shared), order: [...order.slice(turn), ...order.slice(0, turn)] };
  });
}

function runsOf({ actors }: Model, fired: readonly number[]): Run[] {
  const runs: [string, number][] = [];
  fired.forEach((actor, place) => {
    if (actor === fired[place - 1]) runs[runs.length - 1][1]++;
    else runs.push([actors[actor].id, 1]);
  });
  return runs;
}

export function namedDeployment({ model, cores, buffers }: BindProblem, { programs, room }: NumberedDeployment) {
  return {
    cores: programs.map(({ warmup, order }, core) => ({
      id: cores[core].id,
      warmup: runsOf(model, warmup),
      order: runsOf(model, order),
    })),
    capacities: Object.fromEntries(
      buffers.map(({ data, history }, buffer) => [model.channels[data.channel].id, room[buffer] + history]),
    ),
  } satisfies Deployment;
}

/** The model with this design as its `deployment`. A result of `bind` will do. */
export function withDeployment(model: Model, { cores, capacities }: Deployment): Model {
  return withSection(model, DEPLOYMENT, {
    cores: cores.map(({ id, warmup, order }) => ({ id, warmup, order })),
    capacities,
  });
}

/** The model's cores if the deployment uses those. With `areAlike`, or if it names them P0, P1, …, its own. */
export function coresUnder(model: Model, deployment: Deployment, areAlike = false): Multicore {
  refuseAbove(MOST_CORES, deployment.cores.length, "The number of cores");
  const own = { cores: deployment.cores.map(({ id }) => ({ id })) };
  const offered = areAlike ? [] : (readSection(model, MULTICORE)?.cores ?? []);
  if (offered.length === 0) return own;
  const missing = own.cores.find(({ id }) => !offered.some((core) => core.id === id));
  if (!missing) return coresOf(model);
  if (own.cores.every(({ id }) => /^P\d+$/.test(id))) return own;
  throw misfit(`the model has no core ${displayName(missing.id)}`);
}

function roomIn({ model, buffers }: BindProblem, { capacities }: Deployment): Room {
  return buffers.map(({ data, history, limit }) => {
    const { id } = model.channels[data.channel];
    const capacity = lookUp(capacities, id);
    if (capacity === undefined) throw misfit(`it has no capacity for ${displayName(id)}`);
    const given = `it gives ${displayName(id)} a capacity of ${capacity}`;
    if (capacity < data.tokens + history)
      throw misfit(`${given}, but that starts with ${data.tokens + history} tokens`);
    if (capacity > limit + history) throw misfit(`${given}, but the model allows ${limit + history}`);
    return capacity - history;
  });
}

/** Refuses, and says why, unless the deployment places every actor and sizes every channel of the graph as it is now. */
export function numberedDeployment(problem: BindProblem, deployment: Deployment): NumberedDeployment {
  const { model, cores, counts, times } = problem;
  const indices = new Map(model.actors.map(({ id }, actor) => [id, actor]));
  const binding = counts.map(() => -1);
  const fired = counts.map(() => 0);
  let warming = 0;
  const programs = cores.map(({ id }, core): CoreProgram => {
    const entries = deployment.cores.filter((entry) => entry.id === id);
    if (entries.length > 1) throw misfit(`it lists the core ${displayName(id)} twice`);
    const spelledOut = (runs: readonly Run[] = [], isOrder: boolean): number[] =>
      runs.flatMap(([name, count]) => {
        const actor = indices.get(name);
        if (actor === undefined) throw misfit(`there is no actor ${displayName(name)}`);
        if (count < 0) throw misfit(`it fires ${displayName(name)} ${count} times`);
        if (!times[actor][core]) throw misfit(`${displayName(name)} may not run on ${displayName(id)}`);
        if (binding[actor] >= 0 && binding[actor] !== core) throw misfit(`it puts ${displayName(name)} on two cores`);
        binding[actor] = core;
        if (isOrder) fired[actor] += count;
        else refuseAbove(MOST_WARMUP, (warming += count), "The number of firings in the warm-up");
        return isOrder && fired[actor] > counts[actor] ? [] : Array<number>(count).fill(actor);
      });
    return { warmup: spelledOut(entries[0]?.warmup, false), order: spelledOut(entries[0]?.order, true) };
  });
  const wrong = counts.findIndex((count, actor) => fired[actor] !== count);
  if (wrong < 0) return { binding, programs, room: roomIn(problem, deployment) };
  const name = displayName(model.actors[wrong].id);
  if (binding[wrong] < 0) throw misfit(`it has no core for ${name}`);
  throw misfit(
    `it fires ${name} ${counted(fired[wrong], "time")} in an iteration, but the rates ask for ${counts[wrong]}`,
  );
}

// On one processor, with each actor's code written once: how should the loops be nested to keep the buffers small?
import { sum } from "../graph/integers";
import { confirm, Refusal } from "../model/errors";
import { exact, refuseAbove } from "../model/limits";
import { type ById, byId, listOf, type Model } from "../model/model";
import type { RunContext } from "../run-context";
import type { Runs } from "../storage/min-buffers/greedy-run";
import { leastCapacity } from "../storage/sizing";
import { untimed } from "../storage/stripped";
import { type Consistent, type Fault, repetitionOf } from "../throughput/faults";
import { listed } from "../throughput/sentences";
import { prepareTimed } from "../throughput/timing";
import { apganOrder } from "./apgan";
import { cProgram } from "./c-program";
import { dppoSchedule } from "./dppo";
import { dynamicSchedule, orderByRule } from "./dynamic";
import { flatOrder, flatSchedule } from "./flat";
import { improveOrder, type Trial } from "./improve-order";
import { LoopGraph } from "./loop-graph";
import { type Found, isFeasible, searchOrder } from "./order-search";
import { ScheduleRun } from "./replay";
import { depthOf, type Rule, type Schedule, scheduleText } from "./schedule";

export const LOOP_METHODS = ["dynamic-source", "dynamic-sink", "flat", "nested"] as const;
export type LoopMethod = (typeof LOOP_METHODS)[number];

export interface LoopOptions {
  readonly method?: LoopMethod;
  /** Every actor once. */
  readonly order?: readonly string[];
}

export interface LoopedSchedule {
  readonly status: "ok";
  readonly method: LoopMethod;
  readonly order: readonly string[];
  readonly text: string;
  readonly schedule: Schedule;
  /** The passes that use up surplus tokens, and then the one that repeats. */
  readonly warmup: Runs;
  readonly firings: Runs;
  readonly repetition: ById<number>;
  readonly buffers: ById<number>;
  readonly total: number;
  /** The total if every channel had the least size that it needs on its own. */
  readonly lowerBound: number;
  readonly optimal: boolean;
  readonly code: string;
}

export interface NoSchedule {
  readonly status: "infeasible" | "unknown";
  readonly method: LoopMethod;
  /** The order that was asked for, if any, and a channel that starves in it. */
  readonly order?: readonly string[];
  readonly starved?: string;
}

export type LoopedScheduleResult = LoopedSchedule | NoSchedule | Fault;

const MOST_ACTORS = 3000;
/** DPPO takes cubic time. */
const MOST_NESTED_ACTORS = 1000;
const MOST_DEPTH = 1000;
const MOST_RUNS = 2_000_000;

function refuseCycloStatic({ actors, channels }: Model): void {
  const phased =
    channels.find(({ produce, consume }) => listOf(produce).length > 1 || listOf(consume).length > 1) ??
    actors.find(({ time }) => listOf(time).length > 1);
  if (phased)
    throw new Refusal(
      "not-applicable",
      `"${phased.id}" has cyclo-static phases, and looped schedules need a graph without them.`,
    );
}

function checkedOrder({ actors }: Model, order: readonly string[]): number[] {
  const unplaced = new Map(actors.map(({ id }, index) => [id, index]));
  const indices = order.map((id, place) => {
    const index = unplaced.get(id);
    unplaced.delete(id);
    if (index !== undefined) return index;
    const fault = order.indexOf(id) < place ? " twice" : ", which is not an actor";
    throw new Refusal("invalid-option", `The order names "${id}"${fault}.`);
  });
  if (unplaced.size > 0) throw new Refusal("invalid-option", `The order leaves out ${listed([...unplaced.keys()])}.`);
  return indices;
}

const ruleOf = (method: LoopMethod): Rule => (method === "dynamic-sink" ? "sink" : "source");

function weigh({ channels }: Model, sizes: readonly number[]): number {
  return sum(channels.map(({ tokenSize }, channel) => tokenSize * sizes[channel]));
}

function shallow(schedule: Schedule): Schedule {
  refuseAbove(MOST_DEPTH, depthOf(schedule), "The depth of the loops");
  return schedule;
}

function dynamicOrder(
  { model, net }: Consistent,
  graph: LoopGraph,
  rule: Rule,
  lowerBound: number,
  deadline: number,
): Found {
  const first = orderByRule(graph);
  const found = isFeasible(graph, rule, first) ? first : searchOrder(graph, rule, deadline);
  if (typeof found === "string") return found;
  const attempt = (order: readonly number[], mostSteps: number): Trial => {
    const run = new ScheduleRun(net, shallow(dynamicSchedule(graph, rule, order)));
    run.onFire = () => {
      if (run.steps > mostSteps) run.firingsLeft = 0;
    };
    return { total: run.settle() ? weigh(model, run.peaks) : Infinity, steps: run.steps };
  };
  return improveOrder(graph, found, attempt, lowerBound, deadline);
}

/** Runs the schedule until it repeats, and notes who fires. */
function record({ model, net }: Consistent, schedule: Schedule): { run: ScheduleRun; warmup: Runs; firings: Runs } {
  const run = new ScheduleRun(net, schedule);
  const [warmup, firings]: [string, number][][] = [[], []];
  const append = (runs: [string, number][], id: string, count: number): void => {
    const last = runs.at(-1);
    if (last?.[0] === id) last[1] += count;
    else refuseAbove(MOST_RUNS, runs.push([id, count]), "The number of runs of one actor before the schedule repeats");
  };
  run.onFire = (actor, count) => append(firings, model.actors[actor].id, count);
  run.settle(() => {
    for (const [id, count] of firings.splice(0)) append(warmup, id, count);
  });
  return { run, warmup, firings };
}

export function loopedSchedule(
  original: Model,
  options: LoopOptions = {},
  { deadline = Infinity }: RunContext<LoopedScheduleResult> = {},
): LoopedScheduleResult {
  const { method = "dynamic-source" } = options;
  refuseCycloStatic(original);
  const given = options.order && checkedOrder(original, options.order);
  const live = prepareTimed(untimed(original));
  if (live.status !== "consistent") return live;
  const { model, net, rounds } = live;
  refuseAbove(
    method === "nested" ? MOST_NESTED_ACTORS : MOST_ACTORS,
    rounds.length,
    `The number of actors for the ${method} method`,
  );

  const graph = LoopGraph.of(live);
  const lowerBound = weigh(model, net.arcs.map(leastCapacity));
  const chooseOrder = (): Found => {
    if (method === "flat") return flatOrder(graph) ?? "infeasible";
    if (method === "nested") return apganOrder(graph) ?? "infeasible";
    return dynamicOrder(live, graph, ruleOf(method), lowerBound, deadline);
  };
  const order = given ?? chooseOrder();
  if (typeof order === "string") return { status: order, method };

  // Where every bracketing starves the flat one does too, and its replay names a channel.
  const schedule = shallow(
    method === "flat" || method === "nested"
      ? ((method === "nested" ? dppoSchedule(graph, order) : undefined) ?? flatSchedule(graph, order))
      : dynamicSchedule(graph, ruleOf(method), order),
  );
  const { run, warmup, firings } = record(live, schedule);
  if (run.starved >= 0) {
    confirm(given !== undefined, "the chosen order does not starve");
    return { status: "infeasible", method, order: options.order, starved: model.channels[run.starved].id };
  }
  const missing = [...rounds];
  for (const [id, count] of firings) missing[net.actorIndex(id)] -= count;
  confirm(
    missing.every((count) => count === 0),
    "the steady pass is one iteration",
  );

  const total = exact(weigh(model, run.peaks), "The total size");
  return {
    status: "ok",
    method,
    order: order.map((actor) => graph.ids[actor]),
    text: scheduleText(schedule),
    schedule,
    warmup,
    firings,
    repetition: repetitionOf(live),
    buffers: byId(model.channels, (channel) => run.peaks[channel]),
    total,
    lowerBound,
    optimal: total === lowerBound,
    code: cProgram(model, net, schedule, run.peaks),
  };
}

// Single-appearance schedules for one processor: each actor's code is written once, and the loops are nested to keep
// the buffers small. A method chooses an order of the actors and builds loops over it (dynamic.ts, flat.ts, or apgan.ts
// with dppo.ts). The schedule is then replayed, which checks it and gives the buffer sizes, and is written as C.
import { sum } from "../../../graph/integers";
import { confirm, Refusal } from "../../../model/errors";
import { exact, refuseAbove } from "../../../model/limits";
import { type ById, byId, historyOf, isSelfLoop, listOf, type Model } from "../../../model/model";
import { unlessInterrupted } from "../../../search/budget";
import { type Provenance, provenance } from "../../../search/provenance";
import { type Runs, leastCapacity, untimed } from "../../storage";
import { type Consistent, type Fault, repetitionOf } from "../../../graph/faults";
import { listed } from "../../../text/counts";
import { prepareTimed } from "../../../graph/timing";
import { apganOrder } from "./apgan";
import { cProgram, type IgnoredDesign, ignoredDesignOf } from "./c-program";
import { dppoSchedule } from "./dppo";
import { dynamicSchedule, orderByRule } from "./dynamic";
import { flatOrder, flatSchedule } from "./flat";
import { improveOrder, type OrderTrial } from "./improve-order";
import { LoopGraph } from "./loop-graph";
import { isFeasible, searchOrder } from "./feasible-order";
import { ScheduleRun } from "./replay";
import { depthOf, type Rule, type Schedule, scheduleText } from "./schedule";

export const LOOP_METHODS = ["dynamic-source", "dynamic-sink", "flat", "nested"] as const;
export type LoopMethod = (typeof LOOP_METHODS)[number];

export interface LoopOptions {
  readonly method?: LoopMethod;
  /** Every actor once. */
  readonly order?: readonly string[];
}

export interface LoopedSchedule extends Provenance<LoopMethod> {
  readonly status: "ok";
  /** The method asked for. `producedBy` differs where a flat schedule stands in for a nested one. */
  readonly method: LoopMethod;
  readonly order: readonly string[];
  readonly text: string;
  readonly schedule: Schedule;
  /** The passes that use up surplus tokens, and then the one that repeats. */
  readonly warmup: Runs;
  readonly firings: Runs;
  readonly repetition: ById<number>;
  /** With each channel's history. */
  readonly buffers: ById<number>;
  readonly total: number;
  /** The total if every channel had the least size that it needs on its own. */
  readonly lowerBound: number;
  readonly optimal: boolean;
  readonly code: string;
  /** The model's design for several processors, if it has one. */
  readonly ignores?: IgnoredDesign;
}

export interface NoSchedule extends Provenance<LoopMethod> {
  readonly status: "infeasible" | "unknown";
  readonly method: LoopMethod;
  /** The order that was asked for, if any, and a channel that starves in it. */
  readonly order?: readonly string[];
  readonly starved?: string;
}

export type LoopedScheduleResult = LoopedSchedule | NoSchedule | Fault;

/** A schedule that is yet to be replayed. */
interface Candidate extends Provenance<LoopMethod> {
  readonly order: readonly number[];
  readonly schedule: Schedule;
}

const MOST_ACTORS = 3000;
/** DPPO takes cubic time. */
const MOST_NESTED_ACTORS = 1000;
const MOST_DEPTH = 1000;
const MOST_RUNS = 2_000_000;

function refuseCycloStatic({ actors, channels }: Model): void {
  const channel = channels.find(({ produce, consume }) => listOf(produce).length > 1 || listOf(consume).length > 1);
  // A self-loop is often drawn as a mark on its actor, and its name shows nowhere.
  const phased =
    channel && isSelfLoop(channel) ? channel.from : (channel ?? actors.find(({ time }) => listOf(time).length > 1))?.id;
  if (phased !== undefined)
    throw new Refusal(
      "not-applicable",
      `"${phased}" has cyclo-static phases, and looped schedules need a graph without them. The program takes any graph.`,
      { analysis: "program" },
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

function withinDepthLimit(schedule: Schedule): Schedule {
  refuseAbove(MOST_DEPTH, depthOf(schedule), "The depth of the loops");
  return schedule;
}

function dynamicCandidate(
  { model, net }: Consistent,
  graph: LoopGraph,
  method: LoopMethod,
  given: readonly number[] | undefined,
): Candidate | NoSchedule["status"] {
  const rule = ruleOf(method);
  if (given) return { order: given, schedule: dynamicSchedule(graph, rule, given), producedBy: method };
  const first = orderByRule(graph);
  const found = isFeasible(graph, rule, first) ? first : searchOrder(graph, rule);
  if (typeof found === "string") return found;
  const attempt = (order: readonly number[], mostSteps: number): OrderTrial => {
    const run = new ScheduleRun(net, withinDepthLimit(dynamicSchedule(graph, rule, order)));
    run.onFire = () => {
      if (run.steps > mostSteps) run.firingsLeft = 0;
    };
    return { total: run.settle() ? weigh(model, run.peaks) : Infinity, steps: run.steps };
  };
  const { order, isCutShort } = improveOrder(graph, found, attempt, weigh(model, net.arcs.map(leastCapacity)));
  return { order, schedule: dynamicSchedule(graph, rule, order), ...provenance(method, isCutShort && "time-limit") };
}

function flatCandidate(graph: LoopGraph, given: readonly number[] | undefined): Candidate | "infeasible" {
  const order = given ?? flatOrder(graph);
  return order ? { order, schedule: flatSchedule(graph, order), producedBy: "flat" } : "infeasible";
}

function nestedCandidate(graph: LoopGraph, given: readonly number[] | undefined): Candidate | NoSchedule["status"] {
  const nested = unlessInterrupted((): Candidate | "infeasible" => {
    const order = given ?? apganOrder(graph);
    if (!order) return "infeasible";
    // Where every bracketing starves the flat one does too, and its replay names a channel.
    return { order, schedule: dppoSchedule(graph, order) ?? flatSchedule(graph, order), producedBy: "nested" };
  });
  if (nested) return nested;
  const flat = flatCandidate(graph, given);
  return flat === "infeasible" ? "unknown" : { ...flat, stoppedBy: "time-limit" };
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

function noSchedule(status: NoSchedule["status"], method: LoopMethod): NoSchedule {
  return { status, method, ...provenance<LoopMethod>("none", status === "unknown" && "time-limit") };
}

/** `original` is the model with its history, which takes the same room under every schedule. */
function replayed(
  original: Model,
  live: Consistent,
  { order, schedule, producedBy, stoppedBy }: Candidate,
  method: LoopMethod,
  asked: LoopOptions["order"],
): LoopedSchedule | NoSchedule {
  const { model, net, rounds } = live;
  const { run, warmup, firings } = record(live, withinDepthLimit(schedule));
  if (run.starved >= 0) {
    confirm(asked !== undefined, "the chosen order does not starve");
    // That a stand-in starves says nothing of the method.
    if (producedBy !== method) return noSchedule("unknown", method);
    return { ...noSchedule("infeasible", method), order: asked, starved: model.channels[run.starved].id };
  }
  const missing = [...rounds];
  for (const [id, count] of firings) missing[net.actorIndex(id)] -= count;
  confirm(
    missing.every((count) => count === 0),
    "the steady pass is one iteration",
  );

  const withHistory = (sizes: readonly number[]): number[] =>
    original.channels.map((channel, index) => sizes[index] + historyOf(original, channel));
  const [buffers, ignores] = [withHistory(run.peaks), ignoredDesignOf(original)];
  const lowerBound = weigh(model, withHistory(net.arcs.map(leastCapacity)));
  const total = exact(weigh(model, buffers), "The total size");
  return {
    status: "ok",
    method,
    order: order.map((actor) => model.actors[actor].id),
    text: scheduleText(schedule),
    schedule,
    warmup,
    firings,
    repetition: repetitionOf(live),
    buffers: byId(model.channels, (channel) => buffers[channel]),
    total,
    lowerBound,
    optimal: total === lowerBound,
    code: cProgram(original, net, schedule, buffers),
    ...(ignores && { ignores }),
    ...provenance(producedBy, stoppedBy),
  };
}

export function loopedSchedule(original: Model, options: LoopOptions = {}): LoopedScheduleResult {
  const { method = "dynamic-source" } = options;
  refuseCycloStatic(original);
  const given = options.order && checkedOrder(original, options.order);
  const live = prepareTimed(
    untimed({ ...original, channels: original.channels.map(({ history: _, ...channel }) => channel) }),
  );
  if (live.status !== "consistent") return live;
  refuseAbove(
    method === "nested" ? MOST_NESTED_ACTORS : MOST_ACTORS,
    live.rounds.length,
    `The number of actors for the ${method} method`,
  );

  const graph = LoopGraph.of(live);
  const choose = (): Candidate | NoSchedule["status"] => {
    if (method === "flat") return flatCandidate(graph, given);
    return method === "nested" ? nestedCandidate(graph, given) : dynamicCandidate(live, graph, method, given);
  };
  const result = unlessInterrupted(() => {
    const candidate = choose();
    if (typeof candidate === "string") return noSchedule(candidate, method);
    return replayed(original, live, candidate, method, options.order);
  });
  return result ?? noSchedule("unknown", method);
}

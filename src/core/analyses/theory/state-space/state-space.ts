// Every state of the self-timed execution up to the first that recurs: Stuijk, Geilen and Basten, "Exploring trade-offs
// in buffer requirements and throughput constraints for synchronous dataflow graphs", §6. Each state has one
// successor, so the run ends in a cycle or a deadlock. The period is the cycle's time over the iterations in it.
import type { Net } from "../../../graph/net";
import { type Part, partAsNet, splitIntoParts } from "../../../graph/parts";
import { isSlower, limitOfPart } from "../../../graph/period";
import { SelfTimedRun } from "../../../graph/self-timed";
import { confirm, Refusal } from "../../../model/errors";
import { refuseAbove } from "../../../model/limits";
import type { Model } from "../../../model/model";
import { type Fraction, fraction, type Ratio, toFraction, toRatio } from "../../../model/ratio";
import { explainDeadlock } from "../../../graph/deadlock";
import { type Consistent, type Deadlock, type Inconsistent, prepare } from "../../../graph/faults";
import { timingOf } from "../../../graph/timing";

export interface Running {
  readonly actor: string;
  readonly count: number;
  readonly remaining: Ratio;
}

/** A moment at which firings have ended, and all that can start has started. */
export interface State {
  readonly time: Ratio;
  /** In the order of the space's `channels`. */
  readonly tokens: readonly number[];
  readonly running: readonly Running[];
  /** The actors that have just started. */
  readonly started: readonly string[];
}

export interface StateSpace {
  readonly status: "ok" | "deadlock";
  /** False if the states are those of the slowest strongly connected part, since the whole graph's need not recur. */
  readonly whole: boolean;
  readonly actors: readonly string[];
  readonly channels: readonly string[];
  readonly states: readonly State[];
  /** The last state leads back to state `from`. One turn takes `time`, for this many iterations of the graph. */
  readonly cycle?: { readonly from: number; readonly time: Ratio; readonly iterations: Ratio };
  readonly period?: Ratio;
  readonly fault?: Deadlock;
}

const MOST_STATES = 20_000;
const MOST_NUMBERS = 2_000_000;

/** The whole graph, or its slowest part. */
interface ExploredNet {
  readonly net: Net;
  /** The model's index of each of its actors. */
  readonly actors: readonly number[];
}

function slowestPart({ net, rounds }: Consistent): Part {
  const cyclic = splitIntoParts(net, rounds).parts.filter(({ inputs }) => inputs[0].length > 0);
  if (cyclic.length === 0) {
    throw new Refusal(
      "not-applicable",
      "With no cycle, capacity or ban on overlap, every firing starts at once, so there are no states to pass through.",
    );
  }
  const limits = cyclic.map((part) => ({ part, period: limitOfPart(part, net.timeScale).period }));
  return limits.reduce((slowest, other) => (isSlower(other.period, slowest.period) ? other : slowest)).part;
}

/** The whole graph recurs if all of it has one period. */
function netToExplore(graph: Consistent): ExploredNet & { readonly period?: Fraction } {
  const timing = timingOf(graph);
  const actors = [...graph.rounds.keys()];
  if (timing && timing.period.n > 0n && actors.every((actor) => timing.actorPeriod(actor).equals(timing.period))) {
    return { net: graph.net, actors, period: timing.period };
  }
  const part = slowestPart(graph);
  return { net: partAsNet(part, graph.net.timeScale), actors: part.actors, period: timing?.period };
}

function explore(
  { model, net: whole, rounds }: Consistent,
  { net, actors }: ExploredNet,
  shown: readonly number[],
): Pick<StateSpace, "states" | "cycle"> {
  const idOf = (actor: number): string => model.actors[actors[actor]].id;
  const timeOf = (ticks: number): Ratio => toRatio(fraction(ticks, net.timeScale));
  let running: { actor: number; end: number; count: number }[] = [];
  const started = new Set<number>();
  let numbers = 0;
  const run = new SelfTimedRun(net, {
    onStart: (actor, count, _, end) => {
      refuseAbove(MOST_NUMBERS, ++numbers, "The size of the states before one recurs");
      started.add(actor);
      const same = running.find((firings) => firings.actor === actor && firings.end === end);
      if (same) same.count += count;
      else running.push({ actor, end, count });
    },
  });
  const states: State[] = [];
  const seen = new Map<string, { readonly index: number; readonly now: number; readonly fired: number }>();
  do {
    running = running.filter(({ end }) => end > run.now);
    started.clear();
    run.startAll();
    running.sort((one, other) => one.actor - other.actor || one.end - other.end);
    const [fired] = run.marking.started;
    const key = `${run.state()}|${running.map(({ actor, end, count }) => `${actor}:${end - run.now}:${count}`).join()}`;
    const earlier = seen.get(key);
    if (earlier) {
      const iterations = fraction(fired - earlier.fired, rounds[actors[0]] * whole.times[actors[0]].length);
      return {
        states,
        cycle: { from: earlier.index, time: timeOf(run.now - earlier.now), iterations: toRatio(iterations) },
      };
    }
    seen.set(key, { index: states.length, now: run.now, fired });
    states.push({
      time: timeOf(run.now),
      tokens: shown.map((arc) => run.marking.tokens[arc]),
      running: running.map(({ actor, end, count }) => ({
        actor: idOf(actor),
        count,
        remaining: timeOf(end - run.now),
      })),
      started: [...started].sort((one, other) => one - other).map(idOf),
    });
    numbers += net.arcs.length + running.length;
    refuseAbove(MOST_STATES, states.length, "The number of states before one recurs");
  } while (run.advance());
  return { states };
}

export function stateSpace(model: Model): StateSpace | Inconsistent {
  const graph = prepare(model);
  if (graph.status === "inconsistent") return graph;
  const explored = netToExplore(graph);
  const { arcs } = explored.net;
  const shown = [...arcs.keys()]
    .filter((arc) => arcs[arc].kind === "data")
    .sort((one, other) => arcs[one].channel - arcs[other].channel);
  const { states, cycle } = explore(graph, explored, shown);
  const space = {
    whole: explored.actors.length === model.actors.length,
    actors: explored.actors.map((actor) => model.actors[actor].id),
    channels: shown.map((arc) => model.channels[arcs[arc].channel].id),
    states,
  };
  if (!cycle) return { status: "deadlock", ...space, fault: explainDeadlock(graph) };
  const period = toFraction(cycle.time).div(toFraction(cycle.iterations));
  confirm(explored.period?.equals(period) === true, "the cycle of states has the graph's period");
  return { status: "ok", ...space, cycle, period: toRatio(period) };
}

// Whether every paced actor can keep its pace for ever. That holds exactly when the graph's period is firings × pace
// for each of them, since a pace already keeps the period from being shorter.
import { type Consistent, type Fault, isFault } from "../../../graph/faults";
import { firstIndex, groupIndices } from "../../../graph/integers";
import { type Net, withArcs } from "../../../graph/net";
import { limitOfNet } from "../../../graph/period";
import { firingCounts } from "../../../graph/repetition";
import { prepareTimed, type Timed } from "../../../graph/timing";
import { Refusal } from "../../../model/errors";
import { exact } from "../../../model/limits";
import { type ById, byId, hasPaces, isSelfLoop, type Model } from "../../../model/model";
import { type Fraction, fraction, type Ratio, toFraction, toRatio } from "../../../model/ratio";
import { IO, peekSection } from "../../../model/section";
import { type Critical, criticalOf } from "../throughput/throughput";
import { earliestStarts } from "./earliest-starts";

interface Periods {
  /** What the paces ask. Where they disagree, the longest. */
  readonly neededPeriod: Ratio;
  readonly period: Ratio;
}

export interface Delay {
  readonly from: string;
  readonly to: string;
  readonly time: Ratio;
}

interface Kept extends Periods {
  readonly status: "ok";
  /** Each paced actor's earliest first start from which it can keep its pace. */
  readonly starts: ById<Ratio>;
  /** From the paced input to the paced output, if the graph has both. */
  readonly delay?: Delay;
}

export interface KeepsPace extends Kept {
  /** By how many whole percent all paces could be shorter, at most 99. */
  readonly sparePercent: number;
}

export interface Late extends Periods {
  readonly status: "late";
  readonly critical: Critical;
  /** Whether larger capacities alone would keep the paces. */
  readonly lacksOnlyRoom: boolean;
}

export interface Mismatch extends Periods {
  readonly status: "mismatch";
  /** The period that each pace asks. */
  readonly neededPeriods: ById<Ratio>;
}

export type PaceCheck = Kept | Late | Mismatch;

export type RealTime = KeepsPace | Late | Mismatch;

const keeps = (net: Net, rounds: readonly number[], period: Fraction): boolean =>
  limitOfNet(net, rounds, { isTooSlow: (found) => found.gt(period) }).period?.lte(period) ?? false;

function sparePercent({ net, rounds }: Consistent, needed: Fraction): number {
  const what = "A time in hundredths of the common denominator";
  const times = net.times.map((phases) => phases.map((time) => exact(100 * time, what)));
  const isLateWith = (percent: number): boolean => {
    const arcs = net.arcs.map((arc) =>
      arc.pace === undefined ? arc : { ...arc, pace: exact(arc.pace * (100 - percent), what) },
    );
    if (arcs.some(({ to, pace = Infinity }) => times[to].some((time) => time > pace))) return true;
    return !keeps({ times, arcs, timeScale: net.timeScale }, rounds, needed.mul(100 - percent));
  };
  return firstIndex(1, 100, isLateWith) - 1;
}

/** The model's `io` if both ends are paced. Otherwise the longest delay from a paced actor to one that it feeds. */
function delayOf({ model, net }: Consistent, paced: readonly number[], starts: readonly number[]): Delay | undefined {
  const between = (from: number, to: number): Delay => ({
    from: model.actors[from].id,
    to: model.actors[to].id,
    time: toRatio(fraction(starts[to] - starts[from], net.timeScale)),
  });
  const io = peekSection(model, IO);
  const ends = io ? [io.input, io.output].map(net.actorIndex) : [];
  if (io && ends[0] !== ends[1] && ends.every((actor) => paced.includes(actor))) return between(ends[0], ends[1]);

  // Each actor is reached first from the paced actor that starts earliest among those that feed it.
  const outputs = groupIndices(starts.length, net.arcs, ({ kind, from }) => (kind === "data" ? from : -1));
  const [isPaced, reached] = [new Set(paced), new Set<number>()];
  let longest: [from: number, to: number] | undefined;
  for (const from of paced.toSorted((one, other) => starts[one] - starts[other])) {
    const waiting = [from];
    for (const actor of waiting) {
      for (const arc of outputs[actor]) {
        const { to } = net.arcs[arc];
        if (reached.has(to) || to === from) continue;
        reached.add(to);
        waiting.push(to);
        const least = longest ? starts[longest[1]] - starts[longest[0]] : -1;
        if (isPaced.has(to) && starts[to] - starts[from] > least) longest = [from, to];
      }
    }
  }
  return longest && between(...longest);
}

function pacedGraph(model: Model): Timed | Fault {
  if (!hasPaces(model))
    throw new Refusal("not-applicable", 'No actor has a pace. Give one to each input and output, such as "48 kHz".');
  return prepareTimed(model);
}

function checkGraph(graph: Timed): PaceCheck {
  const { model, net, rounds, timing } = graph;
  const counts = firingCounts(net, rounds);
  const paces = net.arcs.filter(({ kind }) => kind === "pace");
  const paced = paces.map(({ to }) => to);
  const pacedActors = paced.map((actor) => model.actors[actor]);
  const asked = paces.map(({ to, pace = 0 }) => fraction(BigInt(pace) * BigInt(counts[to]), net.timeScale));
  const needed = asked.reduce((longest, period) => (period.gt(longest) ? period : longest));
  const periods = { neededPeriod: toRatio(needed), period: toRatio(timing.period) };

  if (asked.some((period) => !period.equals(needed)))
    return { status: "mismatch", ...periods, neededPeriods: byId(pacedActors, (index) => toRatio(asked[index])) };
  if (timing.period.gt(needed)) {
    const unbounded = net.arcs.filter(({ kind, channel }) => kind !== "room" || isSelfLoop(model.channels[channel]));
    const lacksOnlyRoom = keeps(withArcs(net, unbounded), rounds, needed);
    return { status: "late", ...periods, critical: criticalOf(model, timing.criticalArcs), lacksOnlyRoom };
  }
  const starts = earliestStarts(graph, exact(needed.mul(net.timeScale).valueOf(), "The period"));
  const delay = delayOf(graph, paced, starts);
  return {
    status: "ok",
    ...periods,
    starts: byId(pacedActors, (index) => toRatio(fraction(starts[paced[index]], net.timeScale))),
    ...(delay && { delay }),
  };
}

/** All of `realTime` but the time to spare, which costs seven more periods. */
export function checkPaces(model: Model): PaceCheck | Fault {
  const graph = pacedGraph(model);
  return isFault(graph) ? graph : checkGraph(graph);
}

export function realTime(model: Model): RealTime | Fault {
  const graph = pacedGraph(model);
  if (isFault(graph)) return graph;
  const check = checkGraph(graph);
  return check.status === "ok" ? { ...check, sparePercent: sparePercent(graph, toFraction(check.period)) } : check;
}

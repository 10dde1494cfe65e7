// How the period responds to small changes. The method is this project's own. A critical channel is rated by solving
// the graph again with one step more. The period is a convex, piecewise linear function of an actor's time, so Newton's
// method finds the actor's slack exactly, in a few solutions.
import { netComponents } from "../../../graph/components";
import { largest } from "../../../graph/lists";
import { type Arc, type Net, withArcs, withTokens } from "../../../graph/net";
import { limitOfNet } from "../../../graph/period";
import { stepOf } from "../../../graph/rates";
import { confirm, Refusal } from "../../../model/errors";
import { exact } from "../../../model/limits";
import type { ById, Model } from "../../../model/model";
import { type Fraction, fraction, INFINITY, type Ratio, toRatio } from "../../../model/ratio";
import type { Consistent, Fault } from "../../../graph/faults";
import { prepareTimed } from "../../../graph/timing";

export interface ChannelSensitivity {
  /** The least change in tokens or room that can matter: the greatest common divisor of the rates. */
  readonly step: number;
  /** The period with one step more of initial tokens, and the same free room. */
  readonly moreTokens: Ratio;
  /** The period with one step more of capacity. Absent on an unbounded channel. */
  readonly moreRoom?: Ratio;
}

/** With neither list, all actors and channels are rated. */
export interface SensitivityOptions {
  readonly actors?: readonly string[];
  readonly channels?: readonly string[];
}

export interface Sensitivity {
  readonly status: "ok";
  readonly period: Ratio;
  /** The time that each firing of an actor may gain before the period moves, or the time passes its pace. */
  readonly slack: ById<Ratio>;
  readonly channels: ById<ChannelSensitivity>;
}

/** The period of a live graph when one arc holds more. */
export function periodWithMore({ net, rounds }: Consistent, arc: Arc, amount: number): Fraction {
  const arcs = net.arcs.map((other) => (other === arc ? withTokens(arc, arc.tokens + amount) : other));
  const { period } = limitOfNet(withArcs(net, arcs), rounds);
  confirm(period !== undefined, "more tokens keep a graph live");
  return period;
}

function slowedDown({ times, timeScale, arcs }: Net, actor: number, extra: Fraction): Net {
  const extraTicks = extra.mul(timeScale);
  const [gain, finer] = [Number(extraTicks.n), Number(extraTicks.d)];
  const scaled = times.map((phases, index) =>
    phases.map((time) => exact(time * finer + (index === actor ? gain : 0), "A time with its slack")),
  );
  const finerArcs = arcs.map((arc) =>
    arc.pace ? { ...arc, pace: exact(arc.pace * finer, "A pace in finer ticks") } : arc,
  );
  return { times: scaled, timeScale: exact(timeScale * finer, "The denominator of a slack"), arcs: finerArcs };
}

/** Newton's method: overshoot, then step back to where the cycle that became critical just meets the period. */
function slackOf({ net, rounds }: Consistent, actor: number, period: Fraction): Fraction {
  const pace = net.arcs.find(({ kind, to }) => kind === "pace" && to === actor)?.pace;
  let extra = pace === undefined ? period.ceil().add(1) : fraction(pace - largest(net.times[actor]), net.timeScale);
  for (let hasOvershot = pace !== undefined; ; ) {
    const limit = limitOfNet(slowedDown(net, actor, extra), rounds);
    if (limit.period?.gt(period)) {
      const visits = limit.cycle.filter(({ arc }) => arc.from === actor && arc.kind !== "pace").length;
      extra = extra.sub(limit.period.sub(period).mul(limit.iterations).div(fraction(visits)));
      hasOvershot = true;
    } else if (hasOvershot) return extra;
    else extra = extra.mul(8);
  }
}

export function sensitivity(model: Model, options: SensitivityOptions = {}): Sensitivity | Fault {
  const graph = prepareTimed(model);
  if (graph.status !== "consistent") return graph;

  const { net } = graph;
  const { period, criticalArcs } = graph.timing;
  const { componentOf } = netComponents(net);
  const isOnCycle = ({ from, to }: Arc): boolean => componentOf[from] === componentOf[to];
  const cyclicActors = new Set(net.arcs.filter(isOnCycle).map(({ to }) => to));
  const critical = new Set(criticalArcs);
  const roomArcs = new Map(net.arcs.filter(({ kind }) => kind === "room").map((arc) => [arc.channel, arc]));

  const slackRatio = (actor: number): Ratio =>
    cyclicActors.has(actor) ? toRatio(slackOf(graph, actor, period)) : INFINITY;
  const ofChannel = (data: Arc): ChannelSensitivity => {
    const step = stepOf(data);
    const periodWith = (arc: Arc): Ratio => toRatio(critical.has(arc) ? periodWithMore(graph, arc, step) : period);
    const room = roomArcs.get(data.channel);
    return { step, moreTokens: periodWith(data), ...(room && { moreRoom: periodWith(room) }) };
  };
  const rate = <T>(list: "actors" | "channels", value: (index: number) => T): ById<T> => {
    const indices = new Map(model[list].map(({ id }, index) => [id, index]));
    const ids = options.actors || options.channels ? (options[list] ?? []) : [...indices.keys()];
    return Object.fromEntries(
      ids.map((id) => {
        const index = indices.get(id);
        if (index === undefined) throw new Refusal("invalid-option", `None of the ${list} is named "${id}".`);
        return [id, value(index)];
      }),
    );
  };
  return {
    status: "ok",
    period: toRatio(period),
    slack: rate("actors", slackRatio),
    channels: rate("channels", (index) => ofChannel(net.arcs[index])),
  };
}

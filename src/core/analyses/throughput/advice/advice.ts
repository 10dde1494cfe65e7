// "What helps": the single changes that shorten the period most. The method is this project's own. Only what lies
// on a critical cycle can help, so each such element is tried in turn: the least room or tokens that have an effect,
// allowing overlap, or half the time. A paced actor is a converter, whose speed is given.
// Where cycles tie and none helps, all changes of one kind are tried together.
import { firstIndexNear, groupIndices } from "../../../graph/integers";
import { type Arc, compile } from "../../../graph/net";
import { limitOfNet } from "../../../graph/period";
import { stepOf } from "../../../graph/rates";
import { withChangedFields } from "../../../model/changed-fields";
import type { Change } from "../../../model/edits";
import { readValue } from "../../../model/field-text";
import { type Model, mapPhases, onlyBansOverlap, overlapsItself, paceOf, type Time } from "../../../model/model";
import { type Fraction, type Ratio, toFraction, toRatio } from "../../../model/ratio";
import { isLate, unlessInterrupted } from "../../../search/budget";
import { type Provenance, provenance } from "../../../search/provenance";
import { additionTo } from "../../../graph/deadlock";
import type { Consistent, Fault } from "../../../graph/faults";
import { periodWithMore } from "../sensitivity/sensitivity";
import { prepareTimed } from "../../../graph/timing";

export interface Suggestion {
  /** One change; or several, where cycles tie and no single change helps. */
  readonly changes: readonly Change[];
  readonly period: Ratio;
}

export interface Advice extends Provenance<"single-changes"> {
  readonly status: "ok";
  readonly period: Ratio;
  /** The shortest period first. */
  readonly suggestions: readonly Suggestion[];
  /** False if time ran out before every candidate was tried. */
  readonly complete: boolean;
}

export type AdviceResult = Advice | Fault;

interface Candidate {
  readonly changes: readonly Change[];
  readonly period: Fraction;
}

function addition({ model }: Consistent, { kind, channel }: Arc, amount: number): Change {
  return kind === "room" ? additionTo(model, channel, 0, amount) : additionTo(model, channel, amount, 0);
}

/** The least addition that has any effect. If a whole iteration's worth of tokens has none, no amount has. */
function leastAddition(graph: Consistent, arc: Arc, period: Fraction): Candidate | undefined {
  const step = stepOf(arc);
  const periodAt = (steps: number): Fraction => periodWithMore(graph, arc, steps * step);
  const most = (graph.rounds[arc.from] * arc.produce.total) / step;
  if (!periodAt(most).lt(period)) return undefined;
  const steps = firstIndexNear(1, most, (count) => periodAt(count).lt(period));
  return { changes: [addition(graph, arc, steps * step)], period: periodAt(steps) };
}

/** Whole times stay whole where they can. */
function halved(time: Time): Time {
  const half = toFraction(time).div(2);
  return readValue(toRatio(Number.isInteger(time) && half.gt(1) ? half.ceil() : half));
}

/** Lifts all that bans an actor's overlap: its setting, and its self-loops, which get a second token and room for it. */
function overlapChanges(model: Model, actor: number, loops: readonly number[]): Change[] {
  const setting: Change = { actor: model.actors[actor].id, set: { autoConcurrency: true } };
  return [
    ...(overlapsItself(model, model.actors[actor]) ? [] : [setting]),
    ...loops.map((loop) => additionTo(model, loop, 1, 1)),
  ];
}

export function advice(model: Model): AdviceResult {
  const graph = prepareTimed(model);
  if (graph.status !== "consistent") return graph;

  const { period, criticalArcs } = graph.timing;
  const helpful: Candidate[] = [];
  let complete = true;
  const consider = (trial: () => Candidate | undefined): Candidate | undefined => {
    const tried = complete && !isLate() ? unlessInterrupted(() => ({ found: trial() })) : undefined;
    if (!tried) complete = false;
    const found = tried?.found;
    if (found?.period.lt(period)) helpful.push(found);
    return found;
  };
  const tryChanges = (changes: readonly Change[]): void =>
    void consider(() => ({
      changes,
      period: limitOfNet(compile(withChangedFields(model, changes)), graph.rounds).period ?? period,
    }));

  const arcs = [...new Set(criticalArcs)];
  const bansOverlap = ({ kind, channel }: Arc): boolean =>
    kind === "turn" || (channel >= 0 && onlyBansOverlap(model, model.channels[channel]));
  const [rooms, data] = (["room", "data"] as const).map((kind) =>
    arcs.filter((arc) => arc.kind === kind && !bansOverlap(arc)),
  );
  // A channel's arc of tokens has the channel's own index.
  const loopsOf = groupIndices(model.actors.length, graph.net.arcs, (arc) =>
    arc.kind === "data" && bansOverlap(arc) ? arc.to : -1,
  );
  const overlaps = [...new Set(arcs.filter(bansOverlap).map(({ to }) => to))].map((actor) =>
    overlapChanges(model, actor, loopsOf[actor]),
  );
  const actors = [...new Set(arcs.map(({ to }) => model.actors[to]))].filter(
    (actor) => paceOf(model, actor) === undefined,
  );
  const speedUps = actors.map(({ id, time }): Change => ({ actor: id, set: { time: mapPhases(time, halved) } }));

  // Among equals, the change that costs least in practice comes first. Tokens change what a graph computes, so they
  // go where some already are, and not where room alone does as much.
  const byRoom = new Map(rooms.map((arc) => [arc.channel, consider(() => leastAddition(graph, arc, period))?.period]));
  for (const changes of overlaps) tryChanges(changes);
  for (const arc of data.toSorted((one, other) => other.tokens - one.tokens)) {
    consider(() => {
      const found = leastAddition(graph, arc, period);
      return found && byRoom.get(arc.channel)?.lte(found.period) ? undefined : found;
    });
  }
  for (const change of speedUps) tryChanges([change]);
  if (helpful.length === 0) {
    const moreRoom = rooms.map((arc) => addition(graph, arc, Math.max(arc.produce.total, arc.consume.total)));
    for (const changes of [moreRoom, overlaps.flat(), speedUps]) if (changes.length > 1) tryChanges(changes);
  }

  const suggestions = helpful
    .sort((one, other) => one.period.compare(other.period))
    .map((found) => ({ ...found, period: toRatio(found.period) }));
  return {
    status: "ok",
    period: toRatio(period),
    suggestions,
    complete,
    ...provenance("single-changes", !complete && "time-limit"),
  };
}

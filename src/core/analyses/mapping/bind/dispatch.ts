// List scheduling on bound actors. Whenever a core is free, it starts the most urgent of its actors that has tokens and
// room. After a run-in, the next iteration's worth of firings is recorded. What ran before it is the warm-up.
import { filled, groupIndices } from "../../../graph/integers";
import type { Arc } from "../../../graph/net";
import { rateAt } from "../../../graph/rates";
import { checkTime } from "../../../search/budget";
import { CoreLoads } from "./core-loads";
import type { Firings } from "./firings";
import type { Binding } from "./problem";
import type { Timetable } from "./timetable";

export interface DispatchRule {
  /** An actor whose core is −1 goes to the first core that picks it, and keeps within `mostLoad` if any does. */
  readonly binding: Binding;
  readonly mostLoad?: number;
  readonly arcs: readonly Arc[];
  /** The firing that starts earliest here is the most urgent. */
  readonly urgency: Pick<Timetable, "starts" | "period">;
  /** Iterations that every actor has started before the recording begins. It need not be whole. */
  readonly runIn: number;
  /** Paced actors go first, and a firing that would delay one waits for the next gap, if it fits in there. */
  readonly guardsPaces?: boolean;
}

/**
 * The recorded firings, with the length of the recording as their period. Their orders can run for ever within the
 * arcs. Nothing if the arcs deadlock.
 */
export function dispatch(firings: Firings, rule: DispatchRule): Timetable | undefined {
  const { counts, first, times, paces, coreCount, total } = firings;
  const { arcs, urgency, runIn, mostLoad = Infinity, guardsPaces = false } = rule;
  const loads = new CoreLoads(firings, rule.binding);
  const { binding } = loads;
  const actors = counts.length;
  const inputs = groupIndices(actors, arcs, ({ to }) => to);
  const outputs = groupIndices(actors, arcs, ({ from }) => from);
  const tokens = Float64Array.from(arcs, (arc) => arc.tokens);
  const needs = Float64Array.from(arcs, ({ consume }) => rateAt(consume, 0));
  const lacking = inputs.map((own) => own.filter((arc) => tokens[arc] < needs[arc]).length);
  const started = filled(actors, 0);
  const releases = new Float64Array(actors);
  const ranks = Float64Array.from(first, (firing) => urgency.starts[firing]);
  const ready = groupIndices(coreCount, binding, (core) => core).map((own) => own.filter((at) => lacking[at] === 0));
  const unbound = new Set([...binding.keys()].filter((actor) => binding[actor] < 0 && lacking[actor] === 0));
  const running = filled(coreCount, -1);
  const freeAt = new Float64Array(coreCount);
  const starts = new Float64Array(total);
  const stages = new Int32Array(total);

  let goals = counts.map((count) => Math.ceil(runIn * count));
  // An actor that nothing holds back must not keep the others from their goal.
  let limits = counts.map((count, actor) => goals[actor] + (2 + firings.parts.length) * count);
  let [behind, time, recordedFrom] = [goals.filter(Boolean).length, 0, -1];

  const durationOf = (actor: number, firing: number): number => {
    const ticks = times[actor][binding[actor]] ?? [];
    return ticks[firing % ticks.length];
  };
  const start = (actor: number): void => {
    const index = started[actor] % counts[actor];
    starts[first[actor] + index] = time;
    stages[first[actor] + index] = Math.floor(started[actor] / counts[actor]);
    running[binding[actor]] = actor;
    freeAt[binding[actor]] = time + durationOf(actor, index);
    releases[actor] = time + paces[actor];
    const next = ++started[actor];
    if (next === goals[actor]) behind--;
    ranks[actor] =
      urgency.starts[first[actor] + (next % counts[actor])] + Math.floor(next / counts[actor]) * urgency.period;
    for (const arc of inputs[actor]) {
      tokens[arc] -= needs[arc];
      needs[arc] = rateAt(arcs[arc].consume, next);
      if (tokens[arc] < needs[arc]) lacking[actor]++;
    }
  };
  const finish = (actor: number): void => {
    running[binding[actor]] = -1;
    for (const arc of outputs[actor]) {
      const { to, produce } = arcs[arc];
      const wasShort = tokens[arc] < needs[arc];
      tokens[arc] += rateAt(produce, started[actor] - 1);
      if (!wasShort || tokens[arc] < needs[arc] || --lacking[to] > 0) continue;
      if (binding[to] < 0) unbound.add(to);
      else ready[binding[to]].push(to);
    }
  };
  const accepts = (actor: number, core: number): boolean => {
    const load = loads.with(actor, core);
    return load < Infinity && (load <= mostLoad || loads.work.every((_, other) => loads.with(actor, other) >= load));
  };
  const guarded = guardsPaces ? firings.paced.map(({ actor }) => actor) : [];
  /** The next release of a paced actor that this actor's firing should wait for, or 0. */
  const heldUntil = (actor: number): number => {
    const duration = durationOf(actor, started[actor]);
    const delayed = guarded.find(
      (paced) =>
        binding[paced] === binding[actor] &&
        time < releases[paced] &&
        releases[paced] < time + duration &&
        duration <= paces[paced] - durationOf(paced, started[paced] - 1),
    );
    return delayed === undefined ? 0 : releases[delayed];
  };
  const rankOf = (actor: number): number => (guardsPaces && paces[actor] > 0 ? -Infinity : ranks[actor]);
  /** Binds the most urgent unbound actor to this core, if its rank is below `toBeat`. */
  const adopt = (core: number, toBeat: number): boolean => {
    let [chosen, rank] = [-1, toBeat];
    checkTime(unbound.size);
    for (const actor of unbound) {
      if (ranks[actor] < rank && accepts(actor, core)) [chosen, rank] = [actor, ranks[actor]];
    }
    if (chosen < 0) return false;
    loads.give(chosen, core);
    ready[core].push(chosen);
    return unbound.delete(chosen);
  };

  while (behind > 0 || recordedFrom < 0) {
    if (behind === 0) {
      goals = limits = started.map((count, actor) => count + counts[actor]);
      [behind, recordedFrom] = [actors, time];
      continue;
    }
    let nextEvent = Infinity;
    for (let core = 0; core < coreCount; core++) {
      const own = ready[core];
      if (running[core] < 0) {
        let chosen = -1;
        for (let place = 0; place < own.length; place++) {
          const actor = own[place];
          if (started[actor] === limits[actor]) continue;
          const release = guardsPaces && paces[actor] === 0 ? heldUntil(actor) : releases[actor];
          if (release > time) nextEvent = Math.min(nextEvent, release);
          else if (chosen < 0 || rankOf(actor) < rankOf(own[chosen])) chosen = place;
        }
        checkTime(1 + own.length);
        if (unbound.size > 0 && adopt(core, chosen < 0 ? Infinity : rankOf(own[chosen]))) chosen = own.length - 1;
        if (chosen < 0) continue;
        start(own[chosen]);
        if (lacking[own[chosen]] > 0) {
          own[chosen] = own[own.length - 1];
          own.pop();
        }
      }
      nextEvent = Math.min(nextEvent, freeAt[core]);
    }
    if (nextEvent === Infinity) return undefined;
    time = nextEvent;
    for (let core = 0; core < coreCount; core++) if (running[core] >= 0 && freeAt[core] <= time) finish(running[core]);
  }
  const period = Math.max(1, time - recordedFrom);
  return { binding, period, starts: starts.map((at, firing) => at - recordedFrom - stages[firing] * period) };
}

/** Every actor spreads its firings evenly over the period, and the later parts of the flow go first. */
export function evenUrgency({ actorOf, first, counts, partOf, parts }: Firings): DispatchRule["urgency"] {
  const share = (actor: number, firing: number): number => (firing - first[actor] + 1) / counts[actor];
  const starts = Float64Array.from(actorOf, (actor, at) => share(actor, at) - (1e-7 * partOf[actor]) / parts.length);
  return { starts, period: 1 };
}

/** As `even`, but actors with less work than `light` go before all others, so that data never waits long for them. */
export function lightFirstUrgency(
  { actorOf, work }: Firings,
  even: DispatchRule["urgency"],
  binding: Binding,
  light: number,
): DispatchRule["urgency"] {
  const isLight = binding.map((core, actor) => work[actor][core] < light);
  return { ...even, starts: even.starts.map((start, firing) => (isLight[actorOf[firing]] ? start - 2 ** 20 : start)) };
}

/** The firing with the longest chain of work after it in its iteration goes first. `sequence` is an iteration's order. */
export function chainUrgency(firings: Firings, sequence: Int32Array, binding: Binding): DispatchRule["urgency"] {
  const { actorOf } = firings;
  const { first, source, distance } = firings.dependences(firings.arcs);
  const durations = firings.durations(binding);
  const starts = new Float64Array(firings.total);
  let period = 0;
  for (const firing of sequence.toReversed()) {
    const start = (starts[firing] -= durations[firing]);
    period = Math.max(period, -start);
    if (actorOf[firing - 1] === actorOf[firing]) starts[firing - 1] = Math.min(starts[firing - 1], start);
    for (let edge = first[firing]; edge < first[firing + 1]; edge++)
      if (distance[edge] === 0) starts[source[edge]] = Math.min(starts[source[edge]], start);
  }
  return { starts, period };
}

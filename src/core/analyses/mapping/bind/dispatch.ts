// List scheduling on bound actors. Whenever a core is free, it starts the most urgent of its actors that has tokens and
// room. After a run-in, the next iteration's worth of firings is recorded. What ran before it is the warm-up.
import { filled, groupIndices } from "../../../graph/integers";
import type { Arc } from "../../../graph/net";
import { rateAt } from "../../../graph/rates";
import { checkTime } from "../../../search/budget";
import type { Firings } from "./firings";
import type { Binding } from "./problem";
import type { Timetable } from "./timetable";

export interface DispatchRule {
  readonly binding: Binding;
  /** Every buffer must be bounded by one of them. */
  readonly arcs: readonly Arc[];
  /** The firing that starts earliest here is the most urgent. */
  readonly urgency: Pick<Timetable, "starts" | "period">;
  /** Iterations that every actor has started before the recording begins. It need not be whole. */
  readonly runIn: number;
}

/**
 * The recorded firings, with the length of the recording as their period. Their orders can run for ever within the
 * arcs. Nothing if the arcs deadlock.
 */
export function dispatch(firings: Firings, { binding, arcs, urgency, runIn }: DispatchRule): Timetable | undefined {
  const { counts, first, paces, coreCount, total } = firings;
  const actors = counts.length;
  const durations = firings.durations(binding);
  const inputs = groupIndices(actors, arcs, ({ to }) => to);
  const outputs = groupIndices(actors, arcs, ({ from }) => from);
  const tokens = Float64Array.from(arcs, (arc) => arc.tokens);
  const needs = Float64Array.from(arcs, ({ consume }) => rateAt(consume, 0));
  const lacking = inputs.map((own) => own.filter((arc) => tokens[arc] < needs[arc]).length);
  const started = filled(actors, 0);
  const releases = new Float64Array(actors);
  const ranks = Float64Array.from(first, (firing) => urgency.starts[firing]);
  const ready = groupIndices(coreCount, binding, (core) => core).map((own) => own.filter((at) => lacking[at] === 0));
  const running = filled(coreCount, -1);
  const freeAt = new Float64Array(coreCount);
  const starts = new Float64Array(total);
  const stages = new Int32Array(total);

  let goals = counts.map((count) => Math.ceil(runIn * count));
  // An actor that nothing holds back must not keep the others from their goal.
  let limits = counts.map((count, actor) => goals[actor] + (2 + firings.parts.length) * count);
  let [behind, time, recordedFrom] = [goals.filter(Boolean).length, 0, -1];

  const start = (actor: number): void => {
    const index = started[actor] % counts[actor];
    starts[first[actor] + index] = time;
    stages[first[actor] + index] = Math.floor(started[actor] / counts[actor]);
    running[binding[actor]] = actor;
    freeAt[binding[actor]] = time + durations[first[actor] + index];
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
      if (wasShort && tokens[arc] >= needs[arc] && --lacking[to] === 0) ready[binding[to]].push(to);
    }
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
          if (releases[actor] > time) nextEvent = Math.min(nextEvent, releases[actor]);
          else if (chosen < 0 || ranks[actor] < ranks[own[chosen]]) chosen = place;
        }
        checkTime(1 + own.length);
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

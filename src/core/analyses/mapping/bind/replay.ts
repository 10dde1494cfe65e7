// Runs a deployment as its cores would, firing by firing, and notes what each had to wait for. It shares no code with
// the search, whose designs it checks. A core that lacks tokens or room has the core that supplies them go first; if
// that one is itself waiting, they deadlock.
import { filled, groupIndices } from "../../../graph/integers";
import type { Arc } from "../../../graph/net";
import { firingOf, movedBy, rateAt } from "../../../graph/rates";
import { LIMITS, refuseAbove } from "../../../model/limits";
import { displayName } from "../../../model/names";
import { checkTime } from "../../../search/budget";
import { misfit, type NumberedDeployment } from "./deployment";
import { arcsWith, type BindProblem } from "./problem";

/** One core's firings, in its order. Times are in ticks. */
export interface CoreRecord {
  readonly actors: number[];
  /** Which firing of its actor each is, from 0. */
  readonly numbers: number[];
  readonly starts: number[];
  readonly ends: number[];
  /** What the core stood idle for before each firing. */
  readonly waits: (Arc | "pace" | undefined)[];
}

/** Such as "room on a->b". */
export const whatIsAwaited = ({ model }: Pick<BindProblem, "model">, { kind, channel }: Arc): string =>
  `${kind === "room" ? "room" : "tokens"} on ${displayName(model.channels[channel].id)}`;

/**
 * Every core runs its warm-up and at least so many rounds, without time. After one round, no deadlock can come.
 * `onFiring` hears of each firing after all that it waits for.
 */
export function runOrders(
  problem: BindProblem,
  { binding, programs, room }: NumberedDeployment,
  rounds: number,
  onFiring?: (actor: number) => void,
): void {
  const { model, cores } = problem;
  const arcs = arcsWith(problem.buffers, room);
  const inputs = groupIndices(binding.length, arcs, ({ to }) => to);
  const fired = filled(binding.length, 0);
  const done = filled(programs.length, 0);
  /** How often each arc's consumer may fire in all, as last worked out. */
  const allowed = filled(arcs.length, 0);

  /** Fires the core's next actor, or returns the arc that it lacks. */
  const step = (core: number): Arc | undefined => {
    const { warmup, order } = programs[core];
    const actor = done[core] < warmup.length ? warmup[done[core]] : order[(done[core] - warmup.length) % order.length];
    const own = inputs[actor];
    checkTime(1 + own.length);
    for (let at = 0; at < own.length; at++) {
      if (fired[actor] < allowed[own[at]]) continue;
      const arc = arcs[own[at]];
      allowed[own[at]] = firingOf(arc.consume, arc.tokens + movedBy(arc.produce, fired[arc.from]));
      if (fired[actor] >= allowed[own[at]]) return arc;
    }
    fired[actor]++;
    done[core]++;
    onFiring?.(actor);
    return undefined;
  };

  let steps = 0;
  programs.forEach(({ warmup, order }, first) => {
    const waiting: Arc[] = [];
    while (done[first] < warmup.length + rounds * order.length) {
      refuseAbove(LIMITS.simulatedFirings, ++steps, "The number of steps until every core has run its order");
      const lacking = step(waiting.length === 0 ? first : binding[waiting[waiting.length - 1].from]);
      if (!lacking) {
        waiting.pop();
        continue;
      }
      waiting.push(lacking);
      const ring = waiting.findIndex(({ to }) => binding[to] === binding[lacking.from]);
      if (ring < 0) continue;
      const waits = waiting.slice(ring).map((arc) => {
        const [actor, core] = [model.actors[arc.to].id, cores[binding[arc.to]].id].map((id) => displayName(id));
        return `${actor} on ${core} waits for ${whatIsAwaited(problem, arc)}`;
      });
      throw misfit(`its orders deadlock, since ${waits.join(", and ")}`);
    }
  });
}

/** The same run with times. No actor begins before its time in `firstStarts`. */
export function replay(
  problem: BindProblem,
  deployment: NumberedDeployment,
  rounds: number,
  firstStarts: readonly number[],
): CoreRecord[] {
  const { times, paces } = problem;
  const { binding, programs, room } = deployment;
  const arcs = arcsWith(problem.buffers, room);
  const inputs = groupIndices(binding.length, arcs, ({ to }) => to);
  const endsOf = binding.map((): number[] => []);
  const releases = [...firstStarts];
  const records = programs.map((): CoreRecord => ({ actors: [], numbers: [], starts: [], ends: [], waits: [] }));
  runOrders(problem, deployment, rounds, (actor) => {
    const record = records[binding[actor]];
    const number = endsOf[actor].length;
    const free = record.ends.at(-1) ?? 0;
    let start = Math.max(free, releases[actor]);
    let wait: CoreRecord["waits"][number] = start > free ? "pace" : undefined;
    for (const input of inputs[actor]) {
      const arc = arcs[input];
      const needed = movedBy(arc.consume, number + 1) - arc.tokens;
      if (needed <= 0 || rateAt(arc.consume, number) === 0) continue;
      const arrival = endsOf[arc.from][firingOf(arc.produce, needed - 1)];
      if (arrival > start) [start, wait] = [arrival, arc];
    }
    const ticks = times[actor][binding[actor]] ?? [];
    const end = start + ticks[number % ticks.length];
    endsOf[actor].push(end);
    releases[actor] = start + paces[actor];
    record.actors.push(actor);
    record.numbers.push(number);
    record.starts.push(start);
    record.ends.push(end);
    record.waits.push(wait);
  });
  return records;
}

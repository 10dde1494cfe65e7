// Replays a schedule from the issue times of its operations. It shares nothing with the search.
import { modulo } from "../../../graph/integers";
import { indicesOf, smallest } from "../../../graph/lists";
import type { Body, Dependence, ModuloSchedule } from "./body";

/** A stretch in which an actor issues operations without a pause. */
export interface Burst {
  readonly actor: number;
  readonly pass: number;
  readonly start: number;
  readonly length: number;
}

export function burstsOf({ tasks }: Body, { steps, placements }: ModuloSchedule): Burst[] {
  return tasks.flatMap(({ passes, loop, repeat, interval }, actor) => {
    const { start, split } = placements[actor];
    if (!split)
      return indicesOf(passes).map((pass) => ({
        actor,
        pass,
        start: start + pass * (steps[loop] ?? 0),
        length: repeat * interval,
      }));
    return [
      { actor, pass: 0, start, length: split.after * interval },
      { actor, pass: 0, start: split.resume, length: (repeat - split.after) * interval },
    ];
  });
}

export function slackOf(
  { tasks }: Body,
  { period, steps, placements }: ModuloSchedule,
  dependence: Dependence,
): number {
  const { from, to, tokens, lag, carry, isElementwise } = dependence;
  const issue = (actor: number, pass: number, element: number): number => {
    const [{ interval, loop }, { start, split }] = [tasks[actor], placements[actor]];
    if (split && element >= split.after) return split.resume + (element - split.after) * interval;
    return start + pass * (steps[loop] ?? 0) + element * interval;
  };
  const last = tasks[from].repeat - 1;
  const [made, taken] = carry === undefined ? [tasks[from].passes - 1, 0] : [0, carry];
  // Gaps change evenly along a vector, so the least is at one of its ends.
  const gaps = isElementwise
    ? [0, last].map((element) => issue(to, taken, element) - issue(from, made, element))
    : [issue(to, taken, 0) - issue(from, made, last)];
  return smallest(gaps) + tokens * period - lag;
}

export const waitingChannels = (body: Body, schedule: ModuloSchedule): number[] =>
  body.dependences.filter((one) => one.channel >= 0 && slackOf(body, schedule, one) > 0).map(({ channel }) => channel);

export function isValid(body: Body, schedule: ModuloSchedule): boolean {
  const { tasks, loops, resources, dependences } = body;
  const { period, steps, placements } = schedule;
  const onUnit = new Map<string, Burst[]>();
  for (const burst of burstsOf(body, schedule)) {
    const [{ resource }, { unit = -1 }] = [tasks[burst.actor], placements[burst.actor]];
    if (resource < 0) continue;
    if (unit < 0 || unit >= resources[resource].count) return false;
    const key = `${resource} ${unit}`;
    if (!onUnit.has(key)) onUnit.set(key, []);
    if (burst.length > 0) onUnit.get(key)?.push({ ...burst, start: modulo(burst.start, period) });
  }
  const isClear = (bursts: Burst[]): boolean =>
    bursts
      .toSorted((one, other) => one.start - other.start)
      .every(({ start, length }, place, all) => start + length <= (all[place + 1]?.start ?? all[0].start + period));
  return (
    loops.every(({ count }, loop) => steps[loop] >= 1 && count * steps[loop] <= period) &&
    placements.every(({ start, split }, actor) => {
      const { repeat, interval } = tasks[actor];
      const splitsWell =
        !split || (split.after > 0 && split.after < repeat && split.resume >= start + split.after * interval);
      return Number.isSafeInteger(start) && start >= 0 && splitsWell;
    }) &&
    dependences.every((one) =>
      one.isFixed ? slackOf(body, schedule, one) === 0 : slackOf(body, schedule, one) >= 0,
    ) &&
    [...onUnit.values()].every(isClear)
  );
}

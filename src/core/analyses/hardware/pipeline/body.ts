// The body of a loop on pipelined units: its operations, and the dependences between them as the model states them.
import type { Edge } from "../../../graph/edge-list";
import { sum } from "../../../graph/integers";
import { exact, refuseAbove } from "../../../model/limits";
import { overlapsItself } from "../../../model/model";
import { readSection } from "../../../model/section";
import type { Fault } from "../../../graph/faults";
import { faultOf, type Platform } from "../platform";
import { actorFields, channelFields, demand, membership, readFields } from "../references";
import { LOOPS } from "../../../model/sections/hardware";

export interface Task {
  readonly id: string;
  readonly implementation: string;
  readonly time: number;
  readonly interval: number;
  readonly repeat: number;
  readonly isSplittable: boolean;
  /** −1 outside all loops. */
  readonly loop: number;
  readonly passes: number;
  /** −1 unless the task's resource has a count. */
  readonly resource: number;
}

export interface Dependence extends Edge {
  /** −1 for one that a capacity or a ban on overlap adds. */
  readonly channel: number;
  readonly tokens: number;
  readonly lag: number;
  /** Present if it links pass to pass, and not the last pass to the first. */
  readonly carry?: number;
  readonly isFixed?: boolean;
  readonly isElementwise?: boolean;
}

export interface Body extends Platform {
  readonly tasks: readonly Task[];
  readonly loops: readonly { readonly id: string; readonly count: number }[];
  /** Those of the channels come first. */
  readonly dependences: readonly Dependence[];
}

export interface Placement {
  readonly start: number;
  readonly unit?: number;
  readonly split?: { readonly after: number; readonly resume: number };
}

export interface ModuloSchedule {
  readonly period: number;
  readonly steps: readonly number[];
  readonly placements: readonly Placement[];
}

const MOST_PASSES = 100_000;

export function bodyOf(platform: Platform): Body {
  const { model, candidates, resources } = platform;
  const loops = readSection(model, LOOPS) ?? [];
  const loopOf = membership(model, "loop", loops);
  const ofActors = readFields(model, "actors", actorFields);
  const tasks = ofActors.map(({ repeat = 1, splittable = false }, actor): Task => {
    const [{ id }, [{ id: implementation, time, interval, resource }], loop] = [
      model.actors[actor],
      candidates[actor],
      loopOf[actor],
    ];
    demand(!splittable || loop < 0, `Actor "${id}"`, "a splittable actor cannot be in a loop");
    const isCounted = resource >= 0 && resources[resource].count < Infinity;
    const [passes, isSplittable] = [loops[loop]?.count ?? 1, splittable && repeat > 1];
    return {
      id,
      implementation,
      time,
      interval,
      repeat,
      isSplittable,
      loop,
      passes,
      resource: isCounted ? resource : -1,
    };
  });
  refuseAbove(MOST_PASSES, sum(tasks.map(({ passes }) => passes)), "The number of passes of all actors");

  const dependences = readFields(model, "channels", channelFields).map(
    ({ lag, carry = 0, fixed, elementwise }, channel): Dependence => {
      const { from, to, tokens } = platform.channels[channel];
      const owner = `Channel "${model.channels[channel].id}"`;
      const isInner = tokens === 0 && loopOf[from] >= 0 && loopOf[from] === loopOf[to];
      demand(isInner || carry === 0, owner, "only a channel without tokens inside one loop can have a carry");
      demand(carry < tasks[from].passes, owner, `a carry of ${carry} needs a loop of more than ${carry} passes`);
      if (elementwise) {
        demand(
          tasks[from].repeat === tasks[to].repeat,
          owner,
          "an elementwise channel needs the same repeat at both ends",
        );
        demand(
          !ofActors[from].splittable && !ofActors[to].splittable,
          owner,
          "a splittable actor cannot have an elementwise channel",
        );
      }
      return {
        channel,
        from,
        to,
        tokens,
        lag: lag ?? tasks[from].time,
        carry: isInner ? carry : undefined,
        isFixed: fixed,
        isElementwise: elementwise,
      };
    },
  );
  platform.channels.forEach(({ from, to, tokens }, channel) => {
    const { capacity } = model.channels[channel];
    if (capacity !== undefined)
      dependences.push({ channel: -1, from: to, to: from, tokens: capacity - tokens, lag: tasks[to].time });
  });
  model.actors.forEach((actor, index) => {
    if (!overlapsItself(model, actor))
      dependences.push({ channel: -1, from: index, to: index, tokens: 1, lag: tasks[index].time });
  });
  return { ...platform, tasks, loops, dependences };
}

/** A carry breaks a cycle as a token does. */
export function deadlockOf({ model, dependences }: Body): Fault | undefined {
  const channels = model.channels.map((channel, index) =>
    dependences[index].carry
      ? { ...channel, tokens: 1, capacity: channel.capacity === undefined ? undefined : channel.capacity + 1 }
      : channel,
  );
  return faultOf({ ...model, channels });
}

/** The clock cycles of one iteration in which a task holds its unit. */
export const loadOf = ({ passes, repeat, interval }: Task): number => passes * repeat * interval;

/** Long enough for everything to run in a row. */
export function defaultMaxPeriod({ tasks, dependences, model }: Body): number {
  const lags = readFields(model, "channels", channelFields).map(
    ({ lag = 0 }, channel) => lag * tasks[dependences[channel].from].passes,
  );
  return exact(1 + sum(tasks.map((task) => loadOf(task) + task.passes * task.time)) + sum(lags), "The longest period");
}

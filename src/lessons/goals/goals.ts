import type { GoalSpec } from "../goal";
import { leastStorage, reachPeriod } from "./budget";
import { implementations, retiming, sharedUnits } from "./hardware";
import { fewestTokens } from "./liveness";
import { loopedSchedule } from "./loops";
import { mapping } from "./mapping";
import { playDeadlock, playIteration } from "./play";
import { consistent, repetition } from "./rates";
import { schedule, unfolding } from "./scheduling";
import { criticalActors, period } from "./timing";

/** The names are stored in links, so none may be renamed or dropped. */
export const GOALS = {
  "play-iteration": playIteration,
  "play-deadlock": playDeadlock,
  repetition,
  consistent,
  "fewest-tokens": fewestTokens,
  period,
  "critical-actors": criticalActors,
  "reach-period": reachPeriod,
  "least-storage": leastStorage,
  "looped-schedule": loopedSchedule,
  schedule,
  unfolding,
  mapping,
  retiming,
  implementations,
  "shared-units": sharedUnits,
} satisfies Record<string, GoalSpec>;

export type GoalName = keyof typeof GOALS;

export const isGoalName = (name: string): name is GoalName => Object.hasOwn(GOALS, name);

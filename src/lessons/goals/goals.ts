import type { GoalSpec } from "../goal";
import { leastStorage, reachPeriod } from "./budget";
import { binding, connect, program } from "./design";
import { latency, recurrence } from "./execution";
import { expansion } from "./expansion";
import { implementations, retiming, sharedUnits } from "./hardware";
import { fewestTokens } from "./liveness";
import { loopedSchedule } from "./loops";
import { mapping } from "./mapping";
import { maxPlusMatrix, rank, topologyMatrix } from "./matrices";
import { withinRanges } from "./ranges";
import { playDeadlock, playIteration } from "./play";
import { consistent, repetition } from "./rates";
import { schedule, unfolding } from "./scheduling";
import { criticalActors, period } from "./timing";

/** The names are stored in links, so none may be renamed or dropped. */
export const GOALS = {
  "play-iteration": playIteration,
  "play-deadlock": playDeadlock,
  repetition,
  consistent: withinRanges(consistent),
  "fewest-tokens": withinRanges(fewestTokens),
  period,
  "critical-actors": criticalActors,
  "reach-period": withinRanges(reachPeriod),
  "least-storage": withinRanges(leastStorage),
  "looped-schedule": loopedSchedule,
  schedule,
  unfolding,
  mapping,
  retiming: withinRanges(retiming),
  implementations,
  "shared-units": sharedUnits,
  "topology-matrix": topologyMatrix,
  rank,
  expansion,
  "max-plus": maxPlusMatrix,
  recurrence,
  latency,
  connect: withinRanges(connect),
  binding,
  program,
} satisfies Record<string, GoalSpec>;

export type GoalName = keyof typeof GOALS;

export const isGoalName = (name: string): name is GoalName => Object.hasOwn(GOALS, name);

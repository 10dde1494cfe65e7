import { useEffect, useMemo } from "react";
import { create } from "zustand";
import type { Model } from "../../core/model/model";
import { withSection } from "../../core/model/section";
import { factsOf } from "../../core/analyses/scheduling/editing";
import type { Scheduled, ScheduleMethod } from "../../core/analyses/scheduling/schedule/schedule";
import { SCHEDULE } from "../../core/model/sections/scheduling";
import { keyOf } from "../../store/document";
import { type AnalysisState, useSearch } from "../controls/use-analysis";
import { useSubjectInSteps } from "../controls/whole-steps";
import { type TimedFirings, useFirings } from "./use-firings";
import { useSettings } from "./settings";

/** The graph without its saved schedule, so that moving a slot starts no search. */
export function useUnscheduled(): Model {
  const subject = useSubjectInSteps();
  const key = useMemo(() => JSON.stringify(withSection(subject, SCHEDULE, undefined)), [subject]);
  return useMemo((): Model => JSON.parse(key), [key]);
}

interface Known {
  readonly graph: string;
  /** The best seen for each number of processors and unfolding. */
  readonly charts: readonly Pick<Scheduled, "processors" | "schedule" | "producedBy">[];
}

/** Searches that time runs out on differ in luck. With their charts kept, more processors never show a worse one. */
const useKnown = create<Known>(() => ({ graph: "", charts: [] }));

export function remember(model: Model, found: Known["charts"]): void {
  useKnown.setState(({ graph, charts }) => {
    const all = [...(graph === keyOf(model) ? charts : []), ...found].sort(
      (one, other) => other.schedule.period - one.schedule.period,
    );
    const best = new Map(all.map((chart) => [`${chart.processors} ${chart.schedule.unfolding}`, chart]));
    return { graph: keyOf(model), charts: [...best.values()] };
  });
}

export interface ScheduleRun {
  readonly run: AnalysisState<"schedule">;
  /** The latest schedule, which may answer an older question, and the graph that it is for. */
  readonly shown?: { readonly result: Scheduled; readonly firings: TimedFirings };
}

export function useSchedule(method: ScheduleMethod): ScheduleRun {
  const { goal } = useSettings();
  const run = useSearch("schedule", useUnscheduled(), { ...goal, method, expand: true }, method);
  const { answer } = run;
  const firings = useFirings(answer?.model);
  const known = useKnown();
  useEffect(() => {
    if (method === "exact" && answer?.result.status === "ok") remember(answer.model, [answer.result]);
  }, [answer, method]);

  const shown = useMemo(() => {
    if (answer?.result.status !== "ok" || !firings) return undefined;
    let { result } = answer;
    const mayImprove = method === "exact" && result.minimised === "period" && known.graph === keyOf(answer.model);
    for (const { processors, schedule, producedBy } of mayImprove ? known.charts : []) {
      const { period, unfolding } = result.schedule;
      if (processors > (goal.processors ?? 0) || schedule.unfolding !== unfolding || schedule.period >= period)
        continue;
      const optimal = schedule.period <= result.lowerBound;
      result = { ...result, ...factsOf(firings.model, schedule), schedule, producedBy, optimal, delayBound: undefined };
    }
    return { result, firings };
  }, [answer, firings, method, known, goal.processors]);
  return { run, shown };
}

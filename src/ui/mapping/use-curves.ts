// One search for each number of processors, side by side on the worker pool, seen as a single run.
import { useEffect, useMemo, useState } from "react";
import { useShallow } from "zustand/react/shallow";
import type { OptionsOf } from "../../core/analyses/table";
import { isDominated } from "../../core/analyses/mapping/explore/dominance";
import type { Curve } from "../../core/analyses/mapping/explore/explore";
import type { Model } from "../../core/model/model";
import type { StopReason } from "../../core/search/provenance";
import { isFault } from "../../core/graph/faults";
import { questionKey, request, runIn, stop, useResults } from "../../store/results";
import type { AnalysisState } from "../controls/use-analysis";
import { useMappingSettings } from "./settings";

/** One fewer than the pool has workers, so that the Gantt chart of a chosen design never waits. */
const MOST_AT_ONCE = 3;

export interface Curves {
  readonly run: AnalysisState<"explore">;
  /** Those of the present question, as far as they have got. */
  readonly curves: readonly Curve[];
  /** Why one of them ended early, if any did. */
  readonly stoppedBy?: StopReason;
}

export function useCurves(model: Model): Curves {
  const { mostProcessors, weighted, timeLimit } = useMappingSettings();
  // The most processors go first, since their curve spans the chart.
  const jobs = useMemo(
    () =>
      Array.from({ length: mostProcessors }, (_, place) => {
        const processors = mostProcessors - place;
        const options: OptionsOf<"explore"> = { processors, only: true, weighted, expand: true, timeLimit };
        return { variant: String(processors), options, key: questionKey(model, options) };
      }),
    [model, mostProcessors, weighted, timeLimit],
  );
  const [stopped, setStopped] = useState<typeof jobs>();
  const slots = useResults(useShallow((runs) => jobs.map(({ variant }) => runIn(runs, "explore", variant))));
  const runs = slots.map((run, place) => (run?.key === jobs[place].key ? run : undefined));
  const open = jobs.filter((_, place) => (runs[place]?.state ?? "running") === "running");

  useEffect(() => {
    if (stopped === jobs) return;
    for (const { variant, options } of open.slice(0, MOST_AT_ONCE)) request("explore", model, options, variant);
  });
  useEffect(() => {
    const releases = jobs.map(
      ({ variant }) =>
        () =>
          stop("explore", variant, false),
    );
    return () => releases.forEach((release) => release());
  }, [jobs]);

  const curves = useMemo(() => {
    const found = slots.flatMap((run, place) =>
      run?.answer?.key === jobs[place].key && !isFault(run.answer.result) ? run.answer.result.curves : [],
    );
    return found.toReversed().map((curve) => ({
      ...curve,
      designs: curve.designs.map((design) => ({ ...design, dominated: isDominated(design, curve.processors, found) })),
    }));
  }, [slots, jobs]);

  const failed = runs.find((run) => run?.state === "refused" || run?.state === "crashed");
  const answer = slots.find((run, place) => run?.answer?.key === jobs[place].key)?.answer;
  const run: AnalysisState<"explore"> = {
    state: stopped === jobs ? "stopped" : open.length > 0 ? "running" : "done",
    ...failed,
    answer,
    result: answer?.result,
    name: "explore",
    stop: () => {
      setStopped(jobs);
      for (const { variant } of jobs) stop("explore", variant, false);
    },
    restart: () => {
      setStopped(undefined);
      jobs.forEach(({ variant, options }, place) => {
        if (runs[place]?.state === "crashed") request("explore", model, options, variant, true);
      });
    },
  };
  const [stoppedBy] = slots.flatMap((slot, place) =>
    slot?.answer?.key === jobs[place].key && !isFault(slot.answer.result) ? (slot.answer.result.stoppedBy ?? []) : [],
  );
  return { run, curves, stoppedBy };
}

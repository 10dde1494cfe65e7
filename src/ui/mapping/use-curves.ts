// One search for each number of processors, side by side on the worker pool, seen as a single run.
import { useEffect, useMemo, useState } from "react";
import { useShallow } from "zustand/react/shallow";
import type { OptionsOf } from "../../core/analyses/table";
import { countsUpTo } from "../../core/analyses/mapping/explore/counts";
import { isDominated } from "../../core/analyses/mapping/explore/dominance";
import type { Explored } from "../../core/analyses/mapping/explore/explore";
import { SERIES_COLOURS } from "../../core/figures/shapes";
import type { Model } from "../../core/model/model";
import { provenance } from "../../core/search/provenance";
import { isFault } from "../../core/graph/faults";
import { questionKey, request, runIn, stop, useResults } from "../../store/results";
import { type AnalysisState, searchSettings } from "../controls/use-analysis";
import type { Grain } from "./grain";
import { useMappingSettings } from "./settings";

/** One fewer than the pool has workers. The last finds the first designs, and is then free for a Gantt chart. */
const MOST_AT_ONCE = 3;
export const MOST_CURVES = SERIES_COLOURS;

/** The result that one search for all the curves would give. Of two curves for one count, the later stays. */
function merged(parts: readonly Explored[]): Explored {
  const byCount = new Map(parts.flatMap(({ curves }) => curves).map((curve) => [curve.processors, curve]));
  const all = [...byCount.values()].sort((one, other) => one.processors - other.processors);
  const hasDesigns = parts.some(({ status }) => status === "ok");
  return {
    // What holds for all parts, such as whether they place whole actors.
    ...parts[0],
    status: hasDesigns ? "ok" : "unknown",
    optimal: false,
    ...provenance<"local-search">(
      hasDesigns ? "local-search" : "none",
      parts.find(({ stoppedBy }) => stoppedBy)?.stoppedBy,
    ),
    settled: parts.every(({ settled }) => settled),
    curves: all.map((curve) => ({
      ...curve,
      designs: curve.designs.map((design) => ({ ...design, dominated: isDominated(design, curve.processors, all) })),
    })),
  };
}

interface Job {
  readonly variant: string;
  readonly options: OptionsOf<"explore">;
  readonly key: string;
}

/** The most processors go first, since their curve spans the chart. A job for first designs covers those that must wait. */
function jobsFor(model: Model, common: OptionsOf<"explore">, most: number, areOwn: boolean): Job[] {
  const job = (variant: string, count: number, extent: OptionsOf<"explore">): Job => {
    const options = { ...common, ...extent, ...(areOwn ? { cores: count } : { processors: count }) };
    return { variant, options, key: questionKey(model, options) };
  };
  const counts = countsUpTo(most, MOST_CURVES).toReversed();
  return [
    ...counts.map((count) => job(String(count), count, { only: true })),
    ...(counts.length > MOST_AT_ONCE ? [job("first", counts[MOST_AT_ONCE], { quick: true })] : []),
  ];
}

/** Its answer is always to the present question, with the curves as far as they have got. */
export function useCurves(model: Model, grain: Grain, ownCores?: number): AnalysisState<"explore"> {
  const { mostProcessors, weighted } = useMappingSettings();
  const { timeLimit } = searchSettings.use();
  const jobs = useMemo(() => {
    const common = { weighted, timeLimit, ...(grain === "actors" ? { wholeActors: true } : { expand: true }) };
    return jobsFor(model, common, ownCores ?? mostProcessors, ownCores !== undefined);
  }, [model, grain, ownCores, mostProcessors, weighted, timeLimit]);
  const [stopped, setStopped] = useState<typeof jobs>();
  const slots = useResults(useShallow((runs) => jobs.map(({ variant }) => runIn(runs, "explore", variant))));
  const runs = slots.map((run, place) => (run?.key === jobs[place].key ? run : undefined));
  const open = jobs.filter((_, place) => (runs[place]?.state ?? "running") === "running");

  useEffect(() => {
    if (stopped === jobs) return;
    const due = open.filter(({ options }, place) => place < MOST_AT_ONCE || options.quick);
    for (const { variant, options } of due) request("explore", model, options, variant);
  });
  useEffect(() => {
    const releases = jobs.map(
      ({ variant }) =>
        () =>
          stop("explore", variant, false),
    );
    return () => releases.forEach((release) => release());
  }, [jobs]);

  const answer = useMemo(() => {
    const answers = slots.flatMap((run, place) => (run?.answer?.key === jobs[place].key ? [run.answer] : []));
    const parts = answers.flatMap(({ result }) => (isFault(result) ? [] : [result]));
    return parts.length > 0 ? { ...answers[0], result: merged(parts.toReversed()) } : answers.at(0);
  }, [slots, jobs]);

  const failed = runs.find((run) => run?.state === "refused" || run?.state === "crashed");
  return {
    state: stopped === jobs ? "stopped" : open.length > 0 ? "running" : "done",
    ...failed,
    answer,
    result: answer?.result,
    name: "explore",
    isSearch: true,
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
}

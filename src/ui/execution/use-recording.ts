import { useMemo } from "react";
import type { Recording } from "../../core/figures/gantt-rows";
import { compile } from "../../core/graph/net";
import type { Model } from "../../core/model/model";
import { type AnalysisState, useAnalysis } from "../controls/use-analysis";

/** The latest self-timed execution in this variant, which `run.result` says to be current or not. */
export function useRecording(
  model: Model | undefined,
  variant = "",
  iterations?: number,
): { run: AnalysisState<"execution">; recording?: Recording } {
  const run = useAnalysis("execution", model, { iterations }, variant);
  const { answer } = run;
  const recording = useMemo(
    () =>
      answer && answer.result.status !== "inconsistent"
        ? { model: answer.model, net: compile(answer.model), execution: answer.result }
        : undefined,
    [answer],
  );
  return { run, recording };
}

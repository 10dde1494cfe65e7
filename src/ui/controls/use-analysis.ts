import { useEffect, useMemo } from "react";
import type { AnalysisName, OptionsOf, ResultOf } from "../../core/analyses/table";
import type { Model } from "../../core/model/model";
import { useSubject } from "../../store/document";
import { type Answer, holdSlot, questionKey, type Run, request, runIn, stop, useResults } from "../../store/results";

export interface AnalysisState<Name extends AnalysisName> extends Omit<Run<Name>, "key"> {
  /** The answer to this very question, if there is one yet. `answer` may be to an older one. */
  readonly result?: ResultOf<Name>;
  readonly stop: () => void;
  readonly restart: () => void;
}

function stateOf<Name extends AnalysisName>(
  run: Run<Name> | undefined,
  key: string,
): Omit<AnalysisState<Name>, "stop" | "restart"> {
  const answer: Answer<Name> | undefined = run?.answer;
  return {
    ...(run?.key === key ? run : { state: "running" }),
    answer,
    result: answer?.key === key ? answer.result : undefined,
  };
}

/** Runs the analysis while the component is shown and there is a model. Each `variant` has one user at a time. */
export function useAnalysis<Name extends AnalysisName>(
  name: Name,
  model: Model | undefined,
  options: OptionsOf<Name>,
  variant = "",
): AnalysisState<Name> {
  const optionsText = JSON.stringify(options);
  const steadyOptions = useMemo((): OptionsOf<Name> => JSON.parse(optionsText), [optionsText]);
  const key = useMemo(() => (model ? questionKey(model, steadyOptions) : "none"), [model, steadyOptions]);
  const run = useResults((runs) => runIn(runs, name, variant));
  const isActive = model !== undefined;

  useEffect(() => {
    if (model) request(name, model, steadyOptions, variant);
  }, [name, model, steadyOptions, variant]);
  useEffect(() => (isActive ? holdSlot(name, variant) : undefined), [name, variant, isActive]);

  return {
    ...stateOf(run, key),
    stop: () => stop(name, variant, true),
    restart: () => model && request(name, model, steadyOptions, variant, true),
  };
}

/** The document's throughput, which the store keeps up to date by itself. */
export function useThroughput(): AnalysisState<"throughput"> {
  const subject = useSubject();
  const key = useMemo(() => questionKey(subject, {}), [subject]);
  const run = useResults((runs) => runIn(runs, "throughput"));
  return {
    ...stateOf(run, key),
    stop: () => stop("throughput", "", true),
    restart: () => request("throughput", subject, {}, "", true),
  };
}

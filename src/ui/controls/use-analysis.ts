import { useEffect, useMemo } from "react";
import type { AnalysisName, OptionsOf, ResultOf } from "../../core/analyses/table";
import type { Model } from "../../core/model/model";
import { useSubject } from "../../store/document";
import { type Answer, questionKey, type Run, request, runIn, stop, useResults } from "../../store/results";
import { viewSettings } from "../../store/view-settings";

export interface AnalysisState<Name extends AnalysisName> extends Omit<Run<Name>, "key"> {
  readonly name: Name;
  /** Whether it runs under the time limit that the user sets. */
  readonly isSearch?: boolean;
  /** The answer to this very question, if there is one yet. `answer` may be to an older one. */
  readonly result?: ResultOf<Name>;
  readonly stop: () => void;
  readonly restart: () => void;
}

function stateOf<Name extends AnalysisName>(
  run: Run<Name> | undefined,
  key: string,
): Omit<AnalysisState<Name>, "name" | "stop" | "restart"> {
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
  // Nobody waits for a run whose view has closed.
  useEffect(() => (isActive ? () => stop(name, variant, false) : undefined), [name, variant, isActive]);

  return {
    ...stateOf(run, key),
    name,
    stop: () => stop(name, variant, true),
    restart: () => model && request(name, model, steadyOptions, variant, true),
  };
}

/** One time limit serves the searches of all views. */
export const searchSettings = viewSettings("search", () => ({ timeLimit: 20 }));

/** `useAnalysis` under the user's time limit, with the best answer so far while it runs. */
export function useSearch<Name extends AnalysisName>(
  name: Name,
  model: Model | undefined,
  options: OptionsOf<Name>,
  variant = "",
): AnalysisState<Name> {
  const { timeLimit } = searchSettings.use();
  return { ...useAnalysis(name, model, Object.assign({ timeLimit }, options), variant), isSearch: true };
}

/** The document's throughput, which the store keeps up to date by itself. */
export function useThroughput(): AnalysisState<"throughput"> {
  const subject = useSubject();
  const key = useMemo(() => questionKey(subject, {}), [subject]);
  const run = useResults((runs) => runIn(runs, "throughput"));
  return {
    ...stateOf(run, key),
    name: "throughput",
    stop: () => stop("throughput", "", true),
    restart: () => request("throughput", subject, {}, "", true),
  };
}

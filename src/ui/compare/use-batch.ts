import { useEffect, useMemo, useState } from "react";
import type { BatchAnswer } from "../../core/analyses/row";
import type { AnalysisName, OptionsOf, ResultOf } from "../../core/analyses/table";
import type { Model } from "../../core/model/model";
import { runBatch } from "../../store/batches";

export interface Batch<Name extends AnalysisName> {
  /** One for each model. Nothing while it is awaited. */
  readonly answers: readonly (BatchAnswer<ResultOf<Name>> | undefined)[];
  readonly done: number;
  readonly state: "running" | "done" | "stopped";
  readonly stop: () => void;
  readonly restart: () => void;
}

/** Lets a burst of edits pass before a batch starts, and gathers its answers between two drawings. */
const [SETTLING_TIME, DRAWING_INTERVAL] = [60, 120];

/** The answers of the latest batch with a key. They outlast its view, which is built anew when a tablet is turned. */
let latest: { readonly key: string; readonly answers: readonly unknown[] } | undefined;

/** Errors are left out, since a second try may mend them. */
function answersKept<Name extends AnalysisName>(key: string | undefined): Batch<Name>["answers"] | undefined {
  if (!latest || latest.key !== key) return undefined;
  // A key starts with the name of the analysis whose answers it holds.
  const answers = latest.answers as Batch<Name>["answers"];
  return answers.map((answer) => (answer?.status === "error" ? undefined : answer));
}

/**
 * Runs while the component is shown, and starts again when `models` changes its identity. With a `modelsKey` that tells
 * what the models are, a batch that is shown again goes on where it was.
 */
export function useBatch<Name extends AnalysisName>(
  name: Name,
  models: readonly (() => Model)[],
  options: OptionsOf<Name>,
  modelsKey?: string,
): Batch<Name> {
  const optionsText = JSON.stringify(options);
  const question = useMemo(() => {
    const steady: OptionsOf<Name> = JSON.parse(optionsText);
    const key = modelsKey && name + optionsText + modelsKey;
    return { models, options: steady, key, initial: answersKept<Name>(key) ?? models.map(() => undefined) };
  }, [name, models, optionsText, modelsKey]);
  const [found, setFound] = useState<{ question: object; answers: Batch<Name>["answers"] }>();
  const [stopped, setStopped] = useState<object>();
  const isStopped = stopped === question;
  // After a stop, only the models without an answer are run.
  const [resumed, setResumed] = useState<typeof found>();
  const known = resumed?.question === question ? resumed.answers : question.initial;

  useEffect(() => {
    if (isStopped) return undefined;
    const answers: (BatchAnswer<ResultOf<Name>> | undefined)[] = [...known];
    const awaited = [...answers.keys()].filter((index) => answers[index] === undefined);
    let [left, cancel] = [awaited.length, (): void => {}];
    let drawing: ReturnType<typeof setTimeout> | undefined;
    let isWanted = true;
    const show = (): void => {
      drawing = undefined;
      if (!isWanted) return;
      const shown = [...answers];
      if (question.key) latest = { key: question.key, answers: shown };
      setFound({ question, answers: shown });
    };
    const start = setTimeout(() => {
      const awaitedModels = awaited.map((index) => question.models[index]);
      cancel = runBatch(name, awaitedModels, question.options, (place, answer) => {
        answers[awaited[place]] = answer;
        if (--left === 0) show();
        else drawing ??= setTimeout(show, DRAWING_INTERVAL);
      });
    }, SETTLING_TIME);
    return () => {
      isWanted = false;
      clearTimeout(start);
      cancel();
    };
  }, [name, question, isStopped, known]);

  const answers = found?.question === question ? found.answers : question.initial;
  const done = answers.filter((answer) => answer !== undefined).length;
  return {
    answers,
    done,
    state: done === answers.length ? "done" : isStopped ? "stopped" : "running",
    stop: () => setStopped(question),
    restart: () => {
      setResumed({ question, answers });
      setStopped(undefined);
    },
  };
}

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

/** Runs while the component is shown, and starts again when `models` changes its identity. */
export function useBatch<Name extends AnalysisName>(
  name: Name,
  models: readonly (() => Model)[],
  options: OptionsOf<Name>,
): Batch<Name> {
  const optionsText = JSON.stringify(options);
  const question = useMemo(() => {
    const steady: OptionsOf<Name> = JSON.parse(optionsText);
    return { models, options: steady, blank: models.map(() => undefined) };
  }, [models, optionsText]);
  const [found, setFound] = useState<{ question: object; answers: Batch<Name>["answers"] }>();
  const [stopped, setStopped] = useState<object>();
  const isStopped = stopped === question;
  // After a stop, only the models without an answer are run.
  const [resumed, setResumed] = useState<typeof found>();
  const known = resumed?.question === question ? resumed.answers : question.blank;

  useEffect(() => {
    if (isStopped) return undefined;
    const answers: (BatchAnswer<ResultOf<Name>> | undefined)[] = [...known];
    const awaited = [...answers.keys()].filter((index) => answers[index] === undefined);
    let [left, cancel] = [awaited.length, (): void => {}];
    let drawing: ReturnType<typeof setTimeout> | undefined;
    let isWanted = true;
    const show = (): void => {
      drawing = undefined;
      if (isWanted) setFound({ question, answers: [...answers] });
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

  const answers = found?.question === question ? found.answers : question.blank;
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

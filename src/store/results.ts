// Runs of analyses. Each slot holds its newest request; a run's key says which question its result answers.
import { create } from "zustand";
import type { AnalysisName, OptionsOf, ResultOf } from "../core/analyses/table";
import type { ErrorCode, Remedy } from "../core/model/errors";
import type { Model } from "../core/model/model";
import { NOT_LOADED } from "../workers/failed-loads";
import { analyse } from "../workers/jobs";
import { keyOf, useDocument, useSubject } from "./document";
import { notify } from "./notices";

export interface Answer<Name extends AnalysisName> {
  readonly key: string;
  /** The model that was analysed. */
  readonly model: Model;
  readonly result: ResultOf<Name>;
}

export interface Run<Name extends AnalysisName> {
  readonly key: string;
  readonly state: "running" | "done" | "stopped" | "refused" | "crashed";
  readonly code?: ErrorCode;
  readonly message?: string;
  readonly remedy?: Remedy;
  /** The latest answer in this slot, which may be to an older question. */
  readonly answer?: Answer<Name>;
}

type Runs = Readonly<Record<string, Run<AnalysisName> | undefined>>;

export const useResults = create<Runs>(() => ({}));

const slotOf = (name: AnalysisName, variant = ""): string => `${name}:${variant}`;

export function runIn<Name extends AnalysisName>(runs: Runs, name: Name, variant = ""): Run<Name> | undefined {
  // `request` files every run under its own analysis's name.
  return runs[slotOf(name, variant)] as Run<Name> | undefined;
}

export const questionKey = (model: Model, options: object): string => JSON.stringify(options) + keyOf(model);

/** Lets a burst of edits pass, and the period show first, before anything more costly starts. */
const SETTLING_TIME = 60;

const cancellers = new Map<string, () => void>();

let quickThroughput: ((model: Model) => ResultOf<"throughput"> | undefined) | undefined;

/** Milliseconds after the first answer. Until then, and if the code does not load, the worker answers all edits. */
const QUICK_THROUGHPUT_DELAY = 500;
const stopAwaitingFirstAnswer = useResults.subscribe((runs) => {
  if (!runIn(runs, "throughput")?.answer) return;
  stopAwaitingFirstAnswer();
  setTimeout(() => {
    import("../core/analyses/throughput/throughput/quick-throughput").then(
      (loaded) => (quickThroughput = loaded.quickThroughput),
      () => {},
    );
  }, QUICK_THROUGHPUT_DELAY);
});

/** Does nothing if the slot has this question already, unless `again`. */
export function request<Name extends AnalysisName>(
  name: Name,
  model: Model,
  options: OptionsOf<Name>,
  variant = "",
  again = false,
): void {
  const slot = slotOf(name, variant);
  const key = questionKey(model, options);
  const earlier = useResults.getState()[slot];
  if (earlier?.key === key && !again) return;
  cancellers.get(slot)?.();

  let isWanted = true;
  const update = (fields: Omit<Run<Name>, "key">): void => {
    if (isWanted) useResults.setState((runs) => ({ [slot]: { key, answer: runs[slot]?.answer, ...fields } }));
  };
  const start = (): void => {
    const progress = (result: ResultOf<Name>): void => update({ state: "running", answer: { key, model, result } });
    const job = analyse(name, model, options, "timeLimit" in options ? progress : undefined);
    cancelJob = () => job.cancel();
    void job.outcome.then((outcome) => {
      if (outcome.kind === "done") update({ state: "done", answer: { key, model, result: outcome.value } });
      else update({ ...outcome, state: outcome.kind, answer: undefined });
      // Progress travels by another channel, and may arrive after the result.
      isWanted = false;
      // A failed load has a notice of its own, which offers a reload.
      if (outcome.kind === "crashed" && outcome.message !== NOT_LOADED)
        notify("error", "An analysis crashed", [
          outcome.message,
          "Its worker was replaced, and your graph is unharmed.",
        ]);
    });
  };
  const timer = name === "throughput" ? undefined : setTimeout(start, SETTLING_TIME);
  let cancelJob = (): void => clearTimeout(timer);
  if (timer === undefined) start();
  cancellers.set(slot, () => {
    isWanted = false;
    cancelJob();
  });
  update({ state: "running" });
}

/** Keeps the best answer so far. Unless `byUser`, the next request for the same question starts it again. */
export function stop(name: AnalysisName, variant: string, byUser: boolean): void {
  const slot = slotOf(name, variant);
  const run = useResults.getState()[slot];
  if (run?.state !== "running") return;
  cancellers.get(slot)?.();
  useResults.setState({ [slot]: { ...run, state: "stopped", key: byUser ? run.key : "" } });
}

/** Nothing if it takes a worker. A crash is left to the worker too, which reports it without harm to the edit. */
function answerAtOnce(model: Model): Answer<"throughput"> | undefined {
  try {
    const result = quickThroughput?.(model);
    return result && { key: questionKey(model, {}), model, result };
  } catch {
    return undefined;
  }
}

// A small graph's period is drawn with the edit, in one pass. Any other is asked for here, not from a view, so that the
// worker is busy while the page draws the edit.
useSubject.subscribe((subject) => {
  const answer = answerAtOnce(subject);
  if (!answer) return request("throughput", subject, {});
  cancellers.get(slotOf("throughput"))?.();
  cancellers.delete(slotOf("throughput"));
  useResults.setState({ [slotOf("throughput")]: { key: answer.key, state: "done", answer } });
});

// The results of another document are not even worth showing dimmed.
useDocument.subscribe(({ id }, earlier) => {
  if (id === earlier.id) return;
  for (const cancel of cancellers.values()) cancel();
  useResults.setState({}, true);
  request("throughput", useSubject.getState(), {});
});

/** Whether a run ended because a file of the page did not load, which is no fault of the analysis. */
export const didNotLoad = ({ message }: { readonly message?: string }): boolean => message === NOT_LOADED;

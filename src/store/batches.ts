// One analysis on many models, a few at a time, as a sweep or a comparison of variants needs.
import type { BatchAnswer } from "../core/analyses/row";
import type { AnalysisName, OptionsOf, ResultOf } from "../core/analyses/table";
import { attempt, Refusal } from "../core/model/errors";
import type { Model } from "../core/model/model";
import { analyse } from "../workers/jobs";
import type { Job } from "../workers/outcome";
import { questionKey } from "./results";

/** The pool has four workers, and the summary needs some of them meanwhile. */
const AT_ONCE = 2;

/** An edit leaves the variants as they were, so their answers are kept. */
const MOST_KEPT = 24;
const kept = new Map<string, unknown>();

/** Coarse to fine: both ends, the middle, the quarters and so on, so that the whole curve shows early. */
function visitingOrder(count: number): number[] {
  const order = new Set(count > 0 ? [0, count - 1] : []);
  for (let step = 2 ** Math.ceil(Math.log2(count)); step >= 1; step /= 2)
    for (let index = 0; index < count; index += step) order.add(index);
  return [...order];
}

/** A model that cannot be made is answered with the reason. Returns the function that stops the batch. */
export function runBatch<Name extends AnalysisName>(
  name: Name,
  models: readonly (() => Model)[],
  options: OptionsOf<Name>,
  onAnswer: (index: number, answer: BatchAnswer<ResultOf<Name>>) => void,
): () => void {
  const waiting = visitingOrder(models.length).reverse();
  const running = new Set<Job<ResultOf<Name>>>();

  const answerFor = async (model: Model | Refusal): Promise<BatchAnswer<ResultOf<Name>>> => {
    if (model instanceof Refusal) return { status: "error", message: model.message };
    const key = models.length <= MOST_KEPT / 2 ? name + questionKey(model, options) : "";
    // A key starts with the name of the analysis whose result it holds.
    if (kept.has(key)) return kept.get(key) as ResultOf<Name>;
    const job = analyse(name, model, options);
    running.add(job);
    const outcome = await job.outcome;
    running.delete(job);
    if (outcome.kind !== "done") return { status: "error", message: outcome.message };
    if (key) kept.set(key, outcome.value);
    for (const oldest of [...kept.keys()].slice(0, -MOST_KEPT)) kept.delete(oldest);
    return outcome.value;
  };
  const work = async (): Promise<void> => {
    for (let index = waiting.pop(); index !== undefined; index = waiting.pop())
      onAnswer(index, await answerFor(attempt(models[index])));
  };
  for (let lane = 0; lane < AT_ONCE; lane++) void work();
  return () => {
    waiting.length = 0;
    for (const job of running) job.cancel();
  };
}

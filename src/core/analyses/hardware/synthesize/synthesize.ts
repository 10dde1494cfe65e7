// The cheapest hardware that meets a deadline, after Shenoy, Choudhary and Banerjee, "An algorithm for synthesis of
// large time-constrained heterogeneous adaptive systems". It first finds the cheapest selection: an implementation for
// each actor, with no unit shared. List scheduling then shares units, and the exact method goes on to search all
// designs. The solver gives the proofs where the numbers are within its range. Beyond it, or if it fails, branch and
// bound does.
import type { Model } from "../../../model/model";
import { isLate, unlessInterrupted, unlessInterruptedAsync } from "../../../search/budget";
import type { RunContext } from "../../../search/progress";
import type { StopReason } from "../../../search/provenance";
import { solveMilp } from "../../../solvers/highs";
import { lpText } from "../../../solvers/lp-text";
import { isInSolverRange } from "../../../solvers/milp-range";
import { platformOf, tokenFreeCycle } from "../platform";
import { BestDesigns, type Objective } from "./best-designs";
import { exactProgram, isExactProgramTooLarge } from "./exact-program";
import { searchExactly } from "./exact-search";
import { onePass } from "./list-scheduler";
import { reruns } from "./reruns";
import { type SynthesisProblem, problemOf, type SynthesisOptions } from "./problem";
import { quickSelections } from "./quick-selection";
import type { NoSynthesis, Synthesis, SynthesisResult } from "./result";
import { selectionProgram } from "./selection-program";
import { solveSelection } from "./solve-selection";

export type { Synthesis, SynthesisResult };

type Method = NonNullable<SynthesisOptions["method"]>;

/**
 * Nodes times actors. Branch and bound shares a few tasks much sooner than the solver does, so it has the first try.
 */
const FIRST_SEARCH_EFFORT = 200_000;

/** List scheduling of the best selection. False if the time ran out first. */
function share(problem: SynthesisProblem, best: BestDesigns, method: Method, isQuick: boolean): boolean {
  const selection = best.design("selectionCost");
  if (!selection) return true;
  const isPreliminary = !best.isProved("selectionCost");
  const first = onePass(problem, selection);
  if (first) best.offerOnePass(first, isPreliminary ? "quick-list" : "one-pass");
  if (method === "one-pass") return true;
  for (const design of reruns(problem, selection, first, isQuick)) {
    if (best.isProved("cost")) return true;
    if (isLate()) return false;
    if (design) best.offerDesign(design, isPreliminary ? "quick-list" : "list");
  }
  return true;
}

function proveBySearch(problem: SynthesisProblem, best: BestDesigns, objective: Objective, mostNodes = Infinity): void {
  const isShared = objective === "cost";
  const isExhausted = searchExactly(problem, {
    isShared,
    mostNodes,
    costToBeat: () => best.cost(objective),
    onFound: (design) =>
      isShared ? best.offerDesign(design, "branch-and-bound") : best.offerSelection(design, "branch-and-bound"),
  });
  if (isExhausted) best.raiseBound(objective, best.cost(objective));
}

async function select(problem: SynthesisProblem, best: BestDesigns, method: Method): Promise<void> {
  const isOver = (): boolean => best.isProved("selectionCost") || isLate();
  for (const selection of quickSelections(problem)) best.offerSelection(selection, "greedy-selection");
  if (isOver()) return;
  share(problem, best, method, true);
  if (isOver()) return;
  await solveSelection(problem, {
    best: () => best.design("selectionCost"),
    onFound: (selection) => best.offerSelection(selection, "selection-program"),
    onBound: (bound) => best.raiseBound("selectionCost", bound),
  });
  if (isOver()) return;
  // The search may use up the time, so sharing comes first.
  share(problem, best, method, false);
  proveBySearch(problem, best, "selectionCost");
}

async function shareExactly(problem: SynthesisProblem, best: BestDesigns): Promise<void> {
  proveBySearch(problem, best, "cost", FIRST_SEARCH_EFFORT / problem.candidates.length);
  if (best.isProved("cost") || isLate()) return;
  const { milp, read, startFrom } = exactProgram(problem, best.cost("cost"));
  const start = best.design("cost");
  if (isInSolverRange(milp)) {
    const { bound } = await solveMilp(milp, {
      start: start && startFrom(start),
      onSolution: (values) => best.offerDesign(read(values), "exact"),
      onBound: (reached) => best.raiseBound("cost", reached),
    });
    best.raiseBound("cost", bound);
  }
  if (!best.isProved("cost")) proveBySearch(problem, best, "cost");
}

/** Why sharing ended early, if it did. */
async function finish(problem: SynthesisProblem, best: BestDesigns, method: Method): Promise<StopReason | undefined> {
  const isListed = unlessInterrupted(() => share(problem, best, method, false));
  if (!isListed || !best.isProved("selectionCost")) return "time-limit";
  if (method !== "exact" || !best.design("cost") || best.isProved("cost")) return undefined;
  if (isExactProgramTooLarge(problem, best.cost("cost"))) return "size-limit";
  if (!isLate()) await unlessInterruptedAsync(() => shareExactly(problem, best));
  return best.isProved("cost") ? undefined : "time-limit";
}

export async function synthesize(
  model: Model,
  question: SynthesisOptions,
  context: RunContext<SynthesisResult> = {},
): Promise<SynthesisResult> {
  const platform = platformOf(model, question);
  const fault = tokenFreeCycle(platform.model);
  if (fault) return fault;
  const problem = problemOf(platform, question);
  const { method = "list" } = question;
  const best = new BestDesigns(problem, question, context);
  const isUninterrupted = await unlessInterruptedAsync(() => select(problem, best, method).then(() => true));
  return best.result(isUninterrupted ? await finish(problem, best, method) : "time-limit");
}

/** The selection program, or with the exact method the one that shares units. */
export function synthesisLp(model: Model, result: Synthesis | NoSynthesis): string {
  const { question } = result;
  const problem = problemOf(platformOf(model, question), question);
  const isExact = question.method === "exact";
  const { milp } = isExact
    ? exactProgram(problem, result.status === "ok" ? result.cost : Infinity)
    : selectionProgram(problem);
  return lpText(
    milp,
    `The cheapest ${isExact ? "design" : "selection"} for deadline ${problem.deadline} and period ${problem.period}`,
  );
}

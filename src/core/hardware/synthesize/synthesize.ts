// The cheapest hardware that meets a deadline: first the cheapest selection with nothing shared, then sharing.
import { sum } from "../../graph/integers";
import { largest, smallest } from "../../lists";
import { confirm } from "../../model/errors";
import { type ById, byId, type Model } from "../../model/model";
import { type Ratio, toRatio } from "../../model/ratio";
import { reporter } from "../../progress";
import { isLate, type RunContext } from "../../run-context";
import { solveMilp } from "../../solvers/highs";
import { lpText } from "../../solvers/lp-text";
import type { Fault } from "../../throughput/faults";
import { platformOf, tokenFreeCycle } from "../platform";
import type { Unanswered } from "../search";
import { type BillLine, billOf, costOf, isValid } from "./check";
import { exactProgram } from "./exact-program";
import { listDesigns } from "./list-scheduler";
import {
  type Design,
  durationsOf,
  type Problem,
  problemOf,
  renumbered,
  rowOf,
  type SynthesisOptions,
  transferOf,
} from "./problem";
import { quickSelections, selectionOf } from "./quick-selection";
import { type SynthesisProgram, selectionProgram } from "./selection-program";

export interface BuiltActor {
  readonly implementation: string;
  readonly start: number;
  /** With its outgoing transfers. */
  readonly end: number;
  readonly resource?: string;
  readonly units: readonly number[];
}

export interface BuiltDesign {
  readonly actors: ById<BuiltActor>;
  readonly transfers: ById<string>;
  readonly bill: readonly BillLine[];
}

export interface Synthesis {
  readonly status: "ok";
  readonly selectionCost: number;
  readonly selectionOptimal: boolean;
  readonly cost: number;
  readonly optimal: boolean;
  /** Proved lower bounds. */
  readonly bounds: { readonly selectionCost: number; readonly cost: number };
  readonly units: ById<number>;
  readonly selection: BuiltDesign;
  readonly design: BuiltDesign;
  readonly budgets?: ById<Ratio>;
  readonly question: SynthesisOptions;
}

export type SynthesisResult = Synthesis | Unanswered<SynthesisOptions> | Fault;

function describe(problem: Problem, design: Design): BuiltDesign {
  const { model, resources } = problem;
  const durations = durationsOf(problem, design);
  return {
    actors: byId(model.actors, (actor) => {
      const [{ id, resource }, start] = [rowOf(problem, design, actor), design.starts[actor]];
      return {
        implementation: id,
        start,
        end: start + durations[actor],
        resource: resources[resource]?.id,
        units: design.units[actor],
      };
    }),
    transfers: Object.fromEntries(
      model.channels.flatMap(({ id }, channel) => {
        const transfer = transferOf(problem, design, channel);
        return transfer ? [[id, transfer.id]] : [];
      }),
    ),
    bill: billOf(problem, design),
  };
}

/** Every actor pays for its own row, and at least one of them for its units too. */
function simpleBound({ candidates }: Problem): number {
  const own = candidates.map((rows) => smallest(rows.map(({ cost }) => cost)));
  return (
    sum(own) +
    Math.max(0, largest(candidates.map((rows, actor) => smallest(rows.map(({ price }) => price)) - own[actor])))
  );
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
  const best: { selectionCost?: Design; cost?: Design } = {};
  const bounds = {
    selectionCost: sum(problem.candidates.map((rows) => smallest(rows.map(({ price }) => price)))),
    cost: simpleBound(problem),
  };
  type Level = keyof typeof bounds;
  const reached = (level: Level): number => (best[level] ? costOf(problem, best[level]) : Infinity);

  const current = (): SynthesisResult => {
    if (!best.selectionCost || !best.cost)
      return { status: bounds.selectionCost === Infinity ? "infeasible" : "unknown", optimal: false, question };
    const design = describe(problem, best.cost);
    return {
      status: "ok",
      selectionCost: reached("selectionCost"),
      selectionOptimal: reached("selectionCost") === bounds.selectionCost,
      cost: reached("cost"),
      optimal: reached("cost") === bounds.cost,
      bounds: { ...bounds },
      units: Object.fromEntries(
        design.bill.flatMap(({ kind, id, count }) => (kind === "resource" ? [[id, count]] : [])),
      ),
      selection: describe(problem, best.selectionCost),
      design,
      ...(problem.budgets.length > 0 && { budgets: byId(problem.groups, (group) => toRatio(problem.budgets[group])) }),
      question,
    };
  };
  const report = reporter(context, current);
  const offer = (design: Design | undefined, ...levels: Level[]): void => {
    const improved = levels.filter((level) => design && costOf(problem, design) < reached(level));
    if (!design || improved.length === 0) return;
    confirm(isValid(problem, design), "the design keeps every rule");
    for (const level of improved) best[level] = renumbered(problem, design);
    report(true);
  };
  const share = (isQuick: boolean): void => {
    if (!best.selectionCost) return;
    for (const design of listDesigns(problem, best.selectionCost, isQuick, context)) {
      offer(design, "cost");
      if (reached("cost") === bounds.cost) return;
    }
  };
  const prove = async <Found>(
    level: Level,
    build: () => SynthesisProgram<Found>,
    onFound: (found: Found) => void,
  ): Promise<void> => {
    if (reached(level) === bounds[level] || isLate(context)) return;
    const { milp, read, startFrom } = build();
    const onBound = (bound: number): void => {
      bounds[level] = Math.max(bounds[level], bound);
      report(false);
    };
    const start = best[level] && startFrom(best[level]);
    onBound(
      (
        await solveMilp(milp, {
          deadline: context.deadline,
          start,
          onSolution: (values) => onFound(read(values)),
          onBound,
        })
      ).bound,
    );
  };

  for (const selection of quickSelections(problem, context)) offer(selection, "selectionCost", "cost");
  share(true);
  await prove(
    "selectionCost",
    () => selectionProgram(problem),
    (choice) => offer(selectionOf(problem, choice), "selectionCost", "cost"),
  );
  share(false);
  if (question.method === "exact" && best.cost)
    await prove(
      "cost",
      () => exactProgram(problem, reached("cost")),
      (design) => offer(design, "cost"),
    );
  return current();
}

/** The selection program, or with the exact method the one that shares units. */
export function synthesisLp(model: Model, result: Synthesis | Unanswered<SynthesisOptions>): string {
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

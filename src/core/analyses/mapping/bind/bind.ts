// Whole actors on cores: a binding, a warm-up and an order for each core, and a capacity for each channel.
import type { Fault } from "../../../graph/faults";
import { Refusal } from "../../../model/errors";
import type { ById, Model } from "../../../model/model";
import { type Fraction, toRatio } from "../../../model/ratio";
import { type Deployment, deploymentOf } from "../../../model/sections/multicore";
import { isLate, OutOfTime, unlessInterrupted } from "../../../search/budget";
import { type RunContext, reporter } from "../../../search/progress";
import { type Provenance, provenance } from "../../../search/provenance";
import { firstBound, sharpened } from "./bounds";
import { coresOf, readPins } from "./cores";
import { coresUnder, numberedDeployment } from "./deployment";
import { type Design, Designer } from "./designer";
import { evaluate } from "./evaluate";
import { searchFirings } from "./firings";
import { type BindProblem, bindProblem, prepareLive } from "./problem";
import { rationed } from "./rationed";
import { type BindProducer, type Bound, checkedDesign, describe, inModelTime, type RatedDeployment } from "./result";
import { DesignSearch } from "./search";

export interface BindOptions {
  /** So many cores that are alike. Without it, they come from the model. */
  readonly processors?: number;
  /** Each reads `actor=core`. */
  readonly pin?: readonly string[];
  /** Leave out the random searches. */
  readonly quick?: boolean;
  readonly weighted?: boolean;
  /** Rate the model's own deployment. */
  readonly evaluate?: boolean;
}

export type BindResult = Bound | Fault;

/** The option `pin` for these actors. With a whole binding, `bind` gives the design and period for just that. */
export const pinsFor = (binding: ById<string>): string[] =>
  Object.entries(binding).map(([actor, core]) => `${actor}=${core}`);

function answer(rated: RatedDeployment, lowerBound: string, origin: Provenance<BindProducer>): Bound {
  const { period, ...rest } = rated;
  return { status: "ok", period, lowerBound, optimal: period === lowerBound, ...origin, ...rest };
}

/** The exact period of any deployment. Refuses one that does not fit the graph, and says why. */
export function rateDeployment(model: Model, deployment: Deployment, options: BindOptions = {}): BindResult {
  const graph = prepareLive(model);
  if (graph.status !== "consistent") return graph;
  const multicore = coresUnder(model, deployment, options.processors !== undefined);
  const problem = bindProblem(graph, multicore, { weighted: options.weighted });
  const numbered = numberedDeployment(problem, deployment);
  const rated = describe(problem, numbered, evaluate(problem, numbered));
  const { bound } = sharpened(problem, searchFirings(problem).firings, firstBound(problem), options.quick);
  return answer(rated, toRatio(inModelTime(problem, bound)), provenance("model"));
}

function searchDesign(problem: BindProblem, isQuick: boolean, context: RunContext<BindResult>): Bound {
  const designer = new Designer(problem);
  const search = new DesignSearch(designer, isQuick);
  let checked: { design: Design; rated: RatedDeployment } | undefined;
  const checkBest = (): void => {
    const design = search.best;
    if (design && design !== checked?.design)
      checked = { design, rated: checkedDesign(problem, designer.firings, design) };
  };
  const bestChecked = (isCutShort: boolean): Bound => {
    if (!checked) throw new OutOfTime();
    const origin = provenance(checked.design.producedBy, isCutShort && "time-limit");
    return answer(checked.rated, toRatio(inModelTime(problem, search.bound)), origin);
  };
  let reported: { design?: Design; bound?: Fraction } = {};
  const report = reporter(context, () => {
    reported = { design: search.best, bound: search.bound };
    checkBest();
    return bestChecked(false);
  });
  const keepUp = rationed(checkBest);
  const isFinished = unlessInterrupted(() => {
    for (const steps = search.run(); !steps.next().done; ) {
      if (search.best !== checked?.design) keepUp();
      if (!checked) checkBest();
      if (search.best !== reported.design || search.bound !== reported.bound) report();
      if (isLate()) return false;
    }
    return true;
  });
  unlessInterrupted(checkBest);
  return bestChecked(!isFinished || search.wasHurried || checked?.design !== search.best);
}

export function bind(model: Model, options: BindOptions = {}, context: RunContext<BindResult> = {}): BindResult {
  if (options.evaluate) {
    const deployment = deploymentOf(model);
    if (deployment) return rateDeployment(model, deployment, options);
    throw new Refusal("not-applicable", "The model has no deployment to rate.", { analysis: "bind" });
  }
  const multicore = coresOf(model, options.processors);
  const pins = readPins(model, multicore, options.pin ?? []);
  const graph = prepareLive(model);
  if (graph.status !== "consistent") return graph;
  return searchDesign(
    bindProblem(graph, multicore, { pins, weighted: options.weighted }),
    options.quick ?? false,
    context,
  );
}

// The design space with each actor whole on one core, as `bind` places it.
import type { Consistent } from "../../../graph/faults";
import { sum } from "../../../graph/integers";
import { toRatio } from "../../../model/ratio";
import type { Multicore } from "../../../model/sections/multicore";
import { isLate, millisecondsLeft, startTurn, unlessInterrupted } from "../../../search/budget";
import { type RunContext, reporter } from "../../../search/progress";
import { provenance } from "../../../search/provenance";
import { sizeUnitOf } from "../../storage";
import { alikeCores } from "../bind/cores";
import { Designer } from "../bind/designer";
import { type BindProblem, bindProblem } from "../bind/problem";
import { rationed } from "../bind/rationed";
import { inModelTime } from "../bind/result";
import { bestCoreSets } from "./core-sets";
import { type Explored, explored, type FullDesign } from "./result";
import { type CheckedDesign, WholeActorCurve } from "./whole-actor-curve";

const TURN_MILLISECONDS = 50;

function fullDesign({ rated }: CheckedDesign): Omit<FullDesign, "dominated"> {
  const { size, period, throughput, capacities } = rated;
  const cores = rated.cores.filter(({ order }) => order.length > 0);
  const mapping = cores.map(({ order }) => [...new Set(order.map(([actor]) => actor))]);
  return { size, period, throughput, capacities, mapping, cores };
}

export interface WholeActorOptions {
  /** The model's own cores. Without them the cores are alike. */
  readonly multicore?: Multicore;
  readonly weighted?: boolean;
  readonly maxSize?: number;
  readonly quick?: boolean;
}

/** A count is left out if no set of so few cores can run every actor. */
function problemsFor(
  graph: Consistent,
  counts: readonly number[],
  { multicore, weighted }: WholeActorOptions,
): BindProblem[] {
  if (!multicore) return counts.map((count) => bindProblem(graph, alikeCores(count), { weighted }));
  const sets = bestCoreSets(bindProblem(graph, multicore, { weighted }), counts[0]);
  return counts.flatMap((count) => {
    const cores = sets.get(count)?.map((core) => multicore.cores[core]);
    return cores ? bindProblem(graph, { ...multicore, cores }, { weighted }) : [];
  });
}

/** The curves take turns. They check what they have found while there is still time for that. */
function refine(curves: readonly WholeActorCurve[], report: () => void): void {
  const keepUp = rationed(() => catchUp(curves));
  for (let open = curves; open.length > 0 && !isLate(); open = open.filter(({ isFinished }) => !isFinished)) {
    for (const curve of open) {
      for (const isOver = startTurn(TURN_MILLISECONDS); !curve.isFinished && !isOver(); ) curve.advance();
      if (millisecondsLeft() < sum(curves.map(({ millisecondsToCatchUp }) => millisecondsToCatchUp))) catchUp(curves);
      else keepUp();
      report();
    }
  }
}

/** The most cores first, since their curve spans the chart. */
const catchUp = (curves: readonly WholeActorCurve[]): void => curves.toReversed().forEach((curve) => curve.catchUp());

export function exploreWholeActors(
  graph: Consistent,
  counts: readonly number[],
  options: WholeActorOptions,
  context: RunContext<Explored>,
): Explored {
  const { multicore, maxSize = Infinity, quick = false } = options;
  const problems = problemsFor(graph, counts, options);
  const curves: WholeActorCurve[] = [];
  const describe = (settled: boolean): Explored =>
    explored(
      problems.map((problem, place) => {
        const curve = curves.at(place);
        return {
          processors: problem.cores.length,
          ...(multicore && { cores: problem.cores.map(({ id }) => id) }),
          lowerBound: curve ? toRatio(inModelTime(problem, curve.bound)) : "0",
          designs: (curve?.steps ?? []).filter(({ size }) => size <= maxSize).map(fullDesign),
        };
      }),
      { settled, wholeActors: true, sizeUnit: sizeUnitOf(graph.model, options.weighted) },
    );
  const report = reporter(context, () => {
    catchUp(curves);
    return describe(false);
  });
  unlessInterrupted(() => {
    // Each curve gets its first design, however late, before any is refined.
    for (const problem of problems) {
      curves.push(new WholeActorCurve(new Designer(problem, curves.at(0)?.designer)));
      curves[curves.length - 1].advance();
      report(true);
    }
    if (!quick) refine(curves, report);
  });
  unlessInterrupted(() => catchUp(curves));
  const isDone = ({ isFinished, wasHurried, steps }: WholeActorCurve): boolean =>
    quick ? steps.length > 0 : isFinished && !wasHurried;
  const settled = curves.length === problems.length && curves.every(isDone);
  const result = describe(settled);
  return { ...result, ...provenance(result.producedBy, !settled && "time-limit") };
}

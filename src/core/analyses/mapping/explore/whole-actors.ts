// The design space with each actor whole on one core, as `bind` places it.
import type { Consistent } from "../../../graph/faults";
import { toRatio } from "../../../model/ratio";
import { isLate, startTurn, unlessInterrupted } from "../../../search/budget";
import { type RunContext, reporter } from "../../../search/progress";
import { provenance } from "../../../search/provenance";
import { alikeCores } from "../bind/cores";
import { bindProblem } from "../bind/problem";
import { inModelTime } from "../bind/result";
import { type Explored, explored, type FullDesign } from "./result";
import { type CheckedDesign, WholeActorCurve } from "./whole-actor-curve";

const TURN_MILLISECONDS = 50;

function fullDesign({ rated }: CheckedDesign): Omit<FullDesign, "dominated"> {
  const { size, period, throughput, capacities } = rated;
  const cores = rated.cores.filter(({ order }) => order.length > 0);
  const mapping = cores.map(({ order }) => [...new Set(order.map(([actor]) => actor))]);
  return { size, period, throughput, capacities, mapping, cores };
}

export function exploreWholeActors(
  graph: Consistent,
  counts: readonly number[],
  { weighted, maxSize = Infinity }: { readonly weighted?: boolean; readonly maxSize?: number },
  context: RunContext<Explored>,
): Explored {
  const curves: WholeActorCurve[] = [];
  const describe = (settled: boolean): Explored =>
    explored(
      counts.map((processors, place) => {
        const curve = curves.at(place);
        return {
          processors,
          lowerBound: curve ? toRatio(inModelTime(curve.problem, curve.bound)) : "0",
          designs: (curve?.steps ?? []).filter(({ size }) => size <= maxSize).map(fullDesign),
        };
      }),
      { settled, wholeActors: true },
    );
  const report = reporter(context, () => describe(false));
  unlessInterrupted(() => {
    // Each curve gets its first design, however late.
    for (const count of counts) {
      curves.push(new WholeActorCurve(bindProblem(graph, alikeCores(count), { weighted })));
      curves[curves.length - 1].advance();
      report();
    }
    for (let open = curves; open.length > 0 && !isLate(); open = open.filter(({ isFinished }) => !isFinished)) {
      for (const curve of open) {
        for (const isOver = startTurn(TURN_MILLISECONDS); !curve.isFinished && !isOver(); ) curve.advance();
        report();
      }
    }
  });
  unlessInterrupted(() => curves.toReversed().forEach((curve) => curve.catchUp()));
  const settled =
    curves.length === counts.length && curves.every(({ isFinished, wasHurried }) => isFinished && !wasHurried);
  const result = describe(settled);
  return { ...result, ...provenance(result.producedBy, !settled && "time-limit") };
}

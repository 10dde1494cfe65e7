// What `bind` answers.
import { sum } from "../../../graph/integers";
import { confirm } from "../../../model/errors";
import { type ById, byId, type Elements } from "../../../model/model";
import { type Fraction, fraction, inverseRatio, type Ratio, toRatio } from "../../../model/ratio";
import type { Deployment, Run } from "../../../model/sections/multicore";
import { tokenBytes, unitsOf } from "../../../model/units";
import type { Provenance } from "../../../search/provenance";
import { namedDeployment, type NumberedDeployment, programsOf } from "./deployment";
import { type Evaluation, evaluate } from "./evaluate";
import type { Firings } from "./firings";
import { type BindProblem, loadsOf, sizeOf, workTable } from "./problem";
import type { Design, DesignProducer } from "./designer";

export interface BoundCore {
  readonly id: string;
  readonly type?: string;
  /** Its work in one iteration. */
  readonly load: Ratio;
  readonly warmup: readonly Run[];
  readonly order: readonly Run[];
}

/** A design with its figures. */
export interface RatedDeployment extends Deployment {
  readonly period: Ratio;
  readonly throughput: Ratio;
  readonly binding: ById<string>;
  /** Each actor's work in one iteration, on its core. */
  readonly work: ById<Ratio>;
  /** All cores on offer, the idle ones too. */
  readonly cores: readonly BoundCore[];
  /** The capacities together: in tokens, or with `weighted` in the model's unit of size. */
  readonly size: number;
  readonly bytes: number;
  /** What sets the period: a core that is never idle, with its actors; or else a cycle of waits. */
  readonly critical: Elements & { readonly core?: string };
}

export type BindProducer = DesignProducer | "model";

export interface Bound extends RatedDeployment, Provenance<BindProducer> {
  readonly status: "ok";
  /** No design on these cores, with these pins, has a shorter period. */
  readonly lowerBound: Ratio;
  /** The period is at the lower bound. Nothing is claimed of the storage. */
  readonly optimal: boolean;
}

export function describe(problem: BindProblem, deployment: NumberedDeployment, { period, critical }: Evaluation) {
  const { model, cores, buffers, timeScale } = problem;
  const { binding, room } = deployment;
  const named = namedDeployment(problem, deployment);
  const work = workTable(problem);
  const loads = loadsOf(work, binding, cores.length).map((load) => fraction(load, timeScale));
  const busy = period.n === 0n ? -1 : loads.findIndex((load) => load.equals(period));
  const actors = model.actors.filter((_, actor) => binding[actor] === busy).map(({ id }) => id);
  const units = unitsOf(model);
  return {
    period: toRatio(period),
    throughput: inverseRatio(period),
    binding: byId(model.actors, (actor) => cores[binding[actor]].id),
    work: byId(model.actors, (actor) => toRatio(fraction(work[actor][binding[actor]], timeScale))),
    cores: named.cores.map(({ id, warmup, order }, core) => {
      const { type } = cores[core];
      return { id, ...(type !== undefined && { type }), load: toRatio(loads[core]), warmup, order };
    }),
    capacities: named.capacities,
    size: sizeOf(buffers, room),
    bytes: sum(
      buffers.map(({ data, history }, at) => (room[at] + history) * tokenBytes(units, model.channels[data.channel])),
    ),
    critical: busy < 0 ? critical : { core: cores[busy].id, actors, channels: [] },
  } satisfies RatedDeployment;
}

/** A design of the search, once its orders have been replayed and rated anew. */
export function checkedDesign(problem: BindProblem, firings: Firings, design: Design): RatedDeployment {
  const { table, room, period } = design;
  const deployment = { binding: table.binding, programs: programsOf(firings, table), room };
  const evaluation = evaluate(problem, deployment);
  confirm(evaluation.period.equals(inModelTime(problem, period)), "the design has the period that the search gave it");
  confirm(
    problem.buffers.every(({ limit }, buffer) => room[buffer] <= limit),
    "the design keeps within the model's capacities",
  );
  return describe(problem, deployment, evaluation);
}

export const inModelTime = ({ timeScale }: BindProblem, ticks: Fraction): Fraction => ticks.div(fraction(timeScale));

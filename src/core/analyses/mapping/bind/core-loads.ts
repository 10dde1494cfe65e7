// How long an iteration takes a core at the least, whatever its order. That is its work, or more if it has a paced actor:
// the other firings run in the gaps that the pace leaves, and one that is longer than a gap delays the paced actor by the
// difference, which it never makes up. Both are sums over the core's actors, so they follow a move at little cost.
import { filled, sum } from "../../../graph/integers";
import { checkTime } from "../../../search/budget";
import { type Binding, type BindProblem, workTable } from "./problem";

/** For each actor and core; infinite where the actor may not run. */
export type Work = readonly (readonly number[])[];

/** What each actor adds to the iteration of one paced actor, if they share a core. */
interface PacedWork {
  readonly actor: number;
  readonly work: Work;
}

export interface Demands {
  readonly coreCount: number;
  readonly work: Work;
  readonly paced: readonly PacedWork[];
}

/** The paces with the shortest gaps count first. Leaving the others out only weakens the bound. */
const MOST_PACES = 16;

export function demandsOf(problem: Pick<BindProblem, "times" | "counts" | "paces">, coreCount: number): Demands {
  const { times, counts, paces } = problem;
  const pacedWork = (actor: number): PacedWork => {
    const pace = paces[actor];
    const gaps = times[actor].map((ticks = []) => ticks.reduce((gap, time) => Math.max(gap, pace - time), 0));
    const work = times.map((byCore, other) =>
      byCore.map((ticks, core) => {
        if (!ticks) return Infinity;
        checkTime(ticks.length);
        const added = ticks.map((time) => (other === actor ? Math.max(pace, time) : Math.max(0, time - gaps[core])));
        return sum(added) * (counts[other] / ticks.length);
      }),
    );
    return { actor, work };
  };
  const paced = [...paces.keys()].filter((actor) => paces[actor] > 0).sort((one, other) => paces[one] - paces[other]);
  return { coreCount, work: workTable(problem), paced: paced.slice(0, MOST_PACES).map(pacedWork) };
}

export const NO_CORE = -1;

export class CoreLoads {
  readonly binding: number[];
  /** Of each core, without regard to paces. */
  readonly work: number[];
  private readonly demands: Demands;
  /** For each paced actor and core, whether or not the actor is there. */
  private readonly paced: number[][];

  constructor(demands: Demands, binding: Binding = []) {
    this.demands = demands;
    this.binding = filled(demands.work.length, NO_CORE);
    this.work = filled(demands.coreCount, 0);
    this.paced = demands.paced.map(() => filled(demands.coreCount, 0));
    binding.forEach((core, actor) => this.give(actor, core));
  }

  /** The core must be able to run the actor, or be `NO_CORE`. */
  give(actor: number, core: number): void {
    if (this.binding[actor] !== NO_CORE) this.add(actor, this.binding[actor], -1);
    if (core !== NO_CORE) this.add(actor, core, 1);
    this.binding[actor] = core;
  }

  private add(actor: number, core: number, sign: number): void {
    const { work, paced } = this.demands;
    this.work[core] += sign * work[actor][core];
    for (let at = 0; at < paced.length; at++) this.paced[at][core] += sign * paced[at].work[actor][core];
  }

  of(core: number): number {
    const { paced } = this.demands;
    let load = this.work[core];
    for (let at = 0; at < paced.length; at++)
      if (this.binding[paced[at].actor] === core) load = Math.max(load, this.paced[at][core]);
    return load;
  }

  /** The core's load if it got this actor too. */
  with(actor: number, core: number): number {
    const { work, paced } = this.demands;
    let load = this.work[core] + work[actor][core];
    for (let at = 0; at < paced.length; at++) {
      if (paced[at].actor === actor || this.binding[paced[at].actor] === core)
        load = Math.max(load, this.paced[at][core] + paced[at].work[actor][core]);
    }
    return load;
  }

  get busiest(): number {
    return this.work.reduce((most, _, core) => Math.max(most, this.of(core)), 0);
  }

  /** Gives an actor without a core to the one whose load is then least, and of those to the one with the least work. */
  giveToLightest(actor: number): void {
    let [best, least] = [0, this.with(actor, 0)];
    for (let core = 1; core < this.work.length; core++) {
      const load = this.with(actor, core);
      const lighter =
        this.work[core] + this.demands.work[actor][core] < this.work[best] + this.demands.work[actor][best];
      if (load < least || (load === least && lighter)) [best, least] = [core, load];
    }
    this.give(actor, best);
  }

  /** Whether two cores of one kind would have equal loads, whichever of the actors without a core they got. */
  areAlike(one: number, other: number): boolean {
    return (
      this.work[one] === this.work[other] &&
      this.demands.paced.every(({ actor }, at) => {
        const core = this.binding[actor];
        return core === NO_CORE ? this.paced[at][one] === this.paced[at][other] : core !== one && core !== other;
      })
    );
  }
}

// The two exact methods of Liu, Yuan, He, Gu and Liu, "Efficient SAT-based mapping and scheduling of homogeneous
// synchronous dataflow graphs for throughput optimization". In both, a SAT solver proposes mappings, and cuts rule out
// those that are no faster than a given period, the ceiling. Once the formula has no solution left, it is proved that
// no mapping is faster.
import { Cdcl, type Theory } from "../../../solvers/cdcl";
import type { SatSolver } from "../../../solvers/sat";
import type { Orders } from "../orders";
import type { CutGenerator } from "./cuts";

export const MAP_METHODS = ["integrated", "lbbd"] as const;
export type MapMethod = (typeof MAP_METHODS)[number];

export interface Switches {
  readonly symmetry: boolean;
  readonly loadCuts: boolean;
  readonly eagerOrders: boolean;
  /** Assignments between two ratings of a partial mapping. */
  readonly rateEvery: number;
}

export interface Prover {
  readonly cutGenerator: CutGenerator;
  /** Returns whether no mapping is left. Otherwise a later call carries on. */
  advance(shouldPause: () => boolean): boolean;
  /** Looks near this mapping first. */
  follow?(orders: Orders): void;
  dispose?(): void;
}

/** Logic-based Benders decomposition (§5.3): solve, rate the complete mapping, add cuts, and solve again. */
export function lbbd(cutGenerator: CutGenerator, switches: Switches, solver: SatSolver): Prover {
  const holds = (literal: number): boolean => solver.holds(literal);
  let isWritten = false;
  return {
    cutGenerator,
    advance: (shouldPause) => {
      // Written here, where the caller already holds the prover and can dispose of it after an interruption.
      if (!isWritten) cutGenerator.encoding.write(solver, switches.symmetry);
      isWritten = true;
      while (!shouldPause()) {
        const verdict = solver.solve();
        if (verdict !== "satisfiable") return verdict === "unsatisfiable";
        for (const cut of cutGenerator.cycleCuts(holds, true)) solver.add(cut);
        if (switches.loadCuts) for (const cut of cutGenerator.loadCuts(holds)) solver.add(cut);
        cutGenerator.statistics.conflicts++;
      }
      return false;
    },
    dispose: () => solver.dispose(),
  };
}

/** Branch and bound inside the solver (§5.4, Algorithm 2): a partial mapping that is too slow is a conflict. */
export function integrated(cutGenerator: CutGenerator, switches: Switches): Prover {
  const { encoding } = cutGenerator;
  const solver = new Cdcl(encoding.variables);
  const holds = (literal: number): boolean => solver.holds(literal);
  encoding.write(solver, switches.symmetry);

  let ratedAt = -Infinity;
  const check: Theory["check"] = (isComplete) => {
    const overloads = switches.loadCuts ? cutGenerator.loadCuts(holds) : [];
    if (overloads.length > 0 || (!isComplete && solver.assignments < ratedAt + switches.rateEvery)) return overloads;
    ratedAt = solver.assignments;
    return cutGenerator.cycleCuts(holds, isComplete);
  };
  const openOrder = (): number => {
    for (let one = 1; one < encoding.actors; one++) {
      for (let other = 0; other < one; other++) {
        if (!holds(-encoding.apart(one, other))) continue;
        const before = encoding.before(other, one);
        if (!holds(before) && !holds(-before)) return before;
      }
    }
    return 0;
  };
  const theory = { check, choose: switches.eagerOrders ? openOrder : undefined };

  return {
    cutGenerator,
    advance: (shouldPause) => {
      const earlier = solver.conflicts;
      const verdict = solver.solve(theory, shouldPause);
      cutGenerator.statistics.conflicts += solver.conflicts - earlier;
      return verdict === "unsatisfiable";
    },
    follow: (orders) => {
      for (const literal of encoding.literalsOf(orders)) solver.prefer(literal);
    },
  };
}

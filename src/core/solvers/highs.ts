// Solves a program with HiGHS, which loads on first use. A solve blocks its thread until it ends or the time is up.
// HiGHS works to a tolerance, so its solutions are checked, and its proofs are passed on only within `SOLVER_RANGE`.
import type { Highs, Model, ModelData } from "highs";
import { isLate, millisecondsLeft } from "../search/budget";
import type { StopReason } from "../search/provenance";
import type { Milp } from "./milp";
import { checkedSolution } from "./milp-check";
import { isInSolverRange, SOLVER_TOLERANCE } from "./milp-range";

export interface SolveOptions {
  /** Values of some integer variables in a known solution. The solver completes it. */
  readonly start?: readonly (readonly [variable: number, value: number])[];
  /** Receives each better solution, in whole numbers that keep every row exactly. */
  readonly onSolution: (values: Float64Array) => void;
  /** Receives each better proved bound on the objective. It is never called outside the solver's range. */
  readonly onBound?: (bound: number) => void;
}

export interface Verdict {
  /** Outside the solver's range it is "stopped", though solutions may have been found. */
  readonly status: "optimal" | "infeasible" | "stopped";
  /** No solution has a smaller objective. A caller has a proof when its own checked witness reaches this. */
  readonly bound: number;
  /** Present exactly if the status is "stopped". */
  readonly stoppedBy?: Exclude<StopReason, "size-limit">;
}

/** Beyond this the solver is not even asked for solutions. */
const LARGEST_FACTOR_TRIED = 1e8;
/** More than the tolerances can add to an objective within the range. */
const OBJECTIVE_MARGIN = 0.25;
const FEASIBLE_SOLUTION = 2;
const MOST_START_NODES = 200;

const INFEASIBLE: Verdict = { status: "infeasible", bound: Infinity };
const stopped = (stoppedBy: Verdict["stoppedBy"], bound = -Infinity): Verdict => ({
  status: "stopped",
  bound,
  stoppedBy,
});

/** Every search brings its own first answer, so the solver's slower heuristics seldom pay. */
const TUNING = {
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_allow_restart: false,
  mip_pscost_minreliable: 0,
};

let loading: Promise<Highs> | undefined;

async function load(): Promise<Highs> {
  const { default: loader } = await import("highs");
  if (import.meta.env.SSR) return loader();
  const { default: address } = await import("highs/runtime?url");
  return loader({ locateFile: () => address });
}

export function loadHighs(): Promise<Highs> {
  loading ??= load().catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  return loading;
}

function dataOf({ variables, rows, objective }: Milp): ModelData {
  const starts = [0];
  for (const { factors } of rows) starts.push(starts[starts.length - 1] + factors.size);
  const size = { numCols: variables.length, numRows: rows.length };
  return {
    ...size,
    colCost: variables.map((_, index) => objective.factors.get(index) ?? 0),
    colLower: variables.map(({ lower }) => lower),
    colUpper: variables.map(({ upper }) => upper),
    rowLower: rows.map(({ lower }) => lower),
    rowUpper: rows.map(({ upper }) => upper),
    integrality: Int32Array.from(variables, ({ isInteger }) => Number(isInteger)),
    matrix: {
      ...size,
      format: "csr",
      starts,
      indices: rows.flatMap(({ factors }) => [...factors.keys()]),
      values: rows.flatMap(({ factors }) => [...factors.values()]),
    },
  };
}

function largestFactor({ rows, objective }: Milp): number {
  let largest = 1;
  for (const { factors } of [objective, ...rows])
    for (const factor of factors.values()) largest = Math.max(largest, Math.abs(factor));
  return largest;
}

function configure(model: Model): void {
  model.options.set({
    ...TUNING,
    output_flag: false,
    mip_rel_gap: 0,
    mip_feasibility_tolerance: SOLVER_TOLERANCE,
    time_limit: Math.min(1e9, millisecondsLeft() / 1000),
  });
}

const solutionOf = (model: Model): Float64Array | undefined =>
  model.info.get("primal_solution_status") === FEASIBLE_SOLUTION ? model.getSolution().colValue : undefined;

/** One program's runs of the solver. Objectives and bounds are kept without the objective's constant. */
class SolverRuns {
  /** What the caller's listeners threw. It must not unwind through the solver, nor pass for the solver's failure. */
  readonly callerErrors: unknown[] = [];
  private best = Infinity;
  private bound = -Infinity;
  private readonly milp: Milp;
  private readonly data: ModelData;
  private readonly options: SolveOptions;

  constructor(milp: Milp, options: SolveOptions) {
    this.milp = milp;
    this.data = dataOf(milp);
    this.options = options;
  }

  solve(highs: Highs): Verdict {
    const start = this.completeStart(highs);
    const verdict = this.run(highs, start, "on");
    // Presolve has been known to call feasible programs infeasible, and to return solutions that break a row.
    const isDoubtful = verdict.status === "infeasible" || verdict.stoppedBy === "solver-failure";
    return isDoubtful ? this.run(highs, start, "off") : verdict;
  }

  /** HiGHS could complete a start itself, but would report the bounds of that smaller search as the program's. */
  private completeStart(highs: Highs): Float64Array | undefined {
    const { start = [] } = this.options;
    if (start.length === 0) return undefined;
    const found = highs.withModel(this.data, (model) => {
      configure(model);
      model.options.set({ mip_max_improving_sols: 1, mip_max_nodes: MOST_START_NODES });
      for (const [variable, value] of start) model.changeColBounds(variable, value, value);
      model.run();
      return solutionOf(model);
    });
    if (found) this.offer(found);
    return found;
  }

  private run(highs: Highs, start: Float64Array | undefined, presolve: "on" | "off"): Verdict {
    if (isLate() || this.callerErrors.length > 0) return stopped("time-limit");
    const { callbackType, modelStatus } = highs.constants;
    const { constant } = this.milp.objective;
    return highs.withModel(this.data, (model): Verdict => {
      configure(model);
      model.options.set({ presolve });
      if (start) model.setSolution({ colValue: start });
      const { modelStatus: status } = model.run({
        [callbackType.mipImprovingSolution]: ({ data }) => {
          if (data.mip_solution) this.offer(data.mip_solution);
        },
        [callbackType.mipInterrupt]: (event) => {
          this.raiseBound(event.data.mip_dual_bound ?? -Infinity);
          if (isLate() || this.callerErrors.length > 0) event.interrupt();
        },
      });
      if (status === modelStatus.infeasible || status === modelStatus.unboundedOrInfeasible)
        return this.best === Infinity ? INFEASIBLE : stopped("solver-failure");
      const solution = solutionOf(model);
      if (solution) this.offer(solution);
      if (status === modelStatus.timeLimit || status === modelStatus.interrupted)
        return stopped("time-limit", this.bound <= this.best ? this.bound + constant : -Infinity);
      const isConfirmed =
        status === modelStatus.optimal && Math.abs(model.getObjectiveValue() - this.best) <= OBJECTIVE_MARGIN;
      return isConfirmed ? { status: "optimal", bound: this.best + constant } : stopped("solver-failure");
    });
  }

  private offer(found: Float64Array): void {
    const solution = checkedSolution(this.milp, found);
    if (!solution || solution.objective >= this.best) return;
    this.best = solution.objective;
    this.callListener(() => this.options.onSolution(solution.values));
  }

  private raiseBound(dualBound: number): void {
    const reached = Math.ceil(dualBound - OBJECTIVE_MARGIN);
    if (!Number.isFinite(reached) || reached <= this.bound || reached > this.best) return;
    this.bound = reached;
    this.callListener(() => this.options.onBound?.(reached + this.milp.objective.constant));
  }

  private callListener(listener: () => void): void {
    try {
      if (this.callerErrors.length === 0) listener();
    } catch (error) {
      this.callerErrors.push(error);
    }
  }
}

/** The objective must be bounded below. It throws only what the listeners throw, and `OutOfTime`. */
export async function solveMilp(milp: Milp, options: SolveOptions): Promise<Verdict> {
  if (milp.isContradictory) return INFEASIBLE;
  if (milp.variables.length === 0) {
    options.onSolution(new Float64Array());
    return { status: "optimal", bound: milp.objective.constant };
  }
  if (isLate()) return stopped("time-limit");
  const isTrusted = isInSolverRange(milp);
  if (!isTrusted && largestFactor(milp) > LARGEST_FACTOR_TRIED) return stopped("solver-range");
  const runs = new SolverRuns(milp, isTrusted ? options : { ...options, onBound: undefined });
  let verdict: Verdict;
  try {
    verdict = runs.solve(await loadHighs());
  } catch {
    // An abort leaves the solver's memory in an unknown state, so the next call loads it afresh.
    loading = undefined;
    verdict = stopped("solver-failure");
  }
  if (runs.callerErrors.length > 0) throw runs.callerErrors[0];
  return isTrusted ? verdict : stopped("solver-range");
}

// Solves a program with HiGHS, which loads on first use. A solve blocks its thread until it ends or the deadline passes.
import type { Highs, Model, ModelData } from "highs";
import { refuseAbove } from "../model/limits";
import type { Milp } from "./milp";

export interface SolveOptions {
  readonly deadline?: number;
  /** Values of some integer variables in a known solution. The solver completes it. */
  readonly start?: readonly (readonly [variable: number, value: number])[];
  /** Receives each better solution, rounded to whole numbers. */
  readonly onSolution: (values: Float64Array) => void;
  /** Receives each better proved bound on the objective. */
  readonly onBound?: (bound: number) => void;
}

export interface Verdict {
  readonly status: "optimal" | "infeasible" | "stopped";
  /** No solution has a smaller objective. A caller has a proof when its own checked witness reaches this. */
  readonly bound: number;
}

/** Beyond this, the solver's tolerances could swallow a whole unit. */
const LARGEST_FACTOR = 1e8;
const ROUNDING = 0.01;
const FEASIBLE_SOLUTION = 2;
const MOST_START_NODES = 200;

/** Every search brings its own first answer, so the solver's dearer heuristics seldom pay. */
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
    offset: objective.constant,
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

function largestFactor({ rows }: Milp): number {
  let largest = 1;
  for (const { factors } of rows) for (const factor of factors.values()) largest = Math.max(largest, Math.abs(factor));
  return largest;
}

function configure(model: Model, milp: Milp, deadline = Infinity): void {
  model.options.set({
    ...TUNING,
    output_flag: false,
    mip_rel_gap: 0,
    mip_feasibility_tolerance: Math.min(1e-6, 0.1 / largestFactor(milp)),
    time_limit: Math.min(1e9, Math.max(0, deadline - performance.now()) / 1000),
  });
}

const solutionOf = (model: Model): Float64Array | undefined =>
  model.info.get("primal_solution_status") === FEASIBLE_SOLUTION ? model.getSolution().colValue : undefined;

/** HiGHS could complete a start itself, but would pass off the bounds of that smaller search as the program's. */
function completeStart(highs: Highs, milp: Milp, { start = [], deadline }: SolveOptions): Float64Array | undefined {
  if (start.length === 0) return undefined;
  return highs.withModel(dataOf(milp), (model) => {
    configure(model, milp, deadline);
    model.options.set({ mip_max_improving_sols: 1, mip_max_nodes: MOST_START_NODES });
    for (const [variable, value] of start) model.changeColBounds(variable, value, value);
    model.run();
    return solutionOf(model);
  });
}

function runOnce(highs: Highs, milp: Milp, options: SolveOptions, presolve: "on" | "off"): Verdict {
  const { deadline, onSolution, onBound } = options;
  const start = completeStart(highs, milp, options);
  const { callbackType, modelStatus } = highs.constants;
  // Our real variables are times, bound only by whole differences, so rounding them all down keeps every row.
  const offer = (values: Float64Array): void =>
    onSolution(
      values.map((value, index) => Math.floor(value + (milp.variables[index].isInteger ? 0.5 : ROUNDING)) + 0),
    );
  let bound = -Infinity;

  return highs.withModel(dataOf(milp), (model): Verdict => {
    configure(model, milp, deadline);
    model.options.set({ presolve });
    if (start) model.setSolution({ colValue: start });
    const { modelStatus: status } = model.run({
      [callbackType.mipImprovingSolution]: ({ data }) => {
        if (data.mip_solution) offer(data.mip_solution);
      },
      [callbackType.mipInterrupt]: ({ data }) => {
        const reached = Math.ceil((data.mip_dual_bound ?? -Infinity) - ROUNDING);
        if (reached <= bound || !Number.isFinite(reached)) return;
        bound = reached;
        onBound?.(bound);
      },
    });
    if (status === modelStatus.infeasible || status === modelStatus.unboundedOrInfeasible)
      return { status: "infeasible", bound: Infinity };
    const solution = solutionOf(model);
    if (solution) offer(solution);
    if (status !== modelStatus.optimal) return { status: "stopped", bound };
    return { status: "optimal", bound: Math.ceil(model.getObjectiveValue() - ROUNDING) + 0 };
  });
}

/** The objective must be bounded below. */
export async function solveMilp(milp: Milp, options: SolveOptions): Promise<Verdict> {
  if (milp.isContradictory) return { status: "infeasible", bound: Infinity };
  if (milp.variables.length === 0) {
    options.onSolution(new Float64Array());
    return { status: "optimal", bound: milp.objective.constant };
  }
  if (performance.now() >= (options.deadline ?? Infinity)) return { status: "stopped", bound: -Infinity };
  refuseAbove(LARGEST_FACTOR, largestFactor(milp), "A time or price in the integer program (use a coarser unit)");
  const highs = await loadHighs();
  const verdict = runOnce(highs, milp, options, "on");
  // Presolve has been known to call feasible programs infeasible.
  return verdict.status === "infeasible" ? runOnce(highs, milp, options, "off") : verdict;
}

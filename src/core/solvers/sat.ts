// A thin layer over CaDiCaL, which loads on first use.

/** Variables count from 1, and a negative literal negates one. */
export type Clause = readonly number[];
export type Verdict = "satisfiable" | "unsatisfiable" | "unknown";

export interface SatSolver {
  add(clause: Clause): void;
  /** "unknown" if the deadline passes first. */
  solve(deadline?: number): Verdict;
  /** Reads the last satisfying assignment, which outlives clauses added since. */
  holds(literal: number): boolean;
  dispose(): void;
}

/** Resolves to a maker of solvers over the variables 1 … count. */
export async function loadSat(): Promise<(count: number) => SatSolver> {
  const { Cadical, loadCadical } = await import("cadical-wasm");
  const library = await loadCadical();
  return (count) => {
    const solver = new Cadical(library, { quiet: true });
    const values = new Uint8Array(count + 1);
    let stopAt = Infinity;
    solver.ensureVars(count);
    solver.setTerminate(() => performance.now() >= stopAt);
    return {
      add: (clause) => solver.addClause(clause),
      solve: (deadline = Infinity) => {
        stopAt = deadline;
        const verdict = solver.solve();
        // The library aborts if a value is read after a clause was added.
        if (verdict === "satisfiable")
          for (let variable = 1; variable <= count; variable++) values[variable] = Number(solver.value(variable));
        return verdict;
      },
      holds: (literal) => values[Math.abs(literal)] === Number(literal > 0),
      dispose: () => solver.dispose(),
    };
  };
}

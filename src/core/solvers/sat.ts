// A thin layer over CaDiCaL, which loads on first use.
import { isLate } from "../search/budget";

/** Variables count from 1, and a negative literal negates one. */
export type Clause = readonly number[];
export type Verdict = "satisfiable" | "unsatisfiable" | "unknown";

/** The library did not load, or it aborted, as it does when its memory is full. */
export class SatFailure extends Error {
  constructor(cause: unknown) {
    super("The SAT solver failed.", { cause });
    this.name = "SatFailure";
  }
}

/** `add` and `solve` may throw a `SatFailure`, after which the solver is good only for `dispose`. */
export interface SatSolver {
  add(clause: Clause): void;
  /** "unknown" if the time limit passes first. */
  solve(): Verdict;
  /** Reads the last satisfying assignment, which outlives clauses added since. */
  holds(literal: number): boolean;
  dispose(): void;
}

/** Makes a solver over the variables 1 … count, or throws a `SatFailure`. */
export type SatSolverMaker = (count: number) => SatSolver;

/** Forgotten after any failure: an aborted instance stays broken, and a failed download may succeed next time. */
let loaded: SatSolverMaker | undefined;

function guarded<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    loaded = undefined;
    throw new SatFailure(error);
  }
}

async function load(): Promise<SatSolverMaker> {
  const { Cadical, createModule } = await import("cadical-wasm");
  const library = await createModule();
  const make: SatSolverMaker = (count) => {
    const solver = new Cadical(library, { quiet: true });
    const values = new Uint8Array(count + 1);
    const solve = (): Verdict => {
      const verdict = solver.solve();
      // The library aborts if a value is read after a clause was added.
      if (verdict === "satisfiable")
        for (let variable = 1; variable <= count; variable++) values[variable] = Number(solver.value(variable));
      return verdict;
    };
    solver.ensureVars(count);
    solver.setTerminate(isLate);
    return {
      add: (clause) => guarded(() => solver.addClause(clause)),
      solve: () => guarded(solve),
      holds: (literal) => values[Math.abs(literal)] === Number(literal > 0),
      dispose: () => {
        try {
          solver.dispose();
        } catch {
          // The instance has aborted, and its memory goes with it.
          loaded = undefined;
        }
      },
    };
  };
  return (count) => guarded(() => make(count));
}

/** Never rejects. If the library does not load, the maker throws, so a search that needs no solver is unharmed. */
export async function loadSat(): Promise<SatSolverMaker> {
  try {
    loaded ??= await load();
    return loaded;
  } catch (error) {
    return () => {
      throw new SatFailure(error);
    };
  }
}

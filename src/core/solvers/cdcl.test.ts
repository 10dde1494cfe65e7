import { expect, test } from "vitest";
import { seededIntegers } from "../search/random";
import { withTimeLimit } from "../search/budget";
import { Cdcl } from "./cdcl";
import { loadSat } from "./sat";

const librarySolver = await loadSat();

/** Near the ratio of clauses to variables at which half of all formulas can be satisfied. */
function randomFormula(seed, variables) {
  const between = seededIntegers(seed);
  const literal = () => between(1, variables) * (between(0, 1) ? 1 : -1);
  const length = () => (between(0, 60) === 0 ? between(1, 6) : 3);
  return Array.from({ length: Math.round(4.1 * variables) }, () => Array.from({ length: length() }, literal));
}

function pigeonholes(holes) {
  const sits = (pigeon, hole) => 1 + pigeon * holes + hole;
  const clauses = [];
  for (let pigeon = 0; pigeon <= holes; pigeon++) {
    clauses.push(Array.from({ length: holes }, (_, hole) => sits(pigeon, hole)));
    for (let other = 0; other < pigeon; other++)
      for (let hole = 0; hole < holes; hole++) clauses.push([-sits(pigeon, hole), -sits(other, hole)]);
  }
  return clauses;
}

function loaded(solver, clauses) {
  for (const clause of clauses) solver.add(clause);
  return solver;
}

const satisfies = (solver, clauses) => clauses.every((clause) => clause.some((literal) => solver.holds(literal)));

test("it agrees with the library on random formulas, whether clauses come first or from a theory", () => {
  const verdicts = { satisfiable: 0, unsatisfiable: 0 };
  for (let seed = 0; seed < 150; seed++) {
    const variables = 3 + (seed % 75);
    const clauses = randomFormula(seed, variables);
    const library = loaded(librarySolver(variables), clauses);
    const verdict = library.solve();
    verdicts[verdict]++;
    expect(satisfies(library, clauses)).toBe(verdict === "satisfiable");
    library.dispose();

    const plain = loaded(new Cdcl(variables, 20), clauses);
    const lazy = loaded(new Cdcl(variables, 20), clauses.slice(0, 2 * variables));
    // Now and then it gives false and unit clauses early; a complete assignment gets all that it breaks.
    const check = (isComplete) =>
      isComplete || lazy.assignments % 3 === 0
        ? clauses.filter(
            (clause) =>
              !clause.some((literal) => lazy.holds(literal)) &&
              clause.filter((literal) => !lazy.holds(-literal)).length <= 1,
          )
        : [];
    expect([plain.solve(), lazy.solve({ check })]).toEqual([verdict, verdict]);
    if (verdict === "satisfiable") expect(satisfies(plain, clauses) && satisfies(lazy, clauses)).toBe(true);
  }
  expect(Math.min(verdicts.satisfiable, verdicts.unsatisfiable)).toBeGreaterThan(30);
});

test("both count the same models when each one found is blocked", () => {
  const variables = Array.from({ length: 14 }, (_, index) => index + 1);
  const count = (solver) => {
    let models = 0;
    for (; solver.solve() === "satisfiable"; models++)
      solver.add(variables.map((variable) => (solver.holds(variable) ? -variable : variable)));
    return models;
  };
  for (let seed = 0; seed < 4; seed++) {
    const clauses = randomFormula(seed, 14).slice(0, 35);
    expect(count(loaded(new Cdcl(14), clauses))).toBe(count(loaded(librarySolver(14), clauses)));
  }
});

test("a paused search carries on to its proof, and the library stops at the time limit", () => {
  const solver = loaded(new Cdcl(42, 50), pigeonholes(6));
  expect(solver.solve(undefined, () => solver.conflicts > 30)).toBe("unknown");
  expect(solver.solve()).toBe("unsatisfiable");
  expect(withTimeLimit(0, () => loaded(librarySolver(156), pigeonholes(12)).solve())).toBe("unknown");
});

test("an empty clause refutes, and decisions follow the preferred literals", () => {
  expect(loaded(new Cdcl(1), [[]]).solve()).toBe("unsatisfiable");
  const solver = new Cdcl(2);
  solver.prefer(2);
  solver.solve();
  expect([solver.holds(-1), solver.holds(2)]).toEqual([true, true]);
});

test("a conflict teaches a clause over its causes alone, and the solver jumps back over the other decisions", () => {
  const solver = loaded(new Cdcl(5), [
    [-1, -4, 5],
    [-1, -4, -5],
  ]);
  const decisions = [1, 2, 3, 4];
  for (const variable of decisions) solver.prefer(variable);
  const choose = () => decisions.find((variable) => !solver.holds(variable) && !solver.holds(-variable)) ?? 0;
  solver.solve({ check: () => [], choose }, () => solver.conflicts > 0);
  expect([1, 2, -2, 3, -3, -4].filter((literal) => solver.holds(literal))).toEqual([1, -4]);
});

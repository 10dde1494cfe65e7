// Proofs by the solver for numbers outside its range, by this project's own method. Times and prices are rounded down
// to a coarser unit, which keeps every true design and lets in some false ones. Each solution is checked with the true
// numbers and then excluded by a constraint that holds no time or price (a no-good cut). That repeats until the solver
// finds no cheaper solution.
import { sum } from "../../../graph/integers";
import { largest, smallest } from "../../../graph/lists";
import { solveMilp } from "../../../solvers/highs";
import { coarseUnit, isInSolverRange } from "../../../solvers/milp-range";
import type { Candidate } from "../platform";
import type { ProgramGoal, MatchProgram } from "./choice-variables";
import { type Circuit, isNoSlower, implementationsOf, type Delays } from "./circuit";
import type { CostQuestion } from "./cost-question";
import { idealImplementation, retimeWithin } from "./retime";

export type ProgramBuilder = (circuit: Circuit, goal: ProgramGoal) => MatchProgram;

/** Some actor must take an implementation for which this holds. */
type Cut = (actor: number, implementation: Candidate) => boolean;

/**
 * Units in the period, and in the largest price. The first with which the program lies in the solver's range is used.
 */
const RESOLUTIONS = [4000, 1000, 250, 60];
/** More rounds mean many near ties, which the exact search goes through faster. */
const MOST_ROUNDS = 40;

/** A value above the limit stays above it. */
const roundingDown =
  (unit: number, limit: number) =>
  (value: number): number =>
    value > limit ? Math.floor(limit / unit) + 1 : Math.floor(value / unit);

interface Rounded {
  readonly circuit: Circuit;
  readonly goal: ProgramGoal;
  /** The least true cost of a design with this rounded cost. */
  readonly trueCost: (cost: number) => number;
}

/** Prices count from each actor's cheapest. Nothing if even those pass the limit. */
function rounded(circuit: Circuit, period: number, costLimit: number, resolution: number): Rounded | undefined {
  const { candidates } = circuit;
  const lowest = candidates.map((implementations) => smallest(implementations.map(({ price }) => price)));
  const extras = candidates.map((implementations, actor) => implementations.map(({ price }) => price - lowest[actor]));
  const base = sum(lowest);
  const budget = Math.min(costLimit - base, sum(extras.map((own) => largest(own))));
  if (budget < 0) return undefined;
  const prices = extras.flat().filter((extra) => extra <= budget);
  const times = candidates
    .flat()
    .flatMap((implementation) => [implementation, ...implementation.paths].map(({ time }) => time));
  const priceUnit = coarseUnit(prices, Math.max(largest(prices), sum(prices) / 10) / resolution);
  const [roundTime, roundPrice] = [
    roundingDown(coarseUnit(times, period / resolution), period),
    roundingDown(priceUnit, budget),
  ];
  const coarse = candidates.map((implementations, actor) =>
    implementations.map((implementation, index) => ({
      ...implementation,
      time: roundTime(implementation.time),
      paths: implementation.paths.map((path) => ({ ...path, time: roundTime(path.time) })),
      price: roundPrice(extras[actor][index]),
    })),
  );
  return {
    circuit: { ...circuit, candidates: coarse },
    goal: { minimise: "cost", shortest: 0, longest: roundTime(period), maxCost: roundPrice(budget) },
    trueCost: (cost) => base + cost * priceUnit,
  };
}

/**
 * Excludes a choice that has been offered, with all that are as costly, or as slow in the actors that make it too slow.
 */
function cutFor(circuit: Circuit, { period, costLimit }: CostQuestion, choice: readonly number[]): Cut {
  const chosen = implementationsOf(circuit, choice);
  if (sum(chosen.map(({ price }) => price)) > costLimit())
    return (actor, implementation) => implementation.price < chosen[actor].price;
  let tooSlow: readonly Delays[] = chosen;
  for (const [actor, implementations] of circuit.candidates.entries()) {
    const faster = tooSlow.with(actor, idealImplementation(implementations));
    if (!retimeWithin(circuit, faster, period)) tooSlow = faster;
  }
  return (actor, implementation) => !isNoSlower(tooSlow[actor], implementation);
}

function programInRange(
  circuit: Circuit,
  { period, costLimit }: CostQuestion,
  build: ProgramBuilder,
  cuts: readonly Cut[],
): (MatchProgram & Pick<Rounded, "trueCost">) | "over the cost limit" | "out of range" {
  for (const resolution of RESOLUTIONS) {
    const coarse = rounded(circuit, period, costLimit(), resolution);
    if (!coarse) return "over the cost limit";
    const program = build(coarse.circuit, coarse.goal);
    for (const cut of cuts)
      program.requireSome((actor, implementation) => cut(actor, circuit.candidates[actor][implementation]));
    if (isInSolverRange(program.milp)) return { ...program, trueCost: coarse.trueCost };
  }
  return "out of range";
}

/**
 * Offers ever cheaper designs. True if none is left within the limit; until then `onBound` gets lower bounds on their
 * cost.
 */
export async function solveRounded(
  circuit: Circuit,
  question: CostQuestion,
  build: ProgramBuilder,
  onBound: (bound: number) => void,
): Promise<boolean> {
  const cuts: Cut[] = [];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const program = programInRange(circuit, question, build, cuts);
    if (typeof program === "string") return program === "over the cost limit";
    const found: number[][] = [];
    const { status, bound } = await solveMilp(program.milp, {
      onSolution: (values) => {
        found.push(program.choiceIn(values));
        question.offer(found[found.length - 1]);
      },
    });
    const least = program.trueCost(bound);
    if (status === "infeasible" || least > question.costLimit()) return true;
    onBound(least);
    if (status === "stopped") return false;
    cuts.push(...found.map((choice) => cutFor(circuit, question, choice)));
  }
  return false;
}

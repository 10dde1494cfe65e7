// The search for the least cost within a period, and for the shortest period within a cost. The problem is that of
// DeCastelo-Vide-e-Souza, Potkonjak and Parker, "Optimal ILP-based approach for throughput optimization using
// simultaneous algorithm/architecture matching and retiming"; the order of methods is this project's own.
//
// A greedy pass gives a first design, and an integer program then improves it and proves a bound. Where the numbers are
// outside the solver's range, rounded programs or an exact branch and bound give the proof.
import { sum } from "../../../graph/integers";
import { largest, leastBy, smallest } from "../../../graph/lists";
import { isLate, unlessInterrupted } from "../../../search/budget";
import { solveMilp } from "../../../solvers/highs";
import { isInSolverRange } from "../../../solvers/milp-range";
import { arrivalProgram } from "./arrival-program";
import type { ProgramGoal, MatchProgram } from "./choice-variables";
import { type Circuit, type CircuitDesign, checkedDesign, ownDelay, implementationsOf } from "./circuit";
import type { CostQuestion } from "./cost-question";
import { searchExactly } from "./exact-search";
import { pathsProgram } from "./paths-program";
import { halfway, idealImplementation, type Retimed, retimeFastest, retimeWithin, withShortestPeriod } from "./retime";
import { solveRounded } from "./rounded-program";

export const MATCH_METHODS = ["arrival", "paths"] as const;
export type MatchMethod = (typeof MATCH_METHODS)[number];
export type MatchProducer = MatchMethod | "fastest-rows" | "cheapest-rows" | "greedy" | "exact-search";

export interface FoundDesign extends CircuitDesign {
  readonly producedBy: MatchProducer;
}

/** Up to this many ways to choose, the exact search is quicker than a series of rounded programs. */
const FEW_CHOICES = 100_000;

export const programFor = (circuit: Circuit, method: MatchMethod, goal: ProgramGoal): MatchProgram =>
  method === "paths" ? pathsProgram(circuit, goal) : arrivalProgram(circuit, goal);

/** No design is slower than all its actors in series. */
export const slowestPeriod = (circuit: Circuit): number =>
  sum(
    circuit.candidates.map((implementations, actor) =>
      largest(implementations.map((implementation) => ownDelay(circuit, actor, implementation))),
    ),
  );

type OnBound = (bound: number) => void;

/**
 * Keeps the Pareto front of the designs found, so that each question starts from all that earlier ones found. Call
 * `tryFastestAndCheapest` first. Only the time limit leaves a question open, since the exact search takes over from the solver.
 */
export class Matcher {
  /** By rising period and falling cost. */
  front: readonly FoundDesign[] = [];
  /** Infinity if no retiming keeps the token limits. */
  periodBound = 0;
  private readonly circuit: Circuit;
  private readonly method: MatchMethod;
  private readonly onDesign: () => void;

  constructor(circuit: Circuit, method: MatchMethod, onDesign: () => void) {
    this.circuit = circuit;
    this.method = method;
    this.onDesign = onDesign;
  }

  cheapestWithin(period: number): FoundDesign | undefined {
    return this.front.findLast((design) => design.period <= period);
  }

  fastestWithin(cost: number): FoundDesign | undefined {
    return this.front.find((design) => design.cost <= cost);
  }

  /**
   * The fastest implementations and the cheapest implementations, each with its best retiming, and the bound on the
   * period.
   */
  tryFastestAndCheapest(): void {
    const { circuit } = this;
    const delaysAndPrices = circuit.candidates.map((implementations, actor) =>
      implementations.map((implementation) => ({
        delay: ownDelay(circuit, actor, implementation),
        price: implementation.price,
      })),
    );
    const least = (first: "delay" | "price", second: "delay" | "price"): number[] =>
      delaysAndPrices.map((own) =>
        leastBy(
          own,
          (implementation) => implementation[first],
          (implementation) => implementation[second],
        ),
      );
    const [fastest, cheapest] = [least("delay", "price"), least("price", "delay")];
    const legal = retimeWithin(circuit, implementationsOf(circuit, fastest), Infinity);
    if (!legal) {
      this.periodBound = Infinity;
      return;
    }
    // Any legal retiming makes an answer, for the case that the time runs out before a good one is found.
    this.keep(fastest, legal.retiming, "fastest-rows");
    this.keep(cheapest, legal.retiming, "cheapest-rows");
    const bound = this.keepAtShortestPeriod(fastest, legal, "fastest-rows");
    const hasPathTimes = circuit.candidates.some((implementations) =>
      implementations.some(({ paths }) => paths.length > 0),
    );
    const ideal = circuit.candidates.map((implementations) => idealImplementation(implementations));
    this.periodBound = hasPathTimes ? (retimeFastest(circuit, ideal)?.bound ?? 0) : bound;
    if (!isLate() && cheapest.some((implementation, actor) => implementation !== fastest[actor]))
      this.offer(cheapest, "cheapest-rows");
  }

  /**
   * Takes cheaper implementations one at a time, the best saving for its delay first, while some retiming keeps the
   * period.
   */
  cheapenGreedily(period: number): void {
    const { circuit } = this;
    const known = this.cheapestWithin(period);
    if (!known) return;
    const choice = [...known.choice];
    const refused = circuit.candidates.map(() => new Set<number>());
    let retimed: Retimed | undefined;
    while (!isLate()) {
      const moves = circuit.candidates.flatMap((implementations, actor) => {
        const now = implementations[choice[actor]];
        return implementations.flatMap((implementation, index) => {
          if (implementation.price >= now.price || refused[actor].has(index)) return [];
          const slowing = Math.max(0.5, ownDelay(circuit, actor, implementation) - ownDelay(circuit, actor, now));
          return { actor, index, savingPerDelay: (now.price - implementation.price) / slowing };
        });
      });
      if (moves.length === 0) break;
      const { actor, index } = moves[leastBy(moves, ({ savingPerDelay }) => -savingPerDelay)];
      const found = unlessInterrupted(() =>
        retimeWithin(circuit, implementationsOf(circuit, choice.with(actor, index)), period),
      );
      if (found) [choice[actor], retimed] = [index, found];
      else refused[actor].add(index);
    }
    if (retimed) this.keepAtShortestPeriod(choice, retimed, "greedy");
  }

  /** A proved bound on the cost of designs within both limits; Infinity if there are none. */
  boundCost(period: number, maxCost: number, onBound: OnBound = () => {}): Promise<number> {
    return this.lowerCost(period, maxCost, "cheapest", onBound);
  }

  /** A proved bound on the period of designs within the cost; Infinity if there are none. */
  async boundPeriod(maxCost: number, onBound: OnBound = () => {}): Promise<number> {
    let bound = this.periodBound;
    const reached = (): number => this.fastestWithin(maxCost)?.period ?? Infinity;
    // The cheapest implementations are among the known designs, so there is nothing to find if none of those will do.
    if (reached() === Infinity) return Infinity;
    for (let low = bound; low < reached() && !isLate(); ) {
      const middle = halfway(low, reached());
      this.cheapenGreedily(middle);
      if (reached() > middle) low = middle + 1;
    }
    if (this.method === "arrival" && bound < reached()) {
      const goal: ProgramGoal = { minimise: "period", shortest: bound, longest: reached(), maxCost };
      bound = Math.max(bound, (await this.solve(goal, () => this.fastestWithin(maxCost), onBound)) ?? 0);
    }
    // Asking just below the best period ends the search at once if that is the shortest. Bisecting raises the bound.
    for (let isBisecting = false; bound < reached() && !isLate(); isBisecting = !isBisecting) {
      const period = isBisecting ? halfway(bound, reached()) : reached() - 1;
      if ((await this.lowerCost(period, maxCost, "any", () => {})) === Infinity) bound = period + 1;
      onBound(bound);
    }
    return bound;
  }

  /** Looks for a design within both limits, and returns a bound on its cost; Infinity if there is none. */
  private async lowerCost(
    period: number,
    maxCost: number,
    wanted: "cheapest" | "any",
    onBound: OnBound,
  ): Promise<number> {
    const { circuit, method } = this;
    let bound = sum(
      circuit.candidates.map((implementations, actor) =>
        smallest(
          implementations
            .filter((implementation) => ownDelay(circuit, actor, implementation) <= period)
            .map(({ price }) => price),
        ),
      ),
    );
    if (period < this.periodBound || bound > maxCost || bound === Infinity) return Infinity;
    const raise = (proved: number): void => onBound((bound = Math.max(bound, proved)));
    const known = (): FoundDesign | undefined => {
      const design = this.cheapestWithin(period);
      return design && design.cost <= maxCost ? design : undefined;
    };
    const reached = (): number => known()?.cost ?? Infinity;
    const costLimit = (): number => (wanted === "any" && known() ? -1 : Math.min(maxCost, reached() - 1));
    const isOpen = (): boolean => bound < Infinity && bound <= costLimit() && !isLate();
    const longest = Math.min(period, slowestPeriod(circuit));
    const questionFor = (producer: MatchProducer): CostQuestion => ({
      period: longest,
      costLimit,
      offer: (choice) => this.offer(choice, producer, period),
    });
    const conclude = (): void => {
      if (wanted === "cheapest" || !known()) raise(reached());
    };

    onBound(bound);
    this.cheapenGreedily(period);
    if (isOpen()) raise((await this.solve({ minimise: "cost", shortest: 0, longest, maxCost }, known, onBound)) ?? 0);
    if (isOpen() && circuit.candidates.reduce((choices, { length }) => choices * length, 1) > FEW_CHOICES) {
      const build = (coarse: Circuit, goal: ProgramGoal): MatchProgram => programFor(coarse, method, goal);
      if (await solveRounded(circuit, questionFor(method), build, raise)) conclude();
    }
    if (isOpen() && searchExactly(circuit, questionFor("exact-search"))) conclude();
    return bound > maxCost ? Infinity : bound;
  }

  /** The solver's bound. Nothing if the program is outside its range, or if a checked design contradicts it. */
  private async solve(
    goal: ProgramGoal,
    best: () => FoundDesign | undefined,
    onBound: OnBound,
  ): Promise<number | undefined> {
    if (isLate()) return undefined;
    const { milp, choiceIn, startFrom } = programFor(this.circuit, this.method, goal);
    if (!isInSolverRange(milp)) return undefined;
    const isCredible = (bound: number): boolean => bound <= (best()?.[goal.minimise] ?? Infinity);
    const known = best();
    const { bound } = await solveMilp(milp, {
      start: known && startFrom(known),
      onSolution: (values) => this.offer(choiceIn(values), this.method, goal.longest),
      onBound: (reached) => isCredible(reached) && onBound(reached),
    });
    return isCredible(bound) ? bound : undefined;
  }

  private offer(choice: readonly number[], producer: MatchProducer, period = Infinity): void {
    const retimed = retimeWithin(this.circuit, implementationsOf(this.circuit, choice), period);
    if (retimed) this.keepAtShortestPeriod(choice, retimed, producer);
  }

  /** Returns a bound on the period of this choice. */
  private keepAtShortestPeriod(choice: readonly number[], retimed: Retimed, producer: MatchProducer): number {
    const { retiming, bound } = withShortestPeriod(
      this.circuit,
      implementationsOf(this.circuit, choice),
      retimed,
      this.periodBound,
    );
    this.keep(choice, retiming, producer);
    return bound;
  }

  private keep(choice: readonly number[], retiming: readonly number[], producedBy: MatchProducer): void {
    const design = { ...checkedDesign(this.circuit, choice, retiming), producedBy };
    const dominates = (one: CircuitDesign, other: CircuitDesign): boolean =>
      one.period <= other.period && one.cost <= other.cost;
    if (this.front.some((other) => dominates(other, design))) return;
    this.front = [...this.front.filter((other) => !dominates(design, other)), design].toSorted(
      (one, other) => one.period - other.period,
    );
    this.onDesign();
  }
}

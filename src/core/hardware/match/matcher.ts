// The two questions of matching, the least cost and the shortest period, each by a quick guess and then by proof.
import { sum } from "../../graph/integers";
import { largest, leastBy, smallest } from "../../lists";
import { isLate } from "../../run-context";
import { solveMilp } from "../../solvers/highs";
import { arrivalProgram } from "./arrival-program";
import type { Goal, MatchProgram } from "./choosing";
import { type Circuit, type Design, measured, ownDelay, rowsOf } from "./circuit";
import { pathsProgram } from "./paths-program";
import { idealRows, retimeFastest, retimeWithin } from "./retime";

export const MATCH_METHODS = ["arrival", "paths"] as const;
export type MatchMethod = (typeof MATCH_METHODS)[number];

export const programFor = (circuit: Circuit, method: MatchMethod, goal: Goal): MatchProgram =>
  method === "paths" ? pathsProgram(circuit, goal) : arrivalProgram(circuit, goal);

/** No design is slower than all its actors in a row. */
export const slowestPeriod = (circuit: Circuit): number =>
  sum(circuit.candidates.map((rows, actor) => largest(rows.map((row) => ownDelay(circuit, actor, row)))));

interface Listener {
  readonly deadline?: number;
  readonly onDesign: () => void;
}

/** Keeps the designs that no other beats, so that each question starts from all that earlier ones found. */
export class Matcher {
  /** By rising period and falling cost. */
  front: readonly Design[] = [];
  /** Infinity if no retiming keeps the token limits. */
  readonly periodBound: number;
  private readonly circuit: Circuit;
  private readonly method: MatchMethod;
  private readonly listener: Listener;

  constructor(circuit: Circuit, method: MatchMethod, listener: Listener) {
    this.circuit = circuit;
    this.method = method;
    this.listener = listener;
    this.periodBound = retimeFastest(circuit, idealRows(circuit), Infinity, listener)?.bound ?? Infinity;
  }

  cheapestWithin(period: number): Design | undefined {
    return this.front.findLast((design) => design.period <= period);
  }

  fastestWithin(cost: number): Design | undefined {
    return this.front.find((design) => design.cost <= cost);
  }

  /** The fastest rows and the cheapest rows, each with its best retiming. */
  tryExtremes(): void {
    const { circuit } = this;
    const picks = circuit.candidates.map((rows, actor) => {
      const figures = rows.map((row) => ({ delay: ownDelay(circuit, actor, row), price: row.price }));
      return [
        leastBy(
          figures,
          ({ delay }) => delay,
          ({ price }) => price,
        ),
        leastBy(
          figures,
          ({ price }) => price,
          ({ delay }) => delay,
        ),
      ];
    });
    this.offer(picks.map(([fastest]) => fastest));
    if (picks.some(([fastest, cheapest]) => fastest !== cheapest)) this.offer(picks.map(([, cheapest]) => cheapest));
  }

  /** Takes cheaper rows one at a time, the best saving for its delay first, while some retiming keeps the period. */
  economise(period: number): void {
    const { circuit } = this;
    const known = this.cheapestWithin(period);
    if (!known) return;
    const choice = [...known.choice];
    const refused = circuit.candidates.map(() => new Set<number>());
    while (!isLate(this.listener)) {
      const moves = circuit.candidates.flatMap((rows, actor) => {
        const now = rows[choice[actor]];
        return rows.flatMap((row, index) => {
          if (row.price >= now.price || refused[actor].has(index)) return [];
          const slowing = Math.max(0.5, ownDelay(circuit, actor, row) - ownDelay(circuit, actor, now));
          return { actor, index, worth: (now.price - row.price) / slowing };
        });
      });
      if (moves.length === 0) break;
      const { actor, index } = moves[leastBy(moves, ({ worth }) => -worth)];
      if (retimeWithin(circuit, rowsOf(circuit, choice.with(actor, index)), period)) choice[actor] = index;
      else refused[actor].add(index);
    }
    if (choice.some((row, actor) => row !== known.choice[actor])) this.offer(choice);
  }

  /** A proved bound on the cost of designs within both limits; Infinity if there are none. */
  async boundCost(period: number, maxCost: number, onBound?: (bound: number) => void): Promise<number> {
    const { circuit } = this;
    const floor = sum(
      circuit.candidates.map((rows, actor) =>
        smallest(rows.filter((row) => ownDelay(circuit, actor, row) <= period).map(({ price }) => price)),
      ),
    );
    if (period < this.periodBound || floor > maxCost || floor === Infinity) return Infinity;
    onBound?.(floor);
    this.economise(period);
    const known = this.cheapestWithin(period);
    if (known?.cost === floor) return floor;
    const longest = Math.min(period, slowestPeriod(circuit));
    const goal: Goal = { minimise: "cost", shortest: 0, longest, maxCost };
    return Math.max(floor, await this.solve(goal, known && known.cost <= maxCost ? known : undefined, onBound));
  }

  /** A proved bound on the period of designs within the cost; Infinity if there are none. */
  async boundPeriod(maxCost: number, onBound?: (bound: number) => void): Promise<number> {
    let bound = this.periodBound;
    const reached = (): number => this.fastestWithin(maxCost)?.period ?? Infinity;
    // The cheapest rows are among the known designs, so there is nothing to find if none of those will do.
    if (reached() === Infinity) return Infinity;
    for (let low = bound; low < reached() && !isLate(this.listener); ) {
      const middle = Math.floor((low + reached()) / 2);
      this.economise(middle);
      if (reached() > middle) low = middle + 1;
    }
    if (this.method === "arrival" && bound < reached()) {
      const goal: Goal = { minimise: "period", shortest: bound, longest: reached(), maxCost };
      return Math.max(bound, await this.solve(goal, this.fastestWithin(maxCost), onBound));
    }
    while (bound < reached() && !isLate(this.listener)) {
      const middle = Math.floor((bound + reached()) / 2);
      if ((await this.boundCost(middle, maxCost)) === Infinity) bound = middle + 1;
      else if (reached() > middle) break;
      onBound?.(bound);
    }
    return bound;
  }

  private async solve(goal: Goal, known: Design | undefined, onBound?: (bound: number) => void): Promise<number> {
    if (isLate(this.listener)) return 0;
    const { milp, choiceIn, startFrom } = programFor(this.circuit, this.method, goal);
    const { bound } = await solveMilp(milp, {
      deadline: this.listener.deadline,
      start: known && startFrom(known),
      onSolution: (values) => this.offer(choiceIn(values), goal.longest),
      onBound,
    });
    return bound;
  }

  private offer(choice: readonly number[], period = Infinity): void {
    const retimed = retimeFastest(this.circuit, rowsOf(this.circuit, choice), period, this.listener);
    if (!retimed) return;
    const design = measured(this.circuit, choice, retimed.retiming);
    const beats = (one: Design, other: Design): boolean => one.period <= other.period && one.cost <= other.cost;
    if (this.front.some((other) => beats(other, design))) return;
    this.front = [...this.front.filter((other) => !beats(design, other)), design].toSorted(
      (one, other) => one.period - other.period,
    );
    this.listener.onDesign();
  }
}

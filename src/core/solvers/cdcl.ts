// Conflict-driven clause learning after Eén and Sörensson, "An extensible SAT-solver": two watched literals, learning
// at the first unique implication point, backjumping, saved phases and restarts. A theory may add clauses mid-search.
import { checkTime } from "../search/budget";
import { ActivityHeap } from "./cdcl-activity";
import type { Clause, Verdict } from "./sat";

export interface Theory {
  /**
   * Called whenever propagation ends without a conflict. A complete assignment is accepted only if this returns no clause. The solver
   * may forget these clauses, so the theory must be able to find them again.
   */
  check(isComplete: boolean): readonly Clause[];
  /** An unassigned variable to decide next, or 0 to leave the choice to the solver. */
  choose?(): number;
}

/** Inside, variable v is 2v and its negation 2v + 1. */
const encode = (literal: number): number => (literal > 0 ? 2 * literal : 1 - 2 * literal);

/** In the arena a clause is its length, its glue (the decision levels it spanned when learnt), then its literals. */
const HEADER = 2;
const PERMANENT = 0;
const NONE = -1;
const RESTART_UNIT = 100;

/** Luby's sequence of restart intervals: 1, 1, 2, 1, 1, 2, 4, … */
function luby(index: number): number {
  const power = 2 ** (31 - Math.clz32(index));
  return index === 2 * power - 1 ? power : luby(index - power + 1);
}

export class Cdcl {
  conflicts = 0;
  /** Assignments ever made, those undone included. */
  assignments = 0;
  private readonly count: number;
  private arena = new Int32Array(1 << 12);
  private arenaSize = 0;
  /** For each literal, pairs of a clause that watches it and another literal of that clause. */
  private readonly watches: number[][];
  /** For each literal: 1, −1, or 0 while unassigned. */
  private readonly values: Int8Array;
  private readonly levels: Int32Array;
  private readonly reasons: Int32Array;
  private readonly phases: Uint8Array;
  private readonly seen: Uint8Array;
  private readonly trail: Int32Array;
  private trailSize = 0;
  private propagated = 0;
  private readonly levelStarts: number[] = [];
  private readonly order: ActivityHeap;
  private isRefuted = false;
  private learnt = 0;
  private mostLearnt: number;
  private restarts = 0;
  private restartAt = RESTART_UNIT;

  constructor(count: number, mostLearnt = 4000) {
    this.count = count;
    this.mostLearnt = mostLearnt;
    this.watches = Array.from({ length: 2 * count + 2 }, () => []);
    this.values = new Int8Array(2 * count + 2);
    this.levels = new Int32Array(count + 1);
    this.reasons = new Int32Array(count + 1);
    this.phases = new Uint8Array(count + 1);
    this.seen = new Uint8Array(count + 1);
    this.trail = new Int32Array(count);
    this.order = new ActivityHeap(count);
  }

  /** False while unassigned. */
  holds(literal: number): boolean {
    return this.values[encode(literal)] > 0;
  }

  /** The next decision on this variable makes the literal true. */
  prefer(literal: number): void {
    this.phases[Math.abs(literal)] = Number(literal > 0);
  }

  add(clause: Clause): void {
    this.backjump(0);
    this.take(clause, false);
  }

  /** After "unknown", another call carries on. After an interruption, the solver is of no more use. */
  solve(theory?: Theory, shouldPause?: () => boolean): Verdict {
    while (!this.isRefuted) {
      const earlier = this.assignments;
      const conflict = this.propagate();
      checkTime(1 + this.assignments - earlier);
      if (conflict !== NONE) {
        this.learnFrom(conflict);
        continue;
      }
      if (shouldPause?.()) return "unknown";
      if (this.conflicts >= this.restartAt) this.restart();
      const isComplete = this.trailSize === this.count;
      const clauses = theory?.check(isComplete) ?? [];
      for (const clause of clauses) this.take(clause, true);
      if (clauses.length > 0) continue;
      if (isComplete) return "satisfiable";
      this.decide(theory?.choose?.() ?? 0);
    }
    return "unsatisfiable";
  }

  private decide(wanted: number): void {
    let variable = wanted;
    while (variable === 0 || this.values[2 * variable] !== 0) variable = this.order.pop();
    this.levelStarts.push(this.trailSize);
    this.assign(2 * variable + 1 - this.phases[variable], NONE);
  }

  private assign(literal: number, reason: number): void {
    this.values[literal] = 1;
    this.values[literal ^ 1] = -1;
    this.levels[literal >> 1] = this.levelStarts.length;
    this.reasons[literal >> 1] = reason;
    this.trail[this.trailSize++] = literal;
    this.assignments++;
  }

  private backjump(level: number): void {
    if (level >= this.levelStarts.length) return;
    while (this.trailSize > this.levelStarts[level]) {
      const literal = this.trail[--this.trailSize];
      this.values[literal] = this.values[literal ^ 1] = 0;
      this.phases[literal >> 1] = 1 - (literal & 1);
      this.order.restore(literal >> 1);
    }
    this.levelStarts.length = level;
    this.propagated = Math.min(this.propagated, this.trailSize);
  }

  /** Takes a clause in whatever state the assignment leaves it: open, unit or false. */
  private take(clause: Clause, mayForget: boolean): void {
    const { values, levels } = this;
    const literals: number[] = [];
    for (const given of clause) {
      const literal = encode(given);
      const isFixed = values[literal] !== 0 && levels[literal >> 1] === 0;
      if ((isFixed && values[literal] > 0) || literals.includes(literal ^ 1)) return;
      if (!isFixed && !literals.includes(literal)) literals.push(literal);
    }
    const falseSince = (literal: number): number => (values[literal] < 0 ? levels[literal >> 1] : this.count + 1);
    if (this.levelStarts.length > 0) literals.sort((one, other) => falseSince(other) - falseSince(one));
    const [first, second] = literals;
    if (literals.length === 0) this.isRefuted = true;
    else if (literals.length === 1) {
      this.backjump(0);
      this.assign(first, NONE);
    } else {
      const stored = this.store(literals, mayForget ? this.glueOf(literals) : PERMANENT);
      if (values[first] < 0) {
        this.backjump(falseSince(first));
        this.learnFrom(stored);
      } else if (values[first] === 0 && values[second] < 0) this.assign(first, stored);
    }
  }

  private glueOf(literals: readonly number[]): number {
    return new Set(literals.map((literal) => this.levels[literal >> 1])).size;
  }

  /** Watches the first two literals. */
  private store(literals: ArrayLike<number>, glue: number): number {
    const clause = this.arenaSize;
    this.arenaSize += HEADER + literals.length;
    if (this.arenaSize > this.arena.length) {
      const larger = new Int32Array(2 * this.arenaSize);
      larger.set(this.arena);
      this.arena = larger;
    }
    this.arena[clause] = literals.length;
    this.arena[clause + 1] = glue;
    this.arena.set(literals, clause + HEADER);
    this.watches[literals[0]].push(clause, literals[1]);
    this.watches[literals[1]].push(clause, literals[0]);
    if (glue !== PERMANENT) this.learnt++;
    return clause;
  }

  /** Returns a clause that became false, or `NONE`. */
  private propagate(): number {
    const { arena, values, watches } = this;
    let conflict = NONE;
    while (conflict === NONE && this.propagated < this.trailSize) {
      const falsified = this.trail[this.propagated++] ^ 1;
      const list = watches[falsified];
      let kept = 0;
      for (let at = 0; at < list.length; at += 2) {
        const clause = list[at];
        let other = list[at + 1];
        if (conflict === NONE && values[other] <= 0) {
          const first = clause + HEADER;
          other = arena[first] ^ arena[first + 1] ^ falsified;
          if (values[other] <= 0) {
            const end = first + arena[clause];
            let next = first + 2;
            while (next < end && values[arena[next]] < 0) next++;
            if (next < end) {
              arena[first] = other;
              arena[first + 1] = arena[next];
              arena[next] = falsified;
              watches[arena[first + 1]].push(clause, other);
              continue;
            }
            if (values[other] < 0) conflict = clause;
            else this.assign(other, clause);
          }
        }
        list[kept++] = clause;
        list[kept++] = other;
      }
      if (kept < list.length) list.length = kept;
    }
    return conflict;
  }

  /** Resolves the conflict until one literal of the present level is left, which comes first in the result. */
  private analyse(conflict: number): number[] {
    const { arena, levels, seen, trail } = this;
    const literals = [0];
    let [clause, open, index, pivot] = [conflict, 0, this.trailSize, 0];
    do {
      for (let at = clause + HEADER, end = at + arena[clause]; at < end; at++) {
        const variable = arena[at] >> 1;
        if (arena[at] === pivot || seen[variable] || levels[variable] === 0) continue;
        seen[variable] = 1;
        this.order.bump(variable);
        if (levels[variable] === this.levelStarts.length) open++;
        else literals.push(arena[at]);
      }
      do pivot = trail[--index];
      while (!seen[pivot >> 1]);
      seen[pivot >> 1] = 0;
      clause = this.reasons[pivot >> 1];
    } while (--open > 0);
    literals[0] = pivot ^ 1;
    const needed = literals.filter((literal, place) => place === 0 || !this.followsFromSeen(literal));
    for (const literal of literals) seen[literal >> 1] = 0;
    return needed;
  }

  private followsFromSeen(literal: number): boolean {
    const { arena, levels, seen } = this;
    const reason = this.reasons[literal >> 1];
    if (reason === NONE) return false;
    for (let at = reason + HEADER, end = at + arena[reason]; at < end; at++)
      if (!seen[arena[at] >> 1] && levels[arena[at] >> 1] > 0) return false;
    return true;
  }

  private learnFrom(conflict: number): void {
    this.conflicts++;
    if (this.levelStarts.length === 0) {
      this.isRefuted = true;
      return;
    }
    const { levels } = this;
    const literals = this.analyse(conflict).sort((one, other) => levels[other >> 1] - levels[one >> 1]);
    const isUnit = literals.length === 1;
    const reason = isUnit ? NONE : this.store(literals, this.glueOf(literals));
    this.backjump(isUnit ? 0 : levels[literals[1] >> 1]);
    this.assign(literals[0], reason);
    this.order.decay();
  }

  private restart(): void {
    this.backjump(0);
    this.restartAt = this.conflicts + RESTART_UNIT * luby(++this.restarts);
    if (this.learnt > this.mostLearnt) this.forget();
  }

  /** Drops the half of the learnt clauses that span most levels, and every clause that is true at level 0. */
  private forget(): void {
    const { arena, arenaSize, values } = this;
    const clauses: number[] = [];
    for (let clause = 0; clause < arenaSize; clause += HEADER + arena[clause]) clauses.push(clause);
    const learnt = clauses.filter((clause) => arena[clause + 1] !== PERMANENT);
    learnt.sort((one, other) => arena[other + 1] - arena[one + 1] || one - other);
    const dropped = new Set(learnt.slice(0, learnt.length >> 1));
    for (const list of this.watches) list.length = 0;
    this.arenaSize = this.learnt = 0;
    for (const clause of clauses) {
      const literals = arena.subarray(clause + HEADER, clause + HEADER + arena[clause]);
      if (dropped.has(clause) || literals.some((literal) => values[literal] > 0)) continue;
      this.store(literals.slice(), arena[clause + 1]);
    }
    this.mostLearnt *= 1.05;
  }
}

// Variables of a cut tree that stand for the sum of several levels, all of one cost. Such a variable has a range like
// any other. Where its lower end is above the sum of its members' lower ends, they owe the difference.
import { filled } from "../../../graph/integers";

/** For each variable, the buffers that it adds up; nothing if it is a buffer itself. */
export type Members = readonly (readonly number[] | undefined)[];

export class Sums {
  readonly variables: readonly number[];
  /** For each variable, those that share a buffer with it, itself included. */
  readonly overlapping: readonly (readonly number[])[];
  /** After `propagate`: for each sum, that of its members' lower ends. */
  readonly held: number[];
  private readonly members: readonly (readonly number[])[];

  /** `all` are the tree's variables. */
  constructor(all: readonly number[], members: Members) {
    this.variables = all.filter((variable) => members[variable]);
    this.members = members.map((own) => own ?? []);
    this.held = filled(members.length, 0);
    const overlapping = filled<number[]>(members.length, []);
    for (const variable of all) if (!members[variable]) overlapping[variable] = [variable];
    for (const total of this.variables) for (const member of this.members[total]) overlapping[member].push(total);
    for (const total of this.variables)
      overlapping[total] = [...new Set(this.members[total].flatMap((member) => overlapping[member]))];
    this.overlapping = overlapping;
  }

  isSum(variable: number): boolean {
    return this.members[variable].length > 0;
  }

  /** Narrows the ranges of sums and members by each other. Returns whether any changed, or nothing if one is empty. */
  propagate(low: number[], high: number[]): boolean | undefined {
    let hasChanged = false;
    for (const total of this.variables) {
      const members = this.members[total];
      let [least, most] = [0, 0];
      for (const member of members) {
        least += low[member];
        most += high[member];
      }
      this.held[total] = least;
      if (least > low[total] || most < high[total]) hasChanged = true;
      low[total] = Math.max(low[total], least);
      high[total] = Math.min(high[total], most);
      if (low[total] > high[total]) return undefined;
      for (const member of members) {
        const [top, bottom] = [high[total] - least + low[member], low[total] - most + high[member]];
        if (top < high[member] || bottom > low[member]) hasChanged = true;
        if (top < high[member]) high[member] = top;
        if (bottom > low[member]) low[member] = bottom;
      }
    }
    return hasChanged;
  }

  /** The sums that are owed something, from the largest debt down. */
  owed(low: readonly number[]): number[] {
    const debt = (total: number): number => low[total] - this.held[total];
    return this.variables.filter((total) => debt(total) > 0).sort((one, other) => debt(other) - debt(one));
  }

  /** Levels that pay every debt, found by raising whichever buffer is in most of the sums that are still owed. */
  settled(low: readonly number[], high: readonly number[]): number[] {
    const levels = [...low];
    const debt = (total: number): number =>
      this.members[total].reduce((left, member) => left - levels[member], low[total]);
    for (let owed = this.owed(low); owed.length > 0; owed = owed.filter((total) => debt(total) > 0)) {
      const served = (buffer: number): number[] => owed.filter((total) => this.members[total].includes(buffer));
      const rank = (buffer: number): number => served(buffer).length + (levels[buffer] < high[buffer] ? 0.5 : 0);
      const chosen = this.members[owed[0]].reduce((best, other) => (rank(other) > rank(best) ? other : best));
      const room = levels[chosen] < high[chosen] ? high[chosen] - levels[chosen] : Infinity;
      levels[chosen] += Math.min(room, ...served(chosen).map(debt));
    }
    return levels;
  }

  /** Of the members of the sums that are owed something, the one with the widest range. */
  widestDebtor(low: readonly number[], high: readonly number[]): number {
    return this.owed(low)
      .flatMap((total) => this.members[total])
      .reduce((best, other) => (high[other] - low[other] > high[best] - low[best] ? other : best));
  }
}

import type { Milp, Sum } from "./milp";

/**
 * A choice of one option among several. The options are ordered, and each has a binary for "this one or a later
 * one". A branch on it halves the options, where a binary for "this one" would rule out just one.
 */
export class OneOf {
  /** The options' indices, in that order. */
  private readonly order: readonly number[];
  /** For each option but the first. */
  private readonly binaries: readonly number[];

  /** Options of neighbouring rank should be alike. */
  constructor(milp: Milp, names: readonly string[], rank = (option: number): number => option) {
    this.order = [...names.keys()].toSorted((one, other) => rank(one) - rank(other));
    this.binaries = this.order.slice(1).map((option) => milp.binary(`${names[option]} or later`));
    this.binaries.slice(1).forEach((binary, before) => milp.atLeast([[1, this.binaries[before]]], [[1, binary]]));
  }

  get options(): number {
    return this.order.length;
  }

  /** A value, such as a time or a price, of whichever option is chosen; 0 if there are none. */
  chosenValue(of: (option: number) => number): Sum {
    const values = this.order.map((option) => of(option));
    return values.map((value, place) => (place === 0 ? value : [value - values[place - 1], this.binaries[place - 1]]));
  }

  /** −1 if there are no options. */
  chosenIn(values: ArrayLike<number>): number {
    return this.order[this.binaries.filter((binary) => values[binary] === 1).length] ?? -1;
  }

  /** The values that choose an option. */
  choosing(option: number): [number, number][] {
    return this.binaries.map((binary, place) => [binary, Number(place < this.order.indexOf(option))]);
  }
}

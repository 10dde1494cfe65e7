// Firing times that skip the rounds which were worked out before. The method is this project's own.
//
// An iteration is long because rates nearly agree, as 1877 and 2199 do, so that the tokens left over take long to come
// back to where they were. But their exact number seldom matters. A round is stored with the range of drifts in which
// every firing waits for the same others. When the same moment comes again with drifts in that range, so does its round.
import { exact } from "../model/limits";
import { checkTime } from "../search/budget";
import type { FiringTimes, Moment, Obstacle } from "./firing-times";

/** A moment but for its drifts, with the rounds that were seen to follow it. */
interface State {
  readonly layout: Float64Array;
  readonly times: Float64Array;
  readonly rounds: Round[];
}

interface Round {
  /** For each drift: the least and the most at which this round applies, and its change. */
  readonly drifts: readonly number[];
  readonly ticks: number;
  readonly next: State;
}

/** Numbers stored, of 8 bytes each. Where that is not enough, moments seldom recur, and the rest is worked out plainly. */
const MOST_STORED = 30_000_000;
/** What the objects around a state or a round take, in the same unit. */
const OVERHEAD = 50;
/** A longer list costs more to search than a round does to work out. */
const MOST_ROUNDS_OF_A_STATE = 1000;

export function areEqual(one: Float64Array, other: Float64Array): boolean {
  if (one.length !== other.length) return false;
  for (let index = 0; index < one.length; index++) if (one[index] !== other[index]) return false;
  return true;
}

function hashOf(numbers: Float64Array): number {
  let hash = 0;
  for (let index = 0; index < numbers.length; index++) hash = (Math.imul(hash, 0x01000193) + (numbers[index] | 0)) | 0;
  return hash >> 1;
}

function entriesAt<Entry>(table: Map<number, Entry[]>, hash: number): Entry[] {
  const entries = table.get(hash) ?? [];
  table.set(hash, entries);
  return entries;
}

function appliesAt({ drifts: ranges }: Round, drifts: Float64Array): boolean {
  for (let group = 0; group < drifts.length; group++)
    if (drifts[group] < ranges[3 * group] || drifts[group] > ranges[3 * group + 1]) return false;
  return true;
}

export class RememberedRounds {
  /** The leading actor's next start. */
  ticks = 0;
  /** How many rounds were worked out, and not taken from the store. */
  workedOut = 0;
  private readonly run: FiringTimes;
  private readonly layouts = new Map<number, Float64Array[]>();
  private readonly states = new Map<number, State[]>();
  private stored = 0;
  private state: State;
  private drifts: Float64Array;

  constructor(run: FiringTimes) {
    this.run = run;
    this.state = this.stateAt(run.first);
    this.drifts = run.first.drifts.slice();
  }

  get moment(): Moment {
    return { layout: this.state.layout, times: this.state.times, drifts: this.drifts.slice() };
  }

  advance(rounds: number): Obstacle | undefined {
    for (let left = rounds; left > 0; left--) {
      checkTime(1 + this.state.rounds.length);
      const { drifts } = this;
      const known = this.state.rounds.find((round) => appliesAt(round, drifts));
      if (known) {
        for (let group = 0; group < drifts.length; group++) drifts[group] += known.drifts[3 * group + 2];
        this.ticks = exact(this.ticks + known.ticks, "The simulated time");
        this.state = known.next;
        continue;
      }
      const isFull = this.stored > MOST_STORED;
      const obstacle = this.workOut(isFull ? left : 1, !isFull);
      if (obstacle || isFull) return obstacle;
    }
    return undefined;
  }

  private workOut(rounds: number, remembers: boolean): Obstacle | undefined {
    const { state, drifts } = this;
    const passage = this.run.advance(this.moment, rounds);
    if (typeof passage === "string") return passage;
    const { moment, ticks, leastDrifts, mostDrifts } = passage;
    this.workedOut += rounds;
    this.ticks = exact(this.ticks + ticks, "The simulated time");
    this.drifts = moment.drifts;
    this.state = remembers ? this.stateAt(moment) : { layout: moment.layout, times: moment.times, rounds: [] };
    if (!remembers || state.rounds.length === MOST_ROUNDS_OF_A_STATE) return undefined;
    const ranges: number[] = [];
    drifts.forEach((drift, group) => ranges.push(leastDrifts[group], mostDrifts[group], moment.drifts[group] - drift));
    state.rounds.push({ drifts: ranges, ticks, next: this.state });
    this.stored += ranges.length + OVERHEAD;
    return undefined;
  }

  /** Many states share a layout, so each is stored once. */
  private stateAt(moment: Moment): State {
    const layoutHash = hashOf(moment.layout);
    const layouts = entriesAt(this.layouts, layoutHash);
    const layout = layouts.find((known) => areEqual(known, moment.layout)) ?? moment.layout;
    if (!layouts.includes(layout)) {
      layouts.push(layout);
      this.stored += layout.length + OVERHEAD;
    }
    const states = entriesAt(this.states, layoutHash ^ hashOf(moment.times));
    const known = states.find((state) => state.layout === layout && areEqual(state.times, moment.times));
    if (known) return known;
    const state = { layout, times: moment.times, rounds: [] };
    states.push(state);
    this.stored += moment.times.length + OVERHEAD;
    return state;
  }
}

// The self-timed firing times of a strongly connected part, without a clock and without a stored graph.
//
// A firing starts when the last of those that it waits for has ended. These times are worked out one firing after
// another, each when a later one asks for it, and only those that some consumer has yet to read are kept.
import { exact } from "../model/limits";
import { checkTime } from "../search/budget";
import { isTurnTaking } from "./constraint-graph";
import { gcd, modulo } from "./integers";
import { leastBy } from "./lists";
import type { Arc } from "./net";
import type { Part } from "./parts";
import { type Rates, rateAt } from "./rates";

/** All that the later firing times depend on, between two rounds of the leading actor. */
export interface Moment {
  /** The phases, how many firings each consumer has yet to read, and what it lacks apart from the drifts. */
  readonly layout: Float64Array;
  /** The next starts and the unread ends, counted from the leading actor's next start. */
  readonly times: Float64Array;
  /**
   * Between actors that fire at different rates, the tokens left over change from round to round. They do so alike on
   * all arcs between the same two rates, so one number for each such group says where they stand.
   */
  readonly drifts: Float64Array;
}

/** What some rounds lead to. They do the same from any drifts in the range given, and change those by the same amounts. */
export interface Passage {
  readonly moment: Moment;
  readonly ticks: number;
  readonly leastDrifts: Float64Array;
  readonly mostDrifts: Float64Array;
}

export type Obstacle = "deadlock" | "too-many-times";

/** End times kept, over all actors, beyond the room that each starts with. */
const MOST_KEPT = 8_000_000;
const FIRST_ROOM = 64;

/** Firings are counted modulo 2^32, which keeps the counts in integer registers. */
class ActorTimes {
  readonly inputs: Reader[] = [];
  readonly outputs: Reader[] = [];
  readonly times: readonly number[];
  /** For each phase, the least distance to the next start. */
  readonly gaps: readonly number[];
  /** A ring of the latest firings' ends. Its length is a power of two. */
  ends = new Float64Array(FIRST_ROOM);
  fired = 0;
  phase = 0;
  /** The start of the next firing, as far as the inputs before `input` say. */
  start = 0;
  input = 0;
  /** The actor that waits for this one's next firing. */
  asker: ActorTimes | undefined = undefined;

  constructor(times: readonly number[], gaps: readonly number[]) {
    this.times = times;
    this.gaps = gaps;
  }

  /** The ends that some consumer has yet to read. */
  get unread(): number {
    let most = 0;
    for (const { next } of this.outputs) most = Math.max(most, (this.fired - next) | 0);
    return most;
  }

  /** Makes room for half a ring of further firings. Returns how much the ring grew. */
  makeRoom(): number {
    const { ends, fired, unread } = this;
    if (2 * unread <= ends.length) return 0;
    this.ends = new Float64Array(4 * ends.length);
    for (let firing = fired - unread; firing < fired; firing++)
      this.ends[firing & (this.ends.length - 1)] = ends[firing & (ends.length - 1)];
    return 3 * ends.length;
  }
}

const eachPhase = (rates: Rates): Float64Array =>
  Float64Array.from({ length: rates.before.length - 1 }, (_, phase) => rateAt(rates, phase));

/** How far the consumer of an arc has read its producer's firings. */
class Reader {
  readonly producer: ActorTimes;
  readonly made: Float64Array;
  readonly taken: Float64Array;
  /** The producer's first firing that was not read, and its phase. */
  next = 0;
  phase = 0;
  /** The tokens that the consumer's next firing needs beyond those read. */
  lack: number;
  /** How close `lack` has come to the other side of 0, from above and from below. */
  leastLack = Infinity;
  leastSpare = Infinity;
  /** Its group's index among the drifts, and the tokens that one unit of drift stands for. */
  readonly group: number;
  readonly perDrift: number;

  constructor({ produce, consume, tokens }: Arc, producer: ActorTimes, group: number) {
    this.group = group;
    this.perDrift = gcd(produce.total, consume.total);
    this.producer = producer;
    this.made = eachPhase(produce);
    this.taken = eachPhase(consume);
    this.lack = this.taken[0] - tokens;
  }
}

const isOwnTurn = (arc: Arc): boolean => isTurnTaking(arc) && arc.tokens >= arc.consume.before[1];

function actorTimesOf({ times, rounds, inputs, localIndex }: Part): ActorTimes[] {
  const actors = times.map((phases, actor) => {
    const turns = inputs[actor].filter(isOwnTurn);
    const gapAfter = (time: number): number => turns.reduce((gap, { pace = time }) => Math.max(gap, pace), 0);
    return new ActorTimes(phases, phases.map(gapAfter));
  });
  const groups = new Map<string, number>();
  inputs.forEach((arcs, actor) => {
    for (const arc of arcs.filter((input) => !isOwnTurn(input))) {
      const producer = localIndex[arc.from];
      const rates = `${rounds[producer]}:${rounds[actor]}`;
      const group = groups.get(rates) ?? groups.size;
      groups.set(rates, group);
      const reader = new Reader(arc, actors[producer], group);
      actors[actor].inputs.push(reader);
      reader.producer.outputs.push(reader);
    }
  });
  return actors;
}

/** Works out the actor's next firing, or returns a producer that must fire first. */
function fireUnlessWaiting(actor: ActorTimes): ActorTimes | undefined {
  const { inputs, times } = actor;
  const nextPhase = actor.phase + 1 === times.length ? 0 : actor.phase + 1;
  let { start } = actor;
  for (let index = actor.input; index < inputs.length; index++) {
    const reader = inputs[index];
    let { lack } = reader;
    while (lack > 0) {
      const { producer, next, phase, made } = reader;
      if (next === producer.fired) {
        reader.lack = lack;
        actor.start = start;
        actor.input = index;
        return producer;
      }
      const end = producer.ends[next & (producer.ends.length - 1)];
      if (end > start && made[phase] > 0) start = end;
      if (lack < reader.leastLack) reader.leastLack = lack;
      lack -= made[phase];
      reader.next = (next + 1) | 0;
      reader.phase = phase + 1 === made.length ? 0 : phase + 1;
    }
    if (-lack < reader.leastSpare) reader.leastSpare = -lack;
    reader.lack = lack + reader.taken[nextPhase];
  }
  actor.ends[actor.fired & (actor.ends.length - 1)] = start + times[actor.phase];
  actor.start = start + actor.gaps[actor.phase];
  actor.fired = (actor.fired + 1) | 0;
  actor.phase = nextPhase;
  actor.input = 0;
  return undefined;
}

export class FiringTimes {
  /** The actor with the fewest rounds, by which progress is counted. */
  readonly leader: number;
  readonly first: Moment;
  private readonly actors: readonly ActorTimes[];
  private readonly readers: readonly Reader[];
  /** For each group, the reader whose lack gives the drift. It has the largest unit, so that no product overflows. */
  private readonly gauges: Reader[] = [];
  private kept = 0;

  constructor(part: Part) {
    this.leader = leastBy(part.rounds, (rounds) => rounds);
    this.actors = actorTimesOf(part);
    this.readers = this.actors.flatMap(({ inputs }) => inputs);
    for (const reader of this.readers)
      if (reader.perDrift > (this.gauges.at(reader.group)?.perDrift ?? 0)) this.gauges[reader.group] = reader;
    this.first = this.save();
  }

  /** Works out so many rounds of the leading actor, and all that they wait for. */
  advance(from: Moment, rounds: number): Passage | Obstacle {
    this.restore(from);
    const leader = this.actors[this.leader];
    const obstacle = this.fire(leader, rounds * leader.times.length);
    if (obstacle) return obstacle;
    const leastDrifts = from.drifts.map(() => -Infinity);
    const mostDrifts = from.drifts.map(() => Infinity);
    for (const { group, perDrift, leastLack, leastSpare } of this.readers) {
      leastDrifts[group] = Math.max(leastDrifts[group], from.drifts[group] - Math.floor((leastLack - 1) / perDrift));
      mostDrifts[group] = Math.min(mostDrifts[group], from.drifts[group] + Math.floor(leastSpare / perDrift));
    }
    return { moment: this.save(), ticks: leader.start, leastDrifts, mostDrifts };
  }

  private fire(leader: ActorTimes, firings: number): Obstacle | undefined {
    for (let actor = leader, left = firings; left > 0; ) {
      const producer = fireUnlessWaiting(actor);
      if (producer) {
        if (producer.asker || producer === leader) return "deadlock";
        producer.asker = actor;
        actor = producer;
        continue;
      }
      if ((actor.fired & ((actor.ends.length >> 1) - 1)) === 0) this.kept += actor.makeRoom();
      if (this.kept > MOST_KEPT) return "too-many-times";
      checkTime();
      const { asker } = actor;
      actor.asker = undefined;
      if (asker) actor = asker;
      else left--;
    }
    return undefined;
  }

  private save(): Moment {
    const { actors, readers } = this;
    const origin = actors[this.leader].start;
    const drifts = new Float64Array(this.gauges.map(({ lack, perDrift }) => Math.floor(lack / perDrift)));
    const layout = new Float64Array(actors.length + 2 * readers.length);
    const times = new Float64Array(actors.reduce((count, { unread }) => count + 1 + unread, 0));
    checkTime(layout.length + times.length);
    let at = 0;
    for (const { phase } of actors) layout[at++] = phase;
    for (const { producer, next, lack, group, perDrift } of readers) {
      layout[at++] = (producer.fired - next) | 0;
      layout[at++] = lack - drifts[group] * perDrift;
    }
    at = 0;
    for (const { start, ends, fired, unread } of actors) {
      times[at++] = exact(start, "The simulated time") - origin;
      for (let firing = fired - unread; firing < fired; firing++)
        times[at++] = exact(ends[firing & (ends.length - 1)], "The simulated time") - origin;
    }
    return { layout, times, drifts };
  }

  /** The firings are numbered anew, so that each actor's next one is 0. */
  private restore({ layout, times, drifts }: Moment): void {
    let at = 0;
    for (const actor of this.actors) {
      actor.phase = layout[at++] | 0;
      actor.fired = 0;
    }
    for (const reader of this.readers) {
      reader.next = -layout[at++] | 0;
      reader.phase = modulo(reader.producer.phase + reader.next, reader.made.length) | 0;
      reader.lack = layout[at++] + drifts[reader.group] * reader.perDrift;
      reader.leastLack = reader.leastSpare = Infinity;
    }
    at = 0;
    for (const actor of this.actors) {
      actor.start = times[at++];
      for (let firing = -actor.unread | 0; firing < 0; firing++)
        actor.ends[firing & (actor.ends.length - 1)] = times[at++];
      this.kept += actor.makeRoom();
    }
  }
}

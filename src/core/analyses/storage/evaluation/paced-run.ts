// Confirms a net's period by running it at that pace. The method is this project's own, and shares no code with the
// search that found the period.
//
// One iteration is run without time, which lists what each firing waits for. Then iteration after iteration gets its start
// times, and no firing may start sooner than one period after it did in the last. Once every firing starts exactly one
// period later, the run can go on like that for ever, so the period is kept. If some firings then wait for each other in
// a cycle with no time to spare, no run is faster. A self-timed run may need hundreds of iterations to repeat, while
// its buffers slowly fill. This one mostly needs two or three.
import { isTurnTaking } from "../../../graph/constraint-graph";
import { modulo, sum } from "../../../graph/integers";
import type { Arc, Net } from "../../../graph/net";
import { firingOf, movedBy } from "../../../graph/rates";
import type { Fraction } from "../../../model/ratio";
import { checkTime } from "../../../search/budget";

const MOST_ITERATIONS = 64;
/** About 70 MB. */
const MOST_WAITS = 4_000_000;
const EXACT_BELOW = 2 ** 52;

interface Actor {
  readonly times: readonly number[];
  /** Its firings in an iteration are numbered from `first`. */
  readonly first: number;
  readonly firings: number;
  readonly inputs: Input[];
  /** Whether a firing waits for the end of the one before, and the least time between their starts. */
  takesTurns: boolean;
  pace: number;
  fired: number;
  phase: number;
  /** How many inputs have enough tokens for the next firing. */
  served: number;
  /** The actor that waits for this one's next firing. */
  asker: Actor | undefined;
}

/** How far the consumer of an arc has read its producer's firings. Initial tokens come from earlier iterations. */
interface Input {
  readonly producer: Actor;
  readonly made: readonly number[];
  readonly taken: readonly number[];
  /** The first firing that was not read, its phase, and how many iterations back it lies. */
  next: number;
  phase: number;
  back: number;
  /** The tokens read and not yet taken. */
  tokens: number;
}

function inputOf({ produce, consume, tokens }: Arc, producer: Actor): Input {
  const unread = firingOf(produce, -tokens - 1) + 1;
  const next = modulo(unread, producer.firings) | 0;
  return {
    producer,
    made: produce.before,
    taken: consume.before,
    next,
    phase: next % producer.times.length,
    back: Math.ceil(-unread / producer.firings) + 0,
    tokens: movedBy(produce, unread) + tokens,
  };
}

function actorsOf({ times, arcs }: Net, firings: readonly number[]): Actor[] {
  let first = 0;
  const actors = times.map((own, index): Actor => {
    first += firings[index];
    return {
      times: own,
      first: first - firings[index],
      firings: firings[index],
      inputs: [],
      takesTurns: false,
      pace: 0,
      fired: 0,
      phase: 0,
      served: 0,
      asker: undefined,
    };
  });
  for (const arc of arcs) {
    const actor = actors[arc.to];
    if (arc.pace !== undefined) actor.pace = arc.pace;
    else if (isTurnTaking(arc) && arc.tokens >= arc.consume.before[1]) actor.takesTurns = true;
    else actor.inputs.push(inputOf(arc, actors[arc.from]));
  }
  return actors;
}

/** It keeps its memory between nets that have the same firings. */
export class PacedRun {
  /** The waits that it has listed or gone through. */
  work = 0;
  private readonly firings: readonly number[];
  /** Wait i: firing `later[i]` starts at least `delay[i]` after firing `earlier[i]`, with times taken modulo the period. */
  private earlier = new Int32Array(0);
  private later = new Int32Array(0);
  private delay = new Float64Array(0);
  /** Whether the wait is for a firing of an earlier iteration. */
  private isCarried = new Uint8Array(0);
  private waits = 0;
  private start = new Float64Array(0);

  /** `firings` are those of each actor in an iteration. */
  constructor(firings: readonly number[]) {
    this.firings = firings;
  }

  /** False if the period is another, and also if the net is too large or its run does not repeat soon. */
  confirms(net: Net, period: Fraction): boolean {
    const ticks = period.mul(net.timeScale);
    const [top, bottom] = [Number(ticks.n), Number(ticks.d)];
    const actors = actorsOf(net, this.firings);
    let [most, work] = [0, 0];
    for (const { firings, times, pace, inputs } of actors) {
      most += firings;
      for (const { producer } of inputs) most += producer.firings;
      work += firings * pace + (firings / times.length) * sum(times);
    }
    if (most > MOST_WAITS || Math.max(top, MOST_ITERATIONS * work * bottom) >= EXACT_BELOW) return false;
    if (most > this.earlier.length) {
      // One allocation costs as much as listing a few hundred waits.
      const nodes = sum(this.firings);
      const memory = new ArrayBuffer(8 * nodes + 17 * most);
      this.start = new Float64Array(memory, 0, nodes);
      this.delay = new Float64Array(memory, 8 * nodes, most);
      this.earlier = new Int32Array(memory, 8 * nodes + 8 * most, most);
      this.later = new Int32Array(memory, 8 * nodes + 12 * most, most);
      this.isCarried = new Uint8Array(memory, 8 * nodes + 16 * most, most);
    }
    return this.listWaits(actors, top, bottom) && this.runUntilPeriodic() && this.hasTightCycle();
  }

  /** Lists them in an order in which the firings can run, with delays in units of 1 / `bottom`. False for a deadlock. */
  private listWaits(actors: readonly Actor[], top: number, bottom: number): boolean {
    const { earlier, later, delay, isCarried } = this;
    let waits = 0;
    for (const root of actors) {
      checkTime(root.firings);
      firing: for (let actor = root; root.fired < root.firings; ) {
        const { inputs, times, first, fired, phase } = actor;
        for (let index = actor.served; index < inputs.length; index++) {
          const input = inputs[index];
          const { producer, made, taken } = input;
          const needed = taken[phase + 1] - taken[phase];
          while (input.tokens < needed) {
            const { next, back, phase: making } = input;
            if (back === 0 && next === producer.fired) {
              if (producer.asker || producer === root) return false;
              actor.served = index;
              producer.asker = actor;
              actor = producer;
              continue firing;
            }
            const tokens = made[making + 1] - made[making];
            input.tokens += tokens;
            // Of firings that end in order, only the last matters.
            if (input.tokens >= needed || (tokens > 0 && !producer.takesTurns && made.length > 2)) {
              earlier[waits] = producer.first + next;
              later[waits] = first + fired;
              delay[waits] = producer.times[making] * bottom - back * top;
              isCarried[waits++] = back > 0 ? 1 : 0;
            }
            input.phase = making + 2 === made.length ? 0 : making + 1;
            input.next = next + 1 === producer.firings ? 0 : next + 1;
            if (input.next === 0) input.back--;
          }
          input.tokens -= needed;
        }
        const gap = Math.max(actor.pace, actor.takesTurns ? times[(phase === 0 ? times.length : phase) - 1] : 0);
        earlier[waits] = first + (fired === 0 ? actor.firings : fired) - 1;
        later[waits] = first + fired;
        delay[waits] = gap * bottom - (fired === 0 ? top : 0);
        isCarried[waits++] = fired === 0 ? 1 : 0;
        actor.fired++;
        actor.phase = phase + 1 === times.length ? 0 : phase + 1;
        actor.served = 0;
        const { asker } = actor;
        actor.asker = undefined;
        actor = asker ?? actor;
      }
    }
    this.waits = waits;
    this.work += waits;
    return true;
  }

  private runUntilPeriodic(): boolean {
    const { earlier, later, delay, start, waits } = this;
    start.fill(0);
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      checkTime(waits);
      this.work += waits;
      let isPeriodic = true;
      for (let wait = 0; wait < waits; wait++) {
        const ready = start[earlier[wait]] + delay[wait];
        if (ready <= start[later[wait]]) continue;
        start[later[wait]] = ready;
        isPeriodic = false;
      }
      if (isPeriodic) return true;
    }
    return false;
  }

  /** Keeps the waits without time to spare, and then those that follow a kept one, until no more go. It uses up the run. */
  private hasTightCycle(): boolean {
    const { earlier, later, delay, isCarried, start } = this;
    let kept = 0;
    for (let wait = 0, { waits } = this; wait < waits; wait++) {
      if (start[earlier[wait]] + delay[wait] !== start[later[wait]]) continue;
      earlier[kept] = earlier[wait];
      later[kept] = later[wait];
      isCarried[kept++] = isCarried[wait];
    }
    const lastHeldIn = start.fill(0);
    for (let round = 1; round <= MOST_ITERATIONS; round++) {
      checkTime(kept);
      this.work += kept;
      const before = kept;
      kept = 0;
      for (let wait = 0; wait < before; wait++) {
        if (lastHeldIn[earlier[wait]] + isCarried[wait] < round) continue;
        lastHeldIn[later[wait]] = round;
        earlier[kept] = earlier[wait];
        later[kept] = later[wait];
        isCarried[kept++] = isCarried[wait];
      }
      if (round > 1 && kept === before) return kept > 0;
    }
    return false;
  }
}

// The token game with time: the state of a recorded self-timed execution at any tick.
import type { Recording } from "../../figures/gantt-rows";
import { firstIndex, groupIndices } from "../integers";
import { rateAt } from "../rates";
import { largest } from "../lists";
import type { Waiting } from "../faults";
import { fillLevels, type Steps } from "../readings";
import type { RunningFiring } from "./flights";

/** Of one actor's overlapping firings, only so many are worth drawing. */
const MOST_RUNNING = 8;

const countUpTo = (times: readonly number[], tick: number): number =>
  firstIndex(0, times.length, (index) => times[index] > tick);

/** A state is the one after everything that happens at its tick. */
export class Replay {
  /** Every tick at which a firing starts or ends, and both ends of the record. */
  private readonly events: readonly number[];
  private readonly recording: Recording;
  private readonly levels: readonly Steps[];
  private readonly inputs: readonly number[][];
  private readonly longest: readonly number[];

  constructor(recording: Recording) {
    const { net, execution } = recording;
    const { actors, horizon } = execution;
    const ticks = new Set([0, horizon, ...actors.flatMap(({ starts, ends }) => starts.concat(ends))]);
    this.events = [...ticks].filter((tick) => tick <= horizon).sort((one, other) => one - other);
    this.recording = recording;
    this.levels = net.arcs.map((arc) => fillLevels({ ...execution, horizon: Infinity }, arc).waiting);
    this.inputs = groupIndices(actors.length, net.arcs, ({ channel, to }) => (channel < 0 ? -1 : to));
    this.longest = net.times.map((phases) => largest(phases));
  }

  /** The last event at or before `tick`. The tokens have not changed since. */
  latestEvent(tick: number): number {
    return this.events[countUpTo(this.events, tick) - 1];
  }

  eventAfter(tick: number): number | undefined {
    return this.events[countUpTo(this.events, tick)];
  }

  eventBefore(tick: number): number | undefined {
    return this.events[firstIndex(0, this.events.length, (index) => this.events[index] >= tick) - 1];
  }

  /** The usual number of ticks from one event to the next. */
  get ticksPerEvent(): number {
    return this.recording.execution.horizon / Math.max(1, this.events.length - 1);
  }

  /** A channel's index is that of its data arc. */
  tokensOn(arc: number, tick: number): number {
    const { times, levels } = this.levels[arc];
    return levels[countUpTo(times, tick) - 1];
  }

  running(tick: number): RunningFiring[] {
    return this.recording.execution.actors.flatMap(({ starts, ends }, actor) => {
      const firings: RunningFiring[] = [];
      const [first, last] = [countUpTo(starts, tick - this.longest[actor]), countUpTo(starts, tick)];
      for (let number = first; number < last && firings.length < MOST_RUNNING; number++) {
        const progress = (tick - starts[number]) / (ends[number] - starts[number]);
        if (ends[number] > tick) firings.push({ actor, number, progress });
      }
      return firings;
    });
  }

  /** What the actor's next firing still misses on its channels. */
  lacks(actor: number, tick: number): Waiting[] {
    const { model, net, execution } = this.recording;
    const next = countUpTo(execution.actors[actor].starts, tick);
    return this.inputs[actor]
      .map((arc): Waiting => {
        const { kind, channel, from, consume } = net.arcs[arc];
        return {
          actor: model.actors[actor].id,
          channel: model.channels[channel].id,
          lacks: kind === "room" ? "room" : "tokens",
          needs: rateAt(consume, next),
          has: this.tokensOn(arc, tick),
          on: model.actors[from].id,
        };
      })
      .filter(({ needs, has }) => has < needs);
  }
}

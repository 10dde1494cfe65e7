import { exact } from "../model/limits";
import { historyOf, listOf, type Model, overlapsItself, paceOf, type Phased, type Time } from "../model/model";
import { toFraction } from "../model/ratio";
import { lcm } from "./integers";
import { type Rates, ratesOf } from "./rates";

/**
 * Something an actor waits for: the tokens of a channel (`data`), its free space (`room`, which runs against the
 * channel), the end of the actor's own previous firing (`turn`), or its `pace`. No time exceeds the pace, so a paced
 * actor needs no turn.
 */
export interface Arc {
  readonly kind: "data" | "room" | "turn" | "pace";
  /** Index into the model's channels; −1 for a turn or a pace. */
  readonly channel: number;
  readonly from: number;
  readonly to: number;
  readonly produce: Rates;
  readonly consume: Rates;
  readonly tokens: number;
  /** On a data arc: consumed tokens that stay in the buffer. A capacity is at least `tokens` + `history`. */
  readonly history?: number;
  /** On a pace arc: its token comes back this many ticks after a firing starts, whatever time the firing takes. */
  readonly pace?: number;
}

/** A model as the algorithms see it: actors by index, whole times, and every constraint an arc. */
export interface Net {
  /** For each actor, the time of each phase in ticks. */
  readonly times: readonly (readonly number[])[];
  /** Ticks in one unit of the model's time. */
  readonly timeScale: number;
  /** From `compile`, the data arcs come first, in the order of the model's channels. */
  readonly arcs: readonly Arc[];
}

export interface CompiledNet extends Net {
  /** −1 if there is no such actor. */
  readonly actorIndex: (id: string) => number;
}

export function withTokens(arc: Arc, tokens: number): Arc {
  return { ...arc, tokens };
}

/** `capacity` is the whole buffer, as in the model and in every total. The data arc's history takes its share of it. */
export function roomArc({ channel, from, to, produce, consume, tokens, history = 0 }: Arc, capacity: number): Arc {
  const free = capacity - tokens - history;
  return { kind: "room", channel, from: to, to: from, produce: consume, consume: produce, tokens: free };
}

export function withArcs({ times, timeScale }: Net, arcs: readonly Arc[]): Net {
  return { times, timeScale, arcs };
}

const phasesOf = (value: Phased<Time>): number => (typeof value === "object" ? value.length : 1);

function timeScaleOf(model: Model): number {
  let scale = 1;
  for (const actor of model.actors) {
    const pace = paceOf(model, actor) ?? 0;
    if (Number.isInteger(actor.time) && Number.isInteger(pace)) continue;
    for (const phase of [...listOf(actor.time), pace]) {
      if (!Number.isInteger(phase))
        scale = exact(lcm(scale, Number(toFraction(phase).d)), "The common denominator of the times");
    }
  }
  return scale;
}

function ticksOf(time: Phased<Time>, phases: number, timeScale: number): number[] {
  if (phases === 1 && timeScale === 1 && typeof time === "number") return [time];
  const ticks: number[] = [];
  for (let phase = 0; phase < phases; phase++) {
    const value = typeof time === "object" ? (time[phase] ?? time[0]) : time;
    const scaled = Number.isInteger(value) ? Number(value) * timeScale : Number(toFraction(value).mul(timeScale).n);
    ticks.push(exact(scaled, "A time over the common denominator"));
  }
  return ticks;
}

/** The data arcs, and for each actor the most phases that its time or any of its rates has. */
function dataArcs(model: Model, actorIndex: CompiledNet["actorIndex"]): { arcs: Arc[]; phases: number[] } {
  const { actors, channels } = model;
  const phases = actors.map(({ time }) => phasesOf(time));
  for (const { from, to, produce, consume } of channels) {
    if (typeof produce === "object") phases[actorIndex(from)] = Math.max(phases[actorIndex(from)], produce.length);
    if (typeof consume === "object") phases[actorIndex(to)] = Math.max(phases[actorIndex(to)], consume.length);
  }
  const arcs: Arc[] = [];
  for (let channel = 0; channel < channels.length; channel++) {
    const own = channels[channel];
    const from = actorIndex(own.from);
    const to = actorIndex(own.to);
    const produce = ratesOf(own.produce, phases[from]);
    const consume = ratesOf(own.consume, phases[to]);
    const history = historyOf(model, own);
    const arc: Arc = { kind: "data", channel, from, to, produce, consume, tokens: own.tokens };
    arcs.push(history > 0 ? { ...arc, history } : arc);
  }
  return { arcs, phases };
}

export function compile(model: Model): CompiledNet {
  const { actors, channels } = model;
  const indices = new Map<string, number>();
  for (let index = 0; index < actors.length; index++) indices.set(actors[index].id, index);
  const actorIndex = (id: string): number => indices.get(id) ?? -1;

  const { arcs, phases } = dataArcs(model, actorIndex);
  channels.forEach(({ capacity }, channel) => {
    if (capacity !== undefined) arcs.push(roomArc(arcs[channel], capacity));
  });
  const timeScale = timeScaleOf(model);
  actors.forEach((actor, index) => {
    const pace = paceOf(model, actor);
    if (pace === undefined && overlapsItself(model, actor)) return;
    const one = ratesOf(1, phases[index]);
    const turn: Arc = { kind: "turn", channel: -1, from: index, to: index, produce: one, consume: one, tokens: 1 };
    arcs.push(pace === undefined ? turn : { ...turn, kind: "pace", pace: ticksOf(pace, 1, timeScale)[0] });
  });

  const times = actors.map(({ time }, index) => ticksOf(time, phases[index], timeScale));
  return { times, timeScale, arcs, actorIndex };
}

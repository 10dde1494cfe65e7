// The token game without time: the player chooses the order, and each firing ends before the next begins.
import { flowOrder } from "../edge-list";
import { Marking } from "../marking";
import type { Net } from "../net";
import { smallest } from "../lists";
import { confirm } from "../../model/errors";
import { type ById, lookUp, type Model } from "../../model/model";
import { type Waiting, waitingOn } from "../faults";

/** The actors fired so far, by index. */
export type Moves = readonly number[];

export interface ActorState {
  readonly fired: number;
  /** Empty if the actor can fire. */
  readonly lacks: readonly Waiting[];
  /** No further moves can ever supply what it lacks. */
  readonly isStuck: boolean;
}

export interface Position {
  readonly actors: readonly ActorState[];
  /** For each channel, what it holds now and the most that it has held. */
  readonly tokens: readonly number[];
  readonly peaks: readonly number[];
  /** Every actor has fired, and all tokens and phases are as they were at the start. */
  readonly isRestored: boolean;
}

/** An actor may yet fire if all that it waits for may. The rest wait, directly or not, for a cycle of waiting actors. */
function stuckActors({ arcs }: Marking, lacking: readonly (readonly number[])[]): boolean[] {
  const waits = lacking.flat().map((arc) => arcs[arc]);
  const freed = new Set(flowOrder(lacking.length, waits));
  return lacking.map((_, actor) => !freed.has(actor));
}

/** `net` is the compiled `model`, and every move must be enabled in its turn. */
export function positionAfter(model: Model, net: Net, moves: Moves): Position {
  const marking = new Marking(net);
  const peaks = model.channels.map(({ tokens }) => tokens);
  for (const actor of moves) {
    confirm(marking.enabled(actor) > 0, "every move of the token game is enabled");
    marking.fire(actor, 1);
    for (const arc of marking.outputs[actor])
      if (arc < peaks.length) peaks[arc] = Math.max(peaks[arc], marking.tokens[arc]);
  }
  const lacking = marking.inputs.map((inputs) => inputs.filter((arc) => marking.lack(arc) > 0));
  const stuck = stuckActors(marking, lacking);
  const tokens = marking.tokens.slice(0, model.channels.length);
  return {
    actors: marking.started.map((fired, actor) => ({
      fired,
      lacks: lacking[actor].map((arc) => waitingOn(marking, arc, model)),
      isStuck: stuck[actor],
    })),
    tokens,
    peaks,
    isRestored:
      marking.started.every((fired, actor) => fired > 0 && fired % net.times[actor].length === 0) &&
      tokens.every((count, channel) => count === model.channels[channel].tokens),
  };
}

/** How far each actor has come, in iterations. */
function progressOf(model: Model, { actors }: Position, repetition: ById<number> | undefined): number[] {
  return actors.map(({ fired }, actor) => fired / (lookUp(repetition, model.actors[actor].id) ?? 1));
}

export function iterationsDone(model: Model, position: Position, repetition: ById<number>): number {
  return Math.floor(smallest(progressOf(model, position, repetition)));
}

/** The enabled actor that lags most, so that repeating this move completes iterations. */
export function suggestedMove(model: Model, position: Position, repetition?: ById<number>): number | undefined {
  const progress = progressOf(model, position, repetition);
  const enabled = position.actors.flatMap(({ lacks }, actor) => (lacks.length === 0 ? actor : []));
  return enabled.toSorted((one, other) => progress[one] - progress[other]).at(0);
}

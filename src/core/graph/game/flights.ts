// Where the tokens of a running firing are drawn. They rest in the middle of their channel.
import type { Net } from "../net";
import { rateAt } from "../rates";

export interface RunningFiring {
  readonly actor: number;
  /** Counted from 0. */
  readonly number: number;
  /** From 0 at its start to 1 at its end. */
  readonly progress: number;
}

/** Tokens on their way to or from an actor. */
export interface Flight {
  readonly actor: number;
  readonly channel: number;
  readonly count: number;
  /** From 0 at the channel's producer to 1 at its consumer. */
  readonly along: number;
}

/** The share of a firing that its input takes to arrive, and that its output takes to leave. */
const TRAVEL = 0.45;

export function flightsOf({ arcs }: Net, { actor, number, progress }: RunningFiring): Flight[] {
  const isTaking = progress > 0 && progress < TRAVEL;
  const isGiving = progress > 1 - TRAVEL && progress < 1;
  if (!isTaking && !isGiving) return [];
  const along = isTaking ? 0.5 + progress / TRAVEL / 2 : 0.5 - (1 - progress) / TRAVEL / 2;
  return arcs
    .filter(({ kind, from, to }) => kind === "data" && (isTaking ? to : from) === actor)
    .map(({ channel, consume, produce }) => ({
      actor,
      channel,
      along,
      count: rateAt(isTaking ? consume : produce, number),
    }))
    .filter(({ count }) => count > 0);
}

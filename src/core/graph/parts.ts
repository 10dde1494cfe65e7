import { checkTime } from "../search/budget";
import { netComponents } from "./components";
import { filled, gcd, groupIndices } from "./integers";
import type { Arc, Net } from "./net";

/** A strongly connected component of a net, with its own smallest iteration. Its actors are numbered from 0. */
export interface Part {
  /** The net's index of each actor. */
  readonly actors: number[];
  readonly times: (readonly number[])[];
  readonly rounds: number[];
  /** The arcs into each actor from within the part. Their ends are the net's indices: see `localIndex`. */
  readonly inputs: Arc[][];
  readonly localIndex: readonly number[];
  /** Iterations of the part in one iteration of the net. */
  scale: number;
}

export interface Parts {
  /** Upstream parts come first. */
  readonly parts: readonly Part[];
  readonly partOf: readonly number[];
}

export function splitIntoParts(net: Net, rounds: readonly number[]): Parts {
  checkTime(net.arcs.length + rounds.length);
  const { count, componentOf: partOf } = netComponents(net);
  const localIndex = filled(rounds.length, 0);
  const parts: Part[] = [];
  while (parts.length < count) parts.push({ actors: [], times: [], rounds: [], inputs: [], localIndex, scale: 0 });
  for (let actor = 0; actor < rounds.length; actor++) {
    const part = parts[partOf[actor]];
    localIndex[actor] = part.actors.push(actor) - 1;
    part.times.push(net.times[actor]);
    part.inputs.push([]);
    part.scale = gcd(rounds[actor], part.scale);
  }
  for (let actor = 0; actor < rounds.length; actor++) {
    const part = parts[partOf[actor]];
    part.rounds.push(rounds[actor] / part.scale);
  }
  for (const arc of net.arcs) {
    if (partOf[arc.from] !== partOf[arc.to]) continue;
    const { inputs } = parts[partOf[arc.to]];
    const actor = localIndex[arc.to];
    // Most actors have one or two, and a list that is pushed to reserves room for many.
    if (inputs[actor].length === 0) inputs[actor] = [arc];
    else if (inputs[actor].length === 1) inputs[actor] = [inputs[actor][0], arc];
    else inputs[actor].push(arc);
  }
  return { parts, partOf };
}

/** The part as a net of its own. */
export function partAsNet({ times, inputs, localIndex }: Part, timeScale: number): Net {
  const arcs = inputs.flat().map((arc) => ({ ...arc, from: localIndex[arc.from], to: localIndex[arc.to] }));
  return { times, timeScale, arcs };
}

/** In one iteration of its own. */
export function firingsIn({ rounds, times }: Part): number {
  return rounds.reduce((total, count, actor) => total + count * times[actor].length, 0);
}

/** The whole net in the form of a part, whether it is strongly connected or not. */
export function netAsPart({ times, arcs }: Net, rounds: readonly number[]): Part {
  const actors = [...rounds.keys()];
  const inputs = groupIndices(actors.length, arcs, ({ to }) => to).map((own) => own.map((arc) => arcs[arc]));
  return { actors, times: [...times], rounds: [...rounds], inputs, localIndex: actors, scale: 1 };
}

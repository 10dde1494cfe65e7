// A single-rate model as the mapping analyses see it: actors by index, whole times, and what crossing costs a channel.
import type { PrecedenceEdge } from "../../graph/edge-list";
import { sum } from "../../graph/integers";
import { compile } from "../../graph/net";
import { withoutPaces } from "../../graph/paces";
import { type Expansion, expandToSingleRate, isSingleRate } from "../../graph/single-rate";
import { Refusal } from "../../model/errors";
import { exact } from "../../model/limits";
import type { Model } from "../../model/model";
import { readSection } from "../../model/section";
import { checkTime } from "../../search/budget";
import type { Fault } from "../../graph/faults";
import { prepareTimed } from "../../graph/timing";
import { type TickRatio, tickRatio, DEADLOCK, slowerOf } from "./tick-ratio";
import { NETWORK } from "../../model/sections/mapping";
import { bestSplit } from "./split";

/** The edge that holds a channel's tokens, or the reverse edge that holds its free room. */
export interface ChannelEdge extends PrecedenceEdge {
  readonly channel: number;
  readonly isRoom: boolean;
}

/** The shortest period that a channel allows if it crosses the network, and the split of its capacity for that. */
export interface Crossing {
  /** `DEADLOCK` where a capacity of 1 cannot be split. */
  readonly ratio: TickRatio;
  readonly parts?: readonly [sender: number, receiver: number];
}

export interface MappingProblem {
  readonly model: Model;
  readonly actorIndex: (id: string) => number;
  readonly ticks: readonly number[];
  readonly timeScale: number;
  /** For each firing of an expansion, its actor in the model that was expanded. */
  readonly owners: readonly number[];
  /** The tokens of the channels come first, in the model's order. */
  readonly channelEdges: readonly ChannelEdge[];
  /** Absent where the processors share memory. */
  readonly network?: { readonly ticks: number; readonly crossings: readonly Crossing[] };
}

function refuseOtherRates(model: Model, expand = false): void {
  if (expand || isSingleRate(model)) return;
  throw new Refusal(
    "not-homogeneous",
    "A static order runs each actor once, so all rates must be 1, without phases. Expand the graph.",
    { option: "expand" },
  );
}

/** The model or its expansion, unless it cannot run on any number of processors. */
export function liveSingleRate(model: Model, expand?: boolean): Expansion | Fault {
  refuseOtherRates(model, expand);
  const graph = prepareTimed(model);
  return graph.status === "consistent" ? expandToSingleRate(model) : graph;
}

function crossingOf(capacity: number | undefined, sender: number, network: number, receiver: number): Crossing {
  checkTime();
  if (capacity === undefined) return { ratio: tickRatio(network) };
  if (capacity < 2) return { ratio: DEADLOCK };
  const { parts, ratio } = bestSplit(capacity, sender + network, receiver + network);
  return { parts, ratio: slowerOf(ratio, tickRatio(network)) };
}

export function problemOf(model: Model, origins?: Expansion["origins"]): MappingProblem {
  const { times, timeScale, arcs, actorIndex } = compile(withoutPaces(model));
  checkTime(arcs.length);
  const ticks = times.map(([time]) => time);
  const channelEdges = arcs
    .filter(({ kind }) => kind !== "turn")
    .map(({ from, to, tokens, channel, kind }) => ({ from, to, tokens, channel, isRoom: kind === "room" }));
  const section = readSection(model, NETWORK);
  const delay = (section?.time ?? 0) * timeScale;
  exact(sum(ticks) + delay * ticks.length, "The total time");
  exact(sum(channelEdges.map(({ tokens }) => tokens)) + ticks.length, "The total of tokens and room");
  const network = section && {
    ticks: delay,
    crossings: model.channels.map(({ capacity }, channel) => {
      const { from, to, history = 0 } = arcs[channel];
      return crossingOf(capacity === undefined ? undefined : capacity - history, ticks[from], delay, ticks[to]);
    }),
  };
  const owners = ticks.map((_, firing) => origins?.[firing].actor ?? firing);
  return { model, actorIndex, owners, ticks, timeScale, channelEdges, network };
}

// How small can the channels be before the graph can no longer run for ever? Time plays no part.
import { netComponents } from "../../graph/components";
import { sum } from "../../graph/integers";
import { compile } from "../../graph/net";
import { solveBalance } from "../../graph/repetition";
import { extract } from "../../model/edits";
import { confirm, Refusal } from "../../model/errors";
import { exact } from "../../model/limits";
import { type ById, byId, isSelfLoop, type Model } from "../../model/model";
import type { RunContext } from "../../run-context";
import type { Fault } from "../../throughput/faults";
import { prepareTimed } from "../../throughput/timing";
import { growUntilLive } from "../live-levels";
import { type Levels, leastCapacity, Sizing } from "../sizing";
import { untimed } from "../stripped";
import { BlockSearch, type SearchChoice } from "./block-search";
import { findBlocks, findBridges } from "./blocks";
import { greedyRun, type Runs } from "./greedy-run";
import { Grape, type GrapeStep } from "./grape";

/** Every technique is on unless switched off. */
export interface MinBuffersOptions extends Partial<SearchChoice> {
  readonly method?: "exact" | "grape";
  readonly decomposition?: boolean;
  /** Asks whether some live capacities have this total or less. */
  readonly within?: number;
}

export interface BlockReport {
  readonly channels: readonly string[];
  readonly lowerBound: number;
  readonly total: number;
  /** With the exact method: the total of the quick first schedule, each channel's upper bound, and the vectors run. */
  readonly quickTotal?: number;
  readonly upperBounds?: ById<number>;
  readonly visited?: number;
}

export interface MinBuffers {
  readonly status: "ok";
  readonly method: "exact" | "grape";
  readonly optimal: boolean;
  readonly total: number;
  /** The total of `least`. */
  readonly lowerBound: number;
  /** The sharpest bound that the search proved. */
  readonly provedBound: number;
  /** The total with room for a whole iteration on every channel. */
  readonly upperBound: number;
  /** The answer to `within`; absent if time ran out before it was known. */
  readonly fits?: boolean;
  readonly capacities: ById<number>;
  /** What each channel needs on its own. */
  readonly least: ById<number>;
  readonly bridges: readonly string[];
  readonly blocks: readonly BlockReport[];
  /** One iteration that fits the capacities, as runs of one actor. */
  readonly schedule: Runs;
  /** With GRAPE: the cycles that failed its test, in the order they were cured. */
  readonly steps?: readonly GrapeStep[];
}

export type MinBuffersResult = MinBuffers | Fault;

const SLICE = 120;

/** A block as a graph of its own, with its own smallest iteration. */
function sizingOfBlock({ graph: { model }, buffers }: Sizing, block: readonly number[]): Sizing {
  const ends = block.flatMap((buffer) => [buffers[buffer].data.from, buffers[buffer].data.to]);
  const part = extract(
    model,
    ends.map((actor) => model.actors[actor].id),
  );
  const net = compile(part);
  return new Sizing({ status: "consistent", model: part, net, rounds: solveBalance(net).rounds }, [], true);
}

export function minBuffers(
  original: Model,
  options: MinBuffersOptions = {},
  context: RunContext<MinBuffersResult> = {},
): MinBuffersResult {
  const { method = "exact", decomposition = true, within } = options;
  const { deadline = Infinity, progress } = context;
  const graph = prepareTimed(untimed(original));
  if (graph.status !== "consistent") return graph;

  const { model, net, rounds } = graph;
  const sizing = new Sizing(graph, [], true);
  const arcs = sizing.buffers.map(({ data }) => data);
  const idOf = (buffer: number): string => model.channels[arcs[buffer].channel].id;
  const isBridge = findBridges(rounds.length, arcs);
  const blocks = findBlocks(rounds.length, arcs, decomposition ? isBridge : []);
  const least = model.channels.map((_, channel) => leastCapacity(net.arcs[channel]));
  const weigh = (size: (channel: number) => number): number =>
    exact(sum(model.channels.map(({ tokenSize }, channel) => tokenSize * size(channel))), "The total size");
  const lowerBound = weigh((channel) => least[channel]);

  const report = (
    levels: Levels,
    gap: (total: number) => number,
    details: (block: number) => Partial<BlockReport>,
  ): MinBuffers => {
    const sizeOf = (channel: number, buffer = sizing.bufferOf[channel]): number =>
      least[channel] + (isSelfLoop(model.channels[channel]) ? 0 : levels[buffer] * sizing.buffers[buffer].step);
    const capacities = byId(model.channels, sizeOf);
    const total = weigh(sizeOf);
    const { schedule, ring } = greedyRun(model, capacities);
    confirm(ring === undefined, "the capacities let an iteration complete");
    const provedBound = total - gap(total);
    const weighBlock = (block: readonly number[], size: (channel: number) => number): number =>
      sum(block.map((buffer) => model.channels[arcs[buffer].channel].tokenSize * size(arcs[buffer].channel)));
    return {
      status: "ok",
      method,
      optimal: provedBound === total,
      total,
      lowerBound,
      provedBound,
      upperBound: weigh(
        (channel) => net.arcs[channel].tokens + rounds[net.arcs[channel].from] * net.arcs[channel].produce.total,
      ),
      fits: within === undefined || (provedBound <= within && within < total) ? undefined : total <= within,
      capacities,
      least: byId(model.channels, (channel) => least[channel]),
      bridges: [...arcs.keys()].filter((buffer) => isBridge[buffer]).map(idOf),
      blocks: blocks.map((block, index) => ({
        channels: block.map(idOf),
        lowerBound: weighBlock(block, (channel) => least[channel]),
        total: weighBlock(block, sizeOf),
        ...details(index),
      })),
      schedule,
    };
  };

  if (method === "grape") {
    if (netComponents(net).count < rounds.length) {
      throw new Refusal("cyclic", "GRAPE handles no directed cycle other than a self-loop. The exact method does.");
    }
    const grape = new Grape(sizing);
    const isCured = blocks.every((block) => grape.cure(block, deadline));
    const levels = isCured ? grape.levels : growUntilLive(sizing, grape.levels);
    return {
      ...report(
        levels,
        (total) => total - lowerBound,
        () => ({}),
      ),
      steps: grape.steps,
    };
  }

  const { quickBound = true, heavyEdges = true, regularEdges = true, ringBranching = true } = options;
  const searches = blocks.map(
    (block) => new BlockSearch(sizingOfBlock(sizing, block), { quickBound, heavyEdges, regularEdges, ringBranching }),
  );
  const best = (): MinBuffers => {
    const levels = [...sizing.allAt(0)];
    blocks.forEach((block, index) => block.forEach((buffer, place) => (levels[buffer] = searches[index].best[place])));
    const gap = sum(searches.map((search) => search.sizing.sizeAt(search.best) - search.lowerBound));
    return report(
      levels,
      () => gap,
      (block) => {
        const { quickSize, sizing: own, ceilings, visited } = searches[block];
        return { quickTotal: quickSize, upperBounds: own.capacitiesAt(ceilings), visited };
      },
    );
  };
  for (let open = searches; ; ) {
    for (const search of open) search.advance(Math.min(deadline, performance.now() + SLICE / open.length));
    open = open.filter(({ isFinished }) => !isFinished);
    if (open.length === 0 || performance.now() >= deadline) return best();
    const soFar = (progress || within !== undefined) && best();
    if (soFar && soFar.fits !== undefined) return soFar;
    if (soFar) progress?.(soFar);
  }
}

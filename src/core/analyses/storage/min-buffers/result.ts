// From levels to the result that the user gets, with the schedule that shows them to be live.
import { sum } from "../../../graph/integers";
import { confirm } from "../../../model/errors";
import { exact } from "../../../model/limits";
import { type ById, byId } from "../../../model/model";
import type { Provenance } from "../../../search/provenance";
import { type Storage, storageBothWays } from "../counting";
import { type Levels, leastCapacity, type Sizing } from "../sizing";
import type { Producer } from "./block-search";
import { findBlocks, findBridges } from "./blocks";
import type { GrapeStep } from "./grape";
import { greedyRun, type Runs } from "./greedy-run";

export interface BlockReport {
  readonly channels: readonly string[];
  readonly lowerBound: number;
  readonly total: number;
  /** With the exact method: the total of the quick first schedule, each channel's upper bound, and the vectors run. */
  readonly quickTotal?: number;
  readonly upperBounds?: ById<number>;
  readonly visited?: number;
}

export interface MinBuffers extends Provenance<Producer> {
  readonly status: "ok";
  /** The method asked for. `producedBy` names a fall-back where that gave the answer. */
  readonly method: "exact" | "grape";
  readonly optimal: boolean;
  /** By token size, and with the self-loops, as are the bounds. */
  readonly total: number;
  /** Counted as the trade-off curve counts. */
  readonly storage: Storage;
  /** If it is not proved least: `total` less `provedBound`. */
  readonly gap?: number;
  /** The total of `least`. */
  readonly lowerBound: number;
  /** The sharpest bound that the search proved. */
  readonly provedBound: number;
  /** The total with room for a whole iteration on every channel. */
  readonly upperBound: number;
  /** The same without the self-loops. */
  readonly wholeIterationSize: number;
  /** The answer to `within`; absent if time ran out before it was known. */
  readonly fits?: boolean;
  readonly capacities: ById<number>;
  /** What each channel needs on its own. */
  readonly least: ById<number>;
  readonly bridges: readonly string[];
  readonly blocks: readonly BlockReport[];
  /** One iteration that fits the capacities, as runs of one actor. */
  readonly schedule: Runs;
  /** With GRAPE: the cycles that failed its test, in the order in which they were dealt with. */
  readonly steps?: readonly GrapeStep[];
}

export interface MinBuffersQuestion {
  readonly method: MinBuffers["method"];
  readonly decomposition: boolean;
  readonly within?: number;
}

export class MinBuffersResults {
  readonly sizing: Sizing;
  /** As indices of buffers. */
  readonly blocks: readonly (readonly number[])[];
  private readonly question: MinBuffersQuestion;
  private readonly isBridge: readonly boolean[];
  private readonly least: readonly number[];
  private lastRun: { readonly levels: Levels; readonly schedule: Runs } | undefined;

  constructor(sizing: Sizing, question: MinBuffersQuestion) {
    const { model, net, rounds } = sizing.graph;
    const arcs = sizing.buffers.map(({ data }) => data);
    this.sizing = sizing;
    this.question = question;
    this.isBridge = findBridges(rounds.length, arcs);
    this.blocks = findBlocks(rounds.length, arcs, question.decomposition ? this.isBridge : []);
    this.least = model.channels.map((_, channel) => leastCapacity(net.arcs[channel]));
  }

  /** `provedExtra` is what every live choice needs beyond the channels' own least sizes. */
  describe(
    levels: Levels,
    producedBy: Producer,
    provedExtra = 0,
    details: (block: number) => Partial<BlockReport> = () => ({}),
  ): MinBuffers {
    const { sizing, least } = this;
    const { model, net, rounds } = sizing.graph;
    const { method, within } = this.question;
    const channelOf = (buffer: number): number => sizing.buffers[buffer].data.channel;
    const idOf = (buffer: number): string => model.channels[channelOf(buffer)].id;
    const weigh = (sizes: readonly number[], channels = [...sizes.keys()]): number =>
      exact(sum(channels.map((channel) => model.channels[channel].tokenSize * sizes[channel])), "The total size");
    const sizes = sizing.bufferOf.map(
      (buffer, channel) => least[channel] + (buffer < 0 ? 0 : levels[buffer] * sizing.buffers[buffer].step),
    );
    const capacities = byId(model.channels, (channel) => sizes[channel]);
    const [total, lowerBound] = [weigh(sizes), weigh(least)];
    const provedBound = lowerBound + provedExtra;
    const loosest = least.map((_, channel) => {
      const { from, produce, tokens, history = 0 } = net.arcs[channel];
      return tokens + history + rounds[from] * produce.total;
    });
    return {
      status: "ok",
      method,
      producedBy,
      optimal: provedBound === total,
      total,
      storage: storageBothWays(model, capacities),
      ...(provedBound < total && { gap: total - provedBound }),
      lowerBound,
      provedBound,
      upperBound: weigh(loosest),
      wholeIterationSize: weigh(loosest, [...levels.keys()].map(channelOf)),
      fits: within === undefined || (provedBound <= within && within < total) ? undefined : total <= within,
      capacities,
      least: byId(model.channels, (channel) => least[channel]),
      bridges: [...levels.keys()].filter((buffer) => this.isBridge[buffer]).map(idOf),
      blocks: this.blocks.map((block, index) => ({
        channels: block.map(idOf),
        lowerBound: weigh(least, block.map(channelOf)),
        total: weigh(sizes, block.map(channelOf)),
        ...details(index),
      })),
      schedule: this.scheduleAt(levels, capacities),
    };
  }

  /** An iteration may be long, so it is not run again where only a bound has changed. */
  private scheduleAt(levels: Levels, capacities: ById<number>): Runs {
    if (this.lastRun?.levels.every((level, buffer) => level === levels[buffer])) return this.lastRun.schedule;
    const { schedule, ring } = greedyRun(this.sizing.graph.model, capacities);
    confirm(ring === undefined, "the capacities let an iteration complete");
    this.lastRun = { levels, schedule };
    return schedule;
  }
}

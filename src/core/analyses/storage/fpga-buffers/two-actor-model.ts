// One channel taken alone: Kee, Bhattacharyya and Kornerup, "Efficient static buffering to guarantee throughput-optimal
// FPGA implementation of synchronous dataflow graphs", §IV–VI. A subperiod is one firing of the actor with the larger
// rate, with the firings of the other that go with it.
import type { Edge, RatedEdge } from "../../../graph/edge-list";
import { gcd } from "../../../graph/integers";
import { type Fraction, fraction } from "../../../model/ratio";

export const FPGA_METHODS = ["tasm", "untimed", "periodic"] as const;
export type FpgaMethod = (typeof FPGA_METHODS)[number];

export type ChannelRates = Omit<RatedEdge, keyof Edge>;

/** A channel with the execution times of its two actors. */
export interface ActorPair extends ChannelRates {
  readonly producerTime: number;
  readonly consumerTime: number;
}

export interface Firings {
  readonly producer: number;
  readonly consumer: number;
}

export type Subperiod = "α" | "β";

/** A channel with the execution times of its two actors. */
export interface PairReport {
  /** Which end never idles when the channel is taken alone. In a corner case neither does. */
  readonly saturated: "source" | "sink" | "neither";
  /** Theorem 2's γ if the producer has the larger rate, otherwise Theorem 3's δ. */
  readonly gamma?: number;
  readonly delta?: number;
  readonly alpha: Firings;
  readonly beta: Firings;
  /** The subperiods of one period of the pair, cut off after 64. */
  readonly subperiods: string;
}

/** Table I. Type α always gives the producer the larger share of the work. */
function firingsIn({ produce: p, consume: c }: ChannelRates, type: Subperiod): Firings {
  if (p >= c) return { producer: 1, consumer: type === "α" ? Math.floor(p / c) : Math.ceil(p / c) };
  return { producer: type === "α" ? Math.ceil(c / p) : Math.floor(c / p), consumer: 1 };
}

/** The type of the subperiod that belongs to this firing of the actor with the larger rate. */
export function subperiodAt(rates: ChannelRates, firing: number): Subperiod {
  const { produce: p, consume: c, tokens: d } = rates;
  const partnersBy = (count: number): number =>
    p >= c ? Math.floor((d + p * count) / c) : Math.ceil((c * count - d) / p);
  const { producer, consumer } = firingsIn(rates, "α");
  return partnersBy(firing + 1) - partnersBy(firing) === (p >= c ? consumer : producer) ? "α" : "β";
}

const gammaOf = ({ produce, consume, producerTime, consumerTime }: ActorPair): number =>
  Math.max(0, Math.floor(produce / consume) - Math.ceil(producerTime / consumerTime));

const deltaOf = ({ producerTime, consumerTime }: ActorPair): number => Math.ceil(consumerTime / producerTime);

export function describePair(pair: ActorPair): PairReport {
  const { produce: p, consume: c } = pair;
  const [alpha, beta] = [firingsIn(pair, "α"), firingsIn(pair, "β")];
  const isSourceBusier = ({ producer, consumer }: Firings): boolean =>
    BigInt(producer) * BigInt(pair.producerTime) >= BigInt(consumer) * BigInt(pair.consumerTime);
  const count = Math.min(64, Math.min(p, c) / gcd(p, c));
  return {
    saturated: isSourceBusier(beta) ? "source" : isSourceBusier(alpha) ? "neither" : "sink",
    ...(p >= c ? { gamma: gammaOf(pair) } : { delta: deltaOf(pair) }),
    alpha,
    beta,
    subperiods: Array.from({ length: count }, (_, firing) => subperiodAt(pair, firing)).join(""),
  };
}

/** `flowRate` is the tokens that cross the channel in one tick, at the target period. */
export function capacityOf(pair: ActorPair, method: FpgaMethod, flowRate: Fraction): number {
  const { produce: p, consume: c, tokens: d } = pair;
  const g = gcd(p, c);
  const untimed = Math.max(p, c) + p + c - g;
  const inFlight = flowRate.mul(fraction(pair.producerTime + pair.consumerTime, g));
  const sizes = {
    untimed,
    tasm: p >= c ? 2 * p + (1 - gammaOf(pair)) * c - g : Math.min(untimed, (1 + deltaOf(pair)) * p + c - g),
    periodic: p + c - 2 * g + g * Number(inFlight.ceil().n),
  };
  return Math.max(d, sizes[method] + (d % g));
}

// What is proved of the period when time runs out before it is known.
//
// From below: an actor that takes turns needs the sum of its times, and a cycle of channels needs its shortest times
// over the most iterations that its tokens can span. From above: every folded constraint graph gives a schedule, and a
// live part can fire one actor at a time. The power iteration adds bounds on both sides after its first iteration.
import { type Fraction, fraction, ZERO } from "../model/ratio";
import { unlessInterrupted } from "../search/budget";
import { isTurnTaking } from "./constraint-graph";
import { maximumCycleRatio } from "./cycle-ratio";
import { largest, smallest } from "./lists";
import type { Net } from "./net";
import { type Part, splitIntoParts } from "./parts";
import { boundByFolding, isSlower } from "./period";
import { rateAt } from "./rates";
import { exactSum } from "./ratio-graph";

export interface Bounds {
  readonly lower: Fraction;
  /** Absent while a deadlock is not ruled out. */
  readonly upper: Fraction | undefined;
}

/** Ticks in one iteration of the part, if the actor's firings ran one after another. */
function loadOf({ times, rounds, inputs }: Part, actor: number): bigint {
  const pace = inputs[actor].find(({ kind }) => kind === "pace")?.pace;
  return times[actor].reduce((total, time) => total + BigInt(pace ?? time), 0n) * BigInt(rounds[actor]);
}

/** Steps into which a round of the most frequent actor is divided. Heights are rounded up to them. */
const STEPS_IN_A_ROUND = 1024;

/**
 * In ticks per iteration of the part. Going back from a firing to the one that makes its last token loses at most
 * `tokens + produce − consume` tokens' worth of rounds, so every cycle of arcs can be followed back for ever.
 */
function boundByTokens({ times, rounds, inputs, localIndex }: Part): Fraction {
  const steps = BigInt(largest(rounds)) * BigInt(STEPS_IN_A_ROUND);
  const [firstEdge, source, weight, height]: number[][] = [[0], [], [], []];
  inputs.forEach((arcs, actor) => {
    for (const { from, produce, consume, tokens, pace } of arcs) {
      const producer = localIndex[from];
      const share = fraction(BigInt(tokens + produce.total - consume.before[1]) * steps, BigInt(produce.total));
      const spanned = share.div(rounds[producer]).ceil().valueOf();
      if (!Number.isSafeInteger(spanned)) continue;
      source.push(producer);
      weight.push(pace ?? smallest(times[producer].filter((_, phase) => rateAt(produce, phase) > 0)));
      height.push(spanned);
    }
    // The solver wants an edge into every node, and a weightless loop changes no ratio.
    firstEdge.push(source.push(actor));
    weight.push(0);
    height.push(1);
  });
  const graph = {
    nodes: inputs.length,
    firstEdge: new Int32Array(firstEdge),
    source: new Int32Array(source),
    weight: new Float64Array(weight),
    height: new Float64Array(height),
  };
  const { kind, cycle } = maximumCycleRatio(graph);
  return kind === "stuck"
    ? ZERO
    : fraction(exactSum(graph.weight, cycle) * steps, exactSum(graph.height, cycle)).floor();
}

/** Gathers what the methods prove on their way, for each strongly connected part. */
export class KnownBounds {
  /** By the part's first actor. */
  private readonly byPart = new Map<number, Bounds>();

  narrow(part: Part, lower: Fraction, upper: Fraction | undefined): void {
    const known = this.ofPart(part);
    this.byPart.set(part.actors[0], {
      lower: lower.gt(known.lower) ? lower : known.lower,
      upper: isSlower(upper, known.upper) ? known.upper : upper,
    });
  }

  /** With the quick bounds added, as far as time allows. */
  ofNet(net: Net, rounds: readonly number[]): Bounds {
    const { parts } = splitIntoParts(net, rounds);
    unlessInterrupted(() => parts.forEach((part) => this.addQuickBounds(part, net.timeScale)));
    let [lower, upper]: [Fraction, Fraction | undefined] = [ZERO, ZERO];
    for (const known of parts.map((part) => this.ofPart(part))) {
      if (known.lower.gt(lower)) lower = known.lower;
      if (isSlower(known.upper, upper)) upper = known.upper;
    }
    return { lower, upper };
  }

  private ofPart({ actors }: Part): Bounds {
    return this.byPart.get(actors[0]) ?? { lower: ZERO, upper: undefined };
  }

  private addQuickBounds(part: Part, timeScale: number): void {
    const known = this.ofPart(part);
    if (known.upper?.equals(known.lower)) return;
    const perTick = fraction(part.scale, timeScale);
    let allLoads = 0n;
    part.inputs.forEach((arcs, actor) => {
      const load = loadOf(part, actor);
      allLoads += load;
      if (arcs.some(isTurnTaking)) this.narrow(part, perTick.mul(load), undefined);
    });
    this.narrow(part, boundByTokens(part).mul(perTick), undefined);
    this.narrow(part, ZERO, boundByFolding(part, timeScale));
    if (this.ofPart(part).upper) this.narrow(part, ZERO, perTick.mul(allLoads));
  }
}

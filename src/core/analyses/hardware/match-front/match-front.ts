// The least cost at every period, with and without retiming. The baseline is what choosing first and retiming
// afterwards gives, the comparison made by DeCastelo-Vide-e-Souza, Potkonjak and Parker, "Optimal ILP-based approach
// for throughput optimization using simultaneous algorithm/architecture matching and retiming".
//
// The method is this project's own. Greedy designs at a few periods give a first staircase. Then, from the cheapest
// step on, it asks for the least cost at a period one shorter than the step's (the epsilon-constraint method).
import type { Model } from "../../../model/model";
import { isLate, unlessInterruptedAsync } from "../../../search/budget";
import { reporter, type RunContext } from "../../../search/progress";
import { type Provenance, provenance } from "../../../search/provenance";
import type { Fault } from "../../../graph/faults";
import { platformOf, tokenFreeCycle } from "../platform";
import { type Circuit, type CircuitOptions, circuitOf, checkedDesign, implementationsOf } from "../match/circuit";
import { describeDesign, type MatchDesign } from "../match/match";
import { type FoundDesign, Matcher, type MatchProducer } from "../match/matcher";
import { retimeFastest } from "../match/retime";

export interface FrontPoint extends MatchDesign {
  readonly proved: boolean;
  readonly producedBy: MatchProducer;
}

/** "several" if the steps were found in different ways. */
export type FrontProducer = MatchProducer | "several";

export interface MatchFront extends Provenance<FrontProducer> {
  readonly status: "ok" | "infeasible" | "unknown";
  readonly optimal: boolean;
  /** By rising period and falling cost. */
  readonly points: readonly FrontPoint[];
  readonly withoutRetiming: readonly FrontPoint[];
  /** The fastest design without retiming, retimed afterwards. Absent if the time ran out before that. */
  readonly baseline?: MatchDesign;
}

const SAMPLED_PERIODS = 12;

/**
 * One staircase. Its steps are proved from the cheapest on: a step is proved once the next shorter period costs more.
 */
class FrontSearch {
  /** The steps with this period or a longer one are proved. */
  private provedFrom = Infinity;
  isComplete = false;
  readonly matcher: Matcher;
  private readonly circuit: Circuit;
  private readonly described = new WeakMap<FoundDesign, MatchDesign>();

  constructor(circuit: Circuit, onDesign: () => void) {
    this.circuit = circuit;
    this.matcher = new Matcher(circuit, "arrival", onDesign);
  }

  get points(): FrontPoint[] {
    return this.matcher.front.map((design) => {
      const described = this.described.get(design) ?? describeDesign(this.circuit, design);
      this.described.set(design, described);
      return { ...described, proved: design.period >= this.provedFrom, producedBy: design.producedBy };
    });
  }

  sampleGreedily(): void {
    const { matcher } = this;
    if (matcher.front.length < 2) return;
    const [shortest, longest] = [matcher.front[0].period, matcher.front[matcher.front.length - 1].period];
    const stride = Math.ceil((longest - shortest) / SAMPLED_PERIODS);
    for (let period = shortest; period < longest && !isLate(); period += stride) matcher.cheapenGreedily(period);
  }

  async prove(onStep: () => void): Promise<void> {
    for (let step = this.matcher.front.at(-1); step; ) {
      const bound = await this.matcher.boundCost(step.period - 1, Infinity);
      if (bound > step.cost) this.provedFrom = step.period;
      step = this.matcher.cheapestWithin(step.period - 1);
      if (bound !== (step?.cost ?? Infinity)) return;
      onStep();
    }
    this.isComplete = true;
  }
}

export async function matchFront(
  model: Model,
  options: CircuitOptions = {},
  context: RunContext<MatchFront | Fault> = {},
): Promise<MatchFront | Fault> {
  const platform = platformOf(model, options);
  const circuit = circuitOf(platform, options);
  const fault = tokenFreeCycle(platform.model);
  if (fault) return fault;

  let baseline: { readonly of: FoundDesign; readonly design: MatchDesign } | undefined;
  const retimeAfterwards = (): void => {
    const chosen = inPlace.matcher.front.at(0);
    if (!chosen || chosen === baseline?.of || isLate()) return;
    const retimed = retimeFastest(circuit, implementationsOf(circuit, chosen.choice));
    if (retimed && retimed.bound === retimed.period)
      baseline = {
        of: chosen,
        design: describeDesign(circuit, checkedDesign(circuit, chosen.choice, retimed.retiming)),
      };
  };
  const current = (hasEnded = false): MatchFront => {
    const [points, withoutRetiming] = [withRetiming.points, inPlace.points];
    const [producer = "none", ...others] = new Set([...points, ...withoutRetiming].map(({ producedBy }) => producedBy));
    const isInfeasible = withRetiming.matcher.periodBound === Infinity;
    const isWhole = withRetiming.isComplete && inPlace.isComplete && baseline?.of === inPlace.matcher.front.at(0);
    return {
      status: isInfeasible ? "infeasible" : points.length > 0 ? "ok" : "unknown",
      optimal: isWhole,
      points,
      withoutRetiming,
      baseline: baseline?.design,
      ...provenance<FrontProducer>(
        others.length > 0 ? "several" : producer,
        hasEnded && !isWhole && !isInfeasible && "time-limit",
      ),
    };
  };
  const report = reporter(context, current);
  const [withRetiming, inPlace] = [circuit, circuitOf(platform, { ...options, retime: false })].map(
    (own) => new FrontSearch(own, () => report()),
  );
  await unlessInterruptedAsync(async () => {
    for (const { matcher } of [withRetiming, inPlace]) matcher.tryFastestAndCheapest();
    retimeAfterwards();
    for (const search of [withRetiming, inPlace]) search.sampleGreedily();
    retimeAfterwards();
    for (const search of [inPlace, withRetiming]) {
      report(true);
      if (!isLate()) await search.prove(() => report(true));
      retimeAfterwards();
    }
  });
  return current(true);
}

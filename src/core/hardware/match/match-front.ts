// The least cost at every period, with and without retiming, and what choosing first and retiming after would give.
import type { Model } from "../../model/model";
import { reporter } from "../../progress";
import { isLate, type RunContext } from "../../run-context";
import type { Fault } from "../../throughput/faults";
import { platformOf, tokenFreeCycle } from "../platform";
import { type Circuit, type CircuitOptions, circuitOf, measured, rowsOf } from "./circuit";
import { describeDesign, type MatchDesign } from "./match";
import { Matcher } from "./matcher";
import { retimeFastest } from "./retime";

export interface FrontPoint extends MatchDesign {
  readonly proved: boolean;
}

export interface MatchFront {
  readonly status: "ok" | "infeasible";
  readonly optimal: boolean;
  /** By rising period and falling cost. */
  readonly points: readonly FrontPoint[];
  readonly withoutRetiming: readonly FrontPoint[];
  /** The fastest design without retiming, retimed afterwards. */
  readonly baseline?: MatchDesign;
}

const SKETCHED_PERIODS = 12;

/** One staircase. Its steps are proved from the cheapest on: a step stands once the next shorter period costs more. */
class Stairs {
  /** The steps with this period or a longer one are proved. */
  private provedFrom = Infinity;
  isComplete = false;
  readonly matcher: Matcher;
  private readonly circuit: Circuit;

  constructor(circuit: Circuit, deadline: number | undefined, onDesign: () => void) {
    this.circuit = circuit;
    this.matcher = new Matcher(circuit, "arrival", { deadline, onDesign });
  }

  get points(): FrontPoint[] {
    return this.matcher.front.map((design) => ({
      ...describeDesign(this.circuit, design),
      proved: design.period >= this.provedFrom,
    }));
  }

  sketch(): void {
    const { matcher } = this;
    matcher.tryExtremes();
    if (matcher.front.length < 2) return;
    const [shortest, longest] = [matcher.front[0].period, matcher.front[matcher.front.length - 1].period];
    const stride = Math.ceil((longest - shortest) / SKETCHED_PERIODS);
    for (let period = shortest; period < longest; period += stride) matcher.economise(period);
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

  const current = (): MatchFront => {
    const choice = fixed.matcher.front.at(0)?.choice;
    const retimed = choice && retimeFastest(circuit, rowsOf(circuit, choice));
    return {
      status: moved.matcher.periodBound < Infinity ? "ok" : "infeasible",
      optimal: moved.isComplete && fixed.isComplete,
      points: moved.points,
      withoutRetiming: fixed.points,
      baseline: retimed && describeDesign(circuit, measured(circuit, choice, retimed.retiming)),
    };
  };
  const report = reporter(context, current);
  const [moved, fixed] = [circuit, circuitOf(platform, { ...options, retime: false })].map(
    (own) => new Stairs(own, context.deadline, () => report(false)),
  );
  moved.sketch();
  fixed.sketch();
  for (const stairs of [fixed, moved]) {
    report(true);
    if (!isLate(context)) await stairs.prove(() => report(true));
  }
  return current();
}

// Chooses an implementation for each actor and a retiming together: the problem of DeCastelo-Vide-e-Souza, Potkonjak
// and Parker, "Optimal ILP-based approach for throughput optimization using simultaneous algorithm/architecture
// matching and retiming". Without a given period it minimises the period and then the cost; with one, the cost and then
// the period. The search itself is in matcher.ts.
import { leastBy } from "../../../graph/lists";
import { type ById, byId, type Elements, type Model } from "../../../model/model";
import type { Ratio } from "../../../model/ratio";
import { unlessInterruptedAsync } from "../../../search/budget";
import { reporter, type RunContext } from "../../../search/progress";
import { type Provenance, provenance } from "../../../search/provenance";
import { lpText } from "../../../solvers/lp-text";
import type { Fault } from "../../../graph/faults";
import { platformOf, tokenFreeCycle } from "../platform";
import type { Unanswered } from "../unanswered";
import {
  type Arrival,
  arrivalsOf,
  type Circuit,
  type CircuitOptions,
  circuitOf,
  type CircuitDesign,
  implementationsOf,
  tokensAfter,
} from "./circuit";
import { type FoundDesign, Matcher, type MatchMethod, type MatchProducer, programFor, slowestPeriod } from "./matcher";

export interface MatchOptions extends CircuitOptions {
  readonly period?: number;
  readonly maxCost?: number;
  readonly method?: MatchMethod;
}

export interface MatchDesign {
  readonly period: Ratio;
  readonly cost: number;
  readonly implementations: ById<string>;
  readonly retiming: ById<number>;
  readonly tokens: ById<number>;
  readonly addedLatency?: number;
  /** A token-free chain that takes the whole period, in its order. */
  readonly critical: Elements;
}

export interface Match extends MatchDesign, Provenance<MatchProducer> {
  readonly status: "ok";
  readonly optimal: boolean;
  /** Proved bounds. That of the second objective holds among the designs that are best in the first. */
  readonly bounds: { readonly period: number; readonly cost: number };
  readonly question: MatchOptions;
}

export type NoMatch = Unanswered<MatchOptions> & Provenance<never>;
export type MatchResult = Match | NoMatch | Fault;

export function describeDesign(circuit: Circuit, { choice, retiming, period, cost }: CircuitDesign): MatchDesign {
  const { actors, channels } = circuit.model;
  const [implementations, tokens] = [implementationsOf(circuit, choice), tokensAfter(circuit, retiming)];
  const arrivals = arrivalsOf(circuit, implementations, tokens);
  const chain: Arrival[] = [];
  for (let arrival = arrivals.at(leastBy(arrivals, ({ time }) => -time)); arrival; arrival = arrival.before)
    chain.push(arrival);
  chain.reverse();
  const origin = circuit.io ? retiming[circuit.io.from] : 0;
  return {
    period: String(period),
    cost,
    implementations: byId(actors, (actor) => implementations[actor].id),
    retiming: byId(actors, (actor) => retiming[actor] - origin),
    tokens: byId(channels, (channel) => tokens[channel]),
    ...(circuit.io && { addedLatency: tokens[channels.length] }),
    critical: {
      actors: chain.map(({ actor }) => actors[actor].id),
      channels: chain.slice(1).map(({ via }) => channels[via].id),
    },
  };
}

export async function match(
  model: Model,
  question: MatchOptions = {},
  context: RunContext<MatchResult> = {},
): Promise<MatchResult> {
  const circuit = circuitOf(platformOf(model, question), question);
  const fault = tokenFreeCycle(circuit.model);
  if (fault) return fault;
  const { period, maxCost = Infinity, method = "arrival" } = question;

  const bounds = { period: 0, cost: 0 };
  const best = (): FoundDesign | undefined => {
    const design = period === undefined ? matcher.fastestWithin(maxCost) : matcher.cheapestWithin(period);
    return design && design.cost <= maxCost ? design : undefined;
  };
  const current = (hasEnded = false): MatchResult => {
    const design = best();
    const stop = hasEnded && "time-limit";
    if (!design) {
      return bounds.period === Infinity || bounds.cost === Infinity
        ? { status: "infeasible", optimal: false, producedBy: "none", question }
        : { status: "unknown", optimal: false, ...provenance<never>("none", stop), question };
    }
    const optimal = bounds.period === design.period && bounds.cost === design.cost;
    return {
      status: "ok",
      optimal,
      ...describeDesign(circuit, design),
      bounds: { ...bounds },
      ...provenance(design.producedBy, !optimal && stop),
      question,
    };
  };
  const report = reporter(context, current);
  const matcher = new Matcher(circuit, method, () => best() && report(true));
  const optimise = async (objective: keyof typeof bounds, limits: { period: number; cost: number }): Promise<void> => {
    const onBound = (bound: number): void => {
      bounds[objective] = Math.max(bounds[objective], bound);
      report();
    };
    // The final bound replaces those reported on the way, which may have come from a solver run that then failed.
    bounds[objective] = await (objective === "cost"
      ? matcher.boundCost(limits.period, limits.cost, onBound)
      : matcher.boundPeriod(limits.cost, onBound));
    report();
  };

  await unlessInterruptedAsync(async () => {
    matcher.tryFastestAndCheapest();
    bounds.period = matcher.periodBound;
    await optimise(period === undefined ? "period" : "cost", { period: period ?? Infinity, cost: maxCost });
    const first = best();
    if (first) await optimise(period === undefined ? "cost" : "period", first);
  });
  return current(true);
}

/** The program for the least cost at the period asked for or found; failing both, for the shortest period. */
export function matchLp(model: Model, result: Match | NoMatch): string {
  const { question } = result;
  const circuit = circuitOf(platformOf(model, question), question);
  const { method = "arrival", maxCost = Infinity } = question;
  const period = question.period ?? (result.status === "ok" ? Number(result.period) : undefined);
  const minimise = period === undefined && method === "arrival" ? "period" : "cost";
  const longest = Math.min(period ?? Infinity, slowestPeriod(circuit));
  const { milp } = programFor(circuit, method, { minimise, shortest: 0, longest, maxCost });
  return lpText(milp, `Matching with retiming: the least ${minimise} with a period of at most ${longest}`);
}

// The period of a sized tree, under the usual firing rule and under the paper's modified one. A run usually repeats
// within a few iterations. Where two actors have nearly the same load it may take billions, so the cycle ratio takes over.
import { sum } from "../../../graph/integers";
import type { Marking } from "../../../graph/marking";
import { type Arc, type Net, withTokens } from "../../../graph/net";
import { limitOfNet } from "../../../graph/period";
import { ratesOf } from "../../../graph/rates";
import { runToRecurrence } from "../../../graph/state-space";
import { confirm, Refusal } from "../../../model/errors";
import { LIMITS } from "../../../model/limits";
import type { Fraction } from "../../../model/ratio";
import { checkTime } from "../../../search/budget";

export type FiringRule = "usual" | "modified";

const MOST_SIMULATED_ITERATIONS = 100;

/** The modified self-timed execution: a producer waits while one of its outputs holds the larger of its rates. */
function modifiedRuleAllowance(actor: number, { outputs, arcs, tokens }: Marking): number {
  const holdsEnough = (index: number): boolean => {
    const { kind, to, produce, consume } = arcs[index];
    return kind === "data" && to !== actor && tokens[index] >= Math.max(produce.total, consume.total);
  };
  return outputs[actor].some(holdsEnough) ? 0 : Infinity;
}

/** Fires actors, enabled or not, until no arc has fewer than 0 tokens. Retiming leaves the period as it is. */
function retimedToNonNegative(actors: number, arcs: readonly Arc[]): Arc[] {
  const fired = Array.from({ length: actors }, () => 0);
  const held = ({ from, to, produce, consume, tokens }: Arc): number =>
    tokens + fired[from] * produce.total - fired[to] * consume.total;
  while (arcs.some((arc) => held(arc) < 0)) {
    checkTime(arcs.length);
    for (const arc of arcs) fired[arc.from] += Math.max(0, Math.ceil(-held(arc) / arc.produce.total));
  }
  return arcs.map((arc) => withTokens(arc, held(arc)));
}

/**
 * The modified rule as plain arcs. It makes a producer wait for its consumer to start, not to end, so each actor gets a
 * second one that takes no time and stands for its start.
 */
function withModifiedRule({ times, timeScale, arcs }: Net): Net {
  const startOf = (actor: number): number => times.length + actor;
  const one = ratesOf(1, 1);
  const starts = times.map(
    (_, to): Arc => ({ kind: "data", channel: -1, from: startOf(to), to, produce: one, consume: one, tokens: 0 }),
  );
  const outputLimits = arcs
    .filter(({ kind, from, to }) => kind === "data" && from !== to)
    .map(({ channel, from, to, produce, consume, tokens }): Arc => {
      const most = Math.max(produce.total, consume.total) - 1 + produce.total;
      const ends = { from: startOf(to), to: startOf(from), produce: consume, consume: produce };
      return { kind: "room", channel, ...ends, tokens: most - tokens };
    });
  const waits = arcs.map((arc) => ({ ...arc, to: startOf(arc.to) }));
  return {
    times: [...times, ...times.map(() => [0])],
    timeScale,
    arcs: retimedToNonNegative(2 * times.length, [...waits, ...starts, ...outputLimits]),
  };
}

export function periodByCycleRatio(net: Net, rounds: readonly number[], rule: FiringRule): Fraction | undefined {
  return (rule === "usual" ? limitOfNet(net, rounds) : limitOfNet(withModifiedRule(net), [...rounds, ...rounds]))
    .period;
}

function periodOrDeadlock(net: Net, rounds: readonly number[], rule: FiringRule): Fraction | undefined {
  try {
    return runToRecurrence(net, rounds, {
      allowance: rule === "modified" ? modifiedRuleAllowance : undefined,
      mostFirings: Math.min(LIMITS.simulatedFirings, MOST_SIMULATED_ITERATIONS * sum(rounds)),
    }).period;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return periodByCycleRatio(net, rounds, rule);
  }
}

export function measuredPeriod(net: Net, rounds: readonly number[], rule: FiringRule): Fraction {
  const period = periodOrDeadlock(net, rounds, rule);
  confirm(period !== undefined, "the sizes of the formulas do not deadlock");
  return period;
}

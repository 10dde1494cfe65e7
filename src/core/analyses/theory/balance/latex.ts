import type { Model } from "../../../model/model";
import { nameTex, ratioTex, alignedTex, matrixTex } from "../latex";
import { type BalanceEquation, type BalanceSolution, type BalanceStep, topologyEntry } from "./balance";

const countTex = (actor: string): string => `q_{${nameTex(actor)}}`;
function topologyTex({ actors }: Model, { equations }: BalanceSolution): string {
  return `\\Gamma = ${matrixTex(equations.map((equation) => actors.map(({ id }) => String(topologyEntry(equation, id)))))}`;
}

export function balanceTex({ from, to, produce, consume }: BalanceEquation): string {
  const side = (rate: number, actor: string): string => `${rate === 1 ? "" : `${rate}\\,`}${countTex(actor)}`;
  return `${side(produce, from)} = ${side(consume, to)}`;
}

export function stepTex(step: BalanceStep, equations: readonly BalanceEquation[]): string {
  if (step.kind === "start") return `${countTex(step.actor)} = 1`;
  if (step.kind === "scale")
    return `(${step.actors.map(countTex).join(",\\allowbreak ")}) = (${step.rounds.join(",\\allowbreak ")})`;
  const { to, produce, consume } = equations[step.equation];
  if (step.kind === "check") {
    return `${produce} \\cdot ${ratioTex(step.ends[0])} ${step.holds ? "=" : "\\ne"} ${consume} \\cdot ${ratioTex(step.ends[1])}`;
  }
  const factor = step.actor === to ? `\\tfrac{${produce}}{${consume}}` : `\\tfrac{${consume}}{${produce}}`;
  return `${countTex(step.actor)} = ${factor} \\cdot ${ratioTex(step.known)} = ${ratioTex(step.value)}`;
}

/** Above this the topology matrix is nearly all zeros, and the equations say the same. */
const MOST_TOPOLOGY_ENTRIES = 10_000;

export const hasSmallTopology = ({ actors, channels }: Model): boolean =>
  channels.length > 0 && actors.length * channels.length <= MOST_TOPOLOGY_ENTRIES;

export function balanceFormulas(model: Model, solution: BalanceSolution): string[] {
  const { equations, steps } = solution;
  return [
    ...(hasSmallTopology(model) ? [topologyTex(model, solution)] : []),
    alignedTex(equations.map(balanceTex)),
    alignedTex(steps.map((step) => stepTex(step, equations))),
  ];
}

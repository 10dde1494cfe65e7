import { displayName } from "../../../model/names";
import { grouped } from "../../../model/ratio";
import { counted } from "../../../text/counts";
import type { BalanceEquation, BalanceSolution, BalanceStep } from "./balance";

export function whatBalanceShows({ status, rank }: BalanceSolution, actors: number): string {
  const size = `The matrix has rank ${rank} for ${counted(actors, "actor")}`;
  if (status === "inconsistent") return `${size}: an equation fails, so the rates are inconsistent.`;
  return `${size}, which leaves one free factor${actors - rank > 1 ? " in each connected part" : ""}: the rates are consistent.`;
}

export function whatStepDoes(
  step: BalanceStep,
  equations: readonly BalanceEquation[],
  channelName = displayName,
): string {
  if (step.kind === "start") return `Start with ${step.actor}`;
  if (step.kind === "scale")
    return step.factor === 1 ? "All are whole already" : `Multiply all by ${grouped(step.factor)}`;
  const channel = channelName(equations[step.equation].channel);
  return step.kind === "derive"
    ? `${channel} gives ${step.actor}`
    : `${channel} ${step.holds ? "agrees" : "disagrees"}`;
}

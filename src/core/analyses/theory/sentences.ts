import { displayName } from "../../model/names";
import { grouped } from "../../model/ratio";
import { counted, listed } from "../../text/counts";
import type { BalanceEquation, BalanceSolution, BalanceStep } from "./balance/balance";
import type { Constraints } from "./constraint-graph/constraint-graph";
import type { Cycles } from "./cycles/cycles";
import { type FiringGraph, firingName } from "./firing-graph";
import { type InitialToken, type MaxPlus, MOST_MATRIX_TOKENS } from "./max-plus/max-plus";
import type { SingleRate } from "./single-rate/single-rate";
import type { State, StateSpace } from "./state-space/state-space";

export function whatBalanceShows({ status, rank }: BalanceSolution, actors: number): string {
  const size = `The matrix has rank ${rank} for ${counted(actors, "actor")}`;
  if (status === "inconsistent") return `${size}: an equation fails, so the rates are inconsistent.`;
  return `${size}, which leaves one free factor${actors - rank > 1 ? " in each connected part" : ""}: the rates are consistent.`;
}

export function whatStepDoes(step: BalanceStep, equations: readonly BalanceEquation[]): string {
  if (step.kind === "start") return `Start with ${step.actor}`;
  if (step.kind === "scale")
    return step.factor === 1 ? "All are whole already" : `Multiply all by ${grouped(step.factor)}`;
  const channel = displayName(equations[step.equation].channel);
  return step.kind === "derive"
    ? `${channel} gives ${step.actor}`
    : `${channel} ${step.holds ? "agrees" : "disagrees"}`;
}

export function whatExpansionShows({ firings, edges, tokenEdges }: SingleRate): string {
  const merged = tokenEdges > edges.length ? `, merged from ${grouped(tokenEdges)}: one for each token` : "";
  return `${counted(firings.length, "firing")} and ${counted(edges.length, "edge")}${merged}.`;
}

export function whatConstraintsShow({ firings, edges, reduced, period }: Constraints): string {
  return `${counted(firings.length, "firing")} and ${counted(edges.length, "edge")}. The reduced part has ${grouped(reduced.length)} of the firings, and gives period ${period}.`;
}

export function whatMatrixShows({ matrix, tokenCount }: MaxPlus): string {
  if (!matrix)
    return `With ${counted(tokenCount, "initial token")}, the matrix is too large: the limit is ${MOST_MATRIX_TOKENS}.`;
  if (matrix.eigenvalue === null)
    return "No token ever waits for itself, so there is no finite eigenvalue and nothing limits the throughput.";
  return `The matrix over ${counted(tokenCount, "initial token")} has eigenvalue ${matrix.eigenvalue}, the period.`;
}

export function tokenName({ kind, owner, place }: InitialToken): string {
  if (kind === "turn" || kind === "order") return `${owner} ${kind}`;
  return `${displayName(owner)} ${kind === "room" ? "room" : "token"} ${place}`;
}

export function whatStatesShow({ states, cycle, period, whole, actors }: StateSpace): string {
  const scope = whole ? "" : ` Only the slowest part is shown (${listed(actors)}), as the rest may not keep its pace.`;
  if (!cycle) return `After ${counted(states.length, "state")} nothing runs: a deadlock.${scope}`;
  const iterations = `${cycle.iterations} iteration${cycle.iterations === "1" ? "" : "s"}`;
  return `${counted(states.length, "state")}, ${grouped(states.length - cycle.from)} of them on a cycle that takes ${cycle.time} for ${iterations}: period ${period}.${scope}`;
}

export function whatRuns({ running }: State): string {
  return (
    running
      .map(({ actor, count, remaining }) => `${count > 1 ? `${count} × ` : ""}${actor} (${remaining} left)`)
      .join(", ") || "nothing"
  );
}

export function whatCyclesShow({ cycles, complete, period }: Cycles): string {
  if (cycles.length === 0) return "There is no cycle, so nothing limits the throughput.";
  const count = complete ? counted(cycles.length, "cycle") : `${grouped(cycles.length)} of many cycles`;
  return `${count}. The largest ratio of all is ${period}, the period.`;
}

const MOST_NAMED = 24;

export function cyclePath({ firings, edges }: FiringGraph, cycle: readonly number[]): string {
  const names = [...cycle, cycle[0]].map((edge) => firingName(firings[edges[edge].from]));
  return (
    cycle.length > MOST_NAMED ? [...names.slice(0, MOST_NAMED - 1), `… ${cycle.length - MOST_NAMED + 1} more`] : names
  ).join(" → ");
}

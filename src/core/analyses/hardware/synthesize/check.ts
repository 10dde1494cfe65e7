// The rules that a design must keep, and its bill, straight from their definitions.
import { modulo, sum } from "../../../graph/integers";
import { largest, smallest } from "../../../graph/lists";
import { checkTime } from "../../../search/budget";
import type { Link, Platform } from "../platform";
import { spendable } from "./budgets";
import {
  type SynthesisDesign,
  durationsOf,
  fits,
  linksOf,
  type SynthesisProblem,
  implementationOf,
  transferOf,
  usersOfUnits,
} from "./problem";

export interface BillLine {
  readonly kind: "resource" | "link" | "implementations" | "transfers";
  /** Of the resource or the link. */
  readonly id?: string;
  /** Units, ports, actors or channels. */
  readonly count: number;
  readonly cost: number;
}

export const portsFor = ({ portStep }: Link, units: number): number => Math.ceil(units / portStep) * portStep;

export function billOf(platform: Platform, design: Omit<SynthesisDesign, "starts">): BillLine[] {
  const bought = platform.resources.map(() => new Set<number>());
  const attached = new Map<number, Set<string>>();
  linksOf(platform, design).forEach((links, actor) => {
    const { resource } = implementationOf(platform, design, actor);
    for (const link of links) if (!attached.has(link)) attached.set(link, new Set());
    for (const unit of design.units[actor]) {
      bought[resource].add(unit);
      for (const link of links) attached.get(link)?.add(`${resource} ${unit}`);
    }
  });
  const extras = (kind: BillLine["kind"], costs: readonly number[]): BillLine[] =>
    sum(costs) > 0 ? [{ kind, count: costs.filter(Boolean).length, cost: sum(costs) }] : [];
  return [
    ...platform.resources.flatMap(({ id, cost }, resource): BillLine[] => {
      const count = bought[resource].size;
      return count > 0 ? [{ kind: "resource", id, count, cost: count * cost }] : [];
    }),
    ...platform.links.flatMap((link, index): BillLine[] => {
      const count = portsFor(link, attached.get(index)?.size ?? 0);
      return attached.has(index) ? [{ kind: "link", id: link.id, count, cost: link.cost + count * link.portCost }] : [];
    }),
    ...extras(
      "implementations",
      design.implementations.map((_, actor) => implementationOf(platform, design, actor).cost),
    ),
    ...extras(
      "transfers",
      design.transfers.map((_, channel) => transferOf(platform, design, channel)?.cost ?? 0),
    ),
  ];
}

export const costOf = (platform: Platform, design: Omit<SynthesisDesign, "starts">): number =>
  sum(billOf(platform, design).map(({ cost }) => cost));

export function isValid(problem: SynthesisProblem, design: SynthesisDesign): boolean {
  const { period, deadline, channels, deadlines, groups, budgets, resources, areExclusive } = problem;
  const { starts, units } = design;
  const durations = durationsOf(problem, design);
  const ends = starts.map((start, actor) => start + durations[actor]);
  const implementations = starts.map((_, actor) => implementationOf(problem, design, actor));
  const stageOf = (actor: number): number => Math.floor(starts[actor] / period);
  const leavesInTime = (one: number, other: number): boolean => {
    checkTime();
    if (one === other || durations[one] === 0 || durations[other] === 0) return true;
    const reload =
      implementations[one].id === implementations[other].id ? 0 : resources[implementations[one].resource].reconfigure;
    if (reload === 0 && areExclusive(one, other) && stageOf(one) === stageOf(other)) return true;
    return modulo(starts[other] - starts[one], period) >= durations[one] + reload;
  };
  return (
    starts.every((start, actor) => start >= 0 && ends[actor] <= Math.min(deadline, (stageOf(actor) + 1) * period)) &&
    implementations.every(
      (implementation, actor) =>
        units[actor].length === implementation.units && new Set(units[actor]).size === implementation.units,
    ) &&
    channels.every(({ from, to, tokens }, channel) => {
      const transfer = transferOf(problem, design, channel);
      const isCarried = transfer
        ? fits(transfer, implementations[from], implementations[to])
        : problem.transfers[channel].length === 0;
      return isCarried && starts[to] + tokens * period >= ends[from];
    }) &&
    deadlines.every(({ from, to, within }) => starts[to] <= ends[from] + within) &&
    budgets.every((budget, group) => {
      const { actors } = groups[group];
      return (
        largest(actors.map((actor) => ends[actor])) - smallest(actors.map((actor) => starts[actor])) <=
        spendable(budget)
      );
    }) &&
    usersOfUnits(problem, design).every((users) =>
      users.every((one) => users.every((other) => leavesInTime(one, other))),
    )
  );
}

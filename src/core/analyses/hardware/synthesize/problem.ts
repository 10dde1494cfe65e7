// A synthesis problem, and what a design for it is.
import type { Edge } from "../../../graph/edge-list";
import { sum } from "../../../graph/integers";
import { gathered, indicesOf, largest } from "../../../graph/lists";
import { Refusal } from "../../../model/errors";
import { exact, refuseAbove } from "../../../model/limits";
import type { Model } from "../../../model/model";
import type { Fraction } from "../../../model/ratio";
import { readSection } from "../../../model/section";
import { checkTime } from "../../../search/budget";
import type { Candidate, Platform, PlatformOptions, Transfer } from "../platform";
import { actorsFinder, demand, finderOf, membership } from "../references";
import { BRANCHES, DEADLINES, GROUPS } from "../../../model/sections/hardware";
import { budgetsOf } from "./budgets";

export const SYNTHESIS_METHODS = ["list", "exact", "one-pass"] as const;

export interface SynthesisOptions extends PlatformOptions {
  readonly deadline?: number;
  readonly period?: number;
  readonly method?: (typeof SYNTHESIS_METHODS)[number];
  readonly propagate?: boolean;
}

export interface TimingConstraints {
  readonly deadlines: readonly (Edge & { readonly within: number })[];
  readonly groups: readonly { readonly id: string; readonly actors: readonly number[] }[];
  readonly areExclusive: (one: number, other: number) => boolean;
}

export interface SynthesisProblem extends Platform, TimingConstraints {
  readonly deadline: number;
  readonly period: number;
  /** For each group; none if budgets are off. */
  readonly budgets: readonly Fraction[];
}

/** What each actor and channel uses, by index. A channel without transfers has −1. */
export interface Choice {
  readonly implementations: readonly number[];
  readonly transfers: readonly number[];
}

export interface SynthesisDesign extends Choice {
  readonly starts: readonly number[];
  /** For each actor, numbered within its implementation's resource. */
  readonly units: readonly (readonly number[])[];
}

const MOST_ACTORS = 1000;
const MOST_UNITS = 20_000;

export function readTimingConstraints(model: Model): TimingConstraints {
  const find = actorsFinder(model);
  const groups = readSection(model, GROUPS) ?? [];
  const groupOf = membership(model, "group", groups);
  const branches = readSection(model, BRANCHES) ?? [];
  finderOf("branch", branches);
  const armsOf = branches.map(({ id, arms }) => {
    const armOf = new Map<number, number>();
    arms.forEach((names, arm) => {
      for (const actor of names.flatMap((name) => find(`The branch "${id}"`, name))) {
        demand(
          (armOf.get(actor) ?? arm) === arm,
          `The branch "${id}"`,
          `"${model.actors[actor].id}" is on two of its arms`,
        );
        armOf.set(actor, arm);
      }
    });
    return armOf;
  });
  return {
    deadlines: (readSection(model, DEADLINES) ?? []).map(({ from, to, within }) => ({
      from: largest(find("A deadline", from)),
      to: find("A deadline", to)[0],
      within,
    })),
    groups: groups.map(({ id }, group) => ({
      id,
      actors: indicesOf(groupOf.length).filter((actor) => groupOf[actor] === group),
    })),
    areExclusive: (one, other) =>
      armsOf.some((armOf) => armOf.has(one) && armOf.has(other) && armOf.get(one) !== armOf.get(other)),
  };
}

/** The graph must have no cycle without tokens. */
export function problemOf(
  platform: Platform,
  { deadline, period = deadline, propagate = true }: SynthesisOptions,
): SynthesisProblem {
  if (deadline === undefined || period === undefined)
    throw new Refusal("invalid-option", "Synthesis needs a deadline: the time from an input to its last result.", {
      option: "deadline",
    });
  const most = (of: (implementation: Candidate) => number): number =>
    sum(platform.candidates.map((implementations) => largest(implementations.map(of))));
  refuseAbove(MOST_ACTORS, platform.candidates.length, "The number of actors");
  const ports = most(({ units }) => units);
  refuseAbove(MOST_UNITS, ports, "The number of units that the actors can take");
  exact(
    most(({ price }) => price) +
      sum(
        platform.transfers.map((own) =>
          largest(
            own.map(({ cost }) => cost),
            0,
          ),
        ),
      ) +
      sum(platform.links.map(({ cost, portCost, portStep }) => cost + portCost * (ports + portStep))),
    "The total price",
  );
  const limits = readTimingConstraints(platform.model);
  const budgets = budgetsOf(platform, limits, deadline);
  return { ...platform, ...limits, deadline, period, budgets: propagate ? budgets : [] };
}

export const implementationOf = ({ candidates }: Platform, { implementations }: Choice, actor: number): Candidate =>
  candidates[actor][implementations[actor]];

export const transferOf = ({ transfers }: Platform, choice: Choice, channel: number): Transfer | undefined =>
  transfers[channel][choice.transfers[channel]];

export const fits = ({ from, to }: Transfer, producer: Candidate, consumer: Candidate): boolean =>
  (from?.includes(producer.id) ?? true) && (to?.includes(consumer.id) ?? true);

export function durationsOf(platform: Platform, choice: Choice): number[] {
  checkTime(choice.implementations.length + platform.channels.length);
  const durations = choice.implementations.map((_, actor) => implementationOf(platform, choice, actor).time);
  platform.channels.forEach(
    ({ from }, channel) => (durations[from] += transferOf(platform, choice, channel)?.time ?? 0),
  );
  return durations;
}

/** For each actor, the links that its units are attached to. */
export function linksOf(platform: Platform, choice: Choice): number[][] {
  const links = choice.implementations.map((_, actor) => new Set([implementationOf(platform, choice, actor).link]));
  platform.channels.forEach(({ from, to }, channel) => {
    for (const actor of [from, to]) links[actor].add(transferOf(platform, choice, channel)?.link ?? -1);
  });
  return links.map((own) => [...own].filter((link) => link >= 0));
}

/** The gap that two actors on one unit need. */
export function reconfigurationBetween(platform: Platform, choice: Choice, one: number, other: number): number {
  const implementation = implementationOf(platform, choice, one);
  return implementation.id === implementationOf(platform, choice, other).id
    ? 0
    : platform.resources[implementation.resource].reconfigure;
}

/** The actors on each unit. Units with the same actors are listed once. */
export function usersOfUnits(platform: Platform, design: Omit<SynthesisDesign, "starts">): number[][] {
  const holdings = design.units.flatMap((own, actor) => {
    checkTime(own.length + 1);
    return own.map((unit) => [`${implementationOf(platform, design, actor).resource} ${unit}`, actor] as const);
  });
  return [...new Map(gathered(holdings).map(([, users]) => [users.join(), users])).values()];
}

/** Every actor on units of its own. */
export function unshared(
  platform: Platform,
  { implementations, transfers }: Choice,
  starts: readonly number[],
): SynthesisDesign {
  const bought = platform.resources.map(() => 0);
  const units = implementations.map((implementation, actor) => {
    const { resource, units: count } = platform.candidates[actor][implementation];
    return indicesOf(count).map(() => bought[resource]++);
  });
  return { implementations, transfers, starts, units };
}

/** Numbers each resource's units by their first use. */
export function renumbered(platform: Platform, design: SynthesisDesign): SynthesisDesign {
  const numbers = platform.resources.map(() => new Map<number, number>());
  const units = design.units.map((own, actor) => {
    const known = numbers[implementationOf(platform, design, actor).resource];
    for (const unit of own) if (!known.has(unit)) known.set(unit, known.size);
    return own.map((unit) => known.get(unit) ?? unit).toSorted((one, other) => one - other);
  });
  return { ...design, units };
}

// A synthesis problem, and what a design for it is.
import type { Ends } from "../../graph/edge-list";
import { sum } from "../../graph/integers";
import { indicesOf, largest } from "../../lists";
import { Refusal } from "../../model/errors";
import { exact, refuseAbove } from "../../model/limits";
import type { Model } from "../../model/model";
import type { Fraction } from "../../model/ratio";
import { readSection } from "../../model/section";
import type { Candidate, Platform, PlatformOptions, Transfer } from "../platform";
import { actorsFinder, demand, finderOf, membership } from "../references";
import { BRANCHES, DEADLINES, GROUPS } from "../sections";
import { budgetsOf } from "./budgets";

export const SYNTHESIS_METHODS = ["list", "exact"] as const;

export interface SynthesisOptions extends PlatformOptions {
  readonly deadline?: number;
  readonly period?: number;
  readonly method?: (typeof SYNTHESIS_METHODS)[number];
  readonly propagate?: boolean;
}

export interface Limits {
  readonly deadlines: readonly (Ends & { readonly within: number })[];
  readonly groups: readonly { readonly id: string; readonly actors: readonly number[] }[];
  readonly areExclusive: (one: number, other: number) => boolean;
}

export interface Problem extends Platform, Limits {
  readonly deadline: number;
  readonly period: number;
  /** For each group; none if budgets are off. */
  readonly budgets: readonly Fraction[];
}

/** What each actor and channel uses, by index. A channel without transfers has −1. */
export interface Choice {
  readonly rows: readonly number[];
  readonly transfers: readonly number[];
}

export interface Design extends Choice {
  readonly starts: readonly number[];
  /** For each actor, numbered within its row's resource. */
  readonly units: readonly (readonly number[])[];
}

const MOST_ACTORS = 1000;
const MOST_UNITS = 20_000;

export function readLimits(model: Model): Limits {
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
): Problem {
  if (deadline === undefined || period === undefined)
    throw new Refusal(
      "invalid-option",
      "Synthesis needs a deadline (--deadline): the time from an input to its last result.",
    );
  const most = (of: (row: Candidate) => number): number =>
    sum(platform.candidates.map((rows) => largest(rows.map(of))));
  refuseAbove(MOST_ACTORS, platform.candidates.length, "The number of actors");
  refuseAbove(
    MOST_UNITS,
    most(({ units }) => units),
    "The number of units that the actors can take",
  );
  exact(
    most(({ price }) => price),
    "The total price",
  );
  const limits = readLimits(platform.model);
  const budgets = budgetsOf(platform, limits, deadline);
  return { ...platform, ...limits, deadline, period, budgets: propagate ? budgets : [] };
}

export const rowOf = ({ candidates }: Platform, { rows }: Choice, actor: number): Candidate =>
  candidates[actor][rows[actor]];

export const transferOf = ({ transfers }: Platform, choice: Choice, channel: number): Transfer | undefined =>
  transfers[channel][choice.transfers[channel]];

export const fits = ({ from, to }: Transfer, producer: Candidate, consumer: Candidate): boolean =>
  (from?.includes(producer.id) ?? true) && (to?.includes(consumer.id) ?? true);

export function durationsOf(platform: Platform, choice: Choice): number[] {
  const durations = choice.rows.map((_, actor) => rowOf(platform, choice, actor).time);
  platform.channels.forEach(
    ({ from }, channel) => (durations[from] += transferOf(platform, choice, channel)?.time ?? 0),
  );
  return durations;
}

/** For each actor, the links that its units are attached to. */
export function linksOf(platform: Platform, choice: Choice): number[][] {
  const links = choice.rows.map((_, actor) => new Set([rowOf(platform, choice, actor).link]));
  platform.channels.forEach(({ from, to }, channel) => {
    for (const actor of [from, to]) links[actor].add(transferOf(platform, choice, channel)?.link ?? -1);
  });
  return links.map((own) => [...own].filter((link) => link >= 0));
}

/** Every actor on units of its own. */
export function unshared(platform: Platform, { rows, transfers }: Choice, starts: readonly number[]): Design {
  const bought = platform.resources.map(() => 0);
  const units = rows.map((row, actor) => {
    const { resource, units: count } = platform.candidates[actor][row];
    return indicesOf(count).map(() => bought[resource]++);
  });
  return { rows, transfers, starts, units };
}

/** Numbers each resource's units by their first use. */
export function renumbered(platform: Platform, design: Design): Design {
  const numbers = platform.resources.map(() => new Map<number, number>());
  const units = design.units.map((own, actor) => {
    const known = numbers[rowOf(platform, design, actor).resource];
    for (const unit of own) if (!known.has(unit)) known.set(unit, known.size);
    return own.map((unit) => known.get(unit) ?? unit).toSorted((one, other) => one - other);
  });
  return { ...design, units };
}

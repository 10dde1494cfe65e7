// Sharing units by list scheduling: Shenoy, Choudhary and Banerjee, "An algorithm for synthesis of large
// time-constrained heterogeneous adaptive systems", §3.3.
//
// It starts with no units, starts a ready task when owned units are free for it, and buys what is missing only when the
// task cannot wait for them. All stages run at once, so a unit is free only if it is free modulo the period, with time
// to reconfigure before and after.
import { modulo, sum } from "../../../graph/integers";
import { indicesOf, leastBy } from "../../../graph/lists";
import { confirm } from "../../../model/errors";
import { checkTime } from "../../../search/budget";
import { costOf, isValid, portsFor } from "./check";
import {
  type Choice,
  type SynthesisDesign,
  durationsOf,
  linksOf,
  type SynthesisProblem,
  reconfigurationBetween,
  implementationOf,
} from "./problem";
import { withFittingTransfers } from "./quick-selection";
import { intoStage, type Windows, windowsOf } from "./windows";

/**
 * The paper takes tasks by their start, and starts one that needs a new unit as late as it can. Variations often share
 * more.
 */
export interface Policy {
  readonly buysLate: () => boolean;
  /** The ready task with the least rank goes next. */
  readonly rank: (start: number, latest: number) => number;
}

/** A choice of implementations and transfers, with the durations, links and start windows that follow from it. */
interface TimedChoice {
  readonly choice: Choice;
  readonly durations: readonly number[];
  readonly links: readonly (readonly number[])[];
  readonly windows: Windows;
}

/** One way to place an actor, and what it adds to the cost. */
interface Placement {
  readonly actor: number;
  readonly timed: TimedChoice;
  readonly start: number;
  /** The owned units that it takes. The rest are bought. */
  readonly owned: readonly number[];
  readonly buys: boolean;
  readonly cost: number;
}

class ListScheduler {
  private readonly starts = new Map<number, number>();
  private readonly units: number[][];
  /** For each resource and unit bought, the actors on it. */
  private readonly pool: number[][][];
  private readonly problem: SynthesisProblem;
  private readonly policy: Policy;

  constructor(problem: SynthesisProblem, policy: Policy) {
    this.problem = problem;
    this.policy = policy;
    this.units = problem.candidates.map(() => []);
    this.pool = problem.resources.map(() => []);
  }

  run(selection: Choice | undefined): SynthesisDesign | undefined {
    const { channels, candidates } = this.problem;
    let timed = this.withTiming(selection);
    while (timed && this.starts.size < candidates.length) {
      const now: TimedChoice = timed;
      const waiting = new Set(
        channels.filter(({ from, tokens }) => tokens === 0 && !this.starts.has(from)).map(({ to }) => to),
      );
      const ready = indicesOf(candidates.length).filter((actor) => !this.starts.has(actor) && !waiting.has(actor));
      const placements = ready.map((actor) => this.placementsFor(actor, now));
      const latest = ([{ actor }]: Placement[]): number => now.windows.latest[actor];
      const ranks = placements.map((own) => ({
        rank: this.policy.rank(own[0].start, latest(own)),
        latest: latest(own),
      }));
      const next =
        placements[
          leastBy(
            ranks,
            ({ rank }) => rank,
            (item) => item.latest,
          )
        ];
      timed = this.takeFirstValid(next[0].buys ? this.withOtherImplementations(next, now) : next);
    }
    return timed && { ...timed.choice, starts: timed.windows.earliest, units: this.units };
  }

  private withTiming(choice: Choice | undefined): TimedChoice | undefined {
    if (!choice) return undefined;
    const durations = durationsOf(this.problem, choice);
    const windows = windowsOf(this.problem, durations, this.starts);
    return windows && { choice, durations, windows, links: linksOf(this.problem, choice) };
  }

  /**
   * Before buying, tries the actor's other candidates. One that is slower must still leave every limit within reach.
   */
  private withOtherImplementations(placements: readonly Placement[], { choice, durations }: TimedChoice): Placement[] {
    const [{ actor }] = placements;
    const others = this.problem.candidates[actor].flatMap((_, implementation) => {
      if (implementation === choice.implementations[actor]) return [];
      const timed = this.withTiming(
        withFittingTransfers(this.problem, {
          ...choice,
          implementations: choice.implementations.with(actor, implementation),
        }),
      );
      // Another transfer must not lengthen an actor that has its place already.
      if (!timed || [...this.starts.keys()].some((placed) => timed.durations[placed] > durations[placed])) return [];
      const isNoSlower = timed.durations[actor] <= durations[actor];
      return this.placementsFor(actor, timed).filter(({ buys }) => isNoSlower || (!buys && !this.policy.buysLate()));
    });
    return [...placements, ...others].toSorted((one, other) => one.cost - other.cost);
  }

  /**
   * The best first. The starts tried are the ends of the window, a stage's start, and the times when a unit falls free.
   */
  private placementsFor(actor: number, timed: TimedChoice): Placement[] {
    const { period, resources } = this.problem;
    const { choice, durations, windows } = timed;
    const implementation = implementationOf(this.problem, choice, actor);
    const [earliest, latest] = [windows.earliest[actor], windows.latest[actor]];
    const pool = this.pool[implementation.resource] ?? [];
    checkTime(pool.length + choice.transfers.length + 1);
    const events = new Set([earliest, latest, earliest + modulo(-earliest, period)]);
    for (const other of new Set(pool.flat())) {
      const start = this.starts.get(other) ?? 0;
      if (this.problem.areExclusive(actor, other)) events.add(start);
      events.add(
        earliest +
          modulo(
            start + durations[other] + reconfigurationBetween(this.problem, choice, actor, other) - earliest,
            period,
          ),
      );
    }

    const attachments = timed.links[actor].map((link) => this.attachedTo(link, timed));
    const isAttached = (users: readonly number[], link: number): boolean =>
      users.some((other) => timed.links[other].includes(link));
    const lacking = pool.map((users) => timed.links[actor].filter((link) => !isAttached(users, link)).length);
    const reloads = pool.map((users) =>
      Number(users.some((other) => reconfigurationBetween(this.problem, choice, actor, other) > 0)),
    );
    const preferred = indicesOf(pool.length).toSorted(
      (one, other) => lacking[one] - lacking[other] || reloads[one] - reloads[other],
    );
    const transfers = sum(choice.transfers.map((index, channel) => this.problem.transfers[channel][index]?.cost ?? 0));

    const starts = [...events]
      .map((event) => intoStage(event, durations[actor], period))
      .filter((start) => start >= earliest && start <= latest);
    const placements = [...new Set(starts)].map((start): Placement => {
      checkTime(pool.length + 1);
      const owned = preferred
        .filter((unit) => pool[unit].every((other) => this.canShare(timed, actor, start, other)))
        .slice(0, implementation.units);
      const missing = implementation.units - owned.length;
      const ports = timed.links[actor].map((index, place) => {
        const [link, attached] = [this.problem.links[index], attachments[place]];
        const added = missing + owned.filter((unit) => !isAttached(pool[unit], index)).length;
        return (
          (attached === 0 ? link.cost : 0) +
          link.portCost * (portsFor(link, attached + added) - portsFor(link, attached))
        );
      });
      const cost =
        implementation.cost + transfers + sum(ports) + missing * (resources[implementation.resource]?.cost ?? 0);
      return { actor, timed, start, owned, buys: missing > 0, cost };
    });
    const way = this.policy.buysLate() ? -1 : 1;
    return placements.toSorted(
      (one, other) =>
        one.cost - other.cost ||
        other.owned.length - one.owned.length ||
        (one.buys ? way : 1) * (one.start - other.start),
    );
  }

  private attachedTo(link: number, { links }: TimedChoice): number {
    checkTime(sum(this.pool.map(({ length }) => length)));
    return this.pool.flat().filter((users) => users.some((actor) => links[actor].includes(link))).length;
  }

  private canShare({ choice, durations }: TimedChoice, actor: number, start: number, other: number): boolean {
    checkTime();
    const { period, areExclusive } = this.problem;
    const [otherStart, reload] = [
      this.starts.get(other) ?? 0,
      reconfigurationBetween(this.problem, choice, actor, other),
    ];
    if (durations[actor] === 0 || durations[other] === 0) return true;
    if (reload === 0 && Math.floor(start / period) === Math.floor(otherStart / period) && areExclusive(actor, other))
      return true;
    const distance = modulo(start - otherStart, period);
    return distance >= durations[other] + reload && period - distance >= durations[actor] + reload;
  }

  /** A start inside a window can still push others across a stage boundary. The earliest start never does. */
  private takeFirstValid(placements: readonly Placement[]): TimedChoice | undefined {
    for (const { actor, timed, start, owned } of placements) {
      this.starts.set(actor, start);
      const windows = windowsOf(this.problem, timed.durations, this.starts);
      if (!windows) continue;
      const { resource, units } = implementationOf(this.problem, timed.choice, actor);
      this.units[actor] = indicesOf(units).map((place) => owned[place] ?? this.pool[resource].push([]) - 1);
      for (const unit of this.units[actor]) this.pool[resource][unit].push(actor);
      return { ...timed, windows };
    }
    return undefined;
  }
}

/** Changes a transfer wherever that is cheaper and still valid. */
function withCheaperTransfers(problem: SynthesisProblem, given: SynthesisDesign): SynthesisDesign {
  let design = given;
  problem.transfers.forEach((own, channel) => {
    for (const index of own.keys()) {
      checkTime(design.implementations.length + design.transfers.length);
      const changed = { ...design, transfers: design.transfers.with(channel, index) };
      if (costOf(problem, changed) < costOf(problem, design) && isValid(problem, changed)) design = changed;
    }
  });
  return design;
}

const PAPER_POLICY: Policy = { rank: (start) => start, buysLate: () => true };

export function listSchedule(
  problem: SynthesisProblem,
  policy: Policy,
  choice: Choice | undefined,
): SynthesisDesign | undefined {
  const design = new ListScheduler(problem, policy).run(choice);
  if (!design) return undefined;
  confirm(isValid(problem, design), "the list schedule keeps every rule");
  return withCheaperTransfers(problem, design);
}

/** The paper's own rule, once. */
export const onePass = (problem: SynthesisProblem, selection: Choice): SynthesisDesign | undefined =>
  listSchedule(problem, PAPER_POLICY, selection);

// Sharing units by list scheduling: Shenoy, Choudhary and Banerjee, §3.3. It starts with no units, starts a ready task
// when owned units are free for it, and buys what is missing only when the task cannot wait for them. All stages run at
// once, so a unit is free only if it is free modulo the period, with time to reconfigure before and after.
import { modulo, sum } from "../../../graph/integers";
import { seededIntegers } from "../../../search/random";
import { indicesOf, leastBy } from "../../../graph/lists";
import { confirm } from "../../../model/errors";
import { checkTime } from "../../../search/budget";
import { costOf, isValid, portsFor } from "./check";
import { type Choice, type Design, durationsOf, linksOf, type Problem, reloadBetween, rowOf } from "./problem";
import { withFittingTransfers } from "./quick-selection";
import { intoStage, type Windows, windowsOf } from "./windows";

/** The paper's rule is to buy late and to take tasks by the clock. Its variations often share more. */
interface Policy {
  readonly buysLate: () => boolean;
  /** The ready task with the least rank goes next. */
  readonly rank: (start: number, latest: number) => number;
}

/** A choice, with what follows from it. */
interface Plan {
  readonly choice: Choice;
  readonly durations: readonly number[];
  readonly links: readonly (readonly number[])[];
  readonly windows: Windows;
}

interface Offer {
  readonly actor: number;
  readonly plan: Plan;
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
  private readonly problem: Problem;
  private readonly policy: Policy;

  constructor(problem: Problem, policy: Policy) {
    this.problem = problem;
    this.policy = policy;
    this.units = problem.candidates.map(() => []);
    this.pool = problem.resources.map(() => []);
  }

  run(selection: Choice | undefined): Design | undefined {
    const { channels, candidates } = this.problem;
    let plan = this.planFor(selection);
    while (plan && this.starts.size < candidates.length) {
      const now: Plan = plan;
      const waiting = new Set(
        channels.filter(({ from, tokens }) => tokens === 0 && !this.starts.has(from)).map(({ to }) => to),
      );
      const ready = indicesOf(candidates.length).filter((actor) => !this.starts.has(actor) && !waiting.has(actor));
      const offers = ready.map((actor) => this.offersFor(actor, now));
      const latest = ([{ actor }]: Offer[]): number => now.windows.latest[actor];
      const ranks = offers.map((own) => ({ rank: this.policy.rank(own[0].start, latest(own)), latest: latest(own) }));
      const next =
        offers[
          leastBy(
            ranks,
            ({ rank }) => rank,
            (item) => item.latest,
          )
        ];
      plan = this.takeFirstValid(next[0].buys ? this.refined(next, now) : next);
    }
    return plan && { ...plan.choice, starts: plan.windows.earliest, units: this.units };
  }

  private planFor(choice: Choice | undefined): Plan | undefined {
    if (!choice) return undefined;
    const durations = durationsOf(this.problem, choice);
    const windows = windowsOf(this.problem, durations, this.starts);
    return windows && { choice, durations, windows, links: linksOf(this.problem, choice) };
  }

  /** Before buying, tries the actor's other candidates. One that is slower must still leave every limit within reach. */
  private refined(offers: readonly Offer[], { choice, durations }: Plan): Offer[] {
    const [{ actor }] = offers;
    const others = this.problem.candidates[actor].flatMap((_, row) => {
      if (row === choice.rows[actor]) return [];
      const plan = this.planFor(withFittingTransfers(this.problem, { ...choice, rows: choice.rows.with(actor, row) }));
      // Another transfer must not lengthen an actor that has its place already.
      if (!plan || [...this.starts.keys()].some((placed) => plan.durations[placed] > durations[placed])) return [];
      const isNoSlower = plan.durations[actor] <= durations[actor];
      return this.offersFor(actor, plan).filter(({ buys }) => isNoSlower || (!buys && !this.policy.buysLate()));
    });
    return [...offers, ...others].toSorted((one, other) => one.cost - other.cost);
  }

  /** One for each event in the actor's window, the best first. */
  private offersFor(actor: number, plan: Plan): Offer[] {
    const { period, resources } = this.problem;
    const { choice, durations, windows } = plan;
    const row = rowOf(this.problem, choice, actor);
    const [earliest, latest] = [windows.earliest[actor], windows.latest[actor]];
    const pool = this.pool[row.resource] ?? [];
    checkTime(pool.length + choice.transfers.length + 1);
    const events = new Set([earliest, latest, earliest + modulo(-earliest, period)]);
    for (const other of new Set(pool.flat())) {
      const start = this.starts.get(other) ?? 0;
      if (this.problem.areExclusive(actor, other)) events.add(start);
      events.add(
        earliest +
          modulo(start + durations[other] + reloadBetween(this.problem, choice, actor, other) - earliest, period),
      );
    }

    const attachments = plan.links[actor].map((link) => this.attachedTo(link, plan));
    const isAttached = (users: readonly number[], link: number): boolean =>
      users.some((other) => plan.links[other].includes(link));
    const lacking = pool.map((users) => plan.links[actor].filter((link) => !isAttached(users, link)).length);
    const reloads = pool.map((users) =>
      Number(users.some((other) => reloadBetween(this.problem, choice, actor, other) > 0)),
    );
    const preferred = indicesOf(pool.length).toSorted(
      (one, other) => lacking[one] - lacking[other] || reloads[one] - reloads[other],
    );
    const transfers = sum(choice.transfers.map((index, channel) => this.problem.transfers[channel][index]?.cost ?? 0));

    const starts = [...events]
      .map((event) => intoStage(event, durations[actor], period))
      .filter((start) => start >= earliest && start <= latest);
    const offers = [...new Set(starts)].map((start): Offer => {
      checkTime(pool.length + 1);
      const owned = preferred
        .filter((unit) => pool[unit].every((other) => this.canShare(plan, actor, start, other)))
        .slice(0, row.units);
      const missing = row.units - owned.length;
      const ports = plan.links[actor].map((index, place) => {
        const [link, attached] = [this.problem.links[index], attachments[place]];
        const added = missing + owned.filter((unit) => !isAttached(pool[unit], index)).length;
        return (
          (attached === 0 ? link.cost : 0) +
          link.portCost * (portsFor(link, attached + added) - portsFor(link, attached))
        );
      });
      const cost = row.cost + transfers + sum(ports) + missing * (resources[row.resource]?.cost ?? 0);
      return { actor, plan, start, owned, buys: missing > 0, cost };
    });
    const way = this.policy.buysLate() ? -1 : 1;
    return offers.toSorted(
      (one, other) =>
        one.cost - other.cost ||
        other.owned.length - one.owned.length ||
        (one.buys ? way : 1) * (one.start - other.start),
    );
  }

  private attachedTo(link: number, { links }: Plan): number {
    checkTime(sum(this.pool.map(({ length }) => length)));
    return this.pool.flat().filter((users) => users.some((actor) => links[actor].includes(link))).length;
  }

  private canShare({ choice, durations }: Plan, actor: number, start: number, other: number): boolean {
    checkTime();
    const { period, areExclusive } = this.problem;
    const [otherStart, reload] = [this.starts.get(other) ?? 0, reloadBetween(this.problem, choice, actor, other)];
    if (durations[actor] === 0 || durations[other] === 0) return true;
    if (reload === 0 && Math.floor(start / period) === Math.floor(otherStart / period) && areExclusive(actor, other))
      return true;
    const distance = modulo(start - otherStart, period);
    return distance >= durations[other] + reload && period - distance >= durations[actor] + reload;
  }

  /** A start inside a window can still push others across a stage boundary. The earliest start never does. */
  private takeFirstValid(offers: readonly Offer[]): Plan | undefined {
    for (const { actor, plan, start, owned } of offers) {
      this.starts.set(actor, start);
      const windows = windowsOf(this.problem, plan.durations, this.starts);
      if (!windows) continue;
      const { resource, units } = rowOf(this.problem, plan.choice, actor);
      this.units[actor] = indicesOf(units).map((place) => owned[place] ?? this.pool[resource].push([]) - 1);
      for (const unit of this.units[actor]) this.pool[resource][unit].push(actor);
      return { ...plan, windows };
    }
    return undefined;
  }
}

/** Changes a transfer wherever that is cheaper and still valid. */
function withCheaperTransfers(problem: Problem, given: Design): Design {
  let design = given;
  problem.transfers.forEach((own, channel) => {
    for (const index of own.keys()) {
      checkTime(design.rows.length + design.transfers.length);
      const changed = { ...design, transfers: design.transfers.with(channel, index) };
      if (costOf(problem, changed) < costOf(problem, design) && isValid(problem, changed)) design = changed;
    }
  });
  return design;
}

const MOST_RANDOM_RUNS = 300;
/** Roughly the pairs of actors that the random runs may compare. */
const EFFORT = 40_000;

const PAPER_POLICY: Policy = { rank: (start) => start, buysLate: () => true };
const PLAIN_VARIATIONS: readonly Policy[] = [
  { rank: (start) => start, buysLate: () => false },
  { rank: (_, latest) => latest, buysLate: () => true },
  { rank: (_, latest) => latest, buysLate: () => false },
];

function scheduled(problem: Problem, policy: Policy, choice: Choice | undefined): Design | undefined {
  const design = new ListScheduler(problem, policy).run(choice);
  if (!design) return undefined;
  confirm(isValid(problem, design), "the list schedule keeps every rule");
  return withCheaperTransfers(problem, design);
}

/** The paper's own rule, once. */
export const onePass = (problem: Problem, selection: Choice): Design | undefined =>
  scheduled(problem, PAPER_POLICY, selection);

/**
 * The plain variations of the pass that gave `first`. Unless `isQuick`, random ones follow, each from the best design so
 * far with a few rows changed: the cheapest selection is seldom the one that shares best. Before each run it yields
 * nothing, so that the caller can stop there.
 */
export function* reruns(
  problem: Problem,
  selection: Choice,
  first: Design | undefined,
  isQuick: boolean,
): Generator<Design | undefined> {
  const { candidates } = problem;
  const between = seededIntegers(1);
  const randomRuns =
    isQuick || candidates.length === 0 ? 0 : Math.min(MOST_RANDOM_RUNS, Math.floor(EFFORT / candidates.length ** 2));
  let best = { choice: first ?? selection, cost: first ? costOf(problem, first) : Infinity };
  const varied = (): Choice | undefined => {
    const rows = [...best.choice.rows];
    for (const actor of indicesOf(between(0, 3)).map(() => between(0, rows.length - 1)))
      rows[actor] = between(0, candidates[actor].length - 1);
    return withFittingTransfers(problem, { rows, transfers: best.choice.transfers });
  };
  for (let run = 0; run < PLAIN_VARIATIONS.length + randomRuns; run++) {
    yield undefined;
    const policy = PLAIN_VARIATIONS.at(run) ?? {
      buysLate: () => between(0, 3) < (run + 1) % 4,
      rank: (start: number, latest: number) => between(start, Math.max(start, latest)),
    };
    const design = scheduled(problem, policy, run < PLAIN_VARIATIONS.length ? selection : varied());
    if (!design || costOf(problem, design) > best.cost) continue;
    best = { choice: design, cost: costOf(problem, design) };
    yield design;
  }
}

// The selection program of Shenoy, Choudhary and Banerjee, "An algorithm for synthesis of large time-constrained
// heterogeneous adaptive systems", §3.2.1. It finds the cheapest implementations and transfers that meet the time
// limits when no unit is shared. It has binaries for those choices, and a start and a stage for each actor. Unlike the
// paper's, it pays for each link once, and for its ports in steps.
import { largest, smallest } from "../../../graph/lists";
import { checkTime } from "../../../search/budget";
import { Milp, scaled, type Sum } from "../../../solvers/milp";
import { OneOf } from "../../../solvers/milp-choice";
import type { Candidate, Transfer } from "../platform";
import { spendable } from "./budgets";
import type { Choice, SynthesisDesign, SynthesisProblem } from "./problem";
import { windowsOf } from "./windows";

export interface SynthesisProgram<Found> {
  readonly milp: Milp;
  readonly read: (values: Float64Array) => Found;
  readonly startFrom: (design: SynthesisDesign) => [number, number][];
}

/** What the selection program and the exact program share: the choices and the times, but not the units. */
export interface BaseProgram extends SynthesisProgram<Choice> {
  /** A value, such as the time, of whichever implementation the actor takes. */
  readonly chosenValue: (actor: number, of: (implementation: Candidate, index: number) => number) => Sum;
  /** A value, such as the time, of whichever transfer the channel takes. */
  readonly transferValue: (channel: number, of: (transfer: Transfer, index: number) => number) => Sum;
  readonly starts: readonly number[];
  readonly stages: readonly number[];
  readonly durations: readonly Sum[];
  /** What implementations and transfers cost on top of units and links. */
  readonly extras: Sum;
  /** For a link and an actor, sums of which one is 1 if the actor's units are attached. */
  readonly uses: (link: number, actor: number) => Sum[];
}

export function baseProgram(problem: SynthesisProblem): BaseProgram {
  const { model, candidates, channels, period, deadline } = problem;
  const milp = new Milp();
  const implementations = candidates.map(
    (own, actor) =>
      new OneOf(
        milp,
        own.map(({ id }) => `${model.actors[actor].id} as ${id}`),
        (implementation) => own[implementation].time,
      ),
  );
  const transfers = problem.transfers.map(
    (own) =>
      new OneOf(
        milp,
        own.map(({ id }) => `transfer ${id}`),
      ),
  );
  const chosenValue: BaseProgram["chosenValue"] = (actor, of) => {
    checkTime(candidates[actor].length);
    return implementations[actor].chosenValue((implementation) =>
      of(candidates[actor][implementation], implementation),
    );
  };
  const transferValue: BaseProgram["transferValue"] = (channel, of) => {
    checkTime(problem.transfers[channel].length + 1);
    return transfers[channel].chosenValue((index) => of(problem.transfers[channel][index], index));
  };
  const channelsAt = candidates.map((): number[] => []);
  channels.forEach(({ from, to }, channel) => {
    if (problem.transfers[channel].length > 0) for (const end of new Set([from, to])) channelsAt[end].push(channel);
  });
  const durations = candidates.map((_, actor) => chosenValue(actor, ({ time }) => time));
  const shortest = candidates.map((own) => smallest(own.map(({ time }) => time)));
  channels.forEach((ends, channel) => {
    checkTime(durations[ends.from].length);
    durations[ends.from] = [...durations[ends.from], ...transferValue(channel, ({ time }) => time)];
    if (problem.transfers[channel].length > 0)
      shortest[ends.from] += smallest(problem.transfers[channel].map(({ time }) => time));
    for (const transfer of problem.transfers[channel]) {
      const isUsed = transferValue(channel, (other) => Number(other === transfer));
      for (const end of ["from", "to"] as const)
        if (transfer[end])
          milp.atLeast(
            chosenValue(ends[end], ({ id }) => Number(transfer[end]?.includes(id))),
            isUsed,
          );
    }
  });

  // The fastest implementations give the widest windows, except under deadlines, which a slower actor can loosen.
  const widest = windowsOf({ ...problem, deadlines: [] }, shortest);
  milp.isContradictory ||= !widest;
  const windows = candidates.map((_, actor) => [widest?.earliest[actor] ?? 0, widest?.latest[actor] ?? deadline]);
  const starts = model.actors.map(({ id }, actor) => milp.real(`start ${id}`, windows[actor][0], windows[actor][1]));
  const startOf = (actor: number): Sum => [[1, starts[actor]]];
  const endOf = (actor: number): Sum => [...startOf(actor), ...durations[actor]];
  const stages = model.actors.map(({ id }, actor) => {
    const [first, last] = windows[actor].map((start) => Math.floor(start / period));
    const stage = milp.integer(`stage ${id}`, first, last);
    const room = Math.min(period, deadline - windows[actor][0]);
    milp.equal(
      chosenValue(actor, ({ time }) => Number(time > room)),
      [],
    );
    milp.atLeast(startOf(actor), [[period, stage]]);
    milp.atLeast([period, [period, stage]], endOf(actor));
    milp.atLeast([deadline], endOf(actor));
    return stage;
  });
  for (const { from, to, tokens } of channels) {
    checkTime(durations[from].length);
    milp.atLeast([...startOf(to), tokens * period], endOf(from));
    if (tokens === 0) milp.atLeast([[1, stages[to]]], [[1, stages[from]]]);
  }
  for (const { from, to, within } of problem.deadlines) milp.atLeast([...endOf(from), within], startOf(to));
  problem.budgets.forEach((budget, group) => {
    const first: Sum = [[1, milp.real(`start ${problem.groups[group].id}`, 0, deadline)]];
    for (const actor of problem.groups[group].actors) {
      milp.atLeast(startOf(actor), first);
      milp.atLeast([...first, spendable(budget)], endOf(actor));
    }
  });

  return {
    milp,
    chosenValue,
    transferValue,
    starts,
    stages,
    durations,
    extras: [
      ...candidates.flatMap((_, actor) => chosenValue(actor, ({ cost }) => cost)),
      ...channels.flatMap((_, channel) => transferValue(channel, ({ cost }) => cost)),
    ],
    uses: (link, actor) => [
      ...(candidates[actor].some((implementation) => implementation.link === link)
        ? [chosenValue(actor, (implementation) => Number(implementation.link === link))]
        : []),
      ...channelsAt[actor].flatMap((channel) =>
        problem.transfers[channel].some((transfer) => transfer.link === link)
          ? [transferValue(channel, (transfer) => Number(transfer.link === link))]
          : [],
      ),
    ],
    read: (values) => ({
      implementations: implementations.map((own) => own.chosenIn(values)),
      transfers: transfers.map((own) => own.chosenIn(values)),
    }),
    startFrom: (design) => [
      ...implementations.flatMap((own, actor) => own.choosing(design.implementations[actor])),
      ...transfers.flatMap((own, channel) => own.choosing(design.transfers[channel])),
      ...stages.map((stage, actor): [number, number] => [stage, Math.floor(design.starts[actor] / period)]),
    ],
  };
}

/** The cost of all links. `portsOf` counts the units attached to one. */
export function linkCosts(
  { milp, uses }: BaseProgram,
  { links, candidates }: SynthesisProblem,
  portsOf: (link: number) => Sum,
): Sum {
  return links.flatMap(({ id, cost, portCost, portStep }, link): Sum => {
    const [isUsed, steps] = [milp.binary(`uses ${id}`), milp.integer(`port steps of ${id}`, 0, Infinity)];
    for (const actor of candidates.keys()) for (const use of uses(link, actor)) milp.atLeast([[1, isUsed]], use);
    if (portCost > 0) milp.atLeast([[portStep, steps]], portsOf(link));
    return [
      [cost, isUsed],
      [portCost * portStep, steps],
    ];
  });
}

export function selectionProgram(problem: SynthesisProblem): BaseProgram {
  const base = baseProgram(problem);
  const { milp, chosenValue, uses, extras } = base;
  const portsOf = (link: number): Sum =>
    problem.candidates.map((implementations, actor) => {
      checkTime(implementations.length);
      const counts = implementations.map(({ units }) => units);
      const most = largest(counts);
      const ports = milp.real(`ports of ${problem.model.actors[actor].id}`, 0, most);
      milp.atLeast(
        [[1, ports]],
        chosenValue(actor, (implementation) => (implementation.link === link ? implementation.units : 0)),
      );
      for (const use of uses(link, actor)) {
        milp.atLeast([[1, ports], most], [...chosenValue(actor, ({ units }) => units), ...scaled(most, use)]);
        milp.atLeast([[1, ports]], scaled(smallest(counts), use));
      }
      return [1, ports];
    });
  const units = problem.candidates.flatMap((_, actor) => chosenValue(actor, ({ price, cost }) => price - cost));
  milp.minimise([...units, ...extras, ...linkCosts(base, problem, portsOf)]);
  return base;
}

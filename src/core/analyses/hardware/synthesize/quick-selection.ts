// A first selection without the solver, by this project's own greedy rule. It starts from the fastest implementations,
// and keeps taking the cheaper one that saves most for the time it adds, as long as the time limits hold.
import { leastBy } from "../../../graph/lists";
import { checkTime, isLate } from "../../../search/budget";
import { costOf } from "./check";
import {
  type Choice,
  type SynthesisDesign,
  durationsOf,
  fits,
  type SynthesisProblem,
  implementationOf,
  unshared,
} from "./problem";
import { windowsOf } from "./windows";

/** Keeps each transfer that still fits the implementations, and replaces the others by the fastest that does. */
export function withFittingTransfers(problem: SynthesisProblem, choice: Choice): Choice | undefined {
  const transfers: number[] = [];
  for (const [channel, { from, to }] of problem.channels.entries()) {
    const [own, now] = [problem.transfers[channel], choice.transfers[channel]];
    checkTime(own.length + 1);
    const fitting = own.filter((transfer) =>
      fits(transfer, implementationOf(problem, choice, from), implementationOf(problem, choice, to)),
    );
    if (own.length > 0 && fitting.length === 0) return undefined;
    transfers.push(
      fitting.includes(own[now])
        ? now
        : own.indexOf(
            fitting[
              leastBy(
                fitting,
                ({ time }) => time,
                ({ cost }) => cost,
              )
            ],
          ),
    );
  }
  return { implementations: choice.implementations, transfers };
}

/** Nothing shared, and everything as early as it can be. Nothing if the choice cannot keep the limits. */
export function selectionOf(problem: SynthesisProblem, choice: Choice | undefined): SynthesisDesign | undefined {
  const windows = choice && windowsOf(problem, durationsOf(problem, choice));
  return windows && unshared(problem, choice, windows.earliest);
}

export function* quickSelections(problem: SynthesisProblem): Generator<SynthesisDesign> {
  const { candidates } = problem;
  const built = (implementations: readonly number[], transfers: readonly number[] = []): SynthesisDesign | undefined =>
    selectionOf(problem, withFittingTransfers(problem, { implementations, transfers }));
  let best =
    built(
      candidates.map((implementations) =>
        leastBy(
          implementations,
          ({ time }) => time,
          ({ price }) => price,
        ),
      ),
    ) ?? built(candidates.map((implementations) => leastBy(implementations, ({ price }) => price)));
  if (!best) return;
  yield best;
  const refused = candidates.map(() => new Set<number>());
  while (!isLate()) {
    const { implementations, transfers }: SynthesisDesign = best;
    const moves = candidates.flatMap((own, actor) => {
      const now = own[implementations[actor]];
      return own.flatMap(({ price, time }, implementation) =>
        price >= now.price || refused[actor].has(implementation)
          ? []
          : { actor, implementation, savingPerDelay: (now.price - price) / Math.max(0.5, time - now.time) },
      );
    });
    if (moves.length === 0) break;
    const { actor, implementation } = moves[leastBy(moves, ({ savingPerDelay }) => -savingPerDelay)];
    const next = built(implementations.with(actor, implementation), transfers);
    if (next && costOf(problem, next) < costOf(problem, best)) best = next;
    else refused[actor].add(implementation);
  }
  yield best;
}

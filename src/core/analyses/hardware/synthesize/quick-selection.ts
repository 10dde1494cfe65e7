// A first selection without the solver: the fastest rows, made cheaper one at a time.
import { leastBy } from "../../../graph/lists";
import { checkTime, isLate } from "../../../search/budget";
import { costOf } from "./check";
import { type Choice, type Design, durationsOf, fits, type Problem, rowOf, unshared } from "./problem";
import { windowsOf } from "./windows";

/** Keeps each transfer that still fits the rows, and replaces the others by the fastest that does. */
export function withFittingTransfers(problem: Problem, choice: Choice): Choice | undefined {
  const transfers: number[] = [];
  for (const [channel, { from, to }] of problem.channels.entries()) {
    const [own, now] = [problem.transfers[channel], choice.transfers[channel]];
    checkTime(own.length + 1);
    const fitting = own.filter((transfer) => fits(transfer, rowOf(problem, choice, from), rowOf(problem, choice, to)));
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
  return { rows: choice.rows, transfers };
}

/** Nothing shared, and everything as early as it can be. Nothing if the choice cannot keep the limits. */
export function selectionOf(problem: Problem, choice: Choice | undefined): Design | undefined {
  const windows = choice && windowsOf(problem, durationsOf(problem, choice));
  return windows && unshared(problem, choice, windows.earliest);
}

export function* quickSelections(problem: Problem): Generator<Design> {
  const { candidates } = problem;
  const built = (rows: readonly number[], transfers: readonly number[] = []): Design | undefined =>
    selectionOf(problem, withFittingTransfers(problem, { rows, transfers }));
  let best =
    built(
      candidates.map((rows) =>
        leastBy(
          rows,
          ({ time }) => time,
          ({ price }) => price,
        ),
      ),
    ) ?? built(candidates.map((rows) => leastBy(rows, ({ price }) => price)));
  if (!best) return;
  yield best;
  const refused = candidates.map(() => new Set<number>());
  while (!isLate()) {
    const { rows, transfers }: Design = best;
    const moves = candidates.flatMap((own, actor) => {
      const now = own[rows[actor]];
      return own.flatMap(({ price, time }, row) =>
        price >= now.price || refused[actor].has(row)
          ? []
          : { actor, row, worth: (now.price - price) / Math.max(0.5, time - now.time) },
      );
    });
    if (moves.length === 0) break;
    const { actor, row } = moves[leastBy(moves, ({ worth }) => -worth)];
    const next = built(rows.with(actor, row), transfers);
    if (next && costOf(problem, next) < costOf(problem, best)) best = next;
    else refused[actor].add(row);
  }
  yield best;
}

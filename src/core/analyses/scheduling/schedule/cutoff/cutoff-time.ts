// The cutoff time: Wang and Hu, "Multiprocessor implementation of real-time DSP algorithms", §III. Every schedule can
// be moved by whole periods so that its first iteration ends by then.
import { filled, groupIndices } from "../../../../graph/integers";
import { largest } from "../../../../graph/lists";
import { checkTime } from "../../../../search/budget";
import type { FixedPeriodProblem } from "../../problem";

/**
 * The furthest that one task can end after another of its component starts. Each task measured also bounds all others,
 * by the triangle inequality, so few need measuring.
 */
function spanOf(problem: FixedPeriodProblem, tasks: readonly number[]): number {
  const { times } = problem;
  let span = largest(
    tasks.map((task) => times[task]),
    0,
  );
  let open = tasks.length > 1 ? tasks.map((task) => ({ task, most: Infinity })) : [];
  while (open.length > 0) {
    checkTime(tasks.length);
    const { task } = open.reduce((one, other) => (other.most > one.most ? other : one));
    const [from, to] = [problem.pathsFrom(task), problem.pathsTo(task)];
    const reach = largest(
      tasks.map((other) => -from[other]),
      0,
    );
    span = largest(
      tasks.map((other) => times[other] - to[other]),
      Math.max(span, times[task] + reach),
    );
    for (const item of open) item.most = Math.min(item.most, times[item.task] - to[item.task] + reach);
    open = open.filter(({ most }) => most > span);
  }
  return span;
}

export function cutoffTime(problem: FixedPeriodProblem): number {
  const { components, componentOf, edges, times, period } = problem;
  const leaving = groupIndices(components.length, edges, ({ from, to }) =>
    componentOf[from] === componentOf[to] ? -1 : componentOf[from],
  );
  const latestStarts = filled(components.length, period - 1);
  const ends = components.map((tasks, component) => {
    const end = latestStarts[component] + spanOf(problem, tasks);
    for (const edge of leaving[component]) {
      const { from, to, length } = edges[edge];
      const next = componentOf[to];
      latestStarts[next] = Math.max(latestStarts[next], end + period - 1 + length - times[from]);
    }
    return end;
  });
  return largest(ends, 0);
}

// When each paced actor should begin. An output that starts with its first token may run dry soon after, while the rest
// is still settling. So the deployment is replayed, each paced actor begins later by as much as it fell behind, and that
// is repeated until none does. A design that keeps the paces has such starts, since its periodic schedule is one.
import { filled, sum } from "../../../graph/integers";
import { type Fraction, fraction } from "../../../model/ratio";
import type { Deployment } from "../../../model/sections/multicore";
import type { Consistent } from "../../../graph/faults";
import { coresUnder, type NumberedDeployment, numberedDeployment } from "./deployment";
import { evaluate } from "./evaluate";
import { type BindProblem, bindProblem } from "./problem";
import { replay } from "./replay";
import { inModelTime } from "./result";

const FIRINGS_REPLAYED = 100_000;
const MOST_ROUNDS = 8;
/** Each pass settles one more paced actor at the least. */
const MOST_PASSES = 16;

/** In ticks. It is 0 for an actor without a pace, and for one that the design cannot keep at its pace. */
export function firstStarts(problem: BindProblem, deployment: NumberedDeployment): number[] {
  const { counts, paces } = problem;
  const starts = filled(counts.length, 0);
  if (!paces.some(Boolean)) return starts;
  const { period } = evaluate(problem, deployment);
  const isKept = paces.map(
    (pace, actor) => pace > 0 && inModelTime(problem, fraction(pace * counts[actor])).equals(period),
  );
  const rounds = Math.max(2, Math.min(MOST_ROUNDS, Math.floor(FIRINGS_REPLAYED / sum(counts))));
  for (let [pass, isSettled] = [0, !isKept.includes(true)]; !isSettled && pass < MOST_PASSES; pass++) {
    isSettled = true;
    for (const record of replay(problem, deployment, rounds, [...starts])) {
      record.actors.forEach((actor, place) => {
        const start = record.starts[place] - record.numbers[place] * paces[actor];
        if (isKept[actor] && start > starts[actor]) [starts[actor], isSettled] = [start, false];
      });
    }
  }
  return starts;
}

/** The same in the model's unit of time, for a deployment that fits the graph. */
export function firstStartsOf(graph: Consistent, deployment: Deployment, areAlike: boolean): Fraction[] {
  const problem = bindProblem(graph, coresUnder(graph.model, deployment, areAlike));
  const starts = firstStarts(problem, numberedDeployment(problem, deployment));
  return starts.map((ticks) => inModelTime(problem, fraction(ticks)));
}

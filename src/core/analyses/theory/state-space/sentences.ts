import { approximate, grouped } from "../../../model/ratio";
import { counted, listed } from "../../../text/counts";
import type { TimeWriter } from "../sentences";
import type { State, StateSpace } from "./state-space";

export function whatStatesShow(
  { states, cycle, period, whole, actors }: StateSpace,
  time: TimeWriter = String,
): string {
  const scope = whole ? "" : ` Only the slowest part is shown (${listed(actors)}), as the rest may not keep its pace.`;
  if (!cycle) return `After ${counted(states.length, "state")} nothing runs: a deadlock.${scope}`;
  const iterations =
    approximate(cycle.iterations) < 1
      ? `${cycle.iterations} of an iteration`
      : `${cycle.iterations} iteration${cycle.iterations === "1" ? "" : "s"}`;
  const repeating = cycle.from === 0 ? "" : `, ${grouped(states.length - cycle.from)} of them`;
  return `${counted(states.length, "state")}${repeating} on a cycle that takes ${time(cycle.time)} for ${iterations}: period ${period && time(period)}.${scope}`;
}

export function whatRuns({ running }: State, time: TimeWriter = String): string {
  return (
    running
      .map(({ actor, count, remaining }) => `${count > 1 ? `${count} × ` : ""}${actor} (${time(remaining)} left)`)
      .join(", ") || "nothing"
  );
}

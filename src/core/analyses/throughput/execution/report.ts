import type { Execution } from "../../../graph/execution";
import { fraction, type Ratio, toRatio } from "../../../model/ratio";
import { columns } from "../../../text/columns";
import { counted } from "../../../text/counts";
import { type ResultTable, table } from "../../result-table";

export function executionLines({ status, periodic, actors, timeScale, horizon }: Execution): string[] {
  const time = (ticks: number): Ratio => toRatio(fraction(ticks, timeScale));
  const repeat =
    periodic &&
    `Repeats every ${time(periodic.length)} (${counted(periodic.iterations, "iteration")}) from time ${time(periodic.from)}.`;
  const firstStarts = (starts: readonly number[]): string =>
    starts.slice(0, 12).map(time).join(" ") + (starts.length > 12 ? " ..." : "");
  return [
    status === "deadlock"
      ? `Deadlocks. The record ends at time ${time(horizon)}.`
      : (repeat ?? `No repeat up to time ${time(horizon)}.`),
    ...columns([["actor", "starts"], ...actors.map(({ id, starts }) => [id, firstStarts(starts)])]),
  ];
}

export function firingTable({ actors, timeScale }: Execution): ResultTable {
  return table("Firings", ["actor", "iteration", "firing", "start", "end"], () =>
    actors.flatMap(({ id, firingsPerIteration: count, starts, ends }) =>
      starts.map((start, index) => [
        id,
        Math.floor(index / count) + 1,
        (index % count) + 1,
        start / timeScale,
        ends[index] / timeScale,
      ]),
    ),
  );
}

import { ganttRow } from "../../../figures/gantt-rows";
import { timelineFigure } from "../../../figures/timeline";
import { execution } from "../../../graph/execution";
import { compile } from "../../../graph/net";
import { fraction, type Ratio, toRatio } from "../../../model/ratio";
import { columns } from "../../../text/columns";
import { counted } from "../../../text/counts";
import { whole } from "../../options";
import { table } from "../../result-table";
import { analysis } from "../../row";

export const executionRow = analysis({
  question: "When does each firing start, if all start as early as they can?",
  options: { iterations: whole(1, "run at least this many iterations") },
  run: execution,
  examples: ["graph.xml", "graph.xml --iterations 10 --json"],
  report: ({ status, periodic, actors, timeScale, horizon }) => {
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
  },
  csvFields: ["period", "periodic", "truncated"],
  figures: [
    {
      title: "Gantt chart",
      draw: (execution, model) => {
        const recording = { model, net: compile(model), execution };
        return timelineFigure(
          model.actors.map((_, actor) => ganttRow(recording, actor)),
          execution,
        );
      },
    },
  ],
  table: (result) =>
    "actors" in result
      ? table("Firings", ["actor", "iteration", "firing", "start", "end"], () =>
          result.actors.flatMap(({ id, firingsPerIteration: count, starts, ends }) =>
            starts.map((start, index) => [
              id,
              Math.floor(index / count) + 1,
              (index % count) + 1,
              start / result.timeScale,
              ends[index] / result.timeScale,
            ]),
          ),
        )
      : undefined,
  file: null,
});

import { ganttRow } from "../../core/figures/gantt-rows";
import { graphFigure } from "../../core/figures/graph-figure";
import { timelineFigure } from "../../core/figures/timeline";
import { compile } from "../../core/graph/net";
import { fraction, type Ratio, toRatio } from "../../core/model/ratio";
import type { THROUGHPUT_ANALYSES } from "../../core/analyses/throughput/analyses";
import { whatAllChange, whatLimits } from "../../core/analyses/throughput/sentences";
import { counted, listed } from "../../core/text/counts";
import { columns } from "../../core/text/columns";
import { placed } from "../../core/figures/placed";
import { type Answer, type Reports, report } from "./report";
import { withDecimal } from "../../core/text/numbers";
import { pairs } from "../../core/text/columns";

export const THROUGHPUT_REPORTS: Reports<keyof typeof THROUGHPUT_ANALYSES> = {
  throughput: report(
    ["graph.xml", "graph.json --method state-space --json"],
    (result: Answer<"throughput">, model) => [
      ...columns([
        ["Period", withDecimal(result.period)],
        ["Throughput", withDecimal(result.throughput)],
        ["Firings", pairs(result.repetition)],
      ]),
      whatLimits(model, result),
      ...(result.growing.length > 0 ? [`Tokens pile up without bound on ${listed(result.growing, 8)}.`] : []),
    ],
    {
      figure: ({ repetition, critical }, model) => graphFigure(placed(model), { firings: repetition }, critical),
    },
  ),
  advice: report(["graph.xml"], ({ period, suggestions, complete }: Answer<"advice">, model) => [
    `Period ${withDecimal(period)}`,
    ...columns(suggestions.map((item) => [whatAllChange(model, item.changes), `period ${withDecimal(item.period)}`])),
    ...(complete ? [] : ["Time ran out before every change was tried."]),
    ...(complete && suggestions.length === 0 ? ["No single change shortens it."] : []),
  ]),
  sensitivity: report(
    ["graph.xml", "graph.xml --actors vld,mc"],
    ({ period, slack, channels }: Answer<"sensitivity">) => [
      `Period ${withDecimal(period)}`,
      ...columns([["actor", "slack"], ...Object.entries(slack)]),
      ...columns([
        ["channel", "step", "period with more tokens", "with more room"],
        ...Object.entries(channels).map(([id, { step, moreTokens, moreRoom }]) => [
          id,
          step,
          moreTokens,
          moreRoom ?? "-",
        ]),
      ]),
    ],
  ),
  latency: report(["graph.xml --from source --to sink"], ({ first, steady }: Answer<"latency">) =>
    columns([
      ["First iteration", withDecimal(first)],
      ["Steady state", withDecimal(steady)],
    ]),
  ),
  execution: report(
    ["graph.xml", "graph.xml --iterations 10 --json"],
    ({ status, periodic, actors, timeScale, horizon }: Answer<"execution">) => {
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
    {
      figure: (execution, model) => {
        const recording = { model, net: compile(model), execution };
        return timelineFigure(
          model.actors.map((_, actor) => ganttRow(recording, actor)),
          execution,
        );
      },
    },
  ),
};

// Each analysis's result as readable text.
import type { AnalysisName, ResultOf } from "../core/analyses";
import type { ById, Model } from "../core/model/model";
import { decimalSuffix, fraction, type Ratio, toRatio } from "../core/model/ratio";
import { whatFormulaShows, whatFrontShows, whatMinimumShows } from "../core/storage/sentences";
import { type Fault, isFault } from "../core/throughput/faults";
import {
  counted,
  listed,
  whatAllChange,
  whatChanges,
  whatIsWrong,
  whatLimits,
  whatWaits,
} from "../core/throughput/sentences";
import { columns } from "./terminal";

interface Report<Result> {
  /** Arguments after the command's name, for `--help`. */
  readonly examples: readonly string[];
  /** While a search runs, the first line is its progress. */
  readonly lines: (result: Result, model: Model) => string[];
}

const withDecimal = (ratio: Ratio): string => `${ratio} ${decimalSuffix(ratio)}`.trimEnd();
const pairs = (table: ById<number>): string =>
  Object.entries(table)
    .map(([id, value]) => `${id}=${value}`)
    .join(" ");

function faultLines(fault: Fault, model: Model): string[] {
  return [
    `${fault.status === "deadlock" ? "Deadlock" : "Inconsistent"}. ${whatIsWrong(fault)}`,
    ...(fault.status === "deadlock" ? fault.ring.map((waiting) => `  ${whatWaits(waiting)}`) : []),
    "To mend it:",
    ...fault.mend.map((change) => `  ${whatChanges(model, change)}.`),
  ];
}

type Reports = { readonly [Name in AnalysisName]: Report<ResultOf<Name>> };

/** Every analysis explains a fault in the same way. */
function report<Result extends object>(
  examples: readonly string[],
  lines: (result: Result, model: Model) => string[],
): Report<Result | Fault> {
  return { examples, lines: (result, model) => (isFault(result) ? faultLines(result, model) : lines(result, model)) };
}

type Answer<Name extends AnalysisName> = Exclude<ResultOf<Name>, Fault>;

export const REPORTS: Reports = {
  throughput: report(["graph.xml", "graph.json --method state-space --json"], (result: Answer<"throughput">, model) => [
    ...columns([
      ["Period", withDecimal(result.period)],
      ["Throughput", withDecimal(result.throughput)],
      ["Firings", pairs(result.repetition)],
    ]),
    whatLimits(model, result),
    ...(result.growing.length > 0 ? [`Tokens pile up without bound on ${listed(result.growing, 8)}.`] : []),
  ]),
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
  ),
  pareto: report(
    ["graph.xml", "graph.xml --period 22/3", "graph.xml --weighted --tolerance 0.01 --time-limit 10 --json"],
    (front: Answer<"pareto">) => {
      const rows = front.points.map(({ size, period, proved, capacities }) => [
        size,
        period,
        proved ? "yes" : "no",
        pairs(capacities),
      ]);
      return [
        whatFrontShows(front),
        ...(rows.length > 0 ? columns([["size", "period", "proved", "capacities"], ...rows]) : []),
      ];
    },
  ),
  "min-buffers": report(
    ["graph.xml", "graph.xml --method grape", "graph.xml --within 40"],
    (result: Answer<"min-buffers">) => [
      `Total ${result.total}. ${whatMinimumShows(result)}`,
      ...(result.fits === undefined ? [] : [`The total asked for is ${result.fits ? "" : "not "}enough.`]),
      ...columns([
        ["channel", "capacity", "on its own"],
        ...Object.entries(result.capacities).map(([id, capacity]) => [id, capacity, result.least[id]]),
      ]),
    ],
  ),
  "fpga-buffers": report(["tree.xml", "tree.xml --method periodic"], (result: Answer<"fpga-buffers">) => [
    `Total ${result.total}. ${whatFormulaShows(result)}`,
    ...columns([
      ["channel", "capacity", ""],
      ...Object.entries(result.capacities).map(([id, capacity]) => [
        id,
        capacity,
        result.cornerCases.includes(id) ? "corner case" : "",
      ]),
    ]),
  ]),
  "compare-buffers": report(["graph.xml"], ({ sizings }: Answer<"compare-buffers">) => [
    `${counted(sizings.length, "method")} can size this graph.`,
    ...columns([
      ["method", "size", "period"],
      ...sizings.map(({ method, size, period }) => [method, size, withDecimal(period)]),
    ]),
  ]),
};

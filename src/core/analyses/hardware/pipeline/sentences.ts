import type { Units } from "../../../model/units";
import { type StopReason, whatProduced } from "../../../search/provenance";
import { counted } from "../../../text/counts";
import { timeText } from "../../../text/quantities";
import { gap, UNKNOWN } from "../sentences";
import type { NoPipeline, Pipeline, PipelineProducer, ProgramReport } from "./result";

const PRODUCERS: Readonly<Record<PipelineProducer, string>> = {
  serial: "running the actors in a row",
  greedy: "greedy modulo scheduling",
  "branch-and-bound": "branch and bound",
  "order-search": "the search of task orders",
  ilp: "the integer program",
};

const WHY_UNSOLVED: Readonly<Record<StopReason, string>> = {
  "time-limit": "was not solved in the time that it had",
  "size-limit": "is too large to solve",
  "solver-failure": "was not solved, since the solver failed",
  "solver-range": "has numbers too large for the solver to prove anything",
};

export const whatProducedPipeline = (result: Pipeline | NoPipeline): string => whatProduced(result, PRODUCERS);

export function whatProgramDid({ solved, stoppedBy, removedActors, removedPairs, pairs }: ProgramReport): string {
  const unsolved = stoppedBy ? WHY_UNSOLVED[stoppedBy] : "was not solved";
  const removed = `${counted(removedActors, "actor")}, and the binaries of ${removedPairs} of ${counted(pairs, "pair")}`;
  return `The integer program for this interval ${solved ? "was solved" : unsolved}. It leaves out ${removed}.`;
}

export function whatPipelineShows(result: Pipeline | NoPipeline, units: Units = {}): string {
  const time = (steps: number | string): string => timeText(String(steps), units);
  const { cycleBound, loadBound, lowerBound, question } = result;
  if (result.status !== "ok") {
    if (result.status === "unknown") return UNKNOWN;
    const asked = question.period ?? question.maxPeriod ?? Infinity;
    if (asked < loadBound)
      return `The units need an initiation interval of at least ${time(loadBound)} for their work.`;
    if (asked < cycleBound) return `The critical cycle needs an initiation interval of at least ${time(cycleBound)}.`;
    return question.period === undefined
      ? "No allowed initiation interval has a schedule."
      : `No schedule has initiation interval ${time(asked)}.`;
  }
  const { period, stored, storedBound = stored } = result;
  const isShortest = lowerBound === Number(period);
  const verdict = isShortest
    ? ", proved shortest"
    : question.period === undefined
      ? `; ${gap("the shortest", Number(period), lowerBound)}`
      : "";
  const fewest = storedBound === stored ? ", proved fewest" : `; at least ${storedBound} must`;
  return `Initiation interval ${time(period)}${verdict}. ${counted(stored, "value")} ${stored === 1 ? "waits" : "wait"}${question.minStored ? fewest : ""}.`;
}

// A choice in which some actors and channels are still open. An open one takes an added option that is as fast and as
// cheap as any of its own, so durations and bills of a partial choice are lower bounds for all its completions.
import type { LongEdge } from "../../../graph/longest-paths";
import { largest, smallest } from "../../../graph/lists";
import type { Candidate, Transfer } from "../platform";
import { type Choice, durationsOf, type SynthesisProblem } from "./problem";
import { limitEdges } from "./windows";

type PickTime = (times: readonly number[]) => number;

function withOpenOptions(problem: SynthesisProblem, pickTime: PickTime): SynthesisProblem {
  const open = (options: readonly (Candidate | Transfer)[]) => ({
    id: "",
    link: -1,
    time: pickTime(options.map(({ time }) => time)),
    cost: smallest(options.map(({ cost }) => cost)),
  });
  return {
    ...problem,
    candidates: problem.candidates.map((implementations) => {
      const implementation = open(implementations);
      return [
        ...implementations,
        {
          ...implementation,
          resource: -1,
          units: 0,
          price: implementation.cost,
          interval: implementation.time,
          paths: [],
        },
      ];
    }),
    transfers: problem.transfers.map((own) => (own.length > 0 ? [...own, open(own)] : own)),
  };
}

export class PartialChoices {
  /** The problem with the added options. */
  readonly relaxed: SynthesisProblem;
  readonly allOpen: Choice;
  private readonly slowest: SynthesisProblem;

  constructor(problem: SynthesisProblem) {
    this.relaxed = withOpenOptions(problem, smallest);
    this.slowest = withOpenOptions(problem, largest);
    this.allOpen = {
      implementations: problem.candidates.map(({ length }) => length),
      transfers: problem.transfers.map(({ length }) => (length > 0 ? length : -1)),
    };
  }

  /** The starts of every completion keep these edges, and stay within their stages with these durations. */
  timingOf(choice: Choice): { durations: number[]; edges: LongEdge[] } {
    const durations = durationsOf(this.relaxed, choice);
    const longest = this.relaxed.deadlines.length > 0 ? durationsOf(this.slowest, choice) : durations;
    return { durations, edges: limitEdges(this.relaxed, durations, longest) };
  }
}

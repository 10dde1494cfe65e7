import * as z from "zod/mini";
import { analysis } from "../analysis";
import { choice, expand, optionHelp, timeLimit, toggle, whole } from "../options";
import { match } from "./match/match";
import { matchFront } from "./match/match-front";
import { MATCH_METHODS } from "./match/matcher";
import { pipeline } from "./pipeline/pipeline";
import { SYNTHESIS_METHODS } from "./synthesize/problem";
import { synthesize } from "./synthesize/synthesize";

const library = z.optional(z.string("a name"));
optionHelp.add(library, { kind: "text", placeholder: "NAME", help: "drop the implementations of other libraries" });

const common = { library, expand, timeLimit };
const retimingLimits = {
  addLatency: whole(0, "let the output come up to this many samples later"),
  maxTokens: whole(0, "the most tokens on any channel after retiming"),
};

export const HARDWARE_ANALYSES = {
  match: analysis(
    "Which implementations and which retiming give the shortest clock period, or meet one at the least cost?",
    {
      period: whole(0, "find the least cost with this period or a shorter one"),
      maxCost: whole(0, "spend no more than this"),
      ...retimingLimits,
      retime: toggle("off", "leave the tokens where they are"),
      method: choice(MATCH_METHODS, "a program over arrival times, or over paths"),
      ...common,
    },
    match,
  ),
  "match-front": analysis(
    "What does each clock period cost, with and without retiming?",
    { ...retimingLimits, ...common },
    matchFront,
  ),
  pipeline: analysis(
    "How often can an iteration start on a few pipelined units?",
    {
      period: whole(1, "schedule with exactly this period"),
      maxPeriod: whole(1, "try no longer period"),
      minStored: toggle("switch", "then let as few values wait as possible"),
      approximate: whole(1, "keep this many passes at each end of a loop, and merge those between"),
      ...common,
    },
    pipeline,
  ),
  synthesize: analysis(
    "What is the cheapest hardware that meets a deadline?",
    {
      deadline: whole(1, "the time from an input to its last result (required)"),
      period: whole(1, "the time between inputs (default: the deadline)"),
      method: choice(SYNTHESIS_METHODS, "share units by list scheduling, or in the best way"),
      propagate: toggle("off", "give the groups no budgets"),
      ...common,
    },
    synthesize,
  ),
};

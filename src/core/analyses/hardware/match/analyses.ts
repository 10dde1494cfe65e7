import { search } from "../../row";
import { choice, toggle, whole } from "../../options";
import { common } from "../options";
import { match } from "./match";
import { matchFront } from "./match-front";
import { MATCH_METHODS } from "./matcher";

const retimingLimits = {
  addLatency: whole(0, "let the output come up to this many samples later"),
  maxTokens: whole(0, "the most tokens on any channel after retiming"),
};

export const MATCH_ANALYSES = {
  match: search(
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
  "match-front": search(
    "What does each clock period cost, with and without retiming?",
    { ...retimingLimits, ...common },
    matchFront,
  ),
};

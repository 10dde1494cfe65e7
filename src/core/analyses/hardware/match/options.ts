import { whole } from "../../options";

/** The options that `match` and `match-front` share. */
export const retimingLimits = {
  addLatency: whole(0, "let the output come up to this many samples later"),
  maxTokens: whole(0, "the most tokens on any channel after retiming"),
};

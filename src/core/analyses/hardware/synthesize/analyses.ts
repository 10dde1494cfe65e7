import { search } from "../../row";
import { choice, toggle, whole } from "../../options";
import { common } from "../options";
import { SYNTHESIS_METHODS } from "./problem";
import { synthesize } from "./synthesize";

export const SYNTHESIS_ANALYSES = {
  synthesize: search(
    "What is the cheapest hardware that meets a deadline?",
    {
      deadline: whole(1, "the time from an input to its last result (required)"),
      period: whole(1, "the time between inputs (default: the deadline)"),
      method: choice(
        SYNTHESIS_METHODS,
        "share units by the best of many list schedules, in the best way, or by the paper's one pass",
      ),
      propagate: toggle("off", "give the groups no budgets"),
      ...common,
    },
    synthesize,
  ),
};

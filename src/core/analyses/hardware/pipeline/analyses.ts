import { search } from "../../row";
import { choice, toggle, whole } from "../../options";
import { common } from "../options";
import { pipeline } from "./pipeline";
import { PIPELINE_METHODS } from "./result";

export const PIPELINE_ANALYSES = {
  pipeline: search(
    "How often can an iteration start on a few pipelined units?",
    {
      period: whole(1, "schedule with exactly this period"),
      maxPeriod: whole(1, "try no longer period"),
      minStored: toggle("switch", "then let as few values wait as possible"),
      approximate: whole(1, "keep this many passes at each end of a loop, and merge those between"),
      method: choice(PIPELINE_METHODS, "ilp decides each period by the integer program, as the paper does"),
      ...common,
    },
    pipeline,
  ),
};

import { analysis, search } from "../row";
import { Refusal } from "../../model/errors";
import type { Model } from "../../model/model";
import { choice, expand, names, ratio, toggle, whole } from "../options";
import { SCHEDULE_METHODS, schedule } from "./schedule/schedule";
import { processorFront } from "./processor-front/processor-front";
import { expand as expandModel, retime, unfold } from "./transformations/transformations";
import { VERIFY_METHODS, verify } from "./verify/verify";

const unfolding = whole(1, "schedule this many iterations together");
const made = (model: Model) => ({ status: "ok" as const, model });

export const SCHEDULING_ANALYSES = {
  schedule: search(
    "How few processors sustain a period, or how short a period can some processors reach?",
    {
      method: choice(SCHEDULE_METHODS, "a search with proof, or one of two published heuristics"),
      period: ratio("T", "the time for each iteration (default: the iteration bound)"),
      processors: whole(1, "use at most this many; without a period, find the shortest"),
      unfolding,
      delayOptimal: toggle("switch", "hold the delay from input to output at its bound"),
      expand,
    },
    schedule,
  ),
  "processor-front": search(
    "What is the shortest period for each number of processors?",
    { unfolding, expand },
    processorFront,
  ),
  verify: analysis(
    "Is the model's schedule, or its retimed or unfolded graph, correct?",
    {
      method: choice(VERIFY_METHODS, "arithmetic, or a search of the Petri net with or without merging"),
      retime: toggle("switch", "accept a schedule that fits some retiming of the graph"),
      expand,
    },
    verify,
  ),
  retime: analysis(
    "Move tokens from the inputs of some actors to their outputs, and print the model.",
    {
      actor: names("ACTOR", "the actors to retime"),
      by: whole(1, "how many firings (default: 1)"),
      backward: toggle("switch", "move tokens from the outputs to the inputs"),
    },
    (model, { actor = [], by = 1, backward }) => {
      if (actor.length === 0) throw new Refusal("invalid-option", "Name the actors to retime (--actor).");
      return made(
        retime(
          model,
          actor.map((id) => [id, backward ? -by : by]),
        ),
      );
    },
  ),
  unfold: analysis(
    "Make one iteration out of several, and print the model.",
    { factor: whole(1, "how many iterations (default: 2)") },
    (model, { factor = 2 }) => made(unfold(model, factor)),
  ),
  expand: analysis("Make an actor of each firing, so that all rates are 1, and print the model.", {}, (model) =>
    made(expandModel(model)),
  ),
};

import type { Model } from "../../../model/model";
import { Refusal } from "../../../model/errors";
import { names, toggle, whole } from "../../options";
import { analysis } from "../../row";
import { made, modelOutputs } from "../transformations/outputs";
import { retime } from "../transformations/transformations";

interface RetimeOptions {
  readonly actor?: readonly string[];
  readonly by?: number;
  readonly backward?: boolean;
}

export const retimeRow = analysis({
  question: "Move tokens from the inputs of some actors to their outputs, and print the model.",
  options: {
    actor: names("ACTOR", "the actors to retime"),
    by: whole(1, "how many firings (default: 1)"),
    backward: toggle("switch", "move tokens from the outputs to the inputs"),
  },
  run: (model: Model, { actor = [], by = 1, backward }: RetimeOptions) => {
    if (actor.length === 0) throw new Refusal("invalid-option", "Name the actors to retime.", { option: "actor" });
    return made(
      retime(
        model,
        actor.map((id) => [id, backward ? -by : by]),
      ),
    );
  },
  examples: ["filter.json --actor a", "filter.json --actor a,b --by 2 --backward --out retimed.json"],
  csvFields: ["model"],
  ...modelOutputs,
});

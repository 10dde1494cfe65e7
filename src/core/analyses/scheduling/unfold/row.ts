import type { Model } from "../../../model/model";
import { whole } from "../../options";
import { analysis } from "../../row";
import { made, modelOutputs } from "../transformations/outputs";
import { unfold } from "../transformations/transformations";

export const unfoldRow = analysis({
  question: "Make one iteration out of several, and print the model.",
  options: { factor: whole(1, "how many iterations (default: 2)") },
  run: (model: Model, { factor = 2 }: { readonly factor?: number }) => made(unfold(model, factor)),
  examples: ["filter.json --factor 3 --out unfolded.json"],
  csvFields: ["model"],
  ...modelOutputs,
});

import type { Model } from "../../../model/model";
import { analysis } from "../../row";
import { made, modelOutputs } from "../transformations/outputs";
import { expand as expandModel } from "../transformations/transformations";

export const expandRow = analysis({
  question: "Make an actor of each firing, so that all rates are 1, and print the model.",
  options: {},
  run: (model: Model) => made(expandModel(model)),
  examples: ["graph.xml --out single-rate.json"],
  csvFields: ["model"],
  ...modelOutputs,
});

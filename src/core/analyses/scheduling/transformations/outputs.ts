// Retiming, unfolding and expansion all answer with a model, which they print.
import { writeJson } from "../../../formats/json/json";
import type { Model } from "../../../model/model";

export interface Transformed {
  readonly status: "ok";
  readonly model: Model;
}

export const made = (model: Model): Transformed => ({ status: "ok", model });

const text = ({ model }: Transformed): string => writeJson(model).text;

export const modelOutputs = {
  report: (result: Transformed): string[] => text(result).trimEnd().split("\n"),
  figures: [],
  table: null,
  file: { help: "also write the model there", text },
} as const;

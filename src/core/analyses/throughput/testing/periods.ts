import { modelOf } from "../../../../testing/models";
import type { Model } from "../../../model/model";
import { type ThroughputOptions, throughput } from "../throughput/throughput";

export const periodOf = (model: Model, options?: ThroughputOptions): string => {
  const result = throughput(model, options);
  return result.status === "ok" ? result.period : result.status;
};

/** The example of Stuijk, Geilen and Basten, with a capacity for each channel that is to have one. */
export const chain = (...capacities: number[]): Model =>
  modelOf(
    { a: 1, b: 2, c: 2 },
    ["a>b 2:3", "b>c 1:2"].map((text, index) => (capacities[index] ? `${text} capacity=${capacities[index]}` : text)),
  );

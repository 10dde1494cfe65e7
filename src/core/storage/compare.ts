// The answers of the sizing methods on the scales of the trade-off curve: self-loops left out, the model's own timing.
import { sum } from "../graph/integers";
import { withCapacities, withoutCapacities } from "../model/edits";
import { Refusal } from "../model/errors";
import { type ById, byId, isSelfLoop, type Model } from "../model/model";
import { type Ratio, toRatio } from "../model/ratio";
import type { RunContext } from "../run-context";
import type { Fault } from "../throughput/faults";
import { prepareTimed } from "../throughput/timing";
import { fpgaBuffers } from "./fpga/fpga-buffers";
import type { FpgaMethod } from "./fpga/two-actor-model";
import { minBuffers } from "./min-buffers/min-buffers";

export type SizingMethod = "exact" | "grape" | FpgaMethod;

export interface MethodSizing {
  readonly method: SizingMethod;
  readonly size: number;
  readonly period: Ratio;
  readonly capacities: ById<number>;
}

export interface Comparison {
  readonly status: "ok";
  /** The methods that apply to the model. */
  readonly sizings: readonly MethodSizing[];
}

/** The model's size as the trade-off curve counts it; infinite if a channel is unbounded. */
export function storageOf({ channels }: Model, weighted = false): number {
  return sum(
    channels.map((channel) =>
      isSelfLoop(channel) ? 0 : (channel.capacity ?? Infinity) * (weighted ? channel.tokenSize : 1),
    ),
  );
}

export function compareBuffers(
  model: Model,
  { weighted }: { readonly weighted?: boolean } = {},
  { deadline }: RunContext<Comparison | Fault> = {},
): Comparison | Fault {
  const graph = prepareTimed(withoutCapacities(model));
  if (graph.status !== "consistent") return graph;
  const counted = weighted
    ? model
    : { ...model, channels: model.channels.map((channel) => ({ ...channel, tokenSize: 1 })) };
  const sized = model.channels.filter((channel) => !isSelfLoop(channel));

  const rate = (method: SizingMethod): MethodSizing[] => {
    const result =
      method === "exact" || method === "grape"
        ? minBuffers(counted, { method }, { deadline })
        : fpgaBuffers(counted, { method });
    if (result.status !== "ok") return [];
    const capacities = byId(sized, (index) => result.capacities[sized[index].id]);
    const applied = prepareTimed(withCapacities(model, capacities));
    if (applied.status !== "consistent") return [];
    return [{ method, size: storageOf(applied.model, weighted), period: toRatio(applied.timing.period), capacities }];
  };
  const sizings = (["grape", "tasm", "untimed", "periodic", "exact"] as const).flatMap((method) => {
    try {
      return rate(method);
    } catch (error) {
      if (error instanceof Refusal) return [];
      throw error;
    }
  });
  return { status: "ok", sizings: sizings.toSorted((one, other) => one.size - other.size) };
}

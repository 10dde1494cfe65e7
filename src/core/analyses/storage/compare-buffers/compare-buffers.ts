// The answers of the sizing methods on the scales of the trade-off curve: self-loops left out, the model's own timing.
import { withCapacities, withoutCapacities } from "../../../model/edits";
import { Refusal } from "../../../model/errors";
import { type ById, byId, isSelfLoop, type Model } from "../../../model/model";
import { type Ratio, toRatio } from "../../../model/ratio";
import { unlessInterrupted } from "../../../search/budget";
import { type Provenance, provenance } from "../../../search/provenance";
import type { Fault } from "../../../graph/faults";
import { prepareTimed } from "../../../graph/timing";
import { type SizeUnit, sizeUnitOf, storageOf, withUnitTokens } from "../counting";
import { fpgaBuffers } from "../fpga-buffers/fpga-buffers";
import type { FpgaMethod } from "../fpga-buffers/two-actor-model";
import type { Producer } from "../min-buffers/block-search";
import { minBuffers } from "../min-buffers/min-buffers";

/** The search comes last, since it takes all the time that is left. */
const METHODS = ["grape", "tasm", "untimed", "periodic", "exact"] as const;
export type SizingMethod = (typeof METHODS)[number];

export interface MethodSizing extends Provenance<Producer | FpgaMethod> {
  readonly method: SizingMethod;
  readonly size: number;
  readonly period: Ratio;
  readonly capacities: ById<number>;
}

export interface Comparison extends Provenance<"each-method"> {
  readonly status: "ok";
  /** What every size counts. */
  readonly sizeUnit: SizeUnit;
  /** The methods that apply to the model. Only `exact`, which is a search, has an answer when it is stopped. */
  readonly sizings: readonly MethodSizing[];
  /** The methods that had no answer within the time limit. */
  readonly unfinished: readonly SizingMethod[];
}

export function compareBuffers(model: Model, { weighted }: { readonly weighted?: boolean } = {}): Comparison | Fault {
  const graph = prepareTimed(withoutCapacities(model));
  if (graph.status !== "consistent") return graph;
  const counted = weighted ? model : withUnitTokens(model);
  const sized = model.channels.filter((channel) => !isSelfLoop(channel));

  /** No sizing where the method does not apply, and nothing where it did not finish. */
  const rate = (method: SizingMethod): MethodSizing[] | undefined => {
    const result =
      method === "exact" || method === "grape" ? minBuffers(counted, { method }) : fpgaBuffers(counted, { method });
    if (result.status !== "ok") return [];
    const origin = "producedBy" in result ? provenance(result.producedBy, result.stoppedBy) : provenance(method);
    if (method === "grape" && origin.producedBy !== method) return undefined;
    const capacities = byId(sized, (index) => result.capacities[sized[index].id]);
    const applied = prepareTimed(withCapacities(model, capacities));
    if (applied.status !== "consistent") return [];
    const [size, period] = [storageOf(applied.model, weighted), toRatio(applied.timing.period)];
    return [{ method, ...origin, size, period, capacities }];
  };
  const rated = METHODS.map((method) => {
    try {
      return unlessInterrupted(() => rate(method));
    } catch (error) {
      if (error instanceof Refusal) return [];
      throw error;
    }
  });
  const sizings = rated.flatMap((found) => found ?? []).toSorted((one, other) => one.size - other.size);
  const unfinished = METHODS.filter((_, index) => !rated[index]);
  const isStopped = unfinished.length > 0 || sizings.some(({ stoppedBy }) => stoppedBy);
  return {
    status: "ok",
    ...provenance(sizings.length > 0 ? "each-method" : "none", isStopped && "time-limit"),
    sizeUnit: sizeUnitOf(model, weighted),
    sizings,
    unfinished,
  };
}

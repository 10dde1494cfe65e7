import type { DesignOnCurve } from "../../core/analyses/mapping/figures/design-curves";
import type { MapMethod } from "../../core/analyses/mapping/map/map";
import type { ResyncMethod } from "../../core/analyses/mapping/resync/resync";
import { MAPPING, type Mapping } from "../../core/model/sections/mapping";
import { peekSection } from "../../core/model/section";
import { currentModel, useDocument } from "../../store/document";
import { viewSettings } from "../../store/view-settings";

interface MappingSettings {
  readonly processors: number;
  readonly method: MapMethod;
  readonly switches: Readonly<Record<"symmetry" | "loadCuts" | "warmStart" | "bounds" | "eagerOrders", boolean>>;
  readonly showsOwn: boolean;
  /** The user's own arrangement, until it is applied. */
  readonly draft?: Mapping;
  readonly resyncMethod: ResyncMethod;
  readonly maxLatency?: number;
  readonly mostProcessors: number;
  readonly weighted: boolean;
  /** The design chosen from the curves, with the key of the graph and the weighting that it was found for. */
  readonly choice?: { readonly modelKey: string; readonly weighted: boolean; readonly design: DesignOnCurve };
}

function defaults(): MappingSettings {
  const mapping = peekSection(currentModel(), MAPPING);
  return {
    processors: mapping?.length || 3,
    method: "integrated",
    switches: { symmetry: true, loadCuts: true, warmStart: true, bounds: true, eagerOrders: true },
    showsOwn: mapping !== undefined,
    resyncMethod: "exact",
    mostProcessors: 4,
    weighted: false,
  };
}

export const { use: useMappingSettings, change: changeSettings } = viewSettings("mapping", defaults);

// A draft is dropped when the graph's own mapping changes.
useDocument.subscribe(({ id, model }, earlier) => {
  if (id !== earlier.id || Reflect.get(model, MAPPING.key) === Reflect.get(earlier.model, MAPPING.key)) return;
  const [now, before] = [model, earlier.model].map((one) => JSON.stringify(peekSection(one, MAPPING)));
  if (now !== before) changeSettings({ draft: undefined });
});

import { create } from "zustand";
import type { MapMethod } from "../../core/analyses/mapping/map/map";
import type { ResyncMethod } from "../../core/analyses/mapping/resync/resync";
import { MAPPING, type Mapping } from "../../core/model/sections/mapping";
import { peekSection } from "../../core/model/section";
import { currentModel, useDocument } from "../../store/document";

/** Kept outside the views, so that a visit to another tab loses neither a choice nor a mapping being tried. */
export interface MappingSettings {
  readonly processors: number;
  readonly method: MapMethod;
  readonly timeLimit: number;
  readonly switches: Readonly<Record<"symmetry" | "loadCuts" | "warmStart" | "bounds" | "eagerOrders", boolean>>;
  readonly showsOwn: boolean;
  /** The user's own arrangement, until it is applied. */
  readonly draft?: Mapping;
  readonly resyncMethod: ResyncMethod;
  readonly maxLatency?: number;
  readonly mostProcessors: number;
  readonly weighted: boolean;
}

function defaults(): MappingSettings {
  const mapping = peekSection(currentModel(), MAPPING);
  return {
    processors: mapping?.length || 3,
    method: "integrated",
    timeLimit: 20,
    switches: { symmetry: true, loadCuts: true, warmStart: true, bounds: true, eagerOrders: true },
    showsOwn: mapping !== undefined,
    resyncMethod: "exact",
    mostProcessors: 4,
    weighted: false,
  };
}

export const useMappingSettings = create<MappingSettings>(defaults);
export const changeSettings = useMappingSettings.setState;

useDocument.subscribe(({ id, model }, earlier) => {
  if (id !== earlier.id) changeSettings(defaults(), true);
  else if (Reflect.get(model, MAPPING.key) !== Reflect.get(earlier.model, MAPPING.key)) {
    const [now, before] = [model, earlier.model].map((one) => JSON.stringify(peekSection(one, MAPPING)));
    if (now !== before) changeSettings({ draft: undefined });
  }
});

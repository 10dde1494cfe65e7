import type { DesignOnCurve } from "../../core/analyses/mapping/figures/design-curves";
import type { MapMethod } from "../../core/analyses/mapping/map/map";
import type { ResyncMethod } from "../../core/analyses/mapping/resync/resync";
import { MAPPING, type Mapping } from "../../core/model/sections/mapping";
import { DEPLOYMENT, MULTICORE } from "../../core/model/sections/multicore";
import type { ById, Model } from "../../core/model/model";
import { peekSection } from "../../core/model/section";
import { currentModel, useDocument } from "../../store/document";
import { viewSettings } from "../../store/view-settings";

export type DesignSource = "best" | "own" | "applied";

export const MOST_PROCESSORS = 64;

interface MappingSettings {
  readonly processors: number;
  /** Whole actors go on so many `processors`, although the model lists cores of its own. */
  readonly areAlike: boolean;
  readonly method: MapMethod;
  readonly switches: Readonly<Record<"symmetry" | "loadCuts" | "warmStart" | "bounds" | "eagerOrders", boolean>>;
  readonly showsOwn: boolean;
  /** The user's own arrangement, until it is applied. */
  readonly draft?: Mapping;
  /** Which design of whole actors is shown. */
  readonly source: DesignSource;
  /** The search keeps these actors on these cores. */
  readonly pins: ById<string>;
  /** The user's own binding, on so many cores that are alike, or else on the model's. */
  readonly moved?: { readonly binding: ById<string>; readonly processors?: number };
  readonly resyncMethod: ResyncMethod;
  readonly maxLatency?: number;
  readonly mostProcessors: number;
  readonly weighted: boolean;
  /** The design chosen from the curves, with the key of the question that it was found for. */
  readonly choice?: { readonly question: string; readonly design: DesignOnCurve };
}

/** The cores of the model's deployment, on which a search is comparable with it. */
function deployedCores(model: Model): Pick<MappingSettings, "processors" | "areAlike"> | undefined {
  const cores = peekSection(model, DEPLOYMENT)?.cores;
  if (!cores?.length) return undefined;
  const own = peekSection(model, MULTICORE)?.cores ?? [];
  const areAlike = own.length > 0 && cores.every(({ id }) => /^P\d+$/.test(id) && !own.some((core) => core.id === id));
  return { processors: Math.min(MOST_PROCESSORS, cores.length), areAlike };
}

function defaults(): MappingSettings {
  const mapping = peekSection(currentModel(), MAPPING);
  return {
    processors: mapping?.length || 3,
    areAlike: false,
    ...deployedCores(currentModel()),
    method: "integrated",
    switches: { symmetry: true, loadCuts: true, warmStart: true, bounds: true, eagerOrders: true },
    showsOwn: mapping !== undefined,
    source: "applied",
    pins: {},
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

// A design that is applied, here or in another view, is the one to show.
useDocument.subscribe(({ id, model, action }, earlier) => {
  if (id !== earlier.id || action !== "Apply deployment") return;
  changeSettings({ source: "applied", moved: undefined, ...deployedCores(model) });
});

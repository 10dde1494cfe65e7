// Whether Mapping and Design space place whole actors or single firings. They share the choice, so that they agree.
import { isSingleRate } from "../../core/graph/single-rate";
import type { Model } from "../../core/model/model";
import { MAPPING } from "../../core/model/sections/mapping";
import { DEPLOYMENT, MULTICORE } from "../../core/model/sections/multicore";
import { useSubject } from "../../store/document";
import { viewSettings } from "../../store/view-settings";

export type Grain = "actors" | "firings";

const chosen = viewSettings<{ readonly grain?: Grain }>("grain", () => ({}));

function usualGrain(model: Model): Grain {
  if (DEPLOYMENT.key in model || MULTICORE.key in model) return "actors";
  return MAPPING.key in model || isSingleRate(model) ? "firings" : "actors";
}

export function useGrain(): Grain {
  const usual = useSubject(usualGrain);
  return chosen.use().grain ?? usual;
}

export const chooseGrain = (grain: Grain): void => chosen.change({ grain });

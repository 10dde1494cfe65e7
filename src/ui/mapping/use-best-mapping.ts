import { useMemo } from "react";
import type { MapMethod } from "../../core/analyses/mapping/map/map";
import { LATENCY, MAPPING } from "../../core/model/sections/mapping";
import { DEPLOYMENT } from "../../core/model/sections/multicore";
import type { Model } from "../../core/model/model";
import { withSection } from "../../core/model/section";
import { keyOf, useSubject } from "../../store/document";
import { type AnalysisState, useSearch } from "../controls/use-analysis";
import { useMappingSettings } from "./settings";

/** The subject without the sections that a search ignores, so that applying its answer does not restart it. */
export function useUnmapped(strip?: (model: Model) => Model): Model {
  const subject = useSubject();
  const key = useMemo(() => {
    const unmapped = withSection(
      withSection(withSection(subject, MAPPING, undefined), LATENCY, undefined),
      DEPLOYMENT,
      undefined,
    );
    return keyOf(strip?.(unmapped) ?? unmapped);
  }, [subject, strip]);
  return useMemo((): Model => JSON.parse(key), [key]);
}

export function useBestMapping(model: Model | undefined, method: MapMethod): AnalysisState<"map"> {
  const { processors, switches } = useMappingSettings();
  return useSearch("map", model, { processors, method, ...switches, expand: true }, method);
}

import { hasTokenSizes, type SizeUnit, sizeUnitOf } from "../../core/analyses/storage/counting";
import { useSubject } from "../../store/document";
import { viewSettings } from "../../store/view-settings";

/** One choice serves all views of storage. Until it is made, they count bytes if the graph gives token sizes. */
export const countingSettings = viewSettings<{ readonly weighted?: boolean }>("storage-counting", () => ({}));

export interface Counting {
  readonly weighted: boolean;
  readonly sizeUnit: SizeUnit;
}

export function useCounting(): Counting {
  const byDefault = useSubject(hasTokenSizes);
  const weighted = countingSettings.use().weighted ?? byDefault;
  return { weighted, sizeUnit: useSubject((model) => sizeUnitOf(model, weighted)) };
}

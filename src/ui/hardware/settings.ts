import { useMemo } from "react";
import { librariesOf } from "../../core/analyses/hardware/platform";
import { hardwareInSteps } from "../../core/analyses/hardware/whole-steps";
import type { Model } from "../../core/model/model";
import { useSubject } from "../../store/document";
import { viewSettings } from "../../store/view-settings";

/** What the three hardware analyses share. */
export const hardwareSettings = viewSettings<{ readonly library?: string }>("hardware", () => ({}));

/** The chosen library, as long as the platform has it. */
export function useLibrary(): string | undefined {
  const { library } = hardwareSettings.use();
  return useSubject((subject) => librariesOf(subject).find((known) => known === library));
}

/** What the analyses are asked about: the graph and its platform in whole steps. The document keeps its times. */
export function useHardwareInSteps(): Model {
  const subject = useSubject();
  return useMemo(() => hardwareInSteps(subject), [subject]);
}

import { librariesOf } from "../../core/analyses/hardware/platform";
import { useSubject } from "../../store/document";
import { viewSettings } from "../../store/view-settings";

/** What the three hardware analyses share. */
export const hardwareSettings = viewSettings<{ readonly library?: string }>("hardware", () => ({}));

/** The chosen library, as long as the platform has it. */
export function useLibrary(): string | undefined {
  const { library } = hardwareSettings.use();
  return useSubject((subject) => librariesOf(subject).find((known) => known === library));
}

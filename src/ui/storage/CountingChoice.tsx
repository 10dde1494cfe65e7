import type { ReactNode } from "react";
import { Check } from "../controls/Choices";
import { paretoSettings } from "./pareto-settings";
import { countingSettings, useCounting } from "./use-counting";

function setWeighted(weighted: boolean): void {
  countingSettings.change({ weighted });
  // This is a size, in the unit that was counted before.
  paretoSettings.change({ maxSize: undefined });
}

export function CountingChoice(): ReactNode {
  return (
    <Check checked={useCounting().weighted} onChange={setWeighted}>
      Count bytes, by each channel's token size
    </Check>
  );
}

import type { ReactNode } from "react";
import { Check } from "../controls/Choices";
import { changeSettings, useMappingSettings } from "./settings";

export function WeightedCheck(): ReactNode {
  return (
    <Check checked={useMappingSettings().weighted} onChange={(weighted) => changeSettings({ weighted })}>
      Weigh each channel by its token size
    </Check>
  );
}

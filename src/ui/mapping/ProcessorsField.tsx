import type { ReactNode } from "react";
import { WholeField } from "../controls/WholeField";
import { changeSettings, MOST_PROCESSORS, useMappingSettings } from "./settings";

export function ProcessorsField(): ReactNode {
  const value = useMappingSettings().processors;
  return (
    <WholeField
      label="Processors"
      value={value}
      least={1}
      most={MOST_PROCESSORS}
      onChange={(processors) => changeSettings({ processors })}
    />
  );
}

import type { ReactNode } from "react";
import { WholeField } from "../controls/WholeField";
import { changeSettings, useMappingSettings } from "./settings";

export function ProcessorsField(): ReactNode {
  const value = useMappingSettings().processors;
  return (
    <WholeField
      label="Processors"
      value={value}
      least={1}
      most={64}
      onChange={(processors) => changeSettings({ processors })}
    />
  );
}

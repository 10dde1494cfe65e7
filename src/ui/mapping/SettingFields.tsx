import type { ReactNode } from "react";
import { WholeField } from "../controls/WholeField";
import { changeSettings, useMappingSettings } from "./settings";

export function ProcessorsField(): ReactNode {
  const value = useMappingSettings(({ processors }) => processors);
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

export function TimeLimitField(): ReactNode {
  const value = useMappingSettings(({ timeLimit }) => timeLimit);
  return (
    <WholeField
      label="Search for (seconds)"
      value={value}
      least={0}
      most={86_400}
      onChange={(timeLimit) => changeSettings({ timeLimit })}
    />
  );
}

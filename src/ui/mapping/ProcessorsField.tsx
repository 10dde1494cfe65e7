import type { ReactNode } from "react";
import { WholeField } from "../controls/WholeField";
import { changeSettings, MOST_PROCESSORS, useMappingSettings } from "./settings";

export function ProcessorsField({ label = "Processors" }: { readonly label?: string }): ReactNode {
  const value = useMappingSettings().processors;
  return (
    <WholeField
      label={label}
      value={value}
      least={1}
      most={MOST_PROCESSORS}
      onChange={(processors) => changeSettings({ processors, source: "best", moved: undefined })}
    />
  );
}

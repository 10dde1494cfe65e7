import type { ReactNode } from "react";
import { MAP_METHODS } from "../../core/analyses/mapping/map/map";
import { Check, Segments } from "../controls/Choices";
import { METHOD_TITLES } from "./Convergence";
import { changeSettings, useMappingSettings } from "./settings";

const SHORTCUTS = [
  ["warmStart", "Find good mappings by annealing"],
  ["bounds", "Compute lower bounds, and stop at them"],
  ["loadCuts", "Rule out overloaded processors in any order"],
  ["symmetry", "Break the symmetry between processors"],
  ["eagerOrders", "Order actors as soon as they share a processor"],
] as const;

const METHOD_HINTS = {
  integrated: "Rates a mapping while the solver is still building it.",
  lbbd: "Rates only whole mappings: logic-based Benders decomposition (LBBD).",
} as const;

export function MapOptions(): ReactNode {
  const { method, switches } = useMappingSettings();
  return (
    <>
      <div className="row">
        <Segments
          label="Method"
          options={MAP_METHODS.map((name) => [name, METHOD_TITLES[name]] as const)}
          value={method}
          onChange={(chosen) => changeSettings({ method: chosen })}
        />
      </div>
      <p className="muted">{METHOD_HINTS[method]}</p>
      <h3>Shortcuts</h3>
      {SHORTCUTS.map(([name, title]) => (
        <Check
          key={name}
          checked={switches[name]}
          onChange={(isOn) => changeSettings({ switches: { ...switches, [name]: isOn } })}
        >
          {title}
        </Check>
      ))}
    </>
  );
}

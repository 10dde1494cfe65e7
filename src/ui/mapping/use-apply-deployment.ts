import { useMemo } from "react";
import { withDeployment } from "../../core/analyses/mapping/bind/deployment";
import { DEPLOYMENT, type Deployment } from "../../core/model/sections/multicore";
import { tryEdit } from "../../store/commands";
import { useSubject } from "../../store/document";
import { showView } from "../../store/workspace";
import { programSettings } from "../code/code-settings";
import type { ApplyButtonProps } from "../controls/ApplyButton";

function showProgram(): void {
  programSettings.change({ rebind: false });
  showView("program");
}

/** The Apply button for a design of whole actors, which then leads to its program. */
export function useApplyDeployment(design: Deployment | undefined, isStored = false): ApplyButtonProps {
  const subject = useSubject();
  const isApplied = useMemo(() => {
    const stored: unknown = Reflect.get(subject, DEPLOYMENT.key);
    if (isStored || !stored || !design) return isStored;
    return JSON.stringify(stored) === JSON.stringify(Reflect.get(withDeployment(subject, design), DEPLOYMENT.key));
  }, [subject, design, isStored]);
  return {
    title: "Keep this design in the model, as its deployment",
    isApplied,
    onApply: design && (() => tryEdit("Apply deployment", (model) => withDeployment(model, design))),
    next: { label: "Show the program", onClick: showProgram },
  };
}

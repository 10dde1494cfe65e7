import { useMemo } from "react";
import { withDeployment } from "../../core/analyses/mapping/bind/deployment";
import type { Model } from "../../core/model/model";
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

const storedText = (model: Model): string => JSON.stringify(Reflect.get(model, DEPLOYMENT.key));

export function holdsDesign(model: Model, design: Deployment): boolean {
  return DEPLOYMENT.key in model && storedText(model) === storedText(withDeployment(model, design));
}

/** The Apply button for a design of whole actors, which then leads to its program. */
export function useApplyDeployment(design: Deployment | undefined, isStored = false): ApplyButtonProps {
  const subject = useSubject();
  const isApplied = useMemo(() => isStored || (design && holdsDesign(subject, design)), [subject, design, isStored]);
  return {
    title: "Keep this design in the model, as its deployment",
    isApplied,
    onApply: design && (() => tryEdit("Apply deployment", (model) => withDeployment(model, design))),
    next: { label: "Show the program", onClick: showProgram },
  };
}

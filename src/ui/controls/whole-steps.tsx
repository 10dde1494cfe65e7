import { type ReactNode, useMemo } from "react";
import type { Model } from "../../core/model/model";
import { toRatio } from "../../core/model/ratio";
import { unitsOf } from "../../core/model/units";
import { inWholeSteps, stepsPerUnit } from "../../core/model/whole-steps";
import { timeText } from "../../core/text/quantities";
import { useSubject } from "../../store/document";

/** For a view whose analysis counts clock steps. The document keeps its times. List the view with `countsSteps`. */
export function useSubjectInSteps(): Model {
  const subject = useSubject();
  return useMemo(() => inWholeSteps(subject), [subject]);
}

/** Shows only where a step is not the model's unit of time. */
export function StepsNote(): ReactNode {
  const subject = useSubject();
  const step = useMemo(() => toRatio(stepsPerUnit(subject).inverse()), [subject]);
  const units = unitsOf(subject);
  return (
    step !== "1" && (
      <span
        className="muted clipped"
        title={`This view needs whole times. One step is exactly ${step} of the graph's unit of time.`}
      >
        Times here count steps of {units.time ? timeText(step, units) : step}
      </span>
    )
  );
}

import type { ReactNode } from "react";
import { MOST_TASKS_FOR_WINDOWS } from "../../core/analyses/scheduling/schedule/cutoff/planning";
import { whatScheduled } from "../../core/analyses/scheduling/sentences";
import { ExampleButton } from "../controls/Obstacle";
import { Placeholder } from "../controls/View";
import { AnalysisView } from "../controls/AnalysisView";
import { ContractionSteps } from "./ContractionSteps";
import { GoalFields, GoalOptionFields, MethodChoice } from "./GoalFields";
import { NoSchedule, WaysOn } from "./NoSchedule";
import { PlanningSteps } from "./PlanningSteps";
import { useSettings } from "./settings";
import { useSchedule } from "./use-schedule";

export function StepsMode({ modes }: { readonly modes: ReactNode }): ReactNode {
  const method = useSettings().method === "cutoff" ? "cutoff" : "contraction";
  const { run, shown } = useSchedule(method);
  const controls = (
    <>
      {modes}
      <GoalFields />
      <MethodChoice value={method} among={["contraction", "cutoff"]} />
    </>
  );
  const answerKey = run.answer?.key ?? "";
  const hasPlanning = (shown?.result.planning?.length ?? 0) > 0;
  return (
    <AnalysisView
      run={run}
      controls={controls}
      status={shown?.result.stoppedBy && whatScheduled(shown.result)}
      options={<GoalOptionFields />}
      wayOn={<WaysOn />}
    >
      {() =>
        shown ? (
          <>
            {shown.result.steps && <ContractionSteps {...shown} answerKey={answerKey} />}
            {hasPlanning && <PlanningSteps {...shown} answerKey={answerKey} />}
            {!shown.result.steps && !hasPlanning && (
              <Placeholder
                title="No steps to show"
                text={
                  shown.result.planning
                    ? `Windows are shown for up to ${MOST_TASKS_FOR_WINDOWS} firings.`
                    : `The method has no chart of its own here, so a simpler one stands in. ${whatScheduled(shown.result)}`
                }
              >
                <ExampleButton id="elliptic" />
              </Placeholder>
            )}
          </>
        ) : (
          <NoSchedule run={run} />
        )
      }
    </AnalysisView>
  );
}

import type { ReactNode } from "react";
import { MOST_TASKS_FOR_WINDOWS } from "../../core/analyses/scheduling/schedule/cutoff/planning";
import { whatScheduled } from "../../core/analyses/scheduling/sentences";
import { ExampleButton } from "../controls/Obstacle";
import { Current, Placeholder, Progress, View } from "../controls/View";
import { ContractionSteps } from "./ContractionSteps";
import { GoalFields, GoalOptions, MethodChoice } from "./GoalFields";
import { NoSchedule } from "./NoSchedule";
import { PlanningSteps } from "./PlanningSteps";
import { useSettings } from "./settings";
import { useSchedule } from "./use-schedule";

export function StepsMode({ modes }: { readonly modes: ReactNode }): ReactNode {
  const method = useSettings((settings) => (settings.method === "cutoff" ? "cutoff" : "contraction"));
  const { run, shown } = useSchedule(method);
  const toolbar = (
    <>
      {modes}
      <GoalFields />
      <MethodChoice value={method} among={["contraction", "cutoff"]} />
      <GoalOptions />
      <Progress run={run} text={shown?.result.stoppedBy && whatScheduled(shown.result)} />
    </>
  );
  const hasPlanning = (shown?.result.planning?.length ?? 0) > 0;
  return (
    <View toolbar={toolbar}>
      {shown ? (
        <Current key={run.answer?.key} is={run.result !== undefined} className="view-body">
          {shown.result.steps && <ContractionSteps {...shown} />}
          {hasPlanning && <PlanningSteps {...shown} />}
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
        </Current>
      ) : (
        <NoSchedule run={run} />
      )}
    </View>
  );
}

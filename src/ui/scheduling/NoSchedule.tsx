import type { ReactNode } from "react";
import { whyNoSchedule } from "../../core/analyses/scheduling/sentences";
import { MOST_TASKS } from "../../core/analyses/scheduling/tasks";
import { isFault } from "../../core/graph/faults";
import { Button } from "../controls/Button";
import { BindInsteadButton, ExampleButton, Obstacle } from "../controls/Obstacle";
import type { AnalysisState } from "../controls/use-analysis";
import { Placeholder } from "../controls/View";
import { changeGoal, useSettings } from "./settings";
import { useFirings } from "./use-firings";
import { useUnscheduled } from "./use-schedule";

/** What to offer when the scheduler refuses a graph or a goal. */
export function WaysOn(): ReactNode {
  const { delayOptimal, unfolding, period, processors } = useSettings().goal;
  const fitsOnce = (useFirings(useUnscheduled())?.model.actors.length ?? Infinity) <= MOST_TASKS;
  const isOpen = unfolding === undefined && period === undefined;
  return (
    <>
      {delayOptimal && (
        <Button look="outlined" onClick={() => changeGoal({ delayOptimal: false })}>
          Allow any delay
        </Button>
      )}
      {!isOpen && (
        <Button look="outlined" onClick={() => changeGoal({ unfolding: undefined, period: undefined })}>
          Clear the period and the unfolding
        </Button>
      )}
      {fitsOnce && isOpen && processors === undefined && (
        <Button look="outlined" onClick={() => changeGoal({ unfolding: 1 })}>
          One iteration in the chart
        </Button>
      )}
      <ExampleButton id="all-pole-lattice" />
    </>
  );
}

/** Why there is no chart, and the way to one. */
export function NoSchedule({ run }: { readonly run: AnalysisState<"schedule"> }): ReactNode {
  const result = run.answer?.result;
  if (result?.status !== "infeasible" && result?.status !== "unknown") {
    return (
      <Obstacle run={run} fault={result && isFault(result) ? result : undefined}>
        <WaysOn />
      </Obstacle>
    );
  }
  const reason = result.status === "unknown" ? "processors" : result.reason;
  return (
    <Placeholder
      title={result.status === "unknown" ? "No schedule found so far" : "No such schedule exists"}
      text={whyNoSchedule(result)}
    >
      {reason === "actor-time" ? (
        <Button look="primary" onClick={() => changeGoal({ unfolding: undefined })}>
          Unfold as needed
        </Button>
      ) : (
        <Button look="primary" onClick={() => changeGoal({ period: undefined })}>
          Find the shortest period
        </Button>
      )}
      {reason === "processors" && (
        <Button look="outlined" onClick={() => changeGoal({ processors: undefined })}>
          Find the fewest processors
        </Button>
      )}
      {result.status === "unknown" && <BindInsteadButton />}
    </Placeholder>
  );
}

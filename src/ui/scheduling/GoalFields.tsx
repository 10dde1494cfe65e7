import { SlidersHorizontal } from "lucide-react";
import type { ReactNode } from "react";
import { SCHEDULE_METHODS, type ScheduleMethod } from "../../core/analyses/scheduling/schedule/schedule";
import { MOST_TASKS } from "../../core/analyses/scheduling/tasks";
import { Check } from "../controls/Choices";
import { Flyout } from "../controls/Flyout";
import { TextField } from "../controls/TextField";
import { commitPeriodInSteps } from "../controls/TimeField";
import { WholeField } from "../controls/WholeField";
import { TimeLimitField } from "../controls/TimeLimitField";
import { FigureMenu } from "../export/FigureMenu";
import { changeGoal, changeSettings, METHOD_TITLES, useSettings } from "./settings";

export function GoalFields(): ReactNode {
  const { period = "", processors } = useSettings().goal;
  return (
    <div className="row goal-fields">
      <TextField
        layout="inline"
        label="Period"
        hint="The time for each iteration"
        placeholder="shortest"
        value={period}
        onCommit={(text) => commitPeriodInSteps(text, (steps) => changeGoal({ period: steps }))}
      />
      <WholeField
        label="Processors"
        placeholder="fewest"
        value={processors}
        least={1}
        most={MOST_TASKS}
        onChange={(count) => changeGoal({ processors: count })}
        onClear={() => changeGoal({ processors: undefined })}
      />
    </div>
  );
}

export function MethodChoice({
  value,
  among = SCHEDULE_METHODS,
}: {
  readonly value: ScheduleMethod;
  readonly among?: readonly ScheduleMethod[];
}): ReactNode {
  return (
    <select
      aria-label="Method"
      value={value}
      onChange={(event) => changeSettings({ method: among[event.target.selectedIndex], showsSaved: false })}
    >
      {among.map((method) => (
        <option key={method} value={method}>
          {METHOD_TITLES[method]}
        </option>
      ))}
    </select>
  );
}

export function GoalOptionFields(): ReactNode {
  const { unfolding, delayOptimal = false } = useSettings().goal;
  return (
    <>
      <div className="fields">
        <WholeField
          layout="above"
          label="Iterations in one chart"
          placeholder="as needed"
          value={unfolding}
          least={1}
          most={MOST_TASKS}
          onChange={(count) => changeGoal({ unfolding: count })}
          onClear={() => changeGoal({ unfolding: undefined })}
        />
      </div>
      <Check checked={delayOptimal} onChange={(isHeld) => changeGoal({ delayOptimal: isHeld })}>
        Least delay from input to output
      </Check>
      <p className="muted">Select an actor to make it the input or the output.</p>
    </>
  );
}

/** Options and Export, for the modes that show more than one search's answer and so cannot use `AnalysisView`. */
export function OptionsAndExport(): ReactNode {
  return (
    <>
      <Flyout icon={SlidersHorizontal} title="Options">
        <GoalOptionFields />
        <TimeLimitField />
      </Flyout>
      <FigureMenu />
    </>
  );
}

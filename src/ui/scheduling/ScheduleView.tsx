import type { ReactNode } from "react";
import { Segments } from "../controls/Choices";
import { ChartMode } from "./ChartMode";
import { CompareMode } from "./CompareMode";
import { StaircaseMode } from "./StaircaseMode";
import { StepsMode } from "./StepsMode";
import { changeSettings, useSettings } from "./settings";

const MODES = { chart: ChartMode, compare: CompareMode, steps: StepsMode, staircase: StaircaseMode };

export default function ScheduleView(): ReactNode {
  const { mode } = useSettings();
  const Mode = MODES[mode];
  const modes = (
    <Segments
      label="Show"
      options={[
        ["chart", "Chart"],
        ["compare", "Compare"],
        ["steps", "Steps"],
        ["staircase", "Trade-off"],
      ]}
      value={mode}
      onChange={(next) => changeSettings({ mode: next })}
    />
  );
  return <Mode modes={modes} />;
}

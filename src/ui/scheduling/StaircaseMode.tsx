import { type ReactNode, useEffect, useMemo, useState } from "react";
import { chartFigure, paintChart } from "../../core/analyses/scheduling/figures/chart";
import { layOutChart } from "../../core/analyses/scheduling/figures/chart-layout";
import { whatScheduled } from "../../core/analyses/scheduling/sentences";
import type { ProcessorDesign } from "../../core/analyses/scheduling/processor-front/processor-front";
import { counted } from "../../core/text/counts";
import { Staircase } from "../charts/Staircase";
import { Button } from "../controls/Button";
import { useSearch } from "../controls/use-analysis";
import { AnalysisView, answerIn } from "../controls/AnalysisView";
import { useFigure } from "../export/offers";
import { unitsOf } from "../../core/model/units";
import { processorFrontChart } from "../../core/analyses/scheduling/processor-front/chart";
import { useFirings } from "./use-firings";
import { GoalOptionFields } from "./GoalFields";
import { WaysOn } from "./NoSchedule";
import { Picture } from "./Picture";
import { saveSchedule } from "./saving";
import { changeGoal, changeSettings, useSettings } from "./settings";
import { remember, useUnscheduled } from "./use-schedule";

const describe = ({ processors, iterationPeriod, optimal, producedBy }: ProcessorDesign): string[] => [
  `${counted(processors, "processor")}, period ${iterationPeriod}`,
  optimal ? "Proved the shortest period" : "A shorter period may exist",
  whatScheduled({ producedBy }),
];

function openDesign({ processors }: ProcessorDesign): void {
  changeGoal({ processors, period: undefined, delayOptimal: false });
  changeSettings({ mode: "chart", method: "exact" });
}

function applyDesign({ schedule }: ProcessorDesign): void {
  saveSchedule("Apply schedule", schedule);
  changeSettings({ mode: "chart" });
}

export function StaircaseMode({ modes }: { readonly modes: ReactNode }): ReactNode {
  const { goal, chosenProcessors = goal.processors ?? Infinity } = useSettings();
  const run = useSearch("processor-front", useUnscheduled(), { unfolding: goal.unfolding, expand: true });
  const { answer } = run;
  const front = answerIn<"processor-front">(answer?.result);
  const firings = useFirings(answer?.model);
  const [pointed, setPointed] = useState<ProcessorDesign>();
  useEffect(() => {
    if (answer && front) remember(answer.model, front.points);
  }, [answer, front]);
  const chart = useMemo(() => answer && front && processorFrontChart(front, unitsOf(answer.model)), [answer, front]);
  const chosen = front?.points.findLast((point) => point.processors <= chosenProcessors);
  const shown = pointed ?? chosen;
  useFigure(
    "The design's chart",
    firings &&
      shown &&
      (() => chartFigure({ model: firings.model, schedule: shown.schedule }, { colourOf: firings.colourOf })),
  );
  return (
    <AnalysisView
      run={run}
      controls={modes}
      status={
        front &&
        `${counted(front.points.length, "design")}, ${front.optimal ? "all" : "not all"} proved. ${whatScheduled(front)}`
      }
      options={<GoalOptionFields />}
      apply={{ title: "Save this schedule in the model", onApply: shown && (() => applyDesign(shown)) }}
      wayOn={<WaysOn />}
    >
      {() =>
        chart &&
        firings &&
        shown && (
          <>
            <div className="view-main">
              <Staircase
                {...chart}
                {...{ chosen, describe }}
                onPoint={setPointed}
                onChoose={(design) => design && changeSettings({ chosenProcessors: design.processors })}
              />
            </div>
            <section className="view-main method-column" aria-label="Design">
              <div className="row">
                <strong>{describe(shown)[0]}</strong>
                <span className="muted clipped grow">{describe(shown)[1]}</span>
                <Button look="outlined" onClick={() => openDesign(shown)}>
                  Open chart
                </Button>
              </div>
              <div className="view-main">
                <Picture
                  label="The design's chart"
                  draw={(width, height) =>
                    paintChart(layOutChart({ model: firings.model, schedule: shown.schedule }, width, height), {
                      colourOf: firings.colourOf,
                    })
                  }
                />
              </div>
            </section>
          </>
        )
      }
    </AnalysisView>
  );
}

import { type ReactNode, useEffect, useMemo, useState } from "react";
import { approximate } from "../../core/model/ratio";
import { paintChart } from "../../core/analyses/scheduling/figures/chart";
import { layOutChart } from "../../core/analyses/scheduling/figures/chart-layout";
import { whatScheduled } from "../../core/analyses/scheduling/sentences";
import type { ProcessorDesign } from "../../core/analyses/scheduling/processor-front/processor-front";
import { isFault } from "../../core/graph/faults";
import { counted } from "../../core/text/counts";
import { Staircase } from "../charts/Staircase";
import { ApplyButton } from "../controls/ApplyButton";
import { Button } from "../controls/Button";
import { Obstacle } from "../controls/Obstacle";
import { useAnalysis } from "../controls/use-analysis";
import { Current, Progress, View } from "../controls/View";
import { useFirings } from "./firings";
import { GoalOptions } from "./GoalFields";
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

export function StaircaseMode({ modes }: { readonly modes: ReactNode }): ReactNode {
  const { unfolding, timeLimit, processors } = useSettings((settings) => settings.goal);
  const run = useAnalysis("processor-front", useUnscheduled(), { unfolding, timeLimit, expand: true });
  const { answer } = run;
  const front = answer && !isFault(answer.result) ? answer.result : undefined;
  const firings = useFirings(answer?.model);
  const [wanted, setWanted] = useState(processors ?? Infinity);
  const [pointed, setPointed] = useState<ProcessorDesign>();
  useEffect(() => {
    if (answer && front) remember(answer.model, front.points);
  }, [answer, front]);
  const steps = useMemo(
    () =>
      front?.points.map((item) => ({
        item,
        x: item.processors,
        y: approximate(item.iterationPeriod),
        isProved: item.optimal,
      })) ?? [],
    [front],
  );
  const chosen = front?.points.findLast((point) => point.processors <= wanted);
  const shown = pointed ?? chosen;
  const toolbar = (
    <>
      {modes}
      <GoalOptions />
      <Progress
        run={run}
        text={
          front &&
          `${counted(front.points.length, "design")}, ${front.optimal ? "all" : "not all"} proved. ${whatScheduled(front)}`
        }
      />
    </>
  );
  if (!front || !firings || !shown) {
    return (
      <View toolbar={toolbar}>
        <Obstacle run={run} fault={answer && isFault(answer.result) ? answer.result : undefined}>
          <WaysOn />
        </Obstacle>
      </View>
    );
  }
  const bound = approximate(front.iterationBound);
  const apply = (): void => {
    saveSchedule("Apply schedule", shown.schedule);
    changeSettings({ mode: "chart" });
  };
  return (
    <View toolbar={toolbar}>
      <Current is={run.result !== undefined} className="view-body">
        <div className="view-main">
          <Staircase
            xTitle="Processors"
            yTitle="Period"
            {...{ steps, chosen, describe }}
            limit={bound > 0 ? { y: bound, label: `Iteration bound ${front.iterationBound}` } : undefined}
            onPoint={setPointed}
            onChoose={(design) => design && setWanted(design.processors)}
          />
        </div>
        <section className="view-main method-column" aria-label="Design">
          <div className="row">
            <strong>{describe(shown)[0]}</strong>
            <span className="muted clipped grow">{describe(shown)[1]}</span>
            <Button look="outlined" onClick={() => openDesign(shown)}>
              Open chart
            </Button>
            <ApplyButton title="Save this schedule in the model" onApply={apply} />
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
      </Current>
    </View>
  );
}

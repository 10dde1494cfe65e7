import { type ReactNode, useMemo } from "react";
import { isSingleRate } from "../../core/graph/single-rate";
import type { Model } from "../../core/model/model";
import { peekSection, withSection } from "../../core/model/section";
import { paintChart } from "../../core/analyses/scheduling/figures/chart";
import { layOutChart } from "../../core/analyses/scheduling/figures/chart-layout";
import { reachabilityFigure } from "../../core/analyses/scheduling/verify/reachability-figure";
import { SCHEDULE, SCHEDULING_SECTIONS } from "../../core/model/sections/scheduling";
import type { Verified } from "../../core/analyses/scheduling/verify/verify";
import { tryEdit } from "../../store/commands";
import { Button } from "../controls/Button";
import { Check, Segments } from "../controls/Choices";
import { BindInsteadButton, ExampleButton } from "../controls/Obstacle";
import { useAnalysis } from "../controls/use-analysis";
import { useSubjectInSteps } from "../controls/whole-steps";
import { Placeholder } from "../controls/View";
import { AnalysisView } from "../controls/AnalysisView";
import { Comparison, pairOf } from "./Comparison";
import { useFirings } from "./use-firings";
import { Picture } from "./Picture";
import { changeSettings, useSettings } from "./settings";
import { editSchedule, Verdict } from "./Verdict";

const itself = (id: string): string => id;

function Findings({
  model,
  result,
  answerKey,
}: {
  readonly model: Model;
  readonly result: Verified;
  readonly answerKey: string;
}): ReactNode {
  const firings = useFirings(model);
  const pair = useMemo(() => pairOf(model), [model]);
  const schedule = peekSection(model, SCHEDULE);
  const { violations, search } = result;
  return (
    <>
      {schedule && firings && (
        <div className="view-main two-periods">
          <Picture
            label="The schedule over two periods"
            draw={(width, height) =>
              paintChart(layOutChart({ model: firings.model, schedule, periods: 2 }, width, height), {
                colourOf: firings.colourOf,
                violations,
              })
            }
          />
        </div>
      )}
      {search && search.nodes > 0 && firings && (
        <div className="view-main">
          <Picture
            label="The markings that were reached"
            draw={(width, height) => reachabilityFigure(search.markings, firings.model.actors, width, height)}
          />
        </div>
      )}
      {pair && !search && (
        <div className="view-main">
          <Comparison pair={pair} result={result} />
        </div>
      )}
      {!schedule && !pair && <Placeholder title="The graph no longer matches its original" />}
      <Verdict
        {...{ model, result, pair, answerKey }}
        ownerOf={firings?.ownerOf ?? itself}
        isDrawn={isSingleRate(model)}
      />
    </>
  );
}

export default function VerifyView(): ReactNode {
  const { verifyMethod: method, retime } = useSettings();
  const subject = useSubjectInSteps();
  const sections = SCHEDULING_SECTIONS.filter(({ key }) => key in subject);
  const run = useAnalysis("verify", sections.length > 0 ? subject : undefined, { method, retime, expand: true });
  if (sections.length === 0) {
    return (
      <Placeholder
        title="Nothing to verify yet"
        text="Save or edit a schedule, or retime or unfold the graph. The verdict appears here, and follows every edit."
      >
        <Button look="primary" onClick={editSchedule}>
          Make a schedule
        </Button>
        <BindInsteadButton />
        <ExampleButton id="folded-chart" />
      </Placeholder>
    );
  }
  const controls = SCHEDULE.key in subject && (
    <>
      <Segments
        label="Method"
        options={[
          ["direct", "Direct"],
          ["petri", "Petri net"],
          ["petri-tree", "Petri net, as a tree"],
        ]}
        value={method}
        onChange={(verifyMethod) => changeSettings({ verifyMethod })}
      />
      <Check checked={retime} onChange={(checked) => changeSettings({ retime: checked })}>
        Allow a retiming
      </Check>
    </>
  );
  return (
    <AnalysisView
      run={run}
      controls={controls}
      wayOn={
        <>
          {sections.map((section) => (
            <Button
              key={section.key}
              look="outlined"
              onClick={() => tryEdit("Remove section", (model) => withSection(model, section, undefined))}
            >
              Remove the {section.key} section
            </Button>
          ))}
        </>
      }
    >
      {(result, model) => <Findings model={model} result={result} answerKey={run.answer?.key ?? ""} />}
    </AnalysisView>
  );
}

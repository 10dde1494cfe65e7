import { type ReactNode, useMemo } from "react";
import { type ChartedDesign, isSamePoint, matchFrontChart } from "../../core/analyses/hardware/match-front/chart";
import type { MatchFront } from "../../core/analyses/hardware/match-front/match-front";
import { whatMatchFrontShows } from "../../core/analyses/hardware/match-front/sentences";
import { withMatch } from "../../core/analyses/hardware/match/apply";
import { chosenImplementations, DESIGN_FIGURES } from "../../core/analyses/hardware/match/figures";
import { type MatchDesign, type MatchOptions, matchLp } from "../../core/analyses/hardware/match/match";
import { designText, whatMatchShows, whatProducedMatch } from "../../core/analyses/hardware/match/sentences";
import { hardwareInSteps } from "../../core/analyses/hardware/whole-steps";
import type { Model } from "../../core/model/model";
import { unitsOf } from "../../core/model/units";
import { timeText } from "../../core/text/quantities";
import { currentModel } from "../../store/document";
import { viewSettings } from "../../store/view-settings";
import { Staircase } from "../charts/Staircase";
import { AnalysisView, answerIn } from "../controls/AnalysisView";
import { Check } from "../controls/Choices";
import { useOverlay } from "../controls/pointing";
import { useSearch } from "../controls/use-analysis";
import { Current } from "../controls/View";
import { WholeField } from "../controls/WholeField";
import { useAnswerExports, useFigure } from "../export/offers";
import { ExportProgramButton, LibraryChoice, StepsField, useApply, WaysOn, WithPresetOffer } from "./controls";
import { NoAnswer } from "./NoAnswer";
import { RetimingAnimation } from "./RetimingAnimation";
import { useHardwareInSteps, useLibrary } from "./settings";

const { use: useQuestion, change } = viewSettings<MatchOptions>("match", () => ({}));

/** The design picked on the staircase. It is shown in place of the answer with this key, and of no other. */
const picked = viewSettings<{ readonly key?: string; readonly design?: ChartedDesign }>("match-front", () => ({}));

interface CostsProps {
  readonly front: MatchFront;
  readonly model: Model;
  readonly shown?: MatchDesign;
  readonly onChoose: (design: ChartedDesign | undefined) => void;
}

function Costs({ front, model, shown, onChoose }: CostsProps): ReactNode {
  const chart = useMemo(() => matchFrontChart(front, unitsOf(model)), [front, model]);
  return (
    <Staircase
      {...chart}
      chosen={[...chart.steps, ...(chart.markers ?? [])].find(({ item }) => isSamePoint(item, shown))?.item}
      describe={({ period, cost }) => [
        `Clock period ${timeText(period, unitsOf(model))}`,
        `Cost ${cost}`,
        "Click to load this design",
      ]}
      onPoint={() => undefined}
      onChoose={onChoose}
    />
  );
}

/** Exports the picked design's graph in place of the answer's. */
function usePickedFigure(
  { title, draw }: (typeof DESIGN_FIGURES)[number],
  options: MatchOptions | undefined,
  design: MatchDesign | undefined,
): void {
  useFigure(
    title,
    useMemo(
      () => options && design && (() => draw(hardwareInSteps(currentModel()), options, design)),
      [draw, options, design],
    ),
  );
}

export default function MatchView(): ReactNode {
  const subject = useHardwareInSteps();
  const question = { ...useQuestion(), library: useLibrary() };
  const { addLatency, maxTokens, library } = question;
  const run = useSearch("match", subject, question);
  const frontRun = useSearch("match-front", subject, { addLatency, maxTokens, library });
  useAnswerExports(frontRun);

  const latest = run.answer?.result;
  const result = answerIn<"match">(run.result);
  const front = frontRun.answer?.result.status === "ok" ? frontRun.answer.result : undefined;
  const pick = picked.use();
  const step = pick.key === run.answer?.key ? pick.design : undefined;
  const design = step ?? (latest?.status === "ok" ? latest : undefined);
  const current = result && design;
  const apply = useApply(
    "Apply the design",
    useMemo(() => current && ((model: Model) => withMatch(model, current)), [current]),
  );
  const { isApplied } = apply;
  useOverlay(
    useMemo(
      () =>
        current && {
          caption: `Preview: clock period ${current.period} at cost ${current.cost}`,
          tokens: current.tokens,
          lit: current.critical,
          notes: isApplied ? undefined : { actors: chosenImplementations(current) },
        },
      [current, isApplied],
    ),
  );
  const [retimedFigure, originalFigure] = DESIGN_FIGURES;
  usePickedFigure(retimedFigure, result?.question, step);
  usePickedFigure(originalFigure, result?.question, step);

  const runs = [run, frontRun];
  const bothRuns = {
    ...run,
    state: run.state === "done" && frontRun.state !== "refused" ? frontRun.state : run.state,
    stop: () => runs.forEach(({ stop }) => stop()),
    restart: () => runs.forEach(({ restart }) => restart()),
  };
  const units = unitsOf(subject);
  const sentences = [
    step ? `${designText(step, units)}, from the staircase.` : result && whatMatchShows(result, units),
    front && front.points.length > 1 && frontRun.result && whatMatchFrontShows(front),
    design && "Unlike the summary’s period, it must hold each chain without a token.",
  ];
  const toArrivalTimes = { label: "Use the program of arrival times", take: () => change({ method: "arrival" }) };
  const optional = (key: "period" | "maxCost" | "addLatency" | "maxTokens") => ({
    value: question[key],
    onChange: (value: number) => change({ [key]: value }),
    onClear: () => change({ [key]: undefined }),
  });
  const controls = (
    <>
      <StepsField
        kind={{ isPeriod: true, whole: "limit" }}
        label="Clock period at most"
        placeholder="shortest"
        least={0}
        {...optional("period")}
      />
      <WholeField label="Cost at most" placeholder="any" least={0} {...optional("maxCost")} />
      <LibraryChoice />
    </>
  );
  const options = (
    <>
      <div className="fields">
        <Check checked={question.retime ?? true} onChange={(retime) => change({ retime })}>
          Move tokens (retime)
        </Check>
        <Check
          checked={question.method === "paths"}
          onChange={(isOn) => change({ method: isOn ? "paths" : "arrival" })}
        >
          Use the paper’s program over paths
        </Check>
        <WholeField
          label="Added latency at most"
          hint="Samples by which the output may come later. Set the input and the output in the inspector"
          layout="above"
          placeholder="0"
          least={0}
          {...optional("addLatency")}
        />
        <WholeField
          label="Tokens on a channel at most"
          layout="above"
          placeholder="any"
          least={0}
          {...optional("maxTokens")}
        />
      </div>
      <ExportProgramButton write={result && (() => matchLp(subject, result))} />
    </>
  );
  return (
    <AnalysisView
      run={bothRuns}
      controls={controls}
      status={result && sentences.filter(Boolean).join(" ")}
      options={options}
      apply={{ ...apply, title: "Move the tokens, and give each actor its implementation" }}
      remedies={{ method: toArrivalTimes, maxTokens: toArrivalTimes }}
      wayOn={<WaysOn code={run.code} example="priced-lms" />}
    >
      {(answer, model) => (
        <WithPresetOffer
          preset="arithmetic"
          text="Each actor has just its own time, so there is nothing to choose, only to retime."
        >
          {design && (
            <RetimingAnimation
              model={model}
              options={answer.question}
              design={design}
              origin={whatProducedMatch(step ? { producedBy: step.producedBy ?? "none" } : answer)}
            />
          )}
          {!design && answer.status !== "ok" && (
            <NoAnswer
              status={answer.status}
              text={whatMatchShows(answer)}
              onLoosen={() => change({ period: undefined, maxCost: undefined, maxTokens: undefined })}
            />
          )}
          {front?.points.some(({ cost }) => cost > 0) && (
            // The frame dims everything while the answer is old, and dimming twice would hide the chart.
            <Current is={!result || frontRun.result !== undefined} className="view-main hardware-costs">
              <Costs
                front={front}
                model={subject}
                shown={design}
                onChoose={(chosen) => picked.change({ key: run.answer?.key, design: chosen })}
              />
            </Current>
          )}
        </WithPresetOffer>
      )}
    </AnalysisView>
  );
}

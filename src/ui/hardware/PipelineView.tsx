import { type ReactNode, useMemo } from "react";
import { withPipeline } from "../../core/analyses/hardware/pipeline/apply";
import {
  ITERATIONS_SHOWN,
  occupancyOf,
  pipelineChart,
  TRIALS_HEIGHT,
  trialShapes,
  wheelShapes,
} from "../../core/analyses/hardware/pipeline/figures";
import {
  type NoPipeline,
  type Pipeline,
  type PipelineOptions,
  pipelineLp,
} from "../../core/analyses/hardware/pipeline/pipeline";
import { indicesOf } from "../../core/graph/lists";
import {
  whatPipelineShows,
  whatProducedPipeline,
  whatProgramDid,
} from "../../core/analyses/hardware/pipeline/sentences";
import type { Model } from "../../core/model/model";
import { unitsOf } from "../../core/model/units";
import { counted } from "../../core/text/counts";
import { viewSettings } from "../../store/view-settings";
import { Shapes } from "../charts/Shapes";
import { AnalysisView, answerIn } from "../controls/AnalysisView";
import { Check } from "../controls/Choices";
import { useOverlay } from "../controls/pointing";
import { useSearch } from "../controls/use-analysis";
import { useSize } from "../controls/use-size";
import { WholeField } from "../controls/WholeField";
import { ExportProgramButton, LibraryChoice, StepsField, useApply, WaysOn, WithPresetOffer } from "./controls";
import { NoAnswer } from "./NoAnswer";
import { useHardwareInSteps, useLibrary } from "./settings";
import { UnitChart } from "./UnitChart";

const { use: useQuestion, change } = viewSettings<PipelineOptions>("pipeline", () => ({}));

function Pictures({ model, result }: { readonly model: Model; readonly result: Pipeline }): ReactNode {
  const occupancy = useMemo(() => occupancyOf(model, result), [model, result]);
  const chart = useMemo(() => pipelineChart(occupancy), [occupancy]);
  const [measure, { width, height }] = useSize();
  return (
    <>
      <UnitChart
        label="Gantt chart of the units"
        chart={chart}
        colours={indicesOf(ITERATIONS_SHOWN)}
        noun="Iteration"
      />
      <div className="view-main hardware-wheel">
        <div ref={measure} className="chart">
          <svg width={width} height={height} aria-label="One period, folded into a wheel">
            {width > 0 && <Shapes shapes={wheelShapes(occupancy, width, height)} />}
          </svg>
        </div>
      </div>
    </>
  );
}

const TRIALS_WIDTH = 230;

function PeriodsTried({ result }: { readonly result: Pipeline | NoPipeline }): ReactNode {
  const produced = whatProducedPipeline(result);
  const { program, steps = {} } = result.status === "ok" ? result : {};
  return (
    <section className="view-side stack hardware-search" aria-label="Search">
      <h2>Intervals tried</h2>
      <div
        className="hardware-trials"
        style={{ height: TRIALS_HEIGHT }}
        title="A dot is feasible, a cross infeasible, and a ring undecided"
      >
        <div className="chart">
          <svg width={TRIALS_WIDTH} height={TRIALS_HEIGHT} aria-label="The initiation intervals tried, and the bounds">
            <Shapes shapes={trialShapes(result, TRIALS_WIDTH)} />
          </svg>
        </div>
      </div>
      <p className="muted">
        An iteration starts in each interval. The summary’s period ignores units, vectors and loops.
      </p>
      {produced && <p>{produced}</p>}
      {Object.entries(steps).map(([loop, step]) => (
        <p key={loop}>
          A pass of {loop} starts every {counted(step, "time unit")}.
        </p>
      ))}
      {program && program.pairs > 0 && <p className="muted">{whatProgramDid(program)}</p>}
    </section>
  );
}

export default function PipelineView(): ReactNode {
  const subject = useHardwareInSteps();
  const question = { ...useQuestion(), library: useLibrary() };
  const run = useSearch("pipeline", subject, question);
  const result = answerIn<"pipeline">(run.result);
  const current = run.result?.status === "ok" ? run.result : undefined;
  useOverlay(
    useMemo(
      () =>
        current && {
          caption: "Preview: values wait on the marked channels",
          dashed: current.waiting,
          lit: { actors: [], channels: current.waiting },
        },
      [current],
    ),
  );
  const apply = useApply(
    "Apply the schedule",
    useMemo(() => current && ((model: Model) => withPipeline(model, current)), [current]),
  );

  const optional = (key: "period" | "maxPeriod" | "approximate") => ({
    value: question[key],
    onChange: (value: number) => change({ [key]: value }),
    onClear: () => change({ [key]: undefined }),
  });
  const controls = (
    <>
      <StepsField
        kind={{ isPeriod: true, whole: "exact" }}
        label="Initiation interval"
        placeholder="shortest"
        least={1}
        {...optional("period")}
      />
      <LibraryChoice />
      <Check checked={question.minStored ?? false} onChange={(minStored) => change({ minStored })}>
        Fewest waiting values
      </Check>
    </>
  );
  const options = (
    <>
      <div className="fields">
        <Check checked={question.method === "ilp"} onChange={(isOn) => change({ method: isOn ? "ilp" : undefined })}>
          Use the paper’s integer program
        </Check>
        <StepsField
          kind={{ isPeriod: true, whole: "limit" }}
          label="Interval at most"
          layout="above"
          placeholder="any"
          least={1}
          {...optional("maxPeriod")}
        />
        <WholeField
          label="Passes kept at a loop’s ends"
          hint="The passes between are merged, which is quicker but may miss the best interval"
          layout="above"
          placeholder="all"
          least={1}
          {...optional("approximate")}
        />
      </div>
      <ExportProgramButton write={result && (() => pipelineLp(subject, result))} />
    </>
  );
  return (
    <AnalysisView
      run={run}
      controls={controls}
      status={result && whatPipelineShows(result, unitsOf(subject))}
      options={options}
      apply={{ ...apply, title: "Give each actor its implementation, start and unit" }}
      wayOn={<WaysOn code={run.code} example="power-iteration" />}
    >
      {(answer, model) => (
        <WithPresetOffer
          preset="libraries"
          text="Each actor has hardware of its own, so only the cycles limit the interval."
        >
          {answer.status === "ok" ? (
            <Pictures model={model} result={answer} />
          ) : (
            <NoAnswer
              status={answer.status}
              text={whatPipelineShows(answer, unitsOf(model))}
              onLoosen={() => change({ period: undefined, maxPeriod: undefined, approximate: undefined })}
            />
          )}
          <PeriodsTried result={answer} />
        </WithPresetOffer>
      )}
    </AnalysisView>
  );
}

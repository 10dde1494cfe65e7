import { type ReactNode, useMemo } from "react";
import { withPipeline } from "../../core/analyses/hardware/apply";
import {
  ITERATIONS_SHOWN,
  occupancyOf,
  pipelineChart,
  TRIALS_HEIGHT,
  trialShapes,
  wheelShapes,
} from "../../core/analyses/hardware/pipeline/figures";
import { type NoPipeline, type Pipeline, pipelineLp } from "../../core/analyses/hardware/pipeline/pipeline";
import { indicesOf } from "../../core/graph/lists";
import {
  whatPipelineShows,
  whatProducedPipeline,
  whatProgramDid,
} from "../../core/analyses/hardware/pipeline/sentences";
import type { Model } from "../../core/model/model";
import { isFault } from "../../core/graph/faults";
import { counted } from "../../core/text/counts";
import { useSubject } from "../../store/document";
import { Shapes } from "../charts/Shapes";
import { Check } from "../controls/Choices";
import { useOverlay } from "../controls/pointing";
import { useAnalysis } from "../controls/use-analysis";
import { useSize } from "../controls/use-size";
import { Current, Progress, View } from "../controls/View";
import { ApplyResult, HardwareObstacle, LibraryChoice, Options, PresetOffer, WholeField } from "./controls";
import { NoAnswer } from "./NoAnswer";
import { useQuestion } from "./settings";
import { UnitChart } from "./UnitChart";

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

function Search({ result }: { readonly result: Pipeline | NoPipeline }): ReactNode {
  const produced = whatProducedPipeline(result);
  const { program, steps = {} } = result.status === "ok" ? result : {};
  return (
    <section className="view-side stack hardware-search" aria-label="Search">
      <h2>Periods tried</h2>
      <div
        className="hardware-trials"
        style={{ height: TRIALS_HEIGHT }}
        title="A dot is feasible, a cross infeasible, and a ring undecided"
      >
        <div className="chart">
          <svg width={TRIALS_WIDTH} height={TRIALS_HEIGHT} aria-label="The periods tried, and the bounds">
            <Shapes shapes={trialShapes(result, TRIALS_WIDTH)} />
          </svg>
        </div>
      </div>
      {produced && <p>{produced}</p>}
      {Object.entries(steps).map(([loop, step]) => (
        <p key={loop}>
          A pass of {loop} starts every {counted(step, "time unit")}.
        </p>
      ))}
      {program && program.pairs > 0 && <p className="muted">{whatProgramDid(program)}</p>}
      <p className="muted">The summary’s period ignores units, vectors and loops.</p>
    </section>
  );
}

export default function PipelineView(): ReactNode {
  const subject = useSubject();
  const [options, change] = useQuestion("pipeline");
  const run = useAnalysis("pipeline", subject, options);
  const { answer } = run;
  const result = answer && !isFault(answer.result) ? answer.result : undefined;
  const isCurrent = run.result !== undefined;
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
  const apply = useMemo(() => current && ((model: Model) => withPipeline(model, current)), [current]);

  const toolbar = (
    <>
      <WholeField
        label="Period"
        layout="inline"
        placeholder="shortest"
        least={1}
        value={options.period}
        onChange={(period) => change({ period })}
      />
      <LibraryChoice />
      <Check checked={options.minStored ?? false} onChange={(minStored) => change({ minStored })}>
        Fewest waiting values
      </Check>
      <Progress run={run} text={isCurrent && result ? whatPipelineShows(result) : undefined} />
      <Options lp={result && isCurrent ? () => pipelineLp(subject, result) : undefined}>
        <Check checked={options.method === "ilp"} onChange={(isOn) => change({ method: isOn ? "ilp" : undefined })}>
          Use the paper’s integer program
        </Check>
        <WholeField
          label="Period at most"
          placeholder="any"
          least={1}
          value={options.maxPeriod}
          onChange={(maxPeriod) => change({ maxPeriod })}
        />
        <WholeField
          label="Passes kept at a loop’s ends"
          hint="The passes between are merged, which is quicker but may miss the best period"
          placeholder="all"
          least={1}
          value={options.approximate}
          onChange={(approximate) => change({ approximate })}
        />
      </Options>
      <ApplyResult
        action="Apply the schedule"
        title="Give each actor its implementation, start and unit"
        change={apply}
      />
    </>
  );
  return (
    <View toolbar={toolbar}>
      {answer && result ? (
        <>
          <Current is={isCurrent} className="view-body">
            {result.status === "ok" ? (
              <Pictures model={answer.model} result={result} />
            ) : (
              <NoAnswer
                status={result.status}
                text={whatPipelineShows(result)}
                isCurrent
                onLoosen={() => change({ period: undefined, maxPeriod: undefined, approximate: undefined })}
              />
            )}
            <Search result={result} />
          </Current>
          <PresetOffer
            preset="libraries"
            text="Each actor has hardware of its own, so only the cycles limit the period."
          />
        </>
      ) : (
        <HardwareObstacle run={run} example="power-iteration" />
      )}
    </View>
  );
}

import "./storage.css";
import { type ReactNode, useMemo } from "react";
import { fillRow } from "../../core/figures/fill-rows";
import { withSubperiods } from "../../core/analyses/storage/fpga-buffers/subperiod-bands";
import { ganttRow, withIdleGaps } from "../../core/figures/gantt-rows";
import { timelineFigure } from "../../core/figures/timeline";
import { withoutPaces } from "../../core/graph/paces";
import { withCapacities, withoutCapacities } from "../../core/model/edits";
import { type ById, isSelfLoop, lookUp, type Model } from "../../core/model/model";
import { displayName } from "../../core/model/names";
import { overlapTest } from "../../core/model/overlap";
import { unitsOf } from "../../core/model/units";
import { withUnitTokens } from "../../core/analyses/storage/counting";
import type { FpgaBuffers } from "../../core/analyses/storage/fpga-buffers/fpga-buffers";
import type { PairReport } from "../../core/analyses/storage/fpga-buffers/two-actor-model";
import { whatSizesShow } from "../../core/analyses/storage/fpga-buffers/sentences";
import { onOwnHardware } from "../../core/analyses/storage/simplified-models";
import { counted } from "../../core/text/counts";
import { timeText } from "../../core/text/quantities";
import { useSubject } from "../../store/document";
import { aChannel, select, useSelection } from "../../store/selection";
import { viewSettings } from "../../store/view-settings";
import { Timeline, useZoom } from "../charts/Timeline";
import { AnalysisView, answerIn } from "../controls/AnalysisView";
import { Segments } from "../controls/Choices";
import { Obstacle } from "../controls/Obstacle";
import { useOverlay } from "../controls/pointing";
import { Thousands } from "../controls/Thousands";
import { useAnalysis, useSearch } from "../controls/use-analysis";
import { Current } from "../controls/View";
import { useRecording } from "../execution/use-recording";
import { useFigure } from "../export/offers";
import { CountingChoice } from "./CountingChoice";
import { FIFO_METHODS, type FifoMethod, FifoMethodTable } from "./FifoMethodTable";
import { useApplyCapacities } from "./use-apply-capacities";
import { useCounting } from "./use-counting";

interface FpgaSettings {
  readonly method: FifoMethod;
  /** Capacities set with the slider. They lapse when another answer is shown. */
  readonly tried?: { readonly over: FpgaBuffers; readonly capacities: ById<number> };
}

const settings = viewSettings<FpgaSettings>("fpga-buffers", () => ({ method: "tasm" }));

/** The least storage is only shown for comparison, so its search is kept short. */
const COMPARISON_SECONDS = 10;

function describePair({ saturated, gamma, delta }: PairReport): string {
  const alone = {
    source: "Alone, its producer never idles",
    sink: "Alone, its consumer never idles",
    neither: "A corner case: both ends idle in turn",
  }[saturated];
  return gamma === undefined
    ? `${alone}. It gets room for ${counted(delta ?? 0, "more firing")} (δ).`
    : `${alone}. That saves the room of ${counted(gamma, "read")} (γ).`;
}

interface ExplorerProps {
  readonly model: Model;
  readonly result: FpgaBuffers;
  readonly capacities: ById<number>;
  readonly least?: ById<number>;
  readonly onResize: (channel: string, capacity: number) => void;
  readonly children: ReactNode;
}

function Explorer({ model, result, capacities, least, onResize, children }: ExplorerProps): ReactNode {
  const channels = model.channels.filter((channel) => !isSelfLoop(channel));
  const selected = useSelection((selection) => selection.selected.channels);
  const id = (
    channels.find((channel) => selected.includes(channel.id)) ??
    channels.find((channel) => result.cornerCases.includes(channel.id)) ??
    channels.at(0)
  )?.id;
  const { run, recording } = useRecording(
    useMemo(() => withCapacities(onOwnHardware(withoutPaces(model)), capacities), [model, capacities]),
    "fpga",
  );
  const zoom = useZoom(recording?.execution);
  const rows = useMemo(() => {
    if (!recording) return [];
    const actors = recording.model.actors.map((actor, index) =>
      result.bottlenecks.includes(actor.id)
        ? withIdleGaps(ganttRow(recording, index, true), recording, index)
        : ganttRow(recording, index),
    );
    const channel = recording.model.channels.findIndex((candidate) => candidate.id === id);
    return channel < 0 ? actors : [withSubperiods(fillRow(recording, channel), recording, channel), ...actors];
  }, [recording, result, id]);
  useFigure("Gantt chart with these sizes", recording && (() => timelineFigure(rows, recording.execution)));

  const measured = run.result?.status === "inconsistent" ? undefined : run.result;
  const period = !measured ? "…" : measured.period ? timeText(measured.period, unitsOf(model)) : "deadlock";
  const pair = id === undefined ? undefined : lookUp(result.channels, id);
  return (
    <>
      <section className="view-side stack formulas" aria-label="Methods">
        {children}
      </section>
      <Current is={run.result !== undefined || !recording} className="view-main">
        {recording ? (
          <Timeline label="Gantt chart with these sizes" rows={rows} execution={recording.execution} zoom={zoom} />
        ) : (
          <Obstacle run={run} />
        )}
      </Current>
      {id !== undefined && (
        <section className="view-side stack narrow" aria-label="Channel">
          <label className="field">
            <span>Channel</span>
            <select value={id} onChange={(event) => select(aChannel(event.target.value))}>
              {channels.map((channel) => (
                <option key={channel.id} value={channel.id}>
                  {displayName(channel.id)}
                </option>
              ))}
            </select>
          </label>
          <input
            type="range"
            aria-label={`Capacity of ${displayName(id)}`}
            min={lookUp(least, id) ?? result.capacities[id]}
            max={2 * result.capacities[id]}
            value={capacities[id]}
            onChange={(event) => onResize(id, Number(event.target.value))}
          />
          <strong data-testid="tried">
            Capacity {capacities[id]}: period {period}
          </strong>
          {pair && <p className="muted">{describePair(pair)}</p>}
        </section>
      )}
    </>
  );
}

export default function FpgaView(): ReactNode {
  const subject = useSubject();
  const { weighted } = useCounting();
  const model = useMemo(() => withoutCapacities(weighted ? subject : withUnitTokens(subject)), [subject, weighted]);
  const mayOverlap = useMemo(() => subject.actors.some(overlapTest(subject)), [subject]);
  const { method: chosen, tried } = settings.use();
  const runs = {
    tasm: useAnalysis("fpga-buffers", model, { method: "tasm" }, "tasm"),
    untimed: useAnalysis("fpga-buffers", model, { method: "untimed" }, "untimed"),
    periodic: useAnalysis("fpga-buffers", model, { method: "periodic" }, "periodic"),
    exact: useSearch("fpga-buffers", model, { method: "exact" }, "exact"),
  };
  // A graph that the formulas cannot take goes straight to the exact search.
  const { remedy, message } = runs.tasm;
  const obstacle = remedy && "option" in remedy && remedy.option === "method" ? message : undefined;
  const method = obstacle ? "exact" : chosen;
  const run = runs[method];
  const result = answerIn<"fpga-buffers">(run.answer?.result);
  const isCurrent = result !== undefined && run.result !== undefined;
  const leastRun = useAnalysis(
    "min-buffers",
    result && !obstacle ? model : undefined,
    { timeLimit: COMPARISON_SECONDS },
    "fpga",
  ).result;
  const minimum = leastRun?.status === "ok" && !obstacle ? leastRun : undefined;

  const capacities = tried && tried.over === result ? tried.capacities : result?.capacities;
  useOverlay(
    useMemo(
      () =>
        result && isCurrent
          ? {
              capacities,
              lit: { actors: result.bottlenecks, channels: [] },
              caption: "Preview: the busiest actors are lit",
            }
          : undefined,
      [result, isCurrent, capacities],
    ),
  );

  const apply = useApplyCapacities(capacities);

  const controls = !obstacle && (
    <Segments
      label="Method"
      options={FIFO_METHODS}
      value={method}
      onChange={(next) => settings.change({ method: next })}
    />
  );
  return (
    <AnalysisView
      {...{ run, controls, apply }}
      options={<CountingChoice />}
      note={
        mayOverlap
          ? "Each actor runs one firing at a time here, so the period may be longer than in the summary."
          : undefined
      }
      status={result && whatSizesShow(result, model, weighted)}
    >
      {(answer, analysed) => (
        <Explorer
          model={analysed}
          result={answer}
          capacities={capacities ?? answer.capacities}
          least={minimum?.capacities}
          onResize={(id, capacity) =>
            settings.change({ tried: { over: answer, capacities: { ...capacities, [id]: capacity } } })
          }
        >
          {obstacle ? (
            <p data-testid="obstacle">{obstacle}</p>
          ) : (
            <FifoMethodTable {...{ runs, method, minimum, weighted }} units={unitsOf(analysed)} />
          )}
          <p className="muted">
            The target is <Thousands>{timeText(answer.targetPeriod, unitsOf(analysed))}</Thousands>,{" "}
            {answer.bottlenecks.length > 0 ? "the work of the busiest actor" : "which a cycle of the graph sets"}.
          </p>
        </Explorer>
      )}
    </AnalysisView>
  );
}

import "./storage.css";
import { type ReactNode, useMemo } from "react";
import { fillRow } from "../../core/figures/fill-rows";
import { withSubperiods } from "../../core/analyses/storage/fpga-buffers/subperiod-bands";
import { ganttRow, withIdleGaps } from "../../core/figures/gantt-rows";
import { timelineFigure } from "../../core/figures/timeline";
import { withCapacities, withoutCapacities } from "../../core/model/edits";
import { type ById, isSelfLoop, lookUp, type Model } from "../../core/model/model";
import { displayName } from "../../core/model/names";
import type { FpgaBuffers } from "../../core/analyses/storage/fpga-buffers/fpga-buffers";
import {
  FPGA_METHODS,
  type FpgaMethod,
  type PairReport,
} from "../../core/analyses/storage/fpga-buffers/two-actor-model";
import { whatFormulaShows } from "../../core/analyses/storage/fpga-buffers/sentences";
import { onOwnHardware } from "../../core/analyses/storage/simplified-models";
import { counted } from "../../core/text/counts";
import { useSubject } from "../../store/document";
import { aChannel, select, useSelection } from "../../store/selection";
import { viewSettings } from "../../store/view-settings";
import { showView } from "../../store/workspace";
import { Timeline, useZoom } from "../charts/Timeline";
import { AnalysisView, answerIn } from "../controls/AnalysisView";
import { Button } from "../controls/Button";
import { Segments } from "../controls/Choices";
import { ExampleButton, Obstacle } from "../controls/Obstacle";
import { useOverlay } from "../controls/pointing";
import { useAnalysis } from "../controls/use-analysis";
import { Current } from "../controls/View";
import { useRecording } from "../execution/use-recording";
import { useFigure } from "../export/offers";
import { METHOD_TITLES } from "./distributions";
import { useApplyCapacities } from "./use-apply-capacities";

interface FpgaSettings {
  readonly method: FpgaMethod;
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
    useMemo(() => withCapacities(onOwnHardware(model), capacities), [model, capacities]),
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

  const period = run.result && run.result.status !== "inconsistent" ? (run.result.period ?? "deadlock") : "…";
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
          <p className="muted">{describePair(result.channels[id])}</p>
        </section>
      )}
    </>
  );
}

export default function FpgaView(): ReactNode {
  const subject = useSubject();
  const model = useMemo(() => withoutCapacities(subject), [subject]);
  const { method, tried } = settings.use();
  const runs = {
    tasm: useAnalysis("fpga-buffers", model, { method: "tasm" }, "tasm"),
    untimed: useAnalysis("fpga-buffers", model, { method: "untimed" }, "untimed"),
    periodic: useAnalysis("fpga-buffers", model, { method: "periodic" }, "periodic"),
  };
  const run = runs[method];
  const result = answerIn<"fpga-buffers">(run.answer?.result);
  const isCurrent = result !== undefined && run.result !== undefined;
  const leastRun = useAnalysis(
    "min-buffers",
    result ? model : undefined,
    { timeLimit: COMPARISON_SECONDS },
    "fpga",
  ).result;
  const minimum = leastRun?.status === "ok" ? leastRun : undefined;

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

  const controls = (
    <Segments
      label="Method"
      options={FPGA_METHODS.map((name) => [name, METHOD_TITLES[name]] as const)}
      value={method}
      onChange={(next) => settings.change({ method: next })}
    />
  );
  const wayOn = (
    <>
      <Button look="primary" onClick={() => showView("pareto")}>
        Show the trade-off curve
      </Button>
      <ExampleButton id="fpga-chain" />
    </>
  );
  return (
    <AnalysisView {...{ run, controls, apply, wayOn }} status={result && whatFormulaShows(result)}>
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
          <table>
            <thead>
              <tr>
                <th>Method</th>
                <th className="number">Total</th>
                <th className="number">Period</th>
                <th
                  className="number"
                  title="The period if a producer also waits while an output holds the larger of its two rates in tokens"
                >
                  Throttled
                </th>
              </tr>
            </thead>
            <tbody>
              {FPGA_METHODS.map((name) => {
                const own = runs[name].result;
                const row = own?.status === "ok" ? own : undefined;
                return (
                  <tr key={name} className={name === method ? "chosen" : undefined}>
                    <td>{METHOD_TITLES[name]}</td>
                    <td className="number">{row?.total}</td>
                    <td className="number">
                      {row?.throughputOptimal === false ? (
                        <strong className="critical">{row.period}</strong>
                      ) : (
                        row?.period
                      )}
                    </td>
                    <td className="number muted">{row?.mstePeriod}</td>
                  </tr>
                );
              })}
              <tr>
                <td>{METHOD_TITLES.exact}</td>
                <td className="number">{minimum?.total}</td>
                <td className="number muted" colSpan={2}>
                  avoids deadlock
                </td>
              </tr>
            </tbody>
          </table>
          <p className="muted">
            The target is {answer.targetPeriod}, the work of the busiest actor. No actor overlaps itself here.
          </p>
        </Explorer>
      )}
    </AnalysisView>
  );
}

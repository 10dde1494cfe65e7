import "./storage.css";
import { type ReactNode, useMemo, useState } from "react";
import { fillRow } from "../../core/figures/fill-rows";
import { withSubperiods } from "../../core/analyses/storage/fpga-buffers/subperiod-bands";
import { ganttRow, withIdleGaps } from "../../core/figures/gantt-rows";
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
import { isFault } from "../../core/graph/faults";
import { counted } from "../../core/text/counts";
import { useSubject } from "../../store/document";
import { aChannel, select, useSelection } from "../../store/selection";
import { showView } from "../../store/workspace";
import { Timeline, useZoom } from "../charts/Timeline";
import { Button } from "../controls/Button";
import { Segments } from "../controls/Choices";
import { ExampleButton, Obstacle } from "../controls/Obstacle";
import { useOverlay } from "../controls/pointing";
import { useAnalysis } from "../controls/use-analysis";
import { Current, Progress, View } from "../controls/View";
import { useRecording } from "../execution/use-recording";
import { ApplyCapacities } from "./ApplyCapacities";
import { METHOD_TITLES } from "./distributions";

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
  const [method, setMethod] = useState<FpgaMethod>("tasm");
  const runs = {
    tasm: useAnalysis("fpga-buffers", model, { method: "tasm" }, "tasm"),
    untimed: useAnalysis("fpga-buffers", model, { method: "untimed" }, "untimed"),
    periodic: useAnalysis("fpga-buffers", model, { method: "periodic" }, "periodic"),
  };
  const run = runs[method];
  const { answer } = run;
  const result = answer && !isFault(answer.result) ? answer.result : undefined;
  const isCurrent = result !== undefined && run.result !== undefined;
  const leastRun = useAnalysis("min-buffers", result ? model : undefined, { timeLimit: 10 }, "fpga").result;
  const minimum = leastRun?.status === "ok" ? leastRun : undefined;

  const [tried, setTried] = useState<{ over: FpgaBuffers; capacities: ById<number> }>();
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

  const toolbar = (
    <>
      <Segments
        label="Method"
        options={FPGA_METHODS.map((name) => [name, METHOD_TITLES[name]] as const)}
        value={method}
        onChange={setMethod}
      />
      <Progress run={run} text={isCurrent ? whatFormulaShows(result) : undefined} />
      <ApplyCapacities capacities={isCurrent ? capacities : undefined} />
    </>
  );
  if (!answer || !result || !capacities) {
    return (
      <View toolbar={toolbar}>
        <Obstacle run={run} fault={answer && isFault(answer.result) ? answer.result : undefined}>
          <Button look="primary" onClick={() => showView("pareto")}>
            Show the trade-off curve
          </Button>
          <ExampleButton id="fpga-chain" />
        </Obstacle>
      </View>
    );
  }
  return (
    <View toolbar={toolbar}>
      <Current is={isCurrent} className="view-body">
        <Explorer
          model={answer.model}
          result={result}
          capacities={capacities}
          least={minimum?.capacities}
          onResize={(id, capacity) => setTried({ over: result, capacities: { ...capacities, [id]: capacity } })}
        >
          <table>
            <thead>
              <tr>
                <th>Method</th>
                <th className="number">Total</th>
                <th className="number">Period</th>
                <th className="number" title="The period if a producer also waits while its output is well stocked">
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
            The target is {result.targetPeriod}, the work of the busiest actor. No actor overlaps itself here.
          </p>
        </Explorer>
      </Current>
    </View>
  );
}

import { Timer } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { fillRow } from "../../core/figures/fill-rows";
import { ganttRow, type Recording } from "../../core/figures/gantt-rows";
import { type TimelineRow, timeText } from "../../core/figures/timeline";
import { isSelfLoop } from "../../core/model/model";
import { type Execution, MOST_RECORDED_FIRINGS } from "../../core/graph/execution";
import { counted } from "../../core/text/counts";
import type { Critical } from "../../core/analyses/throughput/throughput/throughput";
import { useSubject } from "../../store/document";
import { useIsHidden } from "../../store/rules";
import { Timeline, useZoom, ZoomButtons } from "../charts/Timeline";
import { Flyout } from "../controls/Flyout";
import { ExampleButton, FAULT_TITLES, Obstacle } from "../controls/Obstacle";
import { WholeField } from "../controls/WholeField";
import { useThroughput } from "../controls/use-analysis";
import { Current, Placeholder, Progress, View } from "../controls/View";
import { LatencyForm } from "./LatencyForm";
import { useRecording } from "./use-recording";

function describe(execution: Execution): string {
  const { status, truncated, periodic, horizon, period, actors } = execution;
  const firings = counted(
    actors.reduce((total, { starts }) => total + starts.length, 0),
    "firing",
  );
  if (truncated)
    return `Only the first ${counted(MOST_RECORDED_FIRINGS, "firing")} are shown, up to time ${timeText(horizon, execution)}.`;
  if (status === "deadlock")
    return `${firings}. ${execution.stuckAt === undefined ? "Some actors deadlock, and others run on." : "Then nothing can fire."}`;
  if (period === "0") return `${firings}. Nothing keeps later iterations from starting at the same time.`;
  if (!periodic) return `${firings}. The transient is longer than can be shown.`;
  return `${firings}. Periodic from ${periodic.from === 0 ? "the start" : `time ${timeText(periodic.from, execution)}`}.`;
}

interface ExecutionViewProps {
  readonly label: string;
  readonly rowsOf: (recording: Recording, critical: Critical | undefined) => TimelineRow[];
  readonly whenEmpty: string;
}

function ExecutionView({ label, rowsOf, whenEmpty }: ExecutionViewProps): ReactNode {
  const [iterations, setIterations] = useState<number>();
  const { run, recording } = useRecording(useSubject(), "", iterations);
  const { result: throughput, answer } = useThroughput();
  // The answer that belongs to the recording, so that a chart about to be replaced is not painted again.
  const [critical, setCritical] = useState<Critical>();
  const hidesCause = useIsHidden("cause");
  const latest = answer?.result.status === "ok" && !hidesCause ? answer.result.critical : undefined;
  if (run.result && critical !== latest) setCritical(latest);
  const rows = useMemo(() => recording && rowsOf(recording, critical), [recording, critical, rowsOf]);
  const zoom = useZoom(recording?.execution);
  if (hidesCause && throughput?.status === "inconsistent") return <Placeholder title={FAULT_TITLES.inconsistent} />;
  if (!recording || !rows)
    return (
      <View>
        <Obstacle run={run} fault={run.answer?.result.status === "inconsistent" ? run.answer.result : undefined} />
      </View>
    );
  if (
    !hidesCause &&
    throughput?.status === "deadlock" &&
    recording.execution.actors.every(({ starts }) => starts.length === 0)
  ) {
    return (
      <View>
        <Obstacle run={run} fault={throughput} />
      </View>
    );
  }
  if (rows.length === 0)
    return (
      <Placeholder title={whenEmpty}>
        <ExampleButton id="chain" />
      </Placeholder>
    );

  const toolbar = (
    <>
      <Progress run={run} text={run.result && describe(recording.execution)} />
      <WholeField
        label="Iterations"
        placeholder="auto"
        value={iterations}
        least={1}
        most={1_000_000}
        onChange={setIterations}
        onClear={() => setIterations(undefined)}
      />
      <Flyout icon={Timer} title="Latency">
        <LatencyForm />
      </Flyout>
      <ZoomButtons zoom={zoom} />
    </>
  );
  return (
    <View toolbar={toolbar}>
      <Current is={run.result !== undefined} className="view-main">
        <Timeline label={label} rows={rows} execution={recording.execution} zoom={zoom} />
      </Current>
    </View>
  );
}

function ganttRows(recording: Recording, critical: Critical | undefined): TimelineRow[] {
  const lit = new Set(critical?.actors);
  return recording.model.actors.map(({ id }, actor) => ganttRow(recording, actor, lit.has(id)));
}

function fillRows(recording: Recording, critical: Critical | undefined): TimelineRow[] {
  const lit = new Set(critical?.room);
  return recording.model.channels.flatMap((channel, index) =>
    isSelfLoop(channel) ? [] : fillRow(recording, index, lit.has(channel.id)),
  );
}

export const GanttView = (): ReactNode => (
  <ExecutionView label="Gantt chart" rowsOf={ganttRows} whenEmpty="No actors yet" />
);

export const FillView = (): ReactNode => (
  <ExecutionView label="Fill levels" rowsOf={fillRows} whenEmpty="Join two actors with a channel to see how it fills" />
);

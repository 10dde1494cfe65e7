import { Timer } from "lucide-react";
import { lazy, type ReactNode, useMemo, useState } from "react";
import { type ChartRows, fillRows, ganttRows } from "../../core/analyses/throughput/execution/charts";
import { timeText } from "../../core/figures/timeline";
import { MOST_RECORDED_FIRINGS } from "../../core/model/limits";
import type { Execution } from "../../core/graph/execution";
import { hasPaces } from "../../core/model/model";
import { counted } from "../../core/text/counts";
import type { Critical } from "../../core/analyses/throughput/throughput/throughput";
import { useSubject } from "../../store/document";
import { viewSettings } from "../../store/view-settings";
import { useIsHidden } from "../../store/rules";
import { Timeline, useZoom, ZoomButtons } from "../charts/Timeline";
import { Guard } from "../controls/Guard";
import { AnalysisView } from "../controls/AnalysisView";
import { Flyout } from "../controls/Flyout";
import { ExampleButton, FAULT_TITLES, Obstacle } from "../controls/Obstacle";
import { WholeField } from "../controls/WholeField";
import { useAnalysis, useThroughput } from "../controls/use-analysis";
import { Placeholder, View } from "../controls/View";
import { useRecording } from "./use-recording";

const LatencyForm = lazy(() => import("./LatencyForm"));

/** Both charts show the same run. Without a number, it lasts until the periodic phase has shown twice. */
const settings = viewSettings("execution", (): { iterations?: number } => ({}));

const DEADLINES = " A triangle marks a deadline that is met, and a cross one that is missed.";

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
  readonly rowsOf: ChartRows;
  readonly whenEmpty: string;
}

function ExecutionView({ label, rowsOf, whenEmpty }: ExecutionViewProps): ReactNode {
  const { iterations } = settings.use();
  const { run, recording } = useRecording(useSubject(), "", iterations);
  const { result: throughput, answer } = useThroughput();
  // The answer that belongs to the recording, so that a chart about to be replaced is not painted again.
  const [critical, setCritical] = useState<Critical>();
  const hidesCause = useIsHidden("cause");
  const latest = answer?.result.status === "ok" && !hidesCause ? answer.result.critical : undefined;
  if (run.result && critical !== latest) setCritical(latest);
  const paced = recording && hasPaces(recording.model) ? recording.model : undefined;
  const paces = useAnalysis("real-time", paced, {}, "deadlines").result;
  const starts = paces?.status === "ok" ? paces.starts : undefined;
  const rows = useMemo(() => recording && rowsOf(recording, critical, starts), [recording, critical, starts, rowsOf]);
  const zoom = useZoom(recording?.execution);
  if (hidesCause && throughput?.status === "inconsistent") return <Placeholder title={FAULT_TITLES.inconsistent} />;
  if (
    !hidesCause &&
    throughput?.status === "deadlock" &&
    recording?.execution.actors.every(({ starts }) => starts.length === 0)
  ) {
    return (
      <View>
        <Obstacle run={run} fault={throughput} />
      </View>
    );
  }
  if (rows?.length === 0)
    return (
      <Placeholder title={whenEmpty}>
        <ExampleButton id="chain" />
      </Placeholder>
    );

  const controls = (
    <>
      <WholeField
        label="Iterations"
        placeholder="auto"
        value={iterations}
        least={1}
        most={1_000_000}
        onChange={(count) => settings.change({ iterations: count })}
        onClear={() => settings.change({ iterations: undefined })}
      />
      <Flyout icon={Timer} title="Latency">
        <Guard>
          <LatencyForm />
        </Guard>
      </Flyout>
      <ZoomButtons zoom={zoom} />
    </>
  );
  return (
    <AnalysisView
      run={run}
      controls={controls}
      status={recording && describe(recording.execution) + (paced && rowsOf === ganttRows ? DEADLINES : "")}
    >
      {(execution) => (
        <div className="view-main">
          {rows && <Timeline label={label} rows={rows} execution={execution} zoom={zoom} />}
        </div>
      )}
    </AnalysisView>
  );
}

export const GanttView = (): ReactNode => (
  <ExecutionView label="Gantt chart" rowsOf={ganttRows} whenEmpty="No actors yet" />
);

export const FillView = (): ReactNode => (
  <ExecutionView label="Fill levels" rowsOf={fillRows} whenEmpty="Join two actors with a channel to see how it fills" />
);

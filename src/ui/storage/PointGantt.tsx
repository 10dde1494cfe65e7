import { type ReactNode, useMemo } from "react";
import { ganttRow } from "../../core/figures/gantt-rows";
import { timelineFigure } from "../../core/figures/timeline";
import { withCapacities } from "../../core/model/edits";
import type { ById, Model } from "../../core/model/model";
import { Timeline, useZoom } from "../charts/Timeline";
import { Obstacle } from "../controls/Obstacle";
import { Current } from "../controls/View";
import { useRecording } from "../execution/use-recording";
import { useFigure } from "../export/offers";

export function PointGantt({
  model,
  capacities,
}: {
  readonly model: Model;
  readonly capacities: ById<number>;
}): ReactNode {
  const { run, recording } = useRecording(
    useMemo(() => withCapacities(model, capacities), [model, capacities]),
    "design",
  );
  const rows = useMemo(() => recording?.model.actors.map((_, actor) => ganttRow(recording, actor)), [recording]);
  useFigure("Gantt chart of the chosen point", recording && rows && (() => timelineFigure(rows, recording.execution)));
  const zoom = useZoom(recording?.execution);
  return (
    <Current is={run.result !== undefined || !rows} className="view-main">
      {recording && rows ? (
        <Timeline label="Gantt chart of the chosen point" rows={rows} execution={recording.execution} zoom={zoom} />
      ) : (
        <Obstacle run={run} />
      )}
    </Current>
  );
}

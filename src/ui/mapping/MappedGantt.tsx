import { type ReactNode, useMemo } from "react";
import { processorRows } from "../../core/analyses/mapping/figures/processor-rows";
import { firstIterations, mappedModel } from "../../core/analyses/mapping/figures/mapped-gantt";
import { MAPPING, type Mapping } from "../../core/model/sections/mapping";
import type { Model } from "../../core/model/model";
import { peekSection, withSection } from "../../core/model/section";
import { timelineFigure } from "../../core/figures/timeline";
import { Timeline, useZoom } from "../charts/Timeline";
import { Obstacle } from "../controls/Obstacle";
import { Current } from "../controls/View";
import { useRecording } from "../execution/use-recording";
import { useFigure } from "../export/offers";
import type { Firings } from "../controls/firings";

interface MappedGanttProps {
  readonly firings: Firings;
  /** In place of the firings' own graph: the same with other channels or sections. */
  readonly model?: Model;
  readonly mapping: Mapping;
  /** Shows only so many iterations, and not what repeats. */
  readonly iterations?: number;
}

/** The self-timed run of a mapping that can run, with a row for each processor. */
export function MappedGantt({ firings, model = firings.model, mapping, iterations }: MappedGanttProps): ReactNode {
  // The model holds the mapping, so that a recording is always drawn with the one that it was made for.
  const platform = useMemo(() => withSection(mappedModel(model, mapping), MAPPING, mapping), [model, mapping]);
  const { run, recording: whole } = useRecording(platform, "mapped", iterations);
  const recording = useMemo(
    () => whole && { ...whole, execution: firstIterations(whole.execution, iterations) },
    [whole, iterations],
  );
  const rows = useMemo(
    () =>
      recording &&
      processorRows(recording, peekSection(recording.model, MAPPING) ?? []).map((row) => ({
        ...row,
        subject: firings.onCanvas(row.subject),
      })),
    [recording, firings],
  );
  useFigure("Gantt chart", recording && rows && (() => timelineFigure(rows, recording.execution)));
  const zoom = useZoom(recording?.execution);
  return (
    <Current is={run.result !== undefined || !rows} className="view-main">
      {recording && rows ? (
        <Timeline label="Gantt chart of the processors" rows={rows} execution={recording.execution} zoom={zoom} />
      ) : (
        <Obstacle run={run} />
      )}
      {recording && iterations && (
        <h3 className="chart-title">{iterations === 1 ? "First iteration" : `First ${iterations} iterations`}</h3>
      )}
    </Current>
  );
}

import type { ReactNode } from "react";
import { seriesColour } from "../../core/figures/shapes";
import type { UnitTimeline } from "../../core/analyses/hardware/unit-chart";
import { Timeline, useZoom } from "../charts/Timeline";

interface UnitChartProps {
  readonly label: string;
  readonly chart: UnitTimeline;
  /** The colours in use, by their numbers, and what one of them stands for. */
  readonly colours: readonly number[];
  readonly noun: string;
}

export function UnitChart({ label, chart: { rows, execution }, colours, noun }: UnitChartProps): ReactNode {
  const zoom = useZoom(execution);
  return (
    <div className="view-main">
      <Timeline {...{ label, rows, execution, zoom }} />
      <div className="row muted hardware-legend">
        {colours.map((colour) => (
          <span key={colour} className="row">
            <span className="swatch" style={{ background: seriesColour(colour) }} />
            {noun} {colour + 1}
          </span>
        ))}
      </div>
    </div>
  );
}

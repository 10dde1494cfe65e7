import "../charts/charts.css";
import { type KeyboardEvent, type PointerEvent, type ReactNode, useMemo } from "react";
import { drawSweep, type SweepChart } from "../../core/figures/sweep-chart";
import { Shapes } from "../charts/Shapes";
import { useSize } from "../controls/use-size";
import { localPoint } from "../shell/local-point";

const LEAST_PANEL_WIDTH = 190;

interface SweepPlotProps {
  readonly chart: SweepChart;
  /** The combination that is ringed. */
  readonly shown?: number;
  readonly onPoint: (cell: number | undefined) => void;
  readonly onChoose: (cell: number | undefined) => void;
}

export function SweepPlot({ chart, shown, onPoint, onChoose }: SweepPlotProps): ReactNode {
  const [measure, { width, height }] = useSize();
  const { drawn, picture } = useMemo(() => {
    const columns = Math.max(1, Math.min(chart.panels.length, Math.floor(width / LEAST_PANEL_WIDTH)));
    const sweep = width > 0 ? drawSweep(chart, width, height, columns) : undefined;
    return { drawn: sweep, picture: sweep && <Shapes shapes={sweep.shapes} /> };
  }, [chart, width, height]);
  const cellAt = (event: PointerEvent): number | undefined => drawn?.cellAt(localPoint(event, event.currentTarget));
  const onKeyDown = (event: KeyboardEvent): void => {
    const across = chart.axes.at(1)?.values.length ?? 1;
    const step = { ArrowLeft: -across, ArrowRight: across, ArrowDown: -1, ArrowUp: 1 }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    const next = shown === undefined ? 0 : shown + step;
    onPoint(undefined);
    if (next >= 0 && next < chart.panels[0].cells.length) onChoose(next);
  };
  return (
    <div
      ref={measure}
      className="chart"
      role="application"
      aria-label="Sweep. The arrow keys choose a point."
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <svg
        width={width}
        height={height}
        onPointerMove={(event) => onPoint(cellAt(event))}
        onPointerLeave={() => onPoint(undefined)}
        onPointerUp={(event) => onChoose(cellAt(event))}
      >
        {picture}
        {drawn && shown !== undefined && <Shapes shapes={[drawn.highlight(shown)]} />}
      </svg>
    </div>
  );
}

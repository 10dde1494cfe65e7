// The one chart for trade-offs: what the best design achieves against what it costs.
import "./charts.css";
import { type KeyboardEvent, memo, type ReactNode, useMemo, useState } from "react";
import { Area, ComposedChart, XAxis, YAxis } from "recharts";
import { staircaseAxes } from "../../core/figures/staircase-axes";
import { thinned } from "../../core/figures/staircase-marks";
import type { Point } from "../../core/model/model";
import { type Size, useSize } from "../controls/use-size";
import { useStages } from "../controls/use-stages";
import { CHART_MARGIN, horizontalAxis, verticalAxis } from "./axes";
import { GridLines } from "./GridLines";
import { StairMarks, type StairMarksProps } from "./StairMarks";
import type { StaircaseProps } from "./stairs";
import { Tooltip } from "./Tooltip";

function PlotOf<Item>({
  size,
  ...props
}: StaircaseProps<Item> & Pick<StairMarksProps<Item>, "onHover"> & { readonly size: Size }): ReactNode {
  const { steps, curves, xTitle, yTitle } = props;
  const axes = staircaseAxes(props, size.width, size.height);
  const [[left, right], [bottom, top]] = [axes.x.domain, axes.y.domain];
  // Recharts starts afresh on new data, so the outline must outlast a change of the chosen point.
  const outline = useMemo(() => {
    const inPixels = steps.map(({ x, y }) => ({
      x: (x * size.width) / (right - left),
      y: (y * size.height) / (top - bottom),
      step: { x, y },
    }));
    const visible = thinned(inPixels, 1).map(({ step }) => step);
    return [{ x: steps[0].x, y: bottom }, ...visible, { x: right, y: steps[steps.length - 1].y }];
  }, [steps, left, right, bottom, top, size]);
  // Recharts sets itself up in one long task. A piece at a time keeps the page responsive.
  const stage = useStages(3);
  return (
    <ComposedChart
      {...size}
      style={{ visibility: stage > 2 ? "visible" : "hidden" }}
      data={outline}
      margin={CHART_MARGIN}
      accessibilityLayer={false}
    >
      {stage > 0 && <XAxis dataKey="x" {...horizontalAxis(xTitle, axes.x.domain, axes.x.ticks)} />}
      {stage > 1 && <YAxis {...verticalAxis(yTitle, axes.y.domain, axes.y.ticks)} />}
      {stage > 2 && (
        <>
          <GridLines {...axes.y} />
          <Area
            dataKey="y"
            type="stepAfter"
            baseValue={bottom}
            stroke={curves ? "none" : "var(--accent)"}
            strokeWidth={2}
            fill={curves ? "none" : "var(--accent)"}
            fillOpacity={0.09}
            isAnimationActive={false}
            activeDot={false}
          />
          <StairMarks {...props} axes={axes} />
        </>
      )}
    </ComposedChart>
  );
}

// `memo` forgets type parameters.
const Plot = memo(PlotOf) as typeof PlotOf;

/** Needs at least one step. Keep its props steady, so that pointing redraws only the tooltip. */
export function Staircase<Item>(props: StaircaseProps<Item>): ReactNode {
  const { steps, chosen, describe, onPoint, onChoose, xTitle, yTitle } = props;
  const [measure, size] = useSize();
  const [hovered, setHovered] = useState<Point & { item: Item }>();
  const onHover = useMemo(
    () => (next: typeof hovered) => {
      setHovered((old) => (old?.item === next?.item ? old : next));
      onPoint?.(next?.item);
    },
    [onPoint],
  );
  const plot = size.width > 0 && size.height > 0 && <Plot {...props} size={size} onHover={onHover} />;
  if (!onChoose)
    return (
      <figure ref={measure} className="chart" aria-label={`${yTitle} against ${xTitle}`}>
        {plot}
      </figure>
    );
  const onKeyDown = (event: KeyboardEvent): void => {
    const at = steps.findIndex(({ item }) => item === chosen);
    const next = {
      ArrowLeft: Math.max(0, at - 1),
      ArrowRight: Math.min(steps.length - 1, at + 1),
      Home: 0,
      End: steps.length - 1,
    }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    onChoose(steps[next].item);
  };
  return (
    <div
      ref={measure}
      className="chart"
      role="application"
      aria-label={`${yTitle} against ${xTitle}. The arrow keys choose a point.`}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      {plot}
      {hovered && describe && <Tooltip at={hovered} within={size} lines={describe(hovered.item)} />}
    </div>
  );
}

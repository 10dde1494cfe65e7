// The one chart for trade-offs: what the best design achieves against what it costs.
import "./charts.css";
import { type KeyboardEvent, memo, type ReactNode, useMemo, useState } from "react";
import { Area, ComposedChart, XAxis, YAxis } from "recharts";
import { ticksBetween } from "../../core/figures/shapes";
import type { Point } from "../../core/model/model";
import { type Size, useSize } from "../controls/use-size";
import { useStages } from "../controls/use-stages";
import { CHART_MARGIN, horizontalAxis, verticalAxis } from "./axes";
import { GridLines } from "./GridLines";
import { StairMarks, type StairMarksProps } from "./StairMarks";
import { domainOf, type StaircaseProps, thinned } from "./stairs";
import { Tooltip } from "./Tooltip";

function PlotOf<Item>({
  size,
  ...props
}: StaircaseProps<Item> & Pick<StairMarksProps<Item>, "onHover"> & { readonly size: Size }): ReactNode {
  const { steps, curves, isCount, markers, pinned, limit, xTitle, yTitle } = props;
  const { xDomain, yDomain, outline } = useMemo(() => {
    const curve = [...steps, ...(pinned ?? [])];
    const xs = domainOf(
      curve.map(({ x }) => x),
      markers?.map(({ x }) => x) ?? [],
      0.05,
      curves ? 0.25 : 0.1,
      8,
    );
    const ys = domainOf(
      [...curve, ...(limit ? [limit] : [])].map(({ y }) => y),
      markers?.map(({ y }) => y) ?? [],
      0.2,
      0.14,
      isCount ? 4 : 0,
    );
    const [first, last] = [steps[0], steps[steps.length - 1]];
    const perPixel = steps.map(({ x, y }) => ({
      x: (x * size.width) / (xs[1] - xs[0]),
      y: (y * size.height) / (ys[1] - ys[0]),
      step: { x, y },
    }));
    return {
      xDomain: xs,
      yDomain: ys,
      outline: [{ x: first.x, y: ys[0] }, ...thinned(perPixel, 1).map(({ step }) => step), { x: xs[1], y: last.y }],
    };
  }, [steps, curves, isCount, markers, pinned, limit, size]);
  // Recharts sets itself up in one long task. A piece at a time keeps the page responsive.
  const stage = useStages(3);
  const yTicks = ticksBetween(...yDomain, size.height / 42, isCount ? 1 : 0);
  return (
    <ComposedChart
      {...size}
      style={{ visibility: stage > 2 ? "visible" : "hidden" }}
      data={outline}
      margin={CHART_MARGIN}
      accessibilityLayer={false}
    >
      {stage > 0 && (
        <XAxis dataKey="x" {...horizontalAxis(xTitle, xDomain, ticksBetween(...xDomain, size.width / 80, 1))} />
      )}
      {stage > 1 && <YAxis {...verticalAxis(yTitle, yDomain, yTicks)} />}
      {stage > 2 && (
        <>
          <GridLines domain={yDomain} ticks={yTicks} />
          <Area
            dataKey="y"
            type="stepAfter"
            baseValue={yDomain[0]}
            stroke={curves ? "none" : "var(--accent)"}
            strokeWidth={2}
            fill={curves ? "none" : "var(--accent)"}
            fillOpacity={0.09}
            isAnimationActive={false}
            activeDot={false}
          />
          <StairMarks {...props} xDomain={xDomain} yDomain={yDomain} />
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
      onPoint(next?.item);
    },
    [onPoint],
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
      {size.width > 0 && size.height > 0 && <Plot {...props} size={size} onHover={onHover} />}
      {hovered && <Tooltip at={hovered} within={size} lines={describe(hovered.item)} />}
    </div>
  );
}

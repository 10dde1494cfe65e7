// The one chart for trade-offs: what the best design achieves against what it costs.
import "./charts.css";
import { type KeyboardEvent, memo, type PointerEvent, type ReactNode, useMemo, useState } from "react";
import { Area, ComposedChart, usePlotArea, XAxis, YAxis, ZIndexLayer } from "recharts";
import { type Box, boxAt, distance, overlaps } from "../../core/figures/plane";
import { ticksBetween } from "../../core/figures/shapes";
import { textWidth } from "../../core/figures/text";
import type { Point } from "../../core/model/model";
import { type Size, useSize } from "../controls/use-size";
import { useStages } from "../controls/use-stages";
import { CHART_MARGIN, horizontalAxis, verticalAxis } from "./axes";
import { GridLines } from "./GridLines";
import { type CurvePoint, type CurveStyle, dots, StairCurves } from "./StairCurves";
import { Tooltip } from "./Tooltip";

export interface Step<Item> extends CurvePoint {
  readonly item: Item;
  readonly isProved: boolean;
}

/** A design that is not on the staircase. */
export interface Marker<Item> extends Point {
  readonly item: Item;
  readonly label: string;
  readonly isOwn?: boolean;
}

export interface Level {
  readonly y: number;
  readonly label: string;
}

export interface StaircaseProps<Item> {
  readonly xTitle: string;
  readonly yTitle: string;
  /** By rising x; with `curves`, one curve after another. */
  readonly steps: readonly Step<Item>[];
  readonly curves?: readonly CurveStyle[];
  /** The vertical axis counts things, so its ticks are whole. */
  readonly isCount?: boolean;
  readonly markers?: readonly Marker<Item>[];
  readonly pinned?: readonly Point[];
  /** What no cost can beat. */
  readonly limit?: Level;
  /** A line that the user may drag; without a `y` it rests on the axis. */
  readonly target?: { readonly y?: number; readonly label: string; readonly onDrag: (y: number) => void };
  readonly chosen?: Item;
  readonly describe: (item: Item) => string[];
  readonly onPoint: (item: Item | undefined) => void;
  readonly onChoose: (item: Item | undefined) => void;
}

type Domain = readonly [number, number];

/** A marker far beyond the curve would squash it, so it widens the range by half at most and waits at the edge. */
function domainOf(
  curve: readonly number[],
  extras: readonly number[],
  before: number,
  after: number,
  least: number,
): Domain {
  const extent = (values: readonly number[]): Domain => [
    values.reduce((one, other) => Math.min(one, other)),
    values.reduce((one, other) => Math.max(one, other)),
  ];
  const [low, high] = extent(curve);
  const length = high - low || least || high || 1;
  const [from, to] = extent([
    low,
    high,
    ...extras.map((value) => Math.min(high + length / 2, Math.max(low - length / 2, value))),
  ]);
  const spread = to - from || length;
  return [Math.max(0, from - before * spread), to + after * spread];
}

/** Leaves out points that would hide each other, so thousands draw as quickly as a few. */
function thinned<T extends Point>(points: readonly T[], gap: number): T[] {
  const kept: T[] = [];
  for (const point of points)
    if (kept.length === 0 || point === points.at(-1) || distance(kept[kept.length - 1], point) >= gap) kept.push(point);
  return kept;
}

function placeLabels<Item>(markers: readonly Marker<Item>[], plot: Box): (Marker<Item> & { box: Box })[] {
  const taken = markers.map((marker) => boxAt(marker, 12));
  return markers.map((marker) => {
    const width = textWidth(marker.label, 11.5);
    const sides = marker.x + width + 12 > plot.x + plot.width / 2 ? [-1] : [1, -1];
    const places = [14, 28, 42, -14, 56, -28].flatMap((drop) =>
      sides.map((side) => boxAt({ x: marker.x + side * (width / 2 + 6), y: marker.y + drop }, width, 13)),
    );
    const fits = (box: Box): boolean =>
      Math.abs(box.y - plot.y) < plot.height / 2 - 6 &&
      box.x - width / 2 > plot.x - plot.width / 2 &&
      !taken.some((other) => overlaps(box, other));
    const box = places.find(fits) ?? places[0];
    taken.push(box);
    return { ...marker, box };
  });
}

interface LayerProps<Item> extends StaircaseProps<Item> {
  readonly xDomain: Domain;
  readonly yDomain: Domain;
  readonly onHover: (hovered: (Point & { item: Item }) | undefined) => void;
}

function Layer<Item>({
  steps,
  curves,
  markers,
  pinned,
  limit,
  target,
  chosen,
  xDomain,
  yDomain,
  onHover,
  onChoose,
}: LayerProps<Item>): ReactNode {
  const { x: left = 0, y: top = 0, width = 0, height = 0 } = usePlotArea() ?? {};
  const [right, bottom] = [left + width, top + height];
  const share = (value: number, [from, to]: Domain): number => Math.min(1, Math.max(0, (value - from) / (to - from)));
  const toY = (value: number): number => bottom - share(value, yDomain) * height;
  const place = <T extends Point>(point: T): T => ({
    ...point,
    x: left + share(point.x, xDomain) * width,
    y: toY(point.y),
  });
  const placed = steps.map(place);
  const visible = curves ? [] : thinned(placed, steps.length > 150 ? 3 : 0);
  const radius = steps.length > 150 ? 2 : steps.length > 24 ? 3 : 4.5;
  const edged = (markers ?? []).map((marker) => ({
    ...place(marker),
    label: marker.x > xDomain[1] ? `${marker.label} (${marker.x}) ›` : marker.label,
  }));
  const labelled = placeLabels(edged, { x: left + width / 2, y: top + height / 2, width, height });
  const ring = [...placed, ...labelled].find(({ item }) => item === chosen);

  const pointerAt = (event: PointerEvent<SVGGraphicsElement>): Point => {
    const bounds = event.currentTarget.ownerSVGElement?.getBoundingClientRect();
    return { x: event.clientX - (bounds?.left ?? 0), y: event.clientY - (bounds?.top ?? 0) };
  };
  const nearest = (event: PointerEvent<SVGGraphicsElement>): (Point & { item: Item }) | undefined => {
    const at = pointerAt(event);
    const best = [...placed, ...labelled].reduce((one, other) =>
      distance(other, at) < distance(one, at) - 0.01 ? other : one,
    );
    return distance(best, at) < 60 ? best : undefined;
  };
  const targetY = target?.y === undefined ? bottom : toY(target.y);

  return (
    <ZIndexLayer zIndex={1500}>
      {limit && (
        <>
          <line x1={left} x2={right} y1={toY(limit.y)} y2={toY(limit.y)} stroke="var(--muted)" strokeDasharray="5 4" />
          <text className="chart-label" x={left + 6} y={toY(limit.y) - 6} fill="var(--muted)">
            {limit.label}
          </text>
        </>
      )}
      {pinned && pinned.length > 0 && (
        <path
          data-testid="pinned"
          d={`M${place(pinned[0]).x} ${bottom}${pinned
            .map(place)
            .map(({ x, y }) => `H${x}V${y}`)
            .join("")}H${right}`}
          fill="none"
          stroke="var(--wire)"
          strokeWidth={1.5}
          strokeDasharray="2 3"
        />
      )}
      {curves && <StairCurves points={placed} {...{ curves, radius, top, right }} />}
      <path
        data-testid="proved"
        d={dots(
          visible.filter(({ isProved }) => isProved),
          radius,
        )}
        fill="var(--accent)"
      />
      <path
        data-testid="unproved"
        d={dots(
          visible.filter(({ isProved }) => !isProved),
          radius,
        )}
        fill="var(--surface)"
        stroke="var(--accent)"
        strokeWidth={1.5}
      />
      {labelled.map(({ x, y, label, box, isOwn }) => (
        <g key={label} data-testid="marker">
          <path
            d={isOwn ? `M${x - 7} ${y - 7}h14v14h-14z` : `M${x} ${y - 8}l8 8-8 8-8-8z`}
            fill="none"
            stroke={isOwn ? "var(--text)" : "var(--wire)"}
            strokeWidth={1.5}
          />
          <text
            className="chart-label"
            x={box.x + (box.x < x ? 1 : -1) * (box.width / 2)}
            y={box.y}
            textAnchor={box.x < x ? "end" : "start"}
            dominantBaseline="central"
            fill={isOwn ? "var(--text)" : "var(--muted)"}
          >
            {label}
          </text>
        </g>
      ))}
      {ring && (
        <circle
          cx={ring.x}
          cy={ring.y}
          r={9}
          fill="var(--accent)"
          fillOpacity={0.2}
          stroke="var(--accent)"
          strokeWidth={2}
        />
      )}
      <rect
        data-testid="plot"
        x={left - 10}
        y={top - 10}
        width={width + 20}
        height={height + 20}
        fill="transparent"
        cursor="pointer"
        onPointerMove={(event) => onHover(nearest(event))}
        onPointerLeave={() => onHover(undefined)}
        onPointerDown={(event) => onChoose(nearest(event)?.item)}
      />
      {target && (
        <g
          data-testid="target"
          style={{ cursor: "ns-resize", touchAction: "none" }}
          onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
          onPointerMove={(event) => {
            if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
            target.onDrag(yDomain[0] + share(pointerAt(event).y, [bottom, top]) * (yDomain[1] - yDomain[0]));
          }}
        >
          {target.y !== undefined && (
            <line x1={left} x2={right} y1={targetY} y2={targetY} stroke="var(--accent)" pointerEvents="none" />
          )}
          <rect
            x={right - textWidth(target.label, 11) - 12}
            y={targetY - 18}
            width={textWidth(target.label, 11) + 12}
            height={18}
            rx={4}
            fill="var(--accent-soft)"
            stroke="var(--accent)"
            strokeOpacity={0.4}
          />
          <text
            x={right - textWidth(target.label, 11) / 2 - 6}
            y={targetY - 9}
            fontSize={11}
            fontWeight={500}
            textAnchor="middle"
            dominantBaseline="central"
            fill="var(--accent)"
          >
            {target.label}
          </text>
        </g>
      )}
    </ZIndexLayer>
  );
}

function PlotOf<Item>({
  size,
  ...props
}: StaircaseProps<Item> & Pick<LayerProps<Item>, "onHover"> & { readonly size: Size }): ReactNode {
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
          <Layer {...props} xDomain={xDomain} yDomain={yDomain} />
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

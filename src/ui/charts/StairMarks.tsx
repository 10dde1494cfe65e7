// What lies over Recharts' axes and area: the marks that files have too, the chosen point and the draggable target.
import type { PointerEvent, ReactNode } from "react";
import { usePlotArea, ZIndexLayer } from "recharts";
import { boxAt, distance } from "../../core/figures/plane";
import { type Axes, shareOf } from "../../core/figures/staircase-axes";
import { placeChart, placing, staircaseMarks } from "../../core/figures/staircase-marks";
import { textWidth } from "../../core/figures/text";
import type { Point } from "../../core/model/model";
import { localPoint } from "../shell/local-point";
import { Shapes } from "./Shapes";
import type { StaircaseProps } from "./stairs";

/** A point further from the pointer than this, in pixels, is not pointed at. */
const POINTER_REACH = 60;

export interface StairMarksProps<Item> extends StaircaseProps<Item> {
  readonly axes: Axes;
  readonly onHover: (hovered: (Point & { item: Item }) | undefined) => void;
}

const pointerAt = (event: PointerEvent<SVGGraphicsElement>): Point =>
  localPoint(event, event.currentTarget.ownerSVGElement ?? event.currentTarget);

export function StairMarks<Item>({
  target,
  chosen,
  axes,
  onHover,
  onChoose,
  ...chart
}: StairMarksProps<Item>): ReactNode {
  const { x: left = 0, y: top = 0, width = 0, height = 0 } = usePlotArea() ?? {};
  const [right, bottom] = [left + width, top + height];
  const placed = placeChart(chart, axes, { left, right, top, bottom });
  const points = [...placed.steps, ...(placed.markers ?? [])];
  const ring = chosen === undefined ? undefined : points.find(({ item }) => item === chosen);
  const [lowest, highest] = axes.y.domain;
  const targetY = placing(axes, placed)({ x: 0, y: target?.y ?? lowest }).y;
  const handleWidth = textWidth(target?.label ?? "", 11) + 12;
  const handle = boxAt({ x: right - handleWidth / 2, y: targetY - 9 }, handleWidth, 18);

  const nearest = (event: PointerEvent<SVGGraphicsElement>): (Point & { item: Item }) | undefined => {
    const at = pointerAt(event);
    const best = points.reduce((one, other) => (distance(other, at) < distance(one, at) - 0.01 ? other : one));
    return distance(best, at) < POINTER_REACH ? best : undefined;
  };

  return (
    <ZIndexLayer zIndex={1500}>
      <g className="stair-marks">
        <Shapes shapes={staircaseMarks(placed, target ? [handle] : [])} />
      </g>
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
        cursor={onChoose && "pointer"}
        onPointerMove={(event) => onHover(nearest(event))}
        onPointerLeave={() => onHover(undefined)}
        onPointerDown={(event) => onChoose?.(nearest(event)?.item)}
      />
      {target && (
        <g
          data-testid="target"
          style={{ cursor: "ns-resize", touchAction: "none" }}
          onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
          onPointerMove={(event) => {
            if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
            target.onDrag(lowest + shareOf(pointerAt(event).y, [bottom, top]) * (highest - lowest));
          }}
        >
          {target.y !== undefined && (
            <line x1={left} x2={right} y1={targetY} y2={targetY} stroke="var(--accent)" pointerEvents="none" />
          )}
          <rect
            x={right - handleWidth}
            y={targetY - 18}
            width={handleWidth}
            height={18}
            rx={4}
            fill="var(--accent-soft)"
            stroke="var(--accent)"
            strokeOpacity={0.4}
          />
          <text
            x={handle.x}
            y={handle.y}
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

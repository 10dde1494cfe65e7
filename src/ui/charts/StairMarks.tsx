// All that a staircase chart draws above its area: points, markers, lines, and what takes the pointer.
import type { PointerEvent, ReactNode } from "react";
import { usePlotArea, ZIndexLayer } from "recharts";
import { type Box, boxAt, distance, overlaps } from "../../core/figures/plane";
import { textWidth } from "../../core/figures/text";
import type { Point } from "../../core/model/model";
import { localPoint } from "../shell/local-point";
import { dots, StairCurves } from "./StairCurves";
import { type Domain, type Marker, type StaircaseProps, thinned } from "./stairs";

function placeLabels<Item>(
  markers: readonly Marker<Item>[],
  plot: Box,
  obstacles: readonly Box[],
): (Marker<Item> & { box: Box })[] {
  const taken = [...obstacles, ...markers.map((marker) => boxAt(marker, 12))];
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
    taken.push(boxAt(box, width + 12, 13));
    return { ...marker, box };
  });
}

export interface StairMarksProps<Item> extends StaircaseProps<Item> {
  readonly xDomain: Domain;
  readonly yDomain: Domain;
  readonly onHover: (hovered: (Point & { item: Item }) | undefined) => void;
}

export function StairMarks<Item>({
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
}: StairMarksProps<Item>): ReactNode {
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
  const targetY = target?.y === undefined ? bottom : toY(target.y);
  const handleWidth = textWidth(target?.label ?? "", 11) + 12;
  const handle = boxAt({ x: right - handleWidth / 2, y: targetY - 9 }, handleWidth, 18);
  const plot = { x: left + width / 2, y: top + height / 2, width, height };
  const labelled = placeLabels(edged, plot, target ? [handle] : []);
  const ring = [...placed, ...labelled].find(({ item }) => item === chosen);

  const pointerAt = (event: PointerEvent<SVGGraphicsElement>): Point =>
    localPoint(event, event.currentTarget.ownerSVGElement ?? event.currentTarget);
  const nearest = (event: PointerEvent<SVGGraphicsElement>): (Point & { item: Item }) | undefined => {
    const at = pointerAt(event);
    const best = [...placed, ...labelled].reduce((one, other) =>
      distance(other, at) < distance(one, at) - 0.01 ? other : one,
    );
    return distance(best, at) < 60 ? best : undefined;
  };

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
          data-screen-only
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

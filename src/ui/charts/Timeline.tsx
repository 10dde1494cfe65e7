// The one chart over time: Gantt rows and fill levels alike.
import "./charts.css";
import { Maximize, Minus, Plus } from "lucide-react";
import {
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
  useEffect,
  useId,
  useMemo,
  useRef,
  useState,
} from "react";
import { INK } from "../../core/figures/shapes";
import { HEADER_HEIGHT, layOutTimeline, paintTimeline, type Span, type TimelineRow } from "../../core/figures/timeline";
import { firstIndex } from "../../core/graph/integers";
import { type Elements, NOTHING, type Point } from "../../core/model/model";
import type { Execution } from "../../core/graph/execution";
import { hover, select, useSelection } from "../../store/selection";
import { Button } from "../controls/Button";
import { useSize } from "../controls/use-size";
import { localPoint } from "../shell/local-point";
import { Shapes } from "./Shapes";
import { Tooltip } from "./Tooltip";

const SNAP_PIXELS = 5;
/** Fingers that are closer than this, in pixels, would zoom in leaps. */
const LEAST_PINCH = 24;

export interface Zoom {
  readonly span: Span;
  readonly isZoomed: boolean;
  /** `about` is the share of the span that stays in place. */
  readonly zoomBy: (factor: number, about?: number) => void;
  readonly panBy: (share: number) => void;
}

export function useZoom(execution: Execution | undefined): Zoom {
  // A deadlock is shown with some of the silence after it.
  const horizon = (execution?.horizon || 1) * (execution?.stuckAt === undefined ? 1 : 1.5);
  const [chosen, setChosen] = useState<Span>();
  const within = (from: number, length: number): Span | undefined => {
    const start = Math.max(0, Math.min(from, horizon - length));
    return length >= horizon ? undefined : { from: start, to: start + length };
  };
  const spanOf = (span: Span | undefined): Span =>
    (span && within(span.from, span.to - span.from)) ?? { from: 0, to: horizon };
  const { from, to } = spanOf(chosen);
  const span = useMemo(() => ({ from, to }), [from, to]);
  const change = (next: (start: number, length: number) => [from: number, length: number]): void =>
    setChosen((old) => within(...next(spanOf(old).from, spanOf(old).to - spanOf(old).from)));
  return {
    span,
    isZoomed: to - from < horizon,
    zoomBy: (factor, about = 0.5) =>
      change((start, length) => {
        const zoomed = Math.max(Math.min(2, horizon), length / factor);
        return [start + about * (length - zoomed), zoomed];
      }),
    panBy: (share) => change((start, length) => [start + share * length, length]),
  };
}

export function ZoomButtons({ zoom }: { readonly zoom: Zoom }): ReactNode {
  return (
    <>
      <Button icon={Minus} label="Zoom out on time" disabled={!zoom.isZoomed} onClick={() => zoom.zoomBy(0.5)} />
      <Button icon={Plus} label="Zoom in on time" onClick={() => zoom.zoomBy(2)} />
      <Button icon={Maximize} label="Show all time" disabled={!zoom.isZoomed} onClick={() => zoom.zoomBy(1e-300)} />
    </>
  );
}

/** A moment that the user can drag along the chart, in place of dragging the chart itself. */
export interface Cursor {
  readonly tick: number;
  readonly moveTo: (tick: number) => void;
  readonly step: (direction: 1 | -1) => void;
}

interface TimelineProps {
  readonly label: string;
  readonly rows: readonly TimelineRow[];
  readonly execution: Execution;
  readonly zoom: Zoom;
  readonly cursor?: Cursor;
}

const shares = (one: Elements, other: Elements): boolean =>
  one.actors.some((id) => other.actors.includes(id)) || one.channels.some((id) => other.channels.includes(id));

export function Timeline({ label, rows, execution, zoom, cursor }: TimelineProps): ReactNode {
  const [measure, size] = useSize();
  const svg = useRef<SVGSVGElement>(null);
  const drag = useRef<{ x: number; hasMoved: boolean }>(undefined);
  /** Where each finger is along the chart. Two of them pinch. */
  const fingers = useRef(new Map<number, number>());
  const [scrollTop, setScrollTop] = useState(0);
  const [pointer, setPointer] = useState<Point>();
  const selected = useSelection((selection) => selection.selected);
  const hovered = useSelection((selection) => selection.hovered);
  const clipId = useId();

  const { span, zoomBy, panBy } = zoom;
  const layout = useMemo(() => layOutTimeline(rows, size.width, size.height), [rows, size]);
  const { left, right, tops } = layout;
  const picture = useMemo(() => {
    if (layout.right <= layout.left) return undefined;
    const { back, body, front } = paintTimeline(rows, execution, layout, span, scrollTop);
    return { back: <Shapes shapes={back} />, body: <Shapes shapes={body} />, front: <Shapes shapes={front} /> };
  }, [rows, execution, layout, span, scrollTop]);
  const overflow = Math.max(0, HEADER_HEIGHT + tops[rows.length] - size.height);
  const rowAt = (y: number): number =>
    y < HEADER_HEIGHT ? -1 : firstIndex(0, tops.length, (row) => tops[row] > y - HEADER_HEIGHT + scrollTop) - 1;

  useEffect(() => {
    const element = svg.current;
    if (!element) return undefined;
    const onWheel = (event: WheelEvent): void => {
      const isSideways = event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY);
      if (!isSideways && overflow > 0 && !event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      if (isSideways) panBy((event.deltaX || event.deltaY) / (right - left));
      else
        zoomBy(
          Math.exp(-Math.max(-40, Math.min(40, event.deltaY)) / 120),
          Math.max(0, (localPoint(event, element).x - left) / (right - left)),
        );
    };
    element.addEventListener("wheel", onWheel, { passive: false });
    return () => element.removeEventListener("wheel", onWheel);
  });

  const ticksPerPixel = (span.to - span.from) / (right - left);
  const tickAt = (x: number): number => span.from + (Math.max(left, Math.min(x, right)) - left) * ticksPerPixel;
  const dragCursor = (x: number): void => {
    const tick = tickAt(x);
    cursor?.moveTo(Math.abs(tick - Math.round(tick)) < SNAP_PIXELS * ticksPerPixel ? Math.round(tick) : tick);
  };
  const onPointerDown = (event: PointerEvent): void => {
    const at = localPoint(event, event.currentTarget);
    event.currentTarget.setPointerCapture(event.pointerId);
    fingers.current.set(event.pointerId, at.x);
    drag.current = fingers.current.size === 1 ? { x: at.x, hasMoved: false } : undefined;
    if (drag.current && at.x >= left) dragCursor(at.x);
    setPointer(at);
  };
  const onPointerEnd = (event: PointerEvent): void => {
    const isClick = event.type === "pointerup" && drag.current?.hasMoved === false;
    if (isClick && pointer && !cursor) select(rows[rowAt(pointer.y)]?.subject ?? NOTHING);
    fingers.current.delete(event.pointerId);
    drag.current = undefined;
  };
  const onPointerMove = (event: PointerEvent): void => {
    const at = localPoint(event, event.currentTarget);
    const before = fingers.current.get(event.pointerId);
    const other = [...fingers.current].find(([id]) => id !== event.pointerId)?.[1];
    if (before !== undefined) fingers.current.set(event.pointerId, at.x);
    if (before !== undefined && other !== undefined) {
      const [now, then] = [at.x, before].map((x) => Math.max(LEAST_PINCH, Math.abs(x - other)));
      zoomBy(now / then, Math.max(0, (other - left) / (right - left)));
    } else if (drag.current && (drag.current.hasMoved || Math.abs(at.x - drag.current.x) > 3)) {
      if (cursor) dragCursor(at.x);
      else panBy((drag.current.x - at.x) / (right - left));
      drag.current = { x: at.x, hasMoved: true };
    }
    setPointer(at);
    hover(rows[rowAt(at.y)]?.subject ?? NOTHING);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const action = {
      ArrowLeft: () => (cursor ? cursor.step(-1) : panBy(-0.2)),
      ArrowRight: () => (cursor ? cursor.step(1) : panBy(0.2)),
      "+": () => zoomBy(2),
      "=": () => zoomBy(2),
      "-": () => zoomBy(0.5),
    }[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  };

  const pointed = pointer && pointer.x >= left && pointer.x <= right ? rowAt(pointer.y) : -1;
  const depth = pointer
    ? (pointer.y - HEADER_HEIGHT + scrollTop - tops[pointed]) / (tops[pointed + 1] - tops[pointed])
    : 0;
  const lines = pointer && !cursor && rows[pointed]?.describe(tickAt(pointer.x), depth, ticksPerPixel);
  return (
    <div className="chart">
      <div
        ref={measure}
        className="timeline"
        role="application"
        aria-label={label}
        tabIndex={0}
        onKeyDown={onKeyDown}
        onBlur={() => setPointer(undefined)}
        onScroll={(event) => setScrollTop(event.currentTarget.scrollTop)}
      >
        <svg
          ref={svg}
          width={size.width}
          height={size.height}
          style={{ cursor: cursor ? "ew-resize" : zoom.isZoomed ? "grab" : undefined }}
          onPointerDown={onPointerDown}
          onPointerMove={onPointerMove}
          onPointerUp={onPointerEnd}
          onPointerCancel={onPointerEnd}
          onPointerLeave={({ pointerType }) => {
            // A finger leaves as it lifts, and its tooltip has yet to be read.
            if (pointerType !== "touch") setPointer(undefined);
            hover(NOTHING);
          }}
        >
          <clipPath id={clipId}>
            <rect y={HEADER_HEIGHT} width={size.width} height={size.height} />
          </clipPath>
          {picture?.back}
          <g clipPath={`url(#${clipId})`}>
            {rows
              .slice(0, rowAt(size.height) + 1)
              .map(
                ({ subject, label: name }, row) =>
                  tops[row + 1] > scrollTop &&
                  (shares(subject, hovered) || shares(subject, selected)) && (
                    <rect
                      key={`${name} ${tops[row]}`}
                      className="row-light"
                      y={HEADER_HEIGHT + tops[row] - scrollTop}
                      width={size.width}
                      height={tops[row + 1] - tops[row]}
                    />
                  ),
              )}
            {picture?.body}
          </g>
          {picture?.front}
          {picture && cursor && cursor.tick >= span.from && cursor.tick <= span.to && (
            <path
              data-testid="cursor"
              d={`M${left + (cursor.tick - span.from) / ticksPerPixel} ${size.height}V${HEADER_HEIGHT}l-5 -5v-13h10v13l-5 5`}
              fill={INK.text}
              stroke={INK.text}
              strokeWidth={2}
              strokeLinejoin="round"
            />
          )}
        </svg>
        <div style={{ height: overflow }} />
      </div>
      {pointer && lines && <Tooltip at={pointer} within={size} lines={lines} />}
    </div>
  );
}

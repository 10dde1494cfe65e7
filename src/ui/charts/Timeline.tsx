// The one chart over time: executions, fill levels and schedules alike.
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
import {
  executionChart,
  layOutTimeline,
  paintTimeline,
  rowAt,
  type Span,
  type TimelineChart,
  type TimelineFrame,
  type TimelineRow,
} from "../../core/figures/timeline";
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

/** `first` is shown until the user zooms or pans. Without it, that is all time. */
export function useZoom(execution: Pick<Execution, "horizon" | "stuckAt"> | undefined, first?: Span): Zoom {
  // A deadlock is shown with some of the silence after it.
  const horizon = (execution?.horizon || 1) * (execution?.stuckAt === undefined ? 1 : 1.5);
  const [chosen, setChosen] = useState<Span>();
  const within = (from: number, length: number): Span | undefined => {
    const start = Math.max(0, Math.min(from, horizon - length));
    return length >= horizon ? undefined : { from: start, to: start + length };
  };
  const spanOf = (span = first): Span => (span && within(span.from, span.to - span.from)) ?? { from: 0, to: horizon };
  const { from, to } = spanOf(chosen);
  const span = useMemo(() => ({ from, to }), [from, to]);
  const change = (next: (start: number, length: number) => [from: number, length: number]): void =>
    setChosen(
      (old) => within(...next(spanOf(old).from, spanOf(old).to - spanOf(old).from)) ?? { from: 0, to: Infinity },
    );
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

/** Takes the keys, the tooltip, and the drags that start on something that it can move. */
export interface TimelineEditor {
  /** Whether the press took hold of something. If not, a drag pans the chart. */
  readonly grab: (at: Point, frame: TimelineFrame) => boolean;
  readonly drag: (at: Point, frame: TimelineFrame) => void;
  /** Without a point, the drag was cancelled. */
  readonly drop: (at: Point | undefined, frame: TimelineFrame) => void;
  /** What the pointer is over, and the lines of its tooltip. */
  readonly inspect: (at: Point, frame: TimelineFrame) => { subject: Elements; lines: string[] } | undefined;
  /** Whether it has used the key. */
  readonly press: (event: KeyboardEvent, frame: TimelineFrame) => boolean;
}

interface TimelineControls {
  readonly label: string;
  readonly zoom: Zoom;
  readonly cursor?: Cursor;
  readonly editor?: TimelineEditor;
}

/** Rows over a recorded execution, or a chart that brings its own overlay. */
type TimelineContent =
  | { readonly rows: readonly TimelineRow[]; readonly execution: Execution; readonly chart?: never }
  | { readonly chart: TimelineChart; readonly rows?: never; readonly execution?: never };

const shares = (one: Elements, other: Elements): boolean =>
  one.actors.some((id) => other.actors.includes(id)) || one.channels.some((id) => other.channels.includes(id));

export function Timeline({ label, zoom, cursor, editor, ...content }: TimelineControls & TimelineContent): ReactNode {
  const chart = useMemo(
    () => content.chart ?? executionChart(content.rows, content.execution),
    [content.chart, content.rows, content.execution],
  );
  const { rows } = chart;
  const [measure, size] = useSize();
  const svg = useRef<SVGSVGElement>(null);
  const drag = useRef<{ x: number; hasMoved: boolean }>(undefined);
  /** Where each finger is along the chart. Two of them pinch. */
  const fingers = useRef(new Map<number, number>());
  const [isEditing, setIsEditing] = useState(false);
  const [scrollTop, setScrollTop] = useState(0);
  const [pointer, setPointer] = useState<Point>();
  const selected = useSelection((selection) => selection.selected);
  const hovered = useSelection((selection) => selection.hovered);
  const clipId = useId();

  const { span, zoomBy, panBy } = zoom;
  const frame = useMemo(() => layOutTimeline(chart, size, span, scrollTop), [chart, size, span, scrollTop]);
  const { left, right, top, tops } = frame;
  const picture = useMemo(() => {
    if (frame.right <= frame.left) return undefined;
    const { back, body, front } = paintTimeline(chart, frame);
    return { back: <Shapes shapes={back} />, body: <Shapes shapes={body} />, front: <Shapes shapes={front} /> };
  }, [chart, frame]);
  const overflow = Math.max(0, tops[rows.length] + scrollTop - size.height);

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
  const depthIn = (row: number, y: number): number => (y - tops[row]) / (tops[row + 1] - tops[row]);
  const subjectAt = (at: Point): Elements => {
    if (editor) return editor.inspect(at, frame)?.subject ?? NOTHING;
    const row = rowAt(frame, at.y);
    const part = at.x < left ? undefined : rows[row]?.subjectAt?.(tickAt(at.x), depthIn(row, at.y), ticksPerPixel);
    return part ?? rows[row]?.subject ?? NOTHING;
  };
  const dragCursor = (x: number): void => {
    const tick = tickAt(x);
    cursor?.moveTo(Math.abs(tick - Math.round(tick)) < SNAP_PIXELS * ticksPerPixel ? Math.round(tick) : tick);
  };
  const onPointerDown = (event: PointerEvent): void => {
    const at = localPoint(event, event.currentTarget);
    if (editor && (event.button !== 0 || isEditing)) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    if (fingers.current.size === 0 && editor?.grab(at, frame)) {
      setIsEditing(true);
      setPointer(undefined);
      hover(NOTHING);
      return;
    }
    fingers.current.set(event.pointerId, at.x);
    drag.current = fingers.current.size === 1 ? { x: at.x, hasMoved: false } : undefined;
    if (drag.current && at.x >= left) dragCursor(at.x);
    setPointer(at);
  };
  const onPointerEnd = (event: PointerEvent): void => {
    if (isEditing && event.isPrimary) {
      editor?.drop(event.type === "pointerup" ? localPoint(event, event.currentTarget) : undefined, frame);
      setIsEditing(false);
    }
    const isClick = event.type === "pointerup" && drag.current?.hasMoved === false;
    if (isClick && pointer && (!cursor || pointer.x < left) && !editor) select(subjectAt(pointer));
    fingers.current.delete(event.pointerId);
    drag.current = undefined;
  };
  const onPointerMove = (event: PointerEvent): void => {
    const at = localPoint(event, event.currentTarget);
    if (isEditing) {
      if (event.isPrimary) editor?.drag(at, frame);
      return;
    }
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
    hover(subjectAt(at));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (editor && (event.ctrlKey || event.metaKey || event.altKey)) return;
    if (editor?.press(event, frame)) {
      event.preventDefault();
      return;
    }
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

  const tooltipAt = (at: Point): string[] | undefined => {
    if (cursor || at.x < left || at.x > right) return undefined;
    if (editor) return editor.inspect(at, frame)?.lines;
    const row = rowAt(frame, at.y);
    return rows[row]?.describe(tickAt(at.x), depthIn(row, at.y), ticksPerPixel);
  };
  const lines = pointer && tooltipAt(pointer);
  const canGrab = zoom.isZoomed || (editor && lines);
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
          style={{
            cursor: cursor ? "ew-resize" : isEditing ? "grabbing" : canGrab ? "grab" : undefined,
            touchAction: editor && "none",
          }}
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
            <rect y={top} width={size.width} height={size.height} />
          </clipPath>
          {picture?.back}
          <g clipPath={`url(#${clipId})`}>
            {rows
              .slice(0, rowAt(frame, size.height) + 1)
              .map(
                ({ subject, label: name }, row) =>
                  tops[row + 1] > top &&
                  (shares(subject, hovered) || shares(subject, selected)) && (
                    <rect
                      key={`${name} ${tops[row]}`}
                      className="row-light"
                      y={tops[row]}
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
              d={`M${left + (cursor.tick - span.from) / ticksPerPixel} ${size.height}V${top}l-5 -5v-13h10v13l-5 5`}
              fill={INK.text}
              stroke={INK.text}
              strokeWidth={2}
              strokeLinejoin="round"
            />
          )}
        </svg>
        <div style={{ height: overflow }} />
      </div>
      {pointer && lines && lines.length > 0 && <Tooltip at={pointer} within={size} lines={lines} />}
    </div>
  );
}

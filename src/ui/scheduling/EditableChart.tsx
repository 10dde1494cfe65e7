import "../charts/charts.css";
import "./scheduling.css";
import { type KeyboardEvent, type PointerEvent, type ReactNode, useMemo, useState } from "react";
import { NOTHING, type Point } from "../../core/model/model";
import { waitsAround } from "../../core/analyses/scheduling/editing";
import { paintChart } from "../../core/analyses/scheduling/figures/chart";
import {
  type Copy,
  copyName,
  isSameCopy,
  layOutChart,
  periodsToUnroll,
  pieceAt,
} from "../../core/analyses/scheduling/figures/chart-layout";
import type { Schedule } from "../../core/model/sections/scheduling";
import type { Violation } from "../../core/analyses/scheduling/verify/violations";
import { anActor, hover, useSelection } from "../../store/selection";
import { Shapes } from "../charts/Shapes";
import { Tooltip } from "../charts/Tooltip";
import { localPoint } from "../shell/local-point";
import { useSize } from "../controls/use-size";
import type { Firings } from "./firings";
import { type Drag, dragged, keyed } from "./moves";
import { useSettings } from "./settings";

/** A press that moves less than this many pixels only selects. */
const LEAST_DRAG = 4;

interface EditableChartProps {
  readonly firings: Firings;
  /** With the move in progress, if there is one. */
  readonly schedule: Schedule;
  readonly violations: readonly Violation[];
  readonly critical?: readonly string[];
  readonly chosen?: Copy;
  readonly onChoose: (copy: Copy | undefined) => void;
  readonly onPreview: (schedule: Schedule | undefined) => void;
  readonly onMove: (schedule: Schedule) => void;
}

function pointOf(event: PointerEvent<HTMLElement>): Point {
  const { x, y } = localPoint(event, event.currentTarget);
  return { x: x + event.currentTarget.scrollLeft, y: y + event.currentTarget.scrollTop };
}

export function EditableChart({
  firings,
  schedule,
  violations,
  critical,
  chosen,
  onChoose,
  onPreview,
  onMove,
}: EditableChartProps): ReactNode {
  const { model, net, colourOf, ownerOf } = firings;
  const { isUnrolled, zoom } = useSettings();
  const onCanvas = useSelection((selection) => selection.selected.actors);
  const [measure, size] = useSize();
  const [drag, setDrag] = useState<Drag & { readonly hasMoved?: boolean }>();
  const [pointed, setPointed] = useState<{ readonly copy: Copy; readonly at: Point }>();

  const layout = useMemo(() => {
    const tray = violations.flatMap((violation) => (violation.kind === "missing" ? violation : []));
    const subject = {
      model,
      schedule,
      isUnrolled,
      tray,
      hasSpareRow: true,
      periods: isUnrolled ? periodsToUnroll(model, schedule) : 1,
    };
    return layOutChart({ ...subject, frame: drag?.layout }, size.width * zoom, size.height);
  }, [model, schedule, violations, isUnrolled, zoom, size, drag?.layout]);
  const shapes = useMemo(() => {
    const waits = chosen && waitsAround(model, net, schedule, chosen);
    const lit = new Set(onCanvas);
    const isSelected = (copy: Copy): boolean => (chosen ? isSameCopy(copy, chosen) : lit.has(ownerOf(copy.actor)));
    return <Shapes shapes={paintChart(layout, { colourOf, violations, critical, waits, isSelected }).shapes} />;
  }, [layout, model, net, schedule, colourOf, ownerOf, violations, critical, chosen, onCanvas]);

  const endDrag = (): void => {
    setDrag(undefined);
    onPreview(undefined);
  };
  const stopPointing = (): void => {
    setPointed(undefined);
    hover(NOTHING);
  };
  const onPointerDown = (event: PointerEvent<HTMLElement>): void => {
    if (event.button !== 0 || event.target === event.currentTarget) return;
    const piece = pieceAt(layout, pointOf(event), chosen);
    const copy = piece && { actor: piece.actor, copy: piece.copy };
    onChoose(copy);
    stopPointing();
    if (!copy) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    setDrag({ copy, from: pointOf(event), layout });
  };
  const onPointerMove = (event: PointerEvent<HTMLElement>): void => {
    const at = pointOf(event);
    if (!drag) {
      const copy = pieceAt(layout, at, chosen);
      const { scrollLeft, scrollTop } = event.currentTarget;
      setPointed(copy && { copy, at: { x: at.x - scrollLeft, y: at.y - scrollTop } });
      hover(copy ? anActor(ownerOf(copy.actor)) : NOTHING);
    } else if (drag.hasMoved || Math.hypot(at.x - drag.from.x, at.y - drag.from.y) >= LEAST_DRAG) {
      if (!drag.hasMoved) setDrag({ ...drag, hasMoved: true });
      onPreview(dragged(drag, at));
    }
  };
  const onPointerUp = (event: PointerEvent<HTMLElement>): void => {
    const moved = drag?.hasMoved && dragged(drag, pointOf(event));
    if (moved && moved !== drag.layout.schedule) onMove(moved);
    endDrag();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const moved = chosen && !drag ? keyed(layout, chosen, event.key, event.shiftKey) : undefined;
    if (event.key === "Escape" && drag) endDrag();
    else if (moved) {
      if (moved !== schedule) onMove(moved);
    } else if (event.key === "Enter" || event.key.startsWith("Arrow")) {
      const all = [...(layout.tray ?? []), ...schedule.slots];
      const at = all.findIndex((copy) => isSameCopy(copy, chosen));
      const next = all.at(event.shiftKey ? Math.max(at, 0) - 1 : (at + 1) % all.length);
      onChoose(next && { actor: next.actor, copy: next.copy });
    } else if (event.key !== "Delete" && event.key !== "Backspace") return;
    event.preventDefault();
  };

  const slot = pointed && schedule.slots.find((item) => isSameCopy(item, pointed.copy));
  return (
    <>
      <div
        ref={measure}
        className={`chart scrolling-chart ${drag ? "dragging" : pointed ? "over-slot" : ""}`}
        role="application"
        aria-label="Processors by time. Enter chooses the next slot, the arrow keys move it, with Shift by a period, and Delete takes it off."
        tabIndex={0}
        {...{ onPointerDown, onPointerMove, onPointerUp, onKeyDown }}
        onPointerCancel={endDrag}
        onPointerLeave={stopPointing}
      >
        {size.width > 0 && (
          <svg width={layout.width} height={layout.height} aria-hidden>
            {shapes}
          </svg>
        )}
      </div>
      {slot && (
        <Tooltip
          at={pointed.at}
          within={size}
          lines={[
            copyName(slot, schedule.unfolding),
            `From ${slot.start} to ${slot.start + layout.timeOf(slot.actor)} on processor ${slot.processor}`,
          ]}
        />
      )}
    </>
  );
}

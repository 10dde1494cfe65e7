// The timeline of a schedule, whose slots can be moved with the pointer and the keyboard.
import { type ReactNode, useMemo, useState } from "react";
import { waitsAround } from "../../core/analyses/scheduling/editing";
import { scheduleTimeline } from "../../core/analyses/scheduling/figures/chart";
import {
  type ChartRows,
  chartRows,
  type Copy,
  copyName,
  inFrame,
  isSameCopy,
  periodsToUnroll,
  pieceAt,
} from "../../core/analyses/scheduling/figures/chart-layout";
import type { Violation } from "../../core/analyses/scheduling/verify/violations";
import { distance } from "../../core/figures/plane";
import type { TimelineFrame } from "../../core/figures/timeline";
import type { Point } from "../../core/model/model";
import type { Schedule } from "../../core/model/sections/scheduling";
import { processorName } from "../../core/text/processors";
import { anActor, useSelection } from "../../store/selection";
import { Timeline, type TimelineEditor, type Zoom } from "../charts/Timeline";
import type { TimedFirings } from "./use-firings";
import { dragged, keyed } from "./moves";
import { changeSettings, useSettings } from "./settings";

/** A press that moves less than this many pixels only selects. */
const LEAST_DRAG = 4;

interface EditableChartProps {
  readonly firings: TimedFirings;
  /** With the move in progress, if there is one. */
  readonly schedule: Schedule;
  readonly violations: readonly Violation[];
  readonly critical?: readonly string[];
  /** Shows just so many rows, and no spare one. */
  readonly processorCount?: number;
  /** For a chart in which only the order counts. */
  readonly hidesLoad?: boolean;
  readonly chosen?: Copy;
  readonly onChoose: (copy: Copy | undefined) => void;
  readonly onPreview: (schedule: Schedule | undefined) => void;
  readonly onMove: (schedule: Schedule) => void;
}

interface SlotDrag {
  readonly copy: Copy;
  /** The chart as it was when the slot was taken. */
  readonly before: ChartRows;
  readonly pressedAt: Point;
  /** How far along the chart's time the press was, from 0 to 1. This holds if the chart pans during the drag. */
  readonly share: number;
  readonly hasMoved?: boolean;
}

function scheduleAfter({ copy, before, pressedAt, share }: SlotDrag, at: Point, frame: TimelineFrame): Schedule {
  const isInTray = pressedAt.y < frame.top && at.y < frame.top;
  if (isInTray) return before.schedule;
  const layout = inFrame(before, frame);
  return dragged({ copy, layout, from: { ...pressedAt, x: layout.left + share * (layout.right - layout.left) } }, at);
}

function withFixedRows(chart: ChartRows, count: number): ChartRows {
  const processors = [...Array(count).keys()];
  const rows = processors.map((processor) => ({ label: processorName(processor), weight: 1 }));
  return { ...chart, processors, hasSpareRow: false, rows: [...rows, ...chart.rows.slice(-1)] };
}

/** The view's settings hold the magnification, which its toolbar changes too. */
function useChartZoom(whole: number): Zoom {
  const factor = Math.max(1, useSettings().zoom);
  const [wanted, setWanted] = useState(0);
  const length = whole / factor;
  const from = Math.max(0, Math.min(wanted, whole - length));
  return {
    span: useMemo(() => ({ from, to: from + length }), [from, length]),
    isZoomed: factor > 1,
    zoomBy: (change, about = 0.5) => {
      const zoom = Math.max(1, Math.min(factor * change, Math.max(factor, whole / 2)));
      setWanted(from + about * (length - whole / zoom));
      changeSettings({ zoom });
    },
    panBy: (share) => setWanted(from + share * length),
  };
}

export function EditableChart({
  firings,
  schedule,
  violations,
  critical,
  processorCount,
  hidesLoad,
  chosen,
  onChoose,
  onPreview,
  onMove,
}: EditableChartProps): ReactNode {
  const { model, net, colourOf, ownerOf } = firings;
  const { isUnrolled } = useSettings();
  const onCanvas = useSelection((selection) => selection.selected.actors);
  const [drag, setDrag] = useState<SlotDrag>();

  const rows = useMemo(() => {
    const tray = violations.flatMap((violation) => (violation.kind === "missing" ? violation : []));
    const periods = isUnrolled ? periodsToUnroll(model, schedule) : 1;
    const open = chartRows({ model, schedule, isUnrolled, tray, periods, hasSpareRow: true, before: drag?.before });
    const all = processorCount === undefined ? open : withFixedRows(open, processorCount);
    return hidesLoad ? { ...all, rows: all.rows.slice(0, -1) } : all;
  }, [model, schedule, violations, isUnrolled, drag?.before, processorCount, hidesLoad]);
  const chart = useMemo(() => {
    const waits = chosen && waitsAround(model, net, schedule, chosen);
    const lit = new Set(onCanvas);
    const isSelected = (copy: Copy): boolean => (chosen ? isSameCopy(copy, chosen) : lit.has(ownerOf(copy.actor)));
    return scheduleTimeline(rows, { colourOf, violations, critical, waits, isSelected });
  }, [rows, model, net, schedule, colourOf, ownerOf, violations, critical, chosen, onCanvas]);
  const zoom = useChartZoom(rows.span);

  const endDrag = (): void => {
    setDrag(undefined);
    onPreview(undefined);
  };
  const editor: TimelineEditor = {
    grab: (at, frame) => {
      const piece = pieceAt(rows, frame, at, chosen);
      const copy = piece && { actor: piece.actor, copy: piece.copy };
      onChoose(copy);
      const { left, right } = inFrame(rows, frame);
      if (copy) setDrag({ copy, before: rows, pressedAt: at, share: (at.x - left) / (right - left) });
      return copy !== undefined;
    },
    drag: (at, frame) => {
      if (!drag || (!drag.hasMoved && distance(at, drag.pressedAt) < LEAST_DRAG)) return;
      if (!drag.hasMoved) setDrag({ ...drag, hasMoved: true });
      onPreview(scheduleAfter(drag, at, frame));
    },
    drop: (at, frame) => {
      const moved = at && drag?.hasMoved && scheduleAfter(drag, at, frame);
      if (moved && moved !== drag.before.schedule) onMove(moved);
      endDrag();
    },
    inspect: (at, frame) => {
      const piece = pieceAt(rows, frame, at, chosen);
      if (!piece) return undefined;
      const slot = schedule.slots.find((item) => isSameCopy(item, piece));
      const lines = slot
        ? [
            copyName(slot, schedule.unfolding),
            `From ${slot.start} to ${slot.start + rows.timeOf(slot.actor)} on processor ${slot.processor}`,
          ]
        : [];
      return { subject: anActor(ownerOf(piece.actor)), lines };
    },
    press: ({ key, shiftKey }, frame) => {
      const moved = chosen && !drag ? keyed(inFrame(rows, frame), chosen, key, shiftKey) : undefined;
      if (key === "Escape" && drag) endDrag();
      else if (moved) {
        if (moved !== schedule) onMove(moved);
      } else if (key === "Enter" || key.startsWith("Arrow")) {
        const all = [...(rows.tray ?? []), ...schedule.slots];
        const at = all.findIndex((copy) => isSameCopy(copy, chosen));
        const next = all.at(shiftKey ? Math.max(at, 0) - 1 : (at + 1) % all.length);
        onChoose(next && { actor: next.actor, copy: next.copy });
      } else return key === "Delete" || key === "Backspace";
      return true;
    },
  };

  return (
    <Timeline
      label="Processors by time. Enter chooses the next slot, the arrow keys move it, with Shift by a period, and Delete takes it off."
      {...{ chart, zoom, editor }}
    />
  );
}

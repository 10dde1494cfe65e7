import "../charts/charts.css";
import { type KeyboardEvent, type PointerEvent, type ReactNode, useMemo, useState } from "react";
import { distance } from "../../core/figures/plane";
import { INK, line } from "../../core/figures/shapes";
import { type Chip, chipShapes } from "../../core/analyses/mapping/figures/chips";
import { lanesFigure, layOutLanes, type Slot, slotAt, withActorAt } from "../../core/analyses/mapping/map/lanes";
import type { Mapping } from "../../core/model/sections/mapping";
import { processorName } from "../../core/text/processors";
import { type Elements, NOTHING, type Point } from "../../core/model/model";
import { anActor, hover, select, useSelection } from "../../store/selection";
import { Shapes } from "../charts/Shapes";
import { useSize } from "../controls/use-size";
import type { Firings } from "../controls/firings";
import { localPoint } from "../shell/local-point";

interface LanesProps {
  readonly firings: Firings;
  readonly mapping: Mapping;
  readonly cycle: Elements;
  readonly isCycle: boolean;
  readonly onChange: (mapping: Mapping) => void;
}

/** A press becomes a drag once the pointer has moved. It keeps the mapping it began on, which a search may replace. */
interface Drag {
  readonly id: string;
  readonly mapping: Mapping;
  readonly start: Point;
  readonly at?: Point;
}

const ARROWS: Readonly<Record<string, readonly [across: number, down: number] | undefined>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const pointerAt = (event: PointerEvent): Point => localPoint(event, event.currentTarget);

export function Lanes({ firings, mapping: latest, cycle, isCycle, onChange }: LanesProps): ReactNode {
  const [measure, size] = useSize();
  const [drag, setDrag] = useState<Drag>();
  const [focused, setFocused] = useState<string>();
  const hovered = useSelection((selection) => selection.hovered.actors);
  const mapping = drag?.mapping ?? latest;
  const layout = useMemo(() => layOutLanes(mapping, size.width, size.height), [mapping, size]);
  const picture = useMemo(
    () => <Shapes shapes={lanesFigure(firings.model, layout, mapping === latest ? cycle : NOTHING, isCycle).shapes} />,
    [firings, layout, mapping, latest, cycle, isCycle],
  );
  const chipNamed = (id?: string): Chip | undefined => layout.chips.find((chip) => chip.id === id);
  const chipAt = ({ x, y }: Point): Chip | undefined =>
    layout.chips.find((chip) => Math.abs(chip.x - x) <= chip.width / 2 + 2 && Math.abs(chip.y - y) <= 14);
  const actorOf = (id: string): Elements => firings.onCanvas(anActor(id));
  const focus = (id: string): void => {
    setFocused(id);
    select(actorOf(id));
  };
  const move = (id: string, slot: Slot): void => {
    const moved = withActorAt(mapping, id, slot);
    if (JSON.stringify(moved) !== JSON.stringify(mapping)) onChange(moved);
  };

  const onPointerDown = (event: PointerEvent): void => {
    const chip = event.button === 0 && chipAt(pointerAt(event));
    if (!chip) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    setDrag({ id: chip.id, mapping, start: pointerAt(event) });
  };
  const onPointerMove = (event: PointerEvent): void => {
    const at = pointerAt(event);
    const chip = chipAt(at);
    if (!drag) hover(chip ? actorOf(chip.id) : NOTHING);
    else if (drag.at || distance(at, drag.start) > 3) setDrag({ ...drag, at });
  };
  const onPointerUp = (event: PointerEvent): void => {
    if (drag?.at) move(drag.id, slotAt(layout, pointerAt(event)));
    else if (drag) focus(drag.id);
    setDrag(undefined);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === "Escape") setDrag(undefined);
    const step = ARROWS[event.key];
    const chip = chipNamed(focused);
    if (!step || layout.chips.length === 0) return;
    event.preventDefault();
    if (!chip) return focus(layout.chips[0].id);
    const [place, processor] = [Math.max(0, chip.place + step[0]), chip.processor + step[1]];
    if (!mapping[processor]) return;
    if (event.shiftKey) move(chip.id, { processor, place: step[0] > 0 ? place + 1 : place });
    else focus(mapping[processor][place] ?? mapping[processor].at(-1) ?? chip.id);
  };

  const [held, current] = [chipNamed(drag?.id), chipNamed(focused)];
  const slot = drag?.at && slotAt(layout, drag.at);
  const lit = layout.chips.filter(({ id }) => hovered.length === 1 && hovered[0] === actorOf(id).actors[0]);
  const marks = [
    ...lit.flatMap((chip) => chipShapes(chip, INK.accent)),
    ...(slot ? [line(slot.x, slot.y - 16, slot.x, slot.y + 16, { stroke: INK.accent, strokeWidth: 3 })] : []),
    ...(held && drag?.at ? chipShapes({ ...held, ...drag.at }, INK.accent) : []),
  ];
  return (
    <div
      ref={measure}
      className="chart pannable lanes"
      role="application"
      aria-label="Processor lanes. The arrow keys choose an actor, and with Shift they move it."
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <svg
        width={layout.width}
        height={layout.height}
        style={{ cursor: drag?.at ? "grabbing" : lit.length > 0 ? "grab" : undefined }}
        {...{ onPointerDown, onPointerMove, onPointerUp }}
        onPointerCancel={() => setDrag(undefined)}
        onPointerLeave={() => hover(NOTHING)}
      >
        {picture}
        {current && (
          <rect
            className="focused"
            x={current.x - current.width / 2 - 4}
            y={current.y - 15}
            width={current.width + 8}
            height={30}
            rx={8}
            fill="none"
          />
        )}
        <Shapes shapes={marks} />
      </svg>
      <span className="visually-hidden" aria-live="polite">
        {current && `${current.id}, place ${current.place + 1} on ${processorName(current.processor)}`}
      </span>
    </div>
  );
}

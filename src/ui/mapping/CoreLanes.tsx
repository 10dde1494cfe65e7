import { Lock, Pin } from "lucide-react";
import { type KeyboardEvent, type PointerEvent, type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import { timeOn } from "../../core/analyses/mapping/bind/cores";
import type { Bound, BoundCore } from "../../core/analyses/mapping/bind/result";
import { exactTime, shareOf } from "../../core/analyses/mapping/bind/sentences";
import { distance } from "../../core/figures/plane";
import { seriesColour } from "../../core/figures/shapes";
import { shortened } from "../../core/figures/text";
import { type Actor, type ById, lookUp, type Model, NOTHING, type Point } from "../../core/model/model";
import { displayName } from "../../core/model/names";
import { approximate, type Fraction, toFraction, toRatio, ZERO } from "../../core/model/ratio";
import type { Multicore } from "../../core/model/sections/multicore";
import { unitsOf } from "../../core/model/units";
import { counted } from "../../core/text/counts";
import { timeText } from "../../core/text/quantities";
import { notify } from "../../store/notices";
import { anActor, hover, select, useSelection } from "../../store/selection";
import { Thousands } from "../controls/Thousands";

interface CoreLanesProps {
  readonly design: Bound;
  readonly model: Model;
  /** It is ahead of the design's own while a move is being rated. */
  readonly binding: ById<string>;
  readonly isCurrent: boolean;
  readonly pins: ById<string>;
  /** Absent where the cores are alike. */
  readonly multicore?: Multicore;
  readonly onMove: (actor: string, core: string) => void;
  readonly onPin: (actor: string) => void;
}

interface Member {
  readonly actor: Actor;
  readonly colour: string;
  readonly work: string;
}

/** A press becomes a drag once the pointer has moved. */
interface Drag {
  readonly member: Member;
  readonly start: Point;
  readonly at?: Point;
  readonly lane?: number;
}

const ARROWS: Readonly<Record<string, readonly [across: number, down: number] | undefined>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const MOST_LETTERS = 16;
/** From so many on, some may be out of sight, so the lane says how many it has. */
const MANY_ACTORS = 5;

const pointOf = ({ clientX, clientY }: PointerEvent): Point => ({ x: clientX, y: clientY });

function laneAt({ x, y }: Point): number | undefined {
  const lane = document.elementFromPoint(x, y)?.closest<HTMLElement>("[data-lane]");
  return lane ? Number(lane.dataset.lane) : undefined;
}

/** A lane with more actors takes height from the others. */
const ACTORS_IN_A_LOW_LANE = 6;

function Load({
  core,
  design,
  model,
}: { readonly core: BoundCore } & Pick<CoreLanesProps, "design" | "model">): ReactNode {
  const share = shareOf(core.load, design.period);
  return (
    <div title={`Busy for ${exactTime(core.load, model)} in each period`}>
      <div className={`clipped ${core.id === design.critical.core ? "critical" : "muted"}`}>
        <strong>{core.load === "0" ? share : share.replace(/^0/, "<1")}</strong> ·{" "}
        <Thousands>{timeText(core.load, unitsOf(model))}</Thousands>
      </div>
      <div className="meter">
        <div className={core.id === design.critical.core ? "full" : undefined} style={{ width: share }} />
      </div>
    </div>
  );
}

const loadOf = (lane: readonly Member[]): Fraction => lane.reduce((load, { work }) => load.add(toFraction(work)), ZERO);

/** Stands in while a move is rated, since on cores that are alike the loads need no search. */
function LoadAfterMove({
  load,
  most,
  model,
}: {
  readonly load: Fraction;
  readonly most: number;
  readonly model: Model;
}): ReactNode {
  return (
    <div>
      <div className="clipped muted">{timeText(toRatio(load), unitsOf(model))}</div>
      <div className="meter">
        <div style={{ width: `${(100 * load.valueOf()) / (most || 1)}%` }} />
      </div>
    </div>
  );
}

/** A lane for each core, with its actors by falling work. */
export function CoreLanes(props: CoreLanesProps): ReactNode {
  const { design, model, binding, isCurrent, pins, multicore, onMove, onPin } = props;
  const { cores, work, period } = design;
  const [drag, setDrag] = useState<Drag>();
  const [focused, setFocused] = useState<string>();
  const frame = useRef<HTMLDivElement>(null);
  const hovered = useSelection((selection) => selection.hovered.actors);
  const selected = useSelection((selection) => selection.selected.actors);
  const members = useMemo(
    () =>
      model.actors
        .map((actor, index): Member => ({ actor, colour: seriesColour(index), work: lookUp(work, actor.id) ?? "0" }))
        .sort((one, other) => approximate(other.work) - approximate(one.work)),
    [model, work],
  );
  const lanes = cores.map(({ id }) => members.filter(({ actor }) => lookUp(binding, actor.id) === id));
  const isAhead = !multicore && members.some(({ actor: { id } }) => lookUp(binding, id) !== lookUp(design.binding, id));
  const loads = isAhead ? lanes.map(loadOf) : undefined;
  const mayRun = (actor: Actor, core: BoundCore): boolean => !multicore || timeOn(multicore, actor, core) !== undefined;
  const focusedLane = lanes.findIndex((lane) => lane.some(({ actor }) => actor.id === focused));
  useEffect(() => {
    if (focused !== undefined && focusedLane >= 0)
      frame.current?.querySelector(".focused")?.scrollIntoView({ block: "nearest" });
  }, [focused, focusedLane]);

  const focus = (id: string): void => {
    setFocused(id);
    select(anActor(id));
  };
  const move = (actor: Actor, core: BoundCore | undefined): void => {
    if (!core || core.id === lookUp(binding, actor.id)) return;
    setFocused(actor.id);
    if (mayRun(actor, core)) return onMove(actor.id, core.id);
    notify("info", `${displayName(actor.id)} may not run on ${displayName(core.id)}`, [
      "Its times and the cores that it runs on are under Core types.",
    ]);
  };
  const grab = (event: PointerEvent, member: Member): void => {
    if (event.button !== 0) return;
    // The frame takes the pointer, since a search may move the chip to another lane meanwhile.
    frame.current?.setPointerCapture(event.pointerId);
    setDrag({ member, start: pointOf(event) });
  };
  const onPointerMove = (event: PointerEvent): void => {
    const at = pointOf(event);
    if (drag && (drag.at || distance(at, drag.start) > 3)) setDrag({ ...drag, at, lane: laneAt(at) });
  };
  const onPointerUp = (event: PointerEvent): void => {
    if (drag?.at) move(drag.member.actor, cores[laneAt(pointOf(event)) ?? -1]);
    else if (drag) focus(drag.member.actor.id);
    setDrag(undefined);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === "Escape") setDrag(undefined);
    const step = ARROWS[event.key];
    if ((!step && event.key !== " ") || event.ctrlKey || event.metaKey || event.altKey || members.length === 0) return;
    event.preventDefault();
    if (focusedLane < 0) return focus((lanes.flat()[0] ?? members[0]).actor.id);
    const place = lanes[focusedLane].findIndex(({ actor }) => actor.id === focused);
    const { actor } = lanes[focusedLane][place];
    if (!step) return onPin(actor.id);
    const [across, down] = step;
    const beyond = cores.map((_, lane) => lane).filter((lane) => Math.sign(lane - focusedLane) === down);
    if (down < 0) beyond.reverse();
    if (event.shiftKey) return move(actor, cores[beyond.find((lane) => mayRun(actor, cores[lane])) ?? beyond[0]]);
    const next = lanes[beyond.find((lane) => lanes[lane].length > 0) ?? focusedLane];
    focus(next[Math.max(0, Math.min(next.length - 1, place + across))].actor.id);
  };

  const isPinned = (id: string): boolean => lookUp(pins, id) === lookUp(binding, id);
  const chipOf = (member: Member): ReactNode => {
    const { id } = member.actor;
    const isFixed =
      multicore !== undefined && cores.length > 1 && cores.filter((core) => mayRun(member.actor, core)).length === 1;
    const states = {
      focused: id === focused,
      lit: [hovered, selected].some((ids) => ids.length === 1 && ids[0] === id),
      held: drag?.at !== undefined && drag.member.actor.id === id,
    };
    return (
      <li
        key={id}
        className={["actor-chip", ...Object.entries(states).flatMap(([state, holds]) => (holds ? state : []))].join(
          " ",
        )}
        style={{ background: member.colour }}
        title={`${id} works for ${exactTime(member.work, model)} in each period${isFixed ? ", and runs only on this core" : ""}`}
        onPointerDown={(event) => grab(event, member)}
        onPointerEnter={() => hover(anActor(id))}
        onPointerLeave={() => hover(NOTHING)}
      >
        <span className="clipped">{shortened(id, MOST_LETTERS)}</span>
        <span className="share">{member.work === "0" ? "0%" : shareOf(member.work, period).replace(/^0/, "<1")}</span>
        {isFixed && <Lock aria-hidden />}
        {!isFixed && (
          <button
            type="button"
            tabIndex={-1}
            aria-label={`Pin ${id}`}
            aria-pressed={isPinned(id)}
            title="Keep it on this core, and place the others around it"
            onPointerDown={(event) => event.stopPropagation()}
            onClick={() => onPin(id)}
          >
            <Pin aria-hidden />
          </button>
        )}
      </li>
    );
  };
  const targetOf = (core: BoundCore, lane: number): string => {
    if (!drag?.at) return "";
    return mayRun(drag.member.actor, core) ? (drag.lane === lane ? "target" : "") : "barred";
  };
  return (
    <div
      ref={frame}
      className={`core-lanes ${drag?.at ? "dragging" : ""}`}
      role="application"
      aria-label="Core lanes. The arrow keys choose an actor, with Shift they move it to another core, and Space pins it."
      tabIndex={0}
      {...{ onKeyDown, onPointerMove, onPointerUp }}
      onPointerCancel={() => setDrag(undefined)}
    >
      {cores.map((core, lane) => (
        <div
          key={core.id}
          className={`core-lane ${targetOf(core, lane)}`}
          data-lane={lane}
          style={{ flexGrow: Math.max(1, lanes[lane].length / ACTORS_IN_A_LOW_LANE) }}
        >
          <div className="core-name" title={[core.id, core.type ?? []].flat().join(", of type ")}>
            <span className="swatch" style={{ background: seriesColour(lane) }} />
            <strong className="clipped">{core.id}</strong>
            {core.type !== core.id && <span className="muted clipped">{core.type}</span>}
            {lanes[lane].length >= MANY_ACTORS && (
              <span className="muted clipped">{counted(lanes[lane].length, "actor")}</span>
            )}
          </div>
          <div className="core-actors">
            <ul aria-label={`Actors on ${core.id}`}>{lanes[lane].map(chipOf)}</ul>
          </div>
          <div className={`core-load ${isCurrent || loads ? "" : "stale"}`}>
            {loads ? (
              <LoadAfterMove load={loads[lane]} most={Math.max(...loads.map(Number))} model={model} />
            ) : (
              <Load {...{ core, design, model }} />
            )}
          </div>
        </div>
      ))}
      {drag?.at && (
        <span className="actor-chip ghost" style={{ left: drag.at.x, top: drag.at.y, background: drag.member.colour }}>
          <span className="clipped">{drag.member.actor.id}</span>
        </span>
      )}
      <span className="visually-hidden" aria-live="polite">
        {focused !== undefined &&
          focusedLane >= 0 &&
          `${focused} on ${cores[focusedLane].id}${isPinned(focused) ? ", pinned" : ""}`}
      </span>
    </div>
  );
}

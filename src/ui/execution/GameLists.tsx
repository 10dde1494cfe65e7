// The token game as text and buttons, which is also how it is played by keyboard.
import { Play } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { seriesColour } from "../../core/figures/shapes";
import type { Position } from "../../core/graph/game/position";
import { type ById, lookUp, type Model, onlyBansOverlap } from "../../core/model/model";
import { displayName } from "../../core/model/names";
import { whatWaits } from "../../core/text/faults";
import { counted } from "../../core/text/counts";
import { goToMove, useGame } from "../../store/game";
import { usePage } from "../controls/Pager";
import { pointingAt } from "../controls/pointing";

interface ActorButtonsProps {
  readonly model: Model;
  readonly position: Position;
  readonly repetition?: ById<number>;
  readonly onFire: (actor: number) => void;
}

const MOST_WAITS_SHOWN = 2;

export function ActorButtons({ model, position, repetition, onFire }: ActorButtonsProps): ReactNode {
  const { shown, first, pager } = usePage(position.actors);
  const holding = model.channels.flatMap((channel, index) =>
    position.tokens[index] > 0 && !onlyBansOverlap(model, channel)
      ? `${position.tokens[index]} on ${displayName(channel.id)}`
      : [],
  );
  return (
    <div className="view-main">
      <div className="scrolling">
        <div className="players">
          {shown.map(({ fired, lacks }, place) => {
            const actor = first + place;
            const { id } = model.actors[actor];
            const perIteration = lookUp(repetition, id);
            return (
              // Not `disabled`: a button that blocks itself by firing must keep the focus.
              <button
                key={id}
                type="button"
                aria-disabled={lacks.length > 0}
                onClick={() => onFire(actor)}
                {...pointingAt({ actors: [], channels: lacks.map(({ channel }) => channel) })}
              >
                <span className="row player-head">
                  <span className="swatch" style={{ background: seriesColour(actor) }} />
                  <strong className="grow clipped">
                    <span className="visually-hidden">Fire </span>
                    {id}
                  </strong>
                  <span className="muted">
                    fired {fired}
                    {perIteration !== undefined && ` · ${perIteration} per iteration`}
                  </span>
                </span>
                {lacks.length === 0 ? (
                  <span className="row ready">
                    <Play size={12} aria-hidden /> Can fire
                  </span>
                ) : (
                  <span className="muted">
                    {lacks.slice(0, MOST_WAITS_SHOWN).map(whatWaits).join(" ")}
                    {lacks.length > MOST_WAITS_SHOWN &&
                      ` It waits on ${counted(lacks.length - MOST_WAITS_SHOWN, "more channel")}.`}
                  </span>
                )}
              </button>
            );
          })}
        </div>
        {pager}
        <p className="muted holding" data-testid="tokens">
          Tokens: {holding.slice(0, 24).join(", ") || "none"}
          {holding.length > 24 && `, and more on ${counted(holding.length - 24, "channel")}`}
        </p>
      </div>
    </div>
  );
}

const MOST_SHOWN_MOVES = 120;

export function Sequence({ model }: { readonly model: Model }): ReactNode {
  const { moves, played } = useGame();
  const first = Math.max(0, played - MOST_SHOWN_MOVES);
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => {
    const latest = list.current?.children.item(played - first - 1);
    // Not `scrollIntoView`, which on a phone would also scroll the canvas out of sight.
    if (latest instanceof HTMLElement) list.current?.parentElement?.scrollTo({ top: latest.offsetTop - 80 });
  }, [played, first]);
  return (
    <section className="view-side stack sequence" aria-label="Firing sequence">
      <h2>Firing sequence{played > 0 && ` · ${counted(played, "firing")}`}</h2>
      {moves.length === 0 && <p className="muted">Nothing has fired yet.</p>}
      <ol ref={list} start={first + 1}>
        {moves.slice(first, played + MOST_SHOWN_MOVES).map((actor, place) => {
          const number = first + place + 1;
          return (
            <li key={number}>
              <button
                type="button"
                className={number > played ? "clipped undone" : "clipped"}
                title={`Go to firing ${number}`}
                aria-current={number === played && "step"}
                style={number > played ? undefined : { background: seriesColour(actor) }}
                onClick={() => goToMove(number)}
              >
                {model.actors[actor].id}
              </button>
            </li>
          );
        })}
      </ol>
    </section>
  );
}

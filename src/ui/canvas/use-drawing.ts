import { useEffect, useMemo, useState } from "react";
import { drawGraph, type GraphDrawing, type Notes } from "../../core/figures/graph-drawing";
import { extract } from "../../core/model/edits";
import { type ById, byId, type Elements, type Model, NOTHING, type Point } from "../../core/model/model";
import { IO, peekSection } from "../../core/model/section";
import { hardwareNotes } from "../../core/analyses/hardware/notes";
import type { ResultOf } from "../../core/analyses/table";
import { shifted } from "../../store/commands";
import { useDocument } from "../../store/document";
import { useIsHidden } from "../../store/rules";
import { useSelection } from "../../store/selection";
import { useThroughput } from "../controls/use-analysis";
import type { Emphasis } from "./display";

function causeOf(result: ResultOf<"throughput"> | undefined): { lit: Elements; litRoom: readonly string[] } {
  if (!result || result.status === "unknown") return { lit: NOTHING, litRoom: [] };
  if (result.status === "ok") return { lit: result.critical, litRoom: result.critical.room };
  const ring = result.status === "deadlock" ? result.ring : [];
  return { lit: result.cycle, litRoom: ring.filter(({ lacks }) => lacks === "room").map(({ channel }) => channel) };
}

function ioNotes(model: Model): Notes {
  const io = peekSection(model, IO);
  return io
    ? { actors: { [io.input]: "input", [io.output]: io.input === io.output ? "input and output" : "output" } }
    : {};
}

/** Most results come within this many milliseconds. */
const PATIENCE = 50;

/**
 * An edit and its result are drawn together, so that badges and lit cycles do not blink out in between. They are drawn
 * a frame after the summary, which is far quicker and need not wait. A move has no new result, and shows at once.
 */
function useSettledDocument(): { model: Model; result?: ResultOf<"throughput">; isBehind: boolean } {
  const model = useDocument((document) => document.model);
  const { result, state } = useThroughput();
  const [shown, setShown] = useState({ model, result });
  const isBehind = shown.model !== model || shown.result !== result;
  if (isBehind && state !== "running" && shown.result === result) setShown({ model, result });
  useEffect(() => {
    if (!isBehind) return undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const frame = requestAnimationFrame(
      () => (timer = setTimeout(() => setShown({ model, result }), state === "running" ? PATIENCE : 0)),
    );
    return () => {
      cancelAnimationFrame(frame);
      clearTimeout(timer);
    };
  }, [isBehind, model, result, state]);
  return { ...shown, isBehind: shown.model !== model };
}

export interface Picture {
  readonly drawing: GraphDrawing;
  readonly emphasis: Emphasis;
}

/** Up to this many actors, the whole graph can be drawn again in every frame of a drag. */
const MOST_REDRAWN_ACTORS = 60;

/** The actors that move with their channels, as a small graph in which their neighbours serve only as anchors. */
function pieceAround(model: Model, actors: readonly string[]) {
  const moving = new Set(actors);
  const channels = model.channels.filter(({ from, to }) => moving.has(from) || moving.has(to));
  const anchors = channels.flatMap(({ from, to }) => [from, to]).filter((id) => !moving.has(id));
  return {
    model: { ...extract(model, [...actors, ...anchors]), channels },
    moving: { actors, channels: channels.map(({ id }) => id) },
    anchors: { actors: anchors, channels: [] },
    colours: byId(model.actors, (actor) => actor),
  };
}

/** The document as the canvas shows it now, with the selection dragged by `offset`. In a large graph what moves is `lifted` onto a layer of its own. */
export function useDrawing(
  offset: Point | undefined,
): Picture & { readonly lifted?: Picture; readonly isBehind: boolean } {
  const { model, result, isBehind } = useSettledDocument();
  const { selected, hovered, overlay } = useSelection();
  const [hidesCounts, hidesCause] = [useIsHidden("repetition"), useIsHidden("cause")];
  // Most edits leave the firing counts alone, and a new table of the same counts must not cost a new drawing.
  const firingsText = useMemo(
    () => JSON.stringify(result && result.status !== "inconsistent" && !hidesCounts ? result.repetition : {}),
    [result, hidesCounts],
  );
  const firings = useMemo((): ById<number> => JSON.parse(firingsText), [firingsText]);
  const withRates = selected.channels.length === 1 ? selected.channels[0] : undefined;
  const lifts = offset !== undefined && model.actors.length > MOST_REDRAWN_ACTORS;
  const piece = useMemo(() => (lifts ? pieceAround(model, selected.actors) : undefined), [lifts, model, selected]);
  const dragged = useMemo(
    () => (offset && !lifts ? shifted(model, selected.actors, offset) : model),
    [model, selected, offset, lifts],
  );
  const { capacities, tokens, notes: viewNotes } = overlay ?? {};
  const notes = useMemo(() => [ioNotes(model), hardwareNotes(model), viewNotes ?? {}], [model, viewNotes]);

  const annotations = useMemo(
    () => ({ firings, capacities, tokens, notes, withRates: withRates === undefined ? [] : [withRates] }),
    [firings, capacities, tokens, notes, withRates],
  );
  const drawing = useMemo(() => drawGraph(dragged, annotations), [dragged, annotations]);
  const emphasis = useMemo(() => {
    const cause = overlay?.lit
      ? { lit: overlay.lit, litRoom: overlay.lit.channels }
      : causeOf(hidesCause ? undefined : result);
    return { selected, hovered, overlay, hidden: piece?.moving, ...cause };
  }, [selected, hovered, overlay, result, hidesCause, piece]);
  const lifted = piece &&
    offset && {
      drawing: drawGraph(shifted(piece.model, selected.actors, offset), annotations),
      emphasis: {
        ...emphasis,
        hidden: piece.anchors,
        overlay: { ...overlay, actorTints: overlay?.actorTints ?? piece.colours },
      },
    };
  return { drawing, emphasis, lifted, isBehind };
}

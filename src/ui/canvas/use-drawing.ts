import { useEffect, useMemo, useState } from "react";
import { drawGraph, type GraphDrawing, type Notes } from "../../core/figures/graph-drawing";
import { type Frame, framesOf, type NoteShape, noteShapes } from "../../core/figures/graph-frames";
import { type Box, boundsOf, boxAt } from "../../core/figures/plane";
import { extract } from "../../core/model/edits";
import { type ById, byId, type Elements, type Model, NOTHING, type Point } from "../../core/model/model";
import { IO, peekSection } from "../../core/model/section";
import { type BundledView, bundledView, shownFor } from "../../core/model/channel-bundles";
import { hardwareNotes } from "../../core/analyses/hardware/notes";
import type { ResultOf } from "../../core/analyses/table";
import { shifted } from "../../store/commands";
import { useDocument } from "../../store/document";
import { isolatedModel, useIsolation } from "../../store/isolation";
import { useIsHidden } from "../../store/rules";
import { useSelection } from "../../store/selection";
import { useThroughput } from "../controls/use-analysis";
import type { Emphasis } from "./display";
import { sketch } from "./sketch";
import { useGraphDrawing } from "./use-graph-drawing";

function causeOf(result: ResultOf<"throughput"> | undefined): Pick<Emphasis, "lit" | "litRoom" | "isFault"> {
  if (!result || result.status === "unknown") return { lit: NOTHING, litRoom: [], isFault: false };
  if (result.status === "ok") return { lit: result.critical, litRoom: result.critical.room, isFault: false };
  const ring = result.status === "deadlock" ? result.ring : [];
  const litRoom = ring.filter(({ lacks }) => lacks === "room").map(({ channel }) => channel);
  return { lit: result.cycle, litRoom, isFault: true };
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

/** Up to this many actors and channels can be drawn again in every frame of a drag. */
const MOST_REDRAWN = 75;

const isTooLargeToRedraw = ({ actors, channels }: Model): boolean => actors.length + channels.length > MOST_REDRAWN;

/** The actors that move with their channels, as a small graph in which their neighbours serve only as anchors. */
function pieceAround(model: Model, actors: readonly string[]) {
  const moving = new Set(actors);
  const channels = model.channels.filter(({ from, to }) => moving.has(from) || moving.has(to));
  const anchors = channels.flatMap(({ from, to }) => [from, to]).filter((id) => !moving.has(id));
  return {
    model: { ...model, ...extract(model, [...actors, ...anchors]), channels },
    moving: { actors, channels: channels.map(({ id }) => id) },
    anchors: { actors: anchors, channels: [] },
  };
}

export interface CanvasContents extends Picture {
  /** What is drawn: the document, or the part of it that is shown alone, with its subsystems collapsed. */
  readonly graph: BundledView;
  readonly frames: readonly Frame[];
  readonly notes: readonly NoteShape[];
  /** Round the drawing, the frames and the notes. */
  readonly bounds: Box;
  /** What is being dragged, where that is on a layer of its own. */
  readonly lifted?: Picture;
  /** Whether the document has an edit that does not show yet. */
  readonly isBehind: boolean;
}

/** Its boxes have no badges that would keep them off the hint above. */
const AIR_ROUND_OVERVIEW = 44;

/** A collapsed subsystem is lit if an actor or a channel in it is. */
function litIn(graph: BundledView, model: Model, lit: Elements): Elements {
  if (graph.boxes.size === 0) return lit;
  const channels = new Set(lit.channels);
  const inner = model.channels.filter(
    ({ id, from, to }) => channels.has(id) && graph.boxOf.has(from) && graph.boxOf.get(from) === graph.boxOf.get(to),
  );
  return shownFor(graph, { ...lit, actors: [...lit.actors, ...inner.map(({ from }) => from)] });
}

/**
 * The document as the canvas shows it now, with the selection dragged by the `offset`. What moves is lifted in a large
 * graph, and where it `maySplit` a channel, which would otherwise bend out of its way.
 */
export function useDrawing(drag: { readonly offset: Point; readonly maySplit: boolean } | undefined): CanvasContents {
  const { model: whole, result, isBehind } = useSettledDocument();
  const { part } = useIsolation();
  const graph = useMemo(
    () => bundledView(part ? isolatedModel(whole, part) : whole, part?.kind === "overview"),
    [whole, part],
  );
  const { model } = graph;
  const { selected: chosen, hovered, overlay } = useSelection();
  const selected = useMemo(() => shownFor(graph, chosen), [graph, chosen]);
  const offset = drag?.offset;
  const [hidesCounts, hidesCause] = [useIsHidden("repetition"), useIsHidden("cause")];
  // Most edits leave the firing counts alone, and a new table of the same counts must not cost a new drawing.
  const firingsText = useMemo(
    () => JSON.stringify(result && result.status !== "inconsistent" && !hidesCounts ? result.repetition : {}),
    [result, hidesCounts],
  );
  const firings = useMemo((): ById<number> => JSON.parse(firingsText), [firingsText]);
  const isLarge = isTooLargeToRedraw(model);
  const withRates = selected.channels.length === 1 ? selected.channels[0] : undefined;
  const lifts = drag !== undefined && (isLarge || drag.maySplit);
  const piece = useMemo(() => (lifts ? pieceAround(model, selected.actors) : undefined), [lifts, model, selected]);
  const dragged = useMemo(
    () => (offset && !lifts ? shifted(model, selected.actors, offset) : model),
    [model, selected, offset, lifts],
  );
  const { capacities, tokens, notes: viewNotes } = overlay ?? {};
  const captions = useMemo(() => [ioNotes(whole), hardwareNotes(whole), viewNotes ?? {}], [whole, viewNotes]);

  const annotations = useMemo(
    () => ({ firings, capacities, tokens, notes: captions, withRates: withRates === undefined ? [] : [withRates] }),
    [firings, capacities, tokens, captions, withRates],
  );
  const drawing = useGraphDrawing(dragged, annotations);
  const frames = useMemo(() => framesOf(model, drawing.actors), [model, drawing]);
  const notes = useMemo(() => noteShapes(model), [model]);
  const air = part?.subsystems ? AIR_ROUND_OVERVIEW : 0;
  const bounds = useMemo(() => {
    const { width, height } = drawing.bounds;
    const drawn = drawing.actors.length > 0 ? [boxAt(drawing.bounds, width + air, height + air)] : [];
    return boundsOf([...drawn, ...frames, ...notes]);
  }, [drawing, frames, notes, air]);

  const { lit: overlayLit, isFault: overlayIsFault } = overlay ?? {};
  const steady = useMemo(() => {
    const own = causeOf(hidesCause ? undefined : result);
    const cause = overlayLit
      ? { lit: overlayLit, litRoom: overlayLit.channels, isFault: overlayIsFault ?? own.isFault }
      : own;
    return {
      ...cause,
      lit: litIn(graph, whole, cause.lit),
      colours: byId(whole.actors, (actor) => actor),
      boxes: new Set(graph.boxes.keys()),
    };
  }, [overlayLit, overlayIsFault, result, hidesCause, graph, whole]);
  const emphasis = useMemo(
    () => ({ ...steady, selected, hovered: shownFor(graph, hovered), overlay, hidden: piece?.moving }),
    [steady, selected, graph, hovered, overlay, piece],
  );
  const carried = piece && offset && shifted(piece.model, selected.actors, offset);
  const lifted = carried && {
    drawing: isTooLargeToRedraw(carried) ? sketch(carried, undefined, true) : drawGraph(carried, annotations),
    emphasis: { ...emphasis, hidden: piece.anchors },
  };
  return { drawing, emphasis, lifted, graph, frames, notes, bounds, isBehind };
}

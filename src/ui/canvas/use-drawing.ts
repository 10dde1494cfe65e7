import { useEffect, useMemo, useState } from "react";
import { drawGraph, type GraphDrawing, type Notes } from "../../core/figures/graph-drawing";
import { type ById, type Elements, type Model, NOTHING, type Point } from "../../core/model/model";
import { IO, peekSection } from "../../core/model/section";
import { hardwareNotes } from "../../core/hardware/notes";
import type { ThroughputResult } from "../../core/throughput/throughput";
import { shifted } from "../../store/commands";
import { useDocument } from "../../store/document";
import { useIsHidden } from "../../store/rules";
import { useSelection } from "../../store/selection";
import { useThroughput } from "../controls/use-analysis";
import type { Emphasis } from "./display";

function causeOf(result: ThroughputResult | undefined): { lit: Elements; litRoom: readonly string[] } {
  if (!result) return { lit: NOTHING, litRoom: [] };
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
function useSettledDocument(): { model: Model; result?: ThroughputResult } {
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
  return shown;
}

/** The document as the canvas shows it now, with the selection dragged by `offset`. */
export function useDrawing(offset: Point | undefined): { drawing: GraphDrawing; emphasis: Emphasis } {
  const { model, result } = useSettledDocument();
  const { selected, hovered, overlay } = useSelection();
  const [hidesCounts, hidesCause] = [useIsHidden("repetition"), useIsHidden("cause")];
  // Most edits leave the firing counts alone, and a new table of the same counts must not cost a new drawing.
  const firingsText = useMemo(
    () => JSON.stringify(result && result.status !== "inconsistent" && !hidesCounts ? result.repetition : {}),
    [result, hidesCounts],
  );
  const firings = useMemo((): ById<number> => JSON.parse(firingsText), [firingsText]);
  const withRates = selected.channels.length === 1 ? selected.channels[0] : undefined;
  const dragged = useMemo(() => (offset ? shifted(model, selected.actors, offset) : model), [model, selected, offset]);
  const { capacities, tokens, notes: viewNotes } = overlay ?? {};
  const notes = useMemo(() => [ioNotes(model), hardwareNotes(model), viewNotes ?? {}], [model, viewNotes]);

  const drawing = useMemo(
    () =>
      drawGraph(dragged, { firings, capacities, tokens, notes, withRates: withRates === undefined ? [] : [withRates] }),
    [dragged, firings, capacities, tokens, notes, withRates],
  );
  const emphasis = useMemo(() => {
    const cause = overlay?.lit
      ? { lit: overlay.lit, litRoom: overlay.lit.channels }
      : causeOf(hidesCause ? undefined : result);
    return { selected, hovered, overlay, ...cause };
  }, [selected, hovered, overlay, result, hidesCause]);
  return { drawing, emphasis };
}

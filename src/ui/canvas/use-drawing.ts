import { useMemo } from "react";
import { drawGraph, type GraphDrawing } from "../../core/figures/graph-drawing";
import { type Elements, NOTHING, type Point } from "../../core/model/model";
import type { ThroughputResult } from "../../core/throughput/throughput";
import { shifted } from "../../store/commands";
import { useDocument } from "../../store/document";
import { useSelection } from "../../store/selection";
import { useThroughput } from "../controls/use-analysis";
import type { Emphasis } from "./display";

function causeOf(result: ThroughputResult | undefined): { lit: Elements; litRoom: readonly string[] } {
  if (!result) return { lit: NOTHING, litRoom: [] };
  if (result.status === "ok") return { lit: result.critical, litRoom: result.critical.room };
  const ring = result.status === "deadlock" ? result.ring : [];
  return { lit: result.cycle, litRoom: ring.filter(({ lacks }) => lacks === "room").map(({ channel }) => channel) };
}

/** The document as the canvas shows it now, with the selection dragged by `offset`. */
export function useDrawing(offset: Point | undefined): { drawing: GraphDrawing; emphasis: Emphasis } {
  const model = useDocument((document) => document.model);
  const { selected, hovered, overlay } = useSelection();
  const { result } = useThroughput();
  const firings = result && result.status !== "inconsistent" ? result.repetition : undefined;
  const withRates = selected.channels.length === 1 ? selected.channels[0] : undefined;
  const dragged = useMemo(() => (offset ? shifted(model, selected.actors, offset) : model), [model, selected, offset]);
  const { capacities, tokens } = overlay ?? {};

  const drawing = useMemo(
    () => drawGraph(dragged, { firings, capacities, tokens, withRates: withRates === undefined ? [] : [withRates] }),
    [dragged, firings, capacities, tokens, withRates],
  );
  const emphasis = useMemo(() => {
    const cause = overlay?.lit ? { lit: overlay.lit, litRoom: overlay.lit.channels } : causeOf(result);
    return { selected, hovered, overlay, ...cause };
  }, [selected, hovered, overlay, result]);
  return { drawing, emphasis };
}

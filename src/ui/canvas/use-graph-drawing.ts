import { useEffect, useMemo, useState } from "react";
import { type Annotations, drawGraph, type GraphDrawing } from "../../core/figures/graph-drawing";
import type { Model } from "../../core/model/model";
import { requestDrawing } from "../../store/drawings";
import { sketch } from "./sketch";

const MOST_CHANNELS_DRAWN_AT_ONCE = 130;

/** A small graph is drawn at once. A large one is sketched until a worker has drawn it. */
export function useGraphDrawing(model: Model, annotations: Annotations): GraphDrawing {
  const isLarge = model.channels.length > MOST_CHANNELS_DRAWN_AT_ONCE;
  const [last, setLast] = useState<{ readonly model: Model; readonly drawing: GraphDrawing }>();
  useEffect(
    () => (isLarge ? requestDrawing(model, annotations, (drawing) => setLast({ model, drawing })) : undefined),
    [isLarge, model, annotations],
  );
  const small = useMemo(() => (isLarge ? undefined : drawGraph(model, annotations)), [isLarge, model, annotations]);
  return useMemo(
    () => small ?? (last?.model === model ? last.drawing : sketch(model, last?.drawing, last !== undefined)),
    [small, last, model],
  );
}

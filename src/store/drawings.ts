// The drawings of large graphs, which take too long to make between two frames.
import type { Annotations, GraphDrawing } from "../core/figures/graph-drawing";
import type { Model } from "../core/model/model";
import { drawInWorker } from "../workers/drawing";

let queue: Promise<unknown> = Promise.resolve();

/** One is made at a time. A request that is withdrawn before its turn costs nothing. Returns how to withdraw it. */
export function requestDrawing(
  model: Model,
  annotations: Annotations,
  onDrawn: (drawing: GraphDrawing) => void,
): () => void {
  let isWanted = true;
  queue = queue
    .then(async () => {
      const drawing = isWanted ? await drawInWorker(model, annotations) : undefined;
      if (drawing && isWanted) onDrawn(drawing);
    })
    .catch(reportError);
  return () => {
    isWanted = false;
  };
}

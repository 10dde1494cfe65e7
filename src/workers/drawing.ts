import { type Remote, wrap } from "comlink";
import { type Annotations, drawGraph, type GraphDrawing } from "../core/figures/graph-drawing";
import type { Model } from "../core/model/model";

let worker: { readonly draw: Remote<typeof drawGraph>; readonly failure: Promise<undefined> } | undefined;

function start(): NonNullable<typeof worker> {
  const thread = new Worker(new URL("./drawing-endpoint.ts", import.meta.url), { type: "module" });
  const failure = new Promise<undefined>((resolve) =>
    thread.addEventListener("error", (event) => {
      event.preventDefault();
      resolve(undefined);
    }),
  );
  return { draw: wrap<typeof drawGraph>(thread), failure };
}

/** `drawGraph` off the page's thread, or on it if the worker does not load. */
export async function drawInWorker(model: Model, annotations: Annotations): Promise<GraphDrawing> {
  worker ??= start();
  return (await Promise.race([worker.draw(model, annotations), worker.failure])) ?? drawGraph(model, annotations);
}

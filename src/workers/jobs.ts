import { proxy, type Remote, transfer, wrap } from "comlink";
import type { Assignment } from "../classroom/assignment";
import type { Received } from "../classroom/collecting";
import type { Marked } from "../classroom/marking";
import type { Size } from "../core/figures/plane";
import type { DeploymentRun } from "../core/analyses/mapping/bind/gantt";
import type { AnalysisName, OptionsOf, ResultOf } from "../core/analyses/table";
import type { ProjectFile } from "../core/formats/project/project";
import type { Imported, ReadOptions } from "../core/formats/source";
import type { ById, Model, Point } from "../core/model/model";
import type { Deployment } from "../core/model/sections/multicore";
import type { Endpoint } from "./endpoint";
import { NOT_LOADED, watchingLoads } from "./failed-loads";
import type { Job, Reply } from "./outcome";
import { type PooledWorker, Pool } from "./pool";

type BrowserWorker = PooledWorker<Remote<Endpoint>> & { readonly hasCrashed: () => boolean };

function spawn(): BrowserWorker {
  const worker = new Worker(new URL("./endpoint.ts", import.meta.url), { type: "module" });
  let cause: string | undefined;
  let listener: ((message: string) => void) | undefined;
  worker.addEventListener("error", (event) => {
    event.preventDefault();
    // A worker whose script did not arrive gives no message.
    cause = event.message || NOT_LOADED;
    listener?.(cause);
  });
  return {
    remote: wrap<Endpoint>(worker),
    hasCrashed: () => cause !== undefined,
    onCrash: (next) => {
      listener = next;
      if (cause !== undefined) next(cause);
    },
    end: () => worker.terminate(),
  };
}

let spare: BrowserWorker | undefined;

/** Returns a worker that has already loaded its code, and starts loading the next. */
function takeWorker(): BrowserWorker {
  const worker = spare && !spare.hasCrashed() ? spare : spawn();
  spare = spawn();
  return worker;
}

/** The period in the summary has a worker of its own, so no search can keep it waiting. */
const live = new Pool(1, takeWorker);
const shared = new Pool(4, takeWorker);

export function analyse<Name extends AnalysisName>(
  name: Name,
  model: Model,
  options: OptionsOf<Name>,
  progress?: (best: ResultOf<Name>) => void,
): Job<ResultOf<Name>> {
  // Comlink's types drop the type parameter of a remote method.
  type Analyse = (
    name: Name,
    model: Model,
    options: OptionsOf<Name>,
    progress?: unknown,
  ) => Promise<Reply<ResultOf<Name>>>;
  const job = (name === "throughput" ? live : shared).start((remote) =>
    (remote.analyse as Analyse)(name, model, options, progress && proxy(progress)),
  );
  // One method may need a solver that another does without.
  return watchingLoads("method" in options ? `${name} ${String(options.method)}` : name, job);
}

export function read(
  source: Uint8Array<ArrayBuffer> | readonly ProjectFile[],
  options: ReadOptions = {},
): Job<Imported> {
  const buffers = source instanceof Uint8Array ? [source.buffer] : [];
  return watchingLoads(
    "read",
    shared.start((remote) => remote.read(transfer(source, buffers), options)),
  );
}

export function runDeployment(model: Model, deployment: Deployment): Job<DeploymentRun | undefined> {
  return watchingLoads(
    "runDeployment",
    shared.start((remote) => remote.runDeployment(model, deployment)),
  );
}

export function collect(file: string, bytes: Uint8Array<ArrayBuffer>): Job<Received[]> {
  return watchingLoads(
    "collect",
    shared.start((remote) => remote.collect(file, transfer(bytes, [bytes.buffer]))),
  );
}

export function mark(assignment: Assignment, batch: readonly Received[]): Job<Marked[]> {
  return watchingLoads(
    "mark",
    shared.start((remote) => remote.mark(assignment, batch)),
  );
}

/** About the room that a graph has on the canvas in this window: above the open dock, and with the dock closed. */
function canvasFrames(): Size[] {
  const { innerWidth, innerHeight } = "innerWidth" in globalThis ? window : { innerWidth: 1440, innerHeight: 900 };
  const height = Math.max(600, innerHeight) - 48;
  // On an upright tablet the side panel lies under the canvas, and the dock is lower.
  const isUpright = innerWidth < 1000 && innerHeight >= 900;
  const width = Math.max(480, innerWidth - (isUpright ? 84 : 414));
  const heights = isUpright ? [0.6 * height - 230, height - 272] : [0.495 * height, height - 42];
  return heights.map((canvas) => ({ width, height: canvas - 48 }));
}

export function layOut(model: Model): Job<ById<Point>> {
  return watchingLoads(
    "layOut",
    shared.start((remote) => remote.layOut(model, canvasFrames())),
  );
}

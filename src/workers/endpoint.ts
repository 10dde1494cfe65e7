import { expose, releaseProxy } from "comlink";
import type { Assignment } from "../classroom/assignment";
import type { Received } from "../classroom/collecting";
import type { Marked } from "../classroom/marking";
import type { ANALYSES, AnalysisName, OptionsOf, ResultOf } from "../core/analyses/table";
import type { DeploymentRun } from "../core/analyses/mapping/bind/gantt";
import type { Size } from "../core/figures/plane";
import type { ProjectFile } from "../core/formats/project/project";
import type { Imported, ReadOptions } from "../core/formats/source";
import { Refusal } from "../core/model/errors";
import type { ById, Model, Point } from "../core/model/model";
import type { Deployment } from "../core/model/sections/multicore";
import { adviceRow } from "../core/analyses/throughput/advice/row";
import { executionRow } from "../core/analyses/throughput/execution/row";
import { sensitivityRow } from "../core/analyses/throughput/sensitivity/row";
import { throughputRow } from "../core/analyses/throughput/throughput/row";
import type { Reply } from "./outcome";

/** The first screen needs no others, so they load on first use. */
const PRELOADED: Partial<typeof ANALYSES> = {
  throughput: throughputRow,
  advice: adviceRow,
  sensitivity: sensitivityRow,
  execution: executionRow,
};

/** A refusal is an answer. Thrown across the boundary it would lose its code and pass for a crash. */
async function reply<T>(compute: () => T | Promise<T>): Promise<Reply<T>> {
  try {
    return { kind: "done", value: await compute() };
  } catch (error) {
    if (error instanceof Refusal)
      return { kind: "refused", code: error.code, message: error.message, remedy: error.remedy };
    throw error;
  }
}

const endpoint = {
  async analyse<Name extends AnalysisName>(
    name: Name,
    model: Model,
    options: OptionsOf<Name>,
    progress?: (best: ResultOf<Name>) => void,
  ): Promise<Reply<ResultOf<Name>>> {
    try {
      const analysis = PRELOADED[name] ?? (await import("../core/analyses/table")).ANALYSES[name];
      return await reply(() => analysis.run(model, options, { progress }));
    } finally {
      if (progress) (progress as unknown as { [releaseProxy]: () => void })[releaseProxy]();
    }
  },

  async read(source: Uint8Array | readonly ProjectFile[], options: ReadOptions): Promise<Reply<Imported>> {
    const { projectOf, readFile, readProject } = await import("../core/formats/files");
    return reply(() =>
      source instanceof Uint8Array ? readFile(source, options) : readProject(projectOf(source), options),
    );
  },

  async runDeployment(model: Model, deployment: Deployment): Promise<Reply<DeploymentRun | undefined>> {
    const { runDeployment } = await import("../core/analyses/mapping/bind/gantt");
    return reply(() => runDeployment(model, deployment));
  },

  async collect(file: string, bytes: Uint8Array): Promise<Reply<Received[]>> {
    const { handInsIn } = await import("../classroom/collecting");
    return reply(() => handInsIn(file, bytes));
  },

  async mark(assignment: Assignment, batch: readonly Received[]): Promise<Reply<Marked[]>> {
    const { markBatch } = await import("./marking");
    return reply(() => markBatch(assignment, batch));
  },

  async layOut(model: Model, frames: readonly Size[]): Promise<Reply<ById<Point>>> {
    const { autoLayout } = await import("../core/figures/auto-layout");
    return reply(() => autoLayout(model, frames));
  },
};

export type Endpoint = typeof endpoint;

expose(endpoint);

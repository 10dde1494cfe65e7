import { expose, releaseProxy } from "comlink";
import { ANALYSES, type AnalysisName, type OptionsOf, type ResultOf } from "../core/analyses";
import { readFile } from "../core/formats/files";
import type { Imported } from "../core/formats/source";
import { Refusal } from "../core/model/errors";
import type { ById, Model, Point } from "../core/model/model";
import type { Reply } from "./outcome";

/** A refusal is an answer. Thrown across the boundary it would lose its code and pass for a crash. */
async function reply<T>(compute: () => T | Promise<T>): Promise<Reply<T>> {
  try {
    return { kind: "done", value: await compute() };
  } catch (error) {
    if (error instanceof Refusal) return { kind: "refused", code: error.code, message: error.message };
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
      return await reply(() => ANALYSES[name].run(model, options, { progress }));
    } finally {
      if (progress) (progress as unknown as { [releaseProxy]: () => void })[releaseProxy]();
    }
  },

  read(bytes: Uint8Array): Promise<Reply<Imported>> {
    return reply(() => readFile(bytes));
  },

  async layOut(model: Model): Promise<Reply<ById<Point>>> {
    const { autoLayout } = await import("../core/figures/auto-layout");
    return reply(() => autoLayout(model));
  },
};

export type Endpoint = typeof endpoint;

expose(endpoint);

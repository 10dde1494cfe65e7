import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { WRITERS } from "../src/core/formats/writers";
import { readFile } from "../src/core/formats/files";
import { type RandomShape, randomModel } from "../src/core/graph/random-model";
import { messageOf } from "../src/core/model/errors";
import type { Model } from "../src/core/model/model";

export interface BenchGraph {
  readonly name: string;
  readonly model: Model;
  /** An SDF3 file of it, for the peers. */
  readonly path: string;
}

const FAMILIES: Readonly<Record<string, RandomShape>> = {
  dsp: { actors: 20, extraChannels: 5, mostRounds: 16 },
  "long-iteration": { actors: 8, extraChannels: 3, mostRounds: 400 },
  "single-rate": { actors: 200, extraChannels: 60, mostRounds: 1, mostTime: 50 },
  "cyclo-static": { actors: 12, extraChannels: 4, mostRounds: 8, mostPhases: 4 },
};

function withFile(name: string, model: Model, scratch: string): BenchGraph {
  const path = join(scratch, `${name}.xml`);
  writeFileSync(path, WRITERS.sdf3.write(model).text);
  return { name, model, path };
}

export function generatedGraphs(scratch: string): BenchGraph[] {
  return Object.entries(FAMILIES).flatMap(([family, shape]) =>
    [1, 2, 3].map((seed) => withFile(`${family}-${seed}`, randomModel(seed, shape), scratch)),
  );
}

export function graphsIn(folder: string, scratch: string): BenchGraph[] {
  return readdirSync(folder)
    .filter((file) => [".xml", ".json"].includes(extname(file)))
    .flatMap((file) => {
      const [name, path] = [basename(file, extname(file)), join(folder, file)];
      try {
        const { model } = readFile(readFileSync(path));
        return extname(file) === ".xml" ? { name, model, path } : withFile(name, model, scratch);
      } catch (error) {
        console.error(`Skipping ${file}: ${messageOf(error)}`);
        return [];
      }
    });
}

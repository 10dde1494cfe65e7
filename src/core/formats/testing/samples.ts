import { readdirSync, readFileSync } from "node:fs";
import { projectOf } from "../project/project";

const SAMPLES = new URL("../../../../samples/", import.meta.url);

export const sampleText = (path: string): string => readFileSync(new URL(path, SAMPLES), "utf8");

/** The sample PREESM project's files, by their paths. */
export const PREESM_FILES: Readonly<Record<string, string>> = Object.fromEntries(
  ["Algo", "Archi", "Scenarios"]
    .flatMap((folder) => readdirSync(new URL(`preesm-edges/${folder}`, SAMPLES)).map((name) => `${folder}/${name}`))
    .map((path) => [path, sampleText(`preesm-edges/${path}`)]),
);

export const projectWith = (texts: Readonly<Record<string, string>>) =>
  projectOf(Object.entries(texts).map(([path, text]) => ({ path, bytes: new TextEncoder().encode(text) })));

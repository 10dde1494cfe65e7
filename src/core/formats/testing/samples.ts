import { projectOf } from "../project/project";

const SAMPLES = "../../../../samples/";
const TEXTS = import.meta.glob<string>("../../../../samples/{formats,preesm-edges}/**", {
  query: "?raw",
  import: "default",
  eager: true,
});

export const sampleText = (path: string): string => TEXTS[SAMPLES + path];

const PROJECT = `${SAMPLES}preesm-edges/`;

/** The sample PREESM project's files, by their paths. */
export const PREESM_FILES: Readonly<Record<string, string>> = Object.fromEntries(
  Object.entries(TEXTS).flatMap(([path, text]) =>
    path.startsWith(PROJECT) ? [[path.slice(PROJECT.length), text]] : [],
  ),
);

export const projectWith = (texts: Readonly<Record<string, string>>) =>
  projectOf(Object.entries(texts).map(([path, text]) => ({ path, bytes: new TextEncoder().encode(text) })));

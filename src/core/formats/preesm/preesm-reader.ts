// PREESM: a graph, a scenario, or a whole project of them.
import { attempt, Refusal } from "../../model/errors";
import { fileNameOf, type Project } from "../project/project";
import { asScenario, chooseScenario } from "../scenarios";
import type { Imported, ReadOptions } from "../source";
import { ProjectFiles, type SourceFile } from "./hierarchy";
import { subgraphsOf } from "./pi-graph";
import { preesmModel } from "./preesm-model";
import { readScenario } from "./scenario";

/** A project often keeps scenarios that no longer open, so a few are tried. */
const MOST_TRIED = 8;

function read(files: ProjectFiles, file: SourceFile): Imported {
  if (file.xml.root.name !== "scenario") return preesmModel(files, file);
  const scenario = readScenario(files, file);
  return preesmModel(files, scenario.graph, scenario);
}

/** One graph or scenario. What it refers to is looked for in the project. */
export function readPreesmFile(file: SourceFile, project: Project): Imported {
  return read(new ProjectFiles(project), file);
}

/** The scenarios, and then the graphs that are no part of another. */
function entriesOf(files: ProjectFiles): string[] {
  const graphs = files.paths.filter((path) => /\.pi$/i.test(path));
  const inner = new Set<string | undefined>();
  for (const path of graphs) {
    const file = attempt(() => files.open(path));
    if (file instanceof Refusal && file.code === "too-large") throw file;
    for (const reference of file instanceof Refusal ? [] : subgraphsOf(file.xml))
      inner.add(files.find(path, reference));
  }
  const tops = graphs.filter((path) => !inner.has(path));
  return [...files.paths.filter((path) => /\.scenario$/i.test(path)), ...(tops.length > 0 ? tops : graphs)];
}

/** Nothing if the project has no graph and no scenario. */
export function readPreesmProject(project: Project, options: ReadOptions): Imported | undefined {
  const files = new ProjectFiles(project);
  const paths = entriesOf(files);
  if (paths.length === 0) return undefined;
  const short = paths.map((path) => fileNameOf(path).replace(/\.scenario$/i, ""));
  const names = short.map((name, index) => (short.indexOf(name) === short.lastIndexOf(name) ? name : paths[index]));
  const open = (index: number): Imported => asScenario(read(files, files.open(paths[index])), names, index);
  if (options.scenario !== undefined) {
    const wanted = names.includes(options.scenario) ? options.scenario : options.scenario.replace(/\.scenario$/i, "");
    return open(chooseScenario(names, wanted));
  }
  const first = attempt(() => open(0));
  if (!(first instanceof Refusal)) return first;
  for (let index = 1; index < Math.min(paths.length, MOST_TRIED) && first.code !== "too-large"; index++) {
    const next = attempt(() => open(index));
    if (next instanceof Refusal && next.code === "too-large") break;
    if (next instanceof Refusal) continue;
    return { ...next, notes: [`The scenario ${names[0]} does not open. ${first.message}`, ...next.notes] };
  }
  throw first;
}

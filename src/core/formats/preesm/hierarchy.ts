// Loads a PiSDF graph with the files of its subgraphs, and works out its size before anything is built from it.
import type { ErrorCode, Refusal } from "../../model/errors";
import { LIMITS, refuseAbove } from "../../model/limits";
import { clipped } from "../../model/names";
import { decode } from "../decode";
import { findFile, inFile, isProjectFile, OPEN_THE_PROJECT, type Project, refusalIn } from "../project/project";
import { XmlDocument } from "../xml/xml-document";
import type { XmlElement } from "../xml/xml-reader";
import { type PiGraph, type PiNode, readPiGraph } from "./pi-graph";

const NAMESPACES = new Map([["slam", "http://sourceforge.net/projects/dftools/slam"]]);

export interface SourceFile {
  /** Empty for a file that was opened alone. */
  readonly path: string;
  readonly xml: XmlDocument;
}

export function faultIn({ path, xml }: SourceFile, at: XmlElement, problem: string, code?: ErrorCode): Refusal {
  return refusalIn(path, xml.fault(at, problem, code));
}

/** Each file of a project is parsed once, and together they have the limit of one file. */
export class ProjectFiles {
  private readonly project: Project;
  private readonly opened = new Map<string, SourceFile>();
  private readonly found = new Map<string, string | undefined>();
  private listed: readonly string[] | undefined;
  private bytes = 0;

  constructor(project: Project) {
    this.project = project;
  }

  get paths(): readonly string[] {
    this.listed ??= this.project.paths().filter(isProjectFile).toSorted();
    refuseAbove(LIMITS.preesmFiles, this.listed.length, "The number of PREESM files");
    return this.listed;
  }

  find(from: string, reference: string): string | undefined {
    const key = `${from.slice(0, from.lastIndexOf("/") + 1)}\0${reference}`;
    if (!this.found.has(key)) {
      refuseAbove(2 * LIMITS.preesmFiles, this.found.size + 1, "The number of files referred to");
      refuseAbove(LIMITS.pathLength, Math.max(from.length, reference.length), "The length of a path");
      this.found.set(key, findFile(this.paths, from, reference));
    }
    return this.found.get(key);
  }

  open(path: string): SourceFile {
    const known = this.opened.get(path);
    if (known) return known;
    const file = inFile(path, () => {
      const check = (): void => refuseAbove(LIMITS.fileBytes, this.bytes, "The size of the project's files in bytes");
      check();
      const bytes = this.project.read(path);
      this.bytes += bytes.length;
      check();
      return { path, xml: new XmlDocument(decode(bytes).text, NAMESPACES) };
    });
    this.opened.set(path, file);
    return file;
  }
}

export interface Hierarchy {
  readonly file: SourceFile;
  readonly graph: PiGraph;
  readonly subgraphs: ReadonlyMap<PiNode, Hierarchy>;
  /** Nodes and fifos, with each subgraph written out. */
  readonly size: number;
}

export function loadHierarchy(
  files: ProjectFiles,
  top: SourceFile,
): Hierarchy & { readonly guessed: ReadonlySet<string> } {
  const guessed = new Set<string>();
  const loaded = new Map<string, Hierarchy>();
  const load = (file: SourceFile, outer: readonly string[]): Hierarchy => {
    refuseAbove(LIMITS.nesting, outer.length, "The depth of subgraphs");
    const graph = inFile(file.path, () => readPiGraph(file.xml));
    const subgraphs = new Map<PiNode, Hierarchy>();
    let size = graph.nodes.size + graph.fifos.length;
    for (const node of graph.nodes.values()) {
      if (node.subgraph === undefined) continue;
      const path = files.find(file.path, node.subgraph);
      const lead = `The actor "${clipped(node.id)}" is the graph ${clipped(node.subgraph)}`;
      if (path === undefined)
        throw faultIn(file, node.element, `${lead}, which is missing. ${OPEN_THE_PROJECT}`, "unreadable");
      if (path === file.path || outer.includes(path))
        throw faultIn(file, node.element, `${lead}, which contains itself.`);
      // Two folders may each have a graph of this name, and loose files do not tell which is which.
      if (!path.includes("/") && node.subgraph.replace(/^\/[^/]*\//, "").split("/").length > 2)
        guessed.add(`${path} for ${node.subgraph}`);
      const subgraph = loaded.get(path) ?? load(files.open(path), [...outer, file.path]);
      loaded.set(path, subgraph);
      subgraphs.set(node, subgraph);
      size += subgraph.size;
    }
    refuseAbove(LIMITS.preesmElements, size, "The number of nodes and fifos, with all subgraphs written out");
    return { file, graph, subgraphs, size };
  };
  return { ...load(top, []), guessed };
}

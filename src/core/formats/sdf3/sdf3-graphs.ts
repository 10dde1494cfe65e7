// Where an SDF3 file keeps its graph: one for the types sdf and csdf, and one for each scenario for fsmsadf.
import { children, descendants, type XmlDocument } from "../xml/xml-document";
import { attributeOf, type XmlElement } from "../xml/xml-reader";

export interface Sdf3Graph {
  readonly graph: XmlElement;
  readonly name?: string;
  /** The elements that hold the properties of actors and channels. */
  readonly sections: readonly XmlElement[];
  /** The same, for those that `sections` do not describe. */
  readonly defaults: readonly XmlElement[];
}

export function plainGraph(file: XmlDocument): Sdf3Graph {
  const { root } = file;
  const applications = children(root, "applicationGraph");
  const graphs = applications.flatMap((application) => children(application, "sdf", "csdf"));
  const type = attributeOf(root, "type") ?? "sdf";
  if (graphs.length === 0 && !["sdf", "csdf", "fsmsadf"].includes(type)) {
    const problem = `This is an SDF3 file of type "${type}". Flowfront reads the types sdf, csdf and fsmsadf.`;
    throw file.fault(root, problem, "unreadable");
  }
  if (graphs.length !== 1) {
    const problem = `Expected one <sdf> or <csdf> in an <applicationGraph>, and found ${graphs.length}.`;
    throw file.fault(graphs[1] ?? root, problem);
  }
  return {
    graph: graphs[0],
    name: attributeOf(graphs[0], "name") || attributeOf(applications[0], "name") || undefined,
    sections: applications.flatMap((application) => children(application, "sdfProperties", "csdfProperties")),
    defaults: [],
  };
}

/** None unless the file is scenario-aware. A file that lists no scenarios has one for each graph. */
export function scenariosOf(file: XmlDocument): { readonly name: string; readonly open: () => Sdf3Graph }[] {
  const [application] = children(file.root, "applicationGraph");
  const graphs = descendants(application, "fsmsadf", "scenariograph");
  if (graphs.length === 0) return [];
  const listed = descendants(application, "fsmsadfProperties", "scenarios", "scenario");
  const defaults = descendants(application, "fsmsadfProperties", "defaultProperties");
  const scenarios = listed.length > 0 ? listed : graphs;
  return scenarios.map((scenario) => {
    const name = file.required(scenario, "name");
    const open = (): Sdf3Graph => {
      const wanted = attributeOf(scenario, "graph") ?? name;
      const only = graphs.length === 1 && attributeOf(scenario, "graph") === undefined ? graphs[0] : undefined;
      const graph = only ?? graphs.find((candidate) => attributeOf(candidate, "name") === wanted);
      if (!graph) throw file.fault(scenario, `Scenario "${name}": there is no <scenariograph> "${wanted}".`);
      // The note on scenarios speaks for what the others hold.
      for (const other of [...graphs, ...listed]) if (other !== graph && other !== scenario) other.children = [];
      const title = [attributeOf(application, "name"), scenarios.length > 1 && name].filter(Boolean).join(", ");
      return { graph, name: title || name, sections: listed.length > 0 ? [scenario] : [], defaults };
    };
    return { name, open };
  });
}

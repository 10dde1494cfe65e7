// One .pi file of PREESM: a PiSDF graph in GraphML, with its expressions still as text.
import { clipped } from "../../model/names";
import { children, type XmlDocument } from "../xml/xml-document";
import { attributeOf, type XmlElement } from "../xml/xml-reader";

const ROLES = {
  actor: "actor",
  broadcast: "special",
  fork: "special",
  join: "special",
  roundbuffer: "special",
  init: "special",
  end: "special",
  delay: "delay",
  src: "input",
  snk: "output",
  param: "parameter",
  moldable_param: "parameter",
  malleable_param: "parameter",
  cfg_in_iface: "argument",
} as const;

/** An `argument` is a parameter that the enclosing graph sets. */
export type Role = (typeof ROLES)[keyof typeof ROLES];

export interface PiNode {
  readonly id: string;
  /** As the file names it. */
  readonly kind: string;
  readonly role: Role;
  readonly element: XmlElement;
  /** The path of the .pi file that refines it. */
  readonly subgraph?: string;
  /** The parameter that each configuration port stands for. */
  readonly settings: Map<string, string>;
  /** By direction, a space, and name. */
  readonly ports: ReadonlyMap<string, XmlElement>;
}

export interface PiEnd {
  readonly node: PiNode;
  readonly port: XmlElement;
}

export interface PiFifo {
  readonly element: XmlElement;
  readonly source: PiEnd;
  readonly target: PiEnd;
  /** The element whose `expr` is the number of initial tokens: a delay, or in old files the edge. */
  readonly delay?: XmlElement;
}

export interface PiGraph {
  readonly name: string;
  readonly element: XmlElement;
  readonly nodes: ReadonlyMap<string, PiNode>;
  readonly fifos: readonly PiFifo[];
}

const isKnown = (kind: string): kind is keyof typeof ROLES => Object.hasOwn(ROLES, kind);

const dataOf = (element: XmlElement, key: string): XmlElement | undefined =>
  children(element, "data").find((data) => attributeOf(data, "key") === key);

const nodesOf = (file: XmlDocument): XmlElement[] => children(children(file.root, "graph")[0], "node");

function subgraphOf(file: XmlDocument, node: XmlElement): string | undefined {
  const refinement = file.textOf(dataOf(node, "graph_desc"));
  return /\.pi$/i.test(refinement) ? refinement : undefined;
}

/** Also of a graph that cannot be read. */
export const subgraphsOf = (file: XmlDocument): string[] =>
  nodesOf(file).flatMap((node) => subgraphOf(file, node) ?? []);

function readNode(file: XmlDocument, element: XmlElement): PiNode {
  const [id, kind] = [file.required(element, "id"), attributeOf(element, "kind")];
  const ports = children(element, "port");
  if (kind === "cfg_out_iface" || ports.some((port) => attributeOf(port, "kind") === "cfg_output")) {
    const problem = `"${clipped(id)}" sets a parameter while the application runs. Flowfront analyses fixed rates, so it cannot open a graph with run-time configuration. In PREESM, put a fixed parameter in its place.`;
    throw file.fault(element, `The node ${problem}`, "not-applicable");
  }
  if (kind === undefined || !isKnown(kind)) {
    const found = kind === undefined ? "has no kind" : `is of kind "${clipped(kind)}"`;
    const problem = `The node "${clipped(id)}" ${found}. Of GraphML, Flowfront reads only PREESM's .pi graphs. Save others as DOT.`;
    throw file.fault(element, problem, "unreadable");
  }
  const keyOf = (port: XmlElement): string => `${attributeOf(port, "kind")} ${attributeOf(port, "name") ?? ""}`;
  return {
    id,
    kind,
    role: ROLES[kind],
    element,
    subgraph: kind === "actor" ? subgraphOf(file, element) : undefined,
    settings: new Map(),
    ports: new Map(ports.map((port) => [keyOf(port), port])),
  };
}

export function readPiGraph(file: XmlDocument): PiGraph {
  const graphs = children(file.root, "graph");
  if (graphs.length !== 1)
    throw file.fault(graphs[1] ?? file.root, `Expected one <graph>, and found ${graphs.length}.`);
  const [graph] = graphs;
  const nodes = new Map<string, PiNode>();
  for (const element of nodesOf(file)) {
    const node = readNode(file, element);
    if (nodes.has(node.id)) throw file.fault(element, `Two nodes are named "${node.id}".`);
    nodes.set(node.id, node);
  }

  const endOf = (edge: XmlElement, end: "source" | "target"): PiEnd => {
    const [id, name] = [file.required(edge, end), attributeOf(edge, `${end}port`) ?? ""];
    const node = nodes.get(id);
    if (!node) throw file.fault(edge, `There is no node "${id}".`);
    const direction = end === "source" ? "output" : "input";
    const port = node.ports.get(`${direction} ${name}`);
    if (!port || node.role === "parameter" || node.role === "argument" || node.role === direction)
      throw file.fault(edge, `The node "${id}" has no ${direction} "${name}".`);
    return { node, port };
  };
  const delayOf = (edge: XmlElement): XmlElement | undefined => {
    const data = dataOf(edge, "delay");
    const name = file.textOf(data);
    if (name === "") return data && edge;
    if (nodes.get(name)?.role !== "delay") throw file.fault(edge, `There is no delay "${name}".`);
    return nodes.get(name)?.element;
  };

  const fifos: PiFifo[] = [];
  for (const element of children(graph, "edge")) {
    const kind = file.required(element, "kind");
    if (kind === "fifo") {
      fifos.push({
        element,
        source: endOf(element, "source"),
        target: endOf(element, "target"),
        delay: delayOf(element),
      });
    } else if (kind === "dependency") {
      // Only an actor renames what it depends on. Other nodes use the parameter's own name.
      const port = attributeOf(element, "targetport");
      if (port) nodes.get(file.required(element, "target"))?.settings.set(port, file.required(element, "source"));
    } else throw file.fault(element, `An edge is a fifo or a dependency, and this one a "${kind}".`);
  }
  return { name: file.textOf(dataOf(graph, "name")), element: graph, nodes, fifos };
}

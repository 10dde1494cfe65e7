// An XML file as readers use it: names matched by namespace, faults with their line, and a record of what was not read.
import type { ErrorCode } from "../../model/errors";
import { LIMITS, refuseAbove } from "../../model/limits";
import { refusalAt, type SourceFault } from "../source";
import { attributeOf, readXml, textOf, type XmlElement } from "./xml-reader";

/** Marks them as read. */
export function children(parent: XmlElement | undefined, ...names: string[]): XmlElement[] {
  const found = parent?.children.filter(({ name }) => names.includes(name)) ?? [];
  for (const child of found) child.isRead = true;
  return found;
}

/** What lies at the end of a path of names. */
export function descendants(parent: XmlElement | undefined, ...path: string[]): XmlElement[] {
  return path.reduce((found, name) => found.flatMap((element) => children(element, name)), parent ? [parent] : []);
}

export function unreadNames(parent: XmlElement, names = new Set<string>()): Set<string> {
  for (const child of parent.children) {
    if (child.isRead) unreadNames(child, names);
    else names.add(`<${child.name}>`);
  }
  return names;
}

/** Namespaces by prefix. The default one has the prefix "". */
type Bindings = ReadonlyMap<string, string>;

function bindingsIn({ attributes }: XmlElement, outer: Bindings): Bindings {
  let own: Map<string, string> | undefined;
  for (let at = 0; at < attributes.length; at += 2) {
    if (attributes[at] !== "xmlns" && !attributes[at].startsWith("xmlns:")) continue;
    own ??= new Map(outer);
    own.set(attributes[at].slice("xmlns:".length), attributes[at + 1]);
    refuseAbove(LIMITS.attributes, own.size, "The number of XML namespaces");
  }
  return own ?? outer;
}

const prefixOf = (name: string): string => name.slice(0, Math.max(0, name.indexOf(":")));

/** The root's namespace loses its prefix, and each in `known` gets the prefix given there, whatever the file chose. */
function renameByNamespace(root: XmlElement, known: Bindings): void {
  const home = bindingsIn(root, new Map()).get(prefixOf(root.name));
  const prefixes = new Map([...known].map(([prefix, namespace]) => [namespace, prefix]));
  const renamed = (name: string, bindings: Bindings): string => {
    const prefix = prefixOf(name);
    const namespace = bindings.get(prefix);
    if (!namespace) return name;
    const local = prefix ? name.slice(prefix.length + 1) : name;
    if (prefixes.has(namespace)) return `${prefixes.get(namespace)}:${local}`;
    if (namespace === home) return local;
    return prefix === "" || known.has(prefix) ? `{${namespace}}${local}` : name;
  };
  const rename = (element: XmlElement, outer: Bindings): void => {
    const bindings = bindingsIn(element, outer);
    const isPrefixed = (item: string, at: number): boolean => at % 2 === 0 && item.includes(":");
    element.name = renamed(element.name, bindings);
    if (element.attributes.some(isPrefixed))
      element.attributes = element.attributes.map((item, at) =>
        isPrefixed(item, at) ? renamed(item, bindings) : item,
      );
    for (const child of element.children) rename(child, bindings);
  };
  rename(root, new Map());
}

export class XmlDocument {
  readonly text: string;
  readonly root: XmlElement;

  constructor(text: string, known: Bindings = new Map()) {
    this.text = text;
    this.root = readXml(text);
    renameByNamespace(this.root, known);
  }

  fault(at: XmlElement, problem: string, code: ErrorCode = "invalid-model"): SourceFault {
    return refusalAt(this.text, at.start, code, problem);
  }

  required(at: XmlElement, attribute: string): string {
    const value = attributeOf(at, attribute);
    if (value !== undefined) return value;
    const name = attributeOf(at, "name");
    throw this.fault(at, `<${at.name}>${name ? ` "${name}"` : ""} needs the attribute ${attribute}.`);
  }

  textOf(element: XmlElement | undefined): string {
    return textOf(this.text, element);
  }
}

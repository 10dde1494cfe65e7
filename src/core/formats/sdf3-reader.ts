import type { XmlElement } from "@rgrove/parse-xml";
import type { Refusal } from "../model/errors";
import { readPhases, readValue } from "../model/field-text";
import { FORMAT, type Phased } from "../model/model";
import { MARKS } from "./sdf3-marks";
import { undoMarks } from "./sdf3-undo";
import { type Imported, listSome, refusalAt, validateSource } from "./source";
import { childElements, readXml } from "./xml";

/** An XML document that remembers which elements were read, so that the rest can be reported. */
class Source {
  readonly root: XmlElement;
  readonly text: string;
  private readonly read = new Set<XmlElement>();

  constructor(text: string) {
    this.text = text;
    this.root = readXml(text);
  }

  children(parent: XmlElement | undefined, ...names: string[]): XmlElement[] {
    const found = parent ? childElements(parent).filter(({ name }) => names.includes(name)) : [];
    for (const child of found) this.read.add(child);
    return found;
  }

  fault(at: XmlElement, message: string): Refusal {
    return refusalAt(this.text, at.start, "invalid-model", message);
  }

  required(at: XmlElement, attribute: string): string {
    const value = optional(at, attribute);
    if (value !== undefined) return value;
    const name = optional(at, "name");
    throw this.fault(at, `<${at.name}>${name ? ` "${name}"` : ""} needs the attribute ${attribute}.`);
  }

  phases(at: XmlElement, attribute: string): Phased<number | string> {
    const text = this.required(at, attribute);
    if (!text.includes(";")) return readPhases(text);
    throw this.fault(
      at,
      `${attribute}="${text}" has start-up phases before the ";". Only repeating phases are supported.`,
    );
  }

  unreadNames(parent = this.root, names = new Set<string>()): Set<string> {
    for (const child of childElements(parent)) {
      if (this.read.has(child)) this.unreadNames(child, names);
      else names.add(`<${child.name}>`);
    }
    return names;
  }
}

function optional(at: XmlElement | undefined, attribute: string): string | undefined {
  return at?.attributes[attribute];
}

/** The elements that describe the named actors or channels. */
function propertiesOf(source: Source, sections: XmlElement[], kind: "actor" | "channel", owners: XmlElement[]) {
  const known = new Set(owners.map((owner) => optional(owner, "name")));
  const elements = sections.flatMap((section) => source.children(section, `${kind}Properties`));
  const strays = elements.map((item) => source.required(item, kind)).filter((name) => !known.has(name));
  return {
    byName: new Map<string | undefined, XmlElement>(elements.map((item) => [optional(item, kind), item])),
    notes: strays.length > 0 ? [`Left out the properties of ${kind}s that do not exist: ${listSome(strays)}.`] : [],
  };
}

function readActors(source: Source, elements: XmlElement[], sections: XmlElement[]) {
  const { byName, notes } = propertiesOf(source, sections, "actor", elements);
  const untimed: string[] = [];
  const withChoice: string[] = [];
  const timeElements: (XmlElement | undefined)[] = [];
  const actors = elements.map((actor) => {
    const id = source.required(actor, "name");
    const processors = source.children(byName.get(id), "processor");
    const chosen = processors.findLast((processor) => optional(processor, "default") === "true") ?? processors.at(-1);
    const time = processors
      .flatMap((item) => source.children(item, "executionTime"))
      .findLast((item) => item.parent === chosen);
    timeElements.push(time);
    if (!time) untimed.push(id);
    if (processors.length > 1) withChoice.push(id);
    const [type, x, y] = ["type", MARKS.x, MARKS.y].map((attribute) => optional(actor, attribute));
    return {
      id,
      time: time ? source.phases(time, "time") : 1,
      ...(type && type !== id && { type }),
      ...(x && y && { position: { x: Number(x), y: Number(y) } }),
    };
  });
  if (untimed.length > 0) notes.push(`No execution time was given, so 1 is assumed, for ${listSome(untimed)}.`);
  if (withChoice.length > 0)
    notes.push(`Of several processors, the last default one gave the time for ${listSome(withChoice)}.`);
  return { actors, timeElements, notes };
}

function readChannels(source: Source, elements: XmlElement[], actors: XmlElement[], sections: XmlElement[]) {
  const { byName, notes } = propertiesOf(source, sections, "channel", elements);
  const portsOf = (actor: XmlElement) =>
    new Map(source.children(actor, "port").map((port) => [source.required(port, "name"), port]));
  const ports = new Map(actors.map((actor) => [optional(actor, "name"), portsOf(actor)]));
  const portAt = (channel: XmlElement, end: "src" | "dst"): XmlElement => {
    const [actor, name] = [`${end}Actor`, `${end}Port`].map((attribute) => source.required(channel, attribute));
    const port = ports.get(actor)?.get(name);
    if (port) return port;
    const problem = ports.has(actor) ? `actor "${actor}" has no port "${name}"` : `there is no actor "${actor}"`;
    throw source.fault(channel, `Channel "${optional(channel, "name") ?? ""}": ${problem}.`);
  };

  const sizeless: string[] = [];
  const rateElements = elements.map((channel) => ({
    produce: portAt(channel, "src"),
    consume: portAt(channel, "dst"),
  }));
  const channels = elements.map((channel, index) => {
    const id = optional(channel, "name");
    const [sizeElement] = source.children(byName.get(id), "tokenSize");
    const size = readValue(optional(sizeElement, "sz") ?? optional(channel, "size") ?? "1");
    if (size === 0) sizeless.push(id ?? `channel ${index + 1}`);
    return {
      id,
      from: optional(channel, "srcActor"),
      to: optional(channel, "dstActor"),
      produce: source.phases(rateElements[index].produce, "rate"),
      consume: source.phases(rateElements[index].consume, "rate"),
      tokens: readValue(optional(channel, "initialTokens") || "0"),
      tokenSize: size === 0 ? 1 : size,
    };
  });
  if (sizeless.length > 0) notes.push(`A token size of 0 was read as 1 for ${listSome(sizeless)}.`);
  const usedPorts = new Set(rateElements.flatMap(({ produce, consume }) => [produce, consume]));
  const loose = [...ports].flatMap(([actor, own]) =>
    [...own].flatMap(([name, port]) => (usedPorts.has(port) ? [] : `${actor}.${name}`)),
  );
  if (loose.length > 0) notes.push(`Left out ports that no channel uses: ${listSome(loose)}.`);
  return { channels, rateElements, notes };
}

/** Reads the `sdf` and `csdf` files of SDF3 and Kiter. */
export function readSdf3(text: string): Imported {
  const source = new Source(text);
  const { root } = source;
  if (root.name !== "sdf3") {
    throw refusalAt(
      text,
      root.start,
      "unreadable",
      `An SDF3 file starts with <sdf3>, and this one with <${root.name}>.`,
    );
  }
  const applications = source.children(root, "applicationGraph");
  const graphs = applications.flatMap((application) => source.children(application, "sdf", "csdf"));
  if (graphs.length !== 1) {
    throw source.fault(
      graphs[1] ?? root,
      `Expected one <sdf> or <csdf> in an <applicationGraph>, and found ${graphs.length}.`,
    );
  }
  const [graph] = graphs;
  const sections = applications.flatMap((application) =>
    source.children(application, "sdfProperties", "csdfProperties"),
  );
  const actorElements = source.children(graph, "actor");
  const channelElements = source.children(graph, "channel");
  const { actors, timeElements, notes: actorNotes } = readActors(source, actorElements, sections);
  const {
    channels,
    rateElements,
    notes: channelNotes,
  } = readChannels(source, channelElements, actorElements, sections);

  const name = optional(graph, "name") || optional(applications[0], "name") || undefined;
  const model = validateSource({ format: FORMAT, name, actors, channels }, text, ([list, index, field]) => {
    if (typeof index !== "number") return graph.start;
    if (list === "actors") return ((field === "time" && timeElements[index]) || actorElements[index]).start;
    return (field === "produce" || field === "consume" ? rateElements[index][field] : channelElements[index]).start;
  });

  const unread = [...source.unreadNames()];
  return {
    model: undoMarks(model, root, channelElements),
    notes: [
      ...actorNotes,
      ...channelNotes,
      ...(unread.length > 0 ? [`Left out these elements: ${listSome(unread)}.`] : []),
    ],
  };
}

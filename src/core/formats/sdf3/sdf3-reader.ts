import { readValue } from "../../model/field-text";
import { LIMITS, refuseAbove } from "../../model/limits";
import { mapPhases } from "../../model/model";
import { parseFraction, toRatio } from "../../model/ratio";
import { Draft } from "../draft";
import { type HelperMark, withoutHelperChannels } from "../helper-channels";
import { MARKS } from "./sdf3-marks";
import { type Imported, noteOn, refusalAt, type SourceFault } from "../source";
import { attributeOf, readXml, type XmlElement } from "../xml/xml-reader";

const CHANNEL_ATTRIBUTES = new Set<string>([
  "name",
  "srcActor",
  "srcPort",
  "dstActor",
  "dstPort",
  "initialTokens",
  "size",
  MARKS.roomOf,
  MARKS.noOverlap,
]);

function children(parent: XmlElement | undefined, ...names: string[]): XmlElement[] {
  const found = parent?.children.filter(({ name }) => names.includes(name)) ?? [];
  for (const child of found) child.isRead = true;
  return found;
}

function unreadNames(parent: XmlElement, names = new Set<string>()): Set<string> {
  for (const child of parent.children) {
    if (child.isRead) unreadNames(child, names);
    else names.add(`<${child.name}>`);
  }
  return names;
}

class Sdf3Reader {
  private readonly text: string;
  private readonly root: XmlElement;
  private readonly draft: Draft;
  private readonly marks = new Map<number, HelperMark>();
  /** By the actor's name, a NUL, and the port's name. */
  private readonly ports = new Map<string, XmlElement>();

  constructor(text: string) {
    this.text = text;
    this.root = readXml(text);
    this.draft = new Draft(text);
  }

  read(): Imported {
    const { root, draft } = this;
    if (root.name !== "sdf3") {
      const problem = `An SDF3 file starts with <sdf3>, and this one with <${root.name}>.`;
      throw refusalAt(this.text, root.start, "unreadable", problem);
    }
    const applications = children(root, "applicationGraph");
    const graphs = applications.flatMap((application) => children(application, "sdf", "csdf"));
    if (graphs.length !== 1) {
      const problem = `Expected one <sdf> or <csdf> in an <applicationGraph>, and found ${graphs.length}.`;
      throw this.fault(graphs[1] ?? root, problem);
    }
    const sections = applications.flatMap((application) => children(application, "sdfProperties", "csdfProperties"));
    const [actors, channels] = [children(graphs[0], "actor"), children(graphs[0], "channel")];
    refuseAbove(LIMITS.actors, actors.length, "The number of actors");
    refuseAbove(LIMITS.channels, channels.length, "The number of channels");
    this.readActors(actors, this.propertiesOf(sections, "actor", actors));
    this.readChannels(channels, this.propertiesOf(sections, "channel", channels));
    draft.notes.push(...noteOn("Left out these elements:", unreadNames(root)));
    const name = attributeOf(graphs[0], "name") || attributeOf(applications[0], "name") || undefined;
    const { model, notes } = draft.finish(name);
    return { model: withoutHelperChannels(model, this.marks), notes };
  }

  private fault(at: XmlElement, problem: string): SourceFault {
    return refusalAt(this.text, at.start, "invalid-model", problem);
  }

  private required(at: XmlElement, attribute: string): string {
    const value = attributeOf(at, attribute);
    if (value !== undefined) return value;
    const name = attributeOf(at, "name");
    throw this.fault(at, `<${at.name}>${name ? ` "${name}"` : ""} needs the attribute ${attribute}.`);
  }

  private phaseList(at: XmlElement, attribute: string): string {
    const written = this.required(at, attribute);
    if (!written.includes(";")) return written;
    throw this.fault(at, `${attribute} has start-up phases before a ";". Only repeating phases are supported.`);
  }

  /** The elements that describe the named actors or channels. */
  private propertiesOf(sections: XmlElement[], kind: "actor" | "channel", owners: XmlElement[]) {
    const known = new Set(owners.map((owner) => attributeOf(owner, "name")));
    const byName = new Map<string | undefined, XmlElement>();
    const [strays, repeated] = [new Set<string>(), new Set<string>()];
    for (const item of sections.flatMap((section) => children(section, `${kind}Properties`))) {
      const name = this.required(item, kind);
      if (!known.has(name)) strays.add(name);
      if (byName.has(name)) repeated.add(name);
      byName.set(name, item);
    }
    this.draft.notes.push(
      ...noteOn(`Left out the properties of ${kind}s that do not exist:`, strays),
      ...noteOn(`Of several <${kind}Properties>, the last was read for`, repeated),
    );
    return byName;
  }

  private readTime(id: string, element: XmlElement): void {
    const written = this.phaseList(element, "time");
    const scale = parseFraction(attributeOf(this.root, MARKS.timeScale) ?? "");
    if (scale && scale.n > 0n) {
      const known = new Map<number | string, number | string>();
      const unscaled = (phase: number | string): number | string => {
        const ticks = known.has(phase) ? undefined : parseFraction(phase);
        if (ticks) known.set(phase, readValue(toRatio(ticks.div(scale))));
        return known.get(phase) ?? phase;
      };
      this.draft.setTime(id, mapPhases(this.draft.phases(written), unscaled), element.start);
    } else if (attributeOf(this.root, "type") === "csdf")
      this.draft.setTime(id, this.draft.phases(written), element.start);
    else this.draft.setListedTime(id, written, element.start);
  }

  private readActors(elements: XmlElement[], properties: Map<string | undefined, XmlElement>): void {
    const withChoice: string[] = [];
    for (const element of elements) {
      const id = this.required(element, "name");
      if (this.draft.has(id)) throw this.fault(element, `Actor "${id}": another actor has this name.`);
      const actor = this.draft.addActor(id, element.start);
      const [type, x, y] = ["type", MARKS.x, MARKS.y].map((attribute) => attributeOf(element, attribute));
      if (type && type !== id) actor.type = type;
      if (x && y) actor.position = { x: Number(x), y: Number(y) };
      const processors = children(properties.get(id), "processor");
      const times = processors.map((processor) => children(processor, "executionTime").at(-1));
      // Without a default this is −1, which takes the last.
      const time = times.at(processors.findLastIndex((processor) => attributeOf(processor, "default") === "true"));
      if (time) this.readTime(id, time);
      if (processors.length > 1) withChoice.push(id);
      const ports = children(element, "port");
      refuseAbove(2 * LIMITS.channels, this.ports.size + ports.length, "The number of ports");
      for (const port of ports) {
        const name = this.required(port, "name");
        this.draft.charge(id.length);
        if (this.ports.has(`${id}\0${name}`)) throw this.fault(port, `Actor "${id}" has two ports named "${name}".`);
        this.ports.set(`${id}\0${name}`, port);
      }
    }
    this.draft.notes.push(...noteOn("Of several processors, the last default one gave the time for", withChoice));
  }

  private endOf(channel: XmlElement, end: "src" | "dst"): { actor: string; port: XmlElement } {
    const actor = this.required(channel, end === "src" ? "srcActor" : "dstActor");
    const name = this.required(channel, end === "src" ? "srcPort" : "dstPort");
    const port = this.ports.get(`${actor}\0${name}`);
    if (port) return { actor, port };
    const problem = this.draft.has(actor) ? `actor "${actor}" has no port "${name}"` : `there is no actor "${actor}"`;
    throw this.fault(channel, `Channel "${attributeOf(channel, "name") ?? ""}": ${problem}.`);
  }

  private readChannels(elements: XmlElement[], properties: Map<string | undefined, XmlElement>): void {
    const { draft } = this;
    const sizeless: string[] = [];
    const usedPorts = new Set<XmlElement>();
    const otherAttributes = new Set<string>();
    elements.forEach((element, index) => {
      const id = attributeOf(element, "name");
      const [source, target] = [this.endOf(element, "src"), this.endOf(element, "dst")];
      const [sizeElement] = children(properties.get(id), "tokenSize");
      properties.delete(id);
      const size = readValue(attributeOf(sizeElement, "sz") ?? attributeOf(element, "size") ?? "1");
      if (size === 0) sizeless.push(id ?? `channel ${index + 1}`);
      const channel = {
        id,
        from: source.actor,
        to: target.actor,
        produce: draft.phases(this.phaseList(source.port, "rate")),
        consume: draft.phases(this.phaseList(target.port, "rate")),
        tokens: readValue(attributeOf(element, "initialTokens") || "0"),
        tokenSize: size === 0 ? 1 : size,
      };
      draft.addChannel(channel, element.start, source.port.start, target.port.start);
      usedPorts.add(source.port).add(target.port);
      const [roomOf, noOverlap] = [attributeOf(element, MARKS.roomOf), attributeOf(element, MARKS.noOverlap)];
      if (roomOf || noOverlap) this.marks.set(index, { roomOf, noOverlap: Boolean(noOverlap) });
      element.attributes.forEach((name, at) => {
        if (at % 2 === 0 && !CHANNEL_ATTRIBUTES.has(name)) otherAttributes.add(name);
      });
    });
    const loose: string[] = [];
    for (const [key, port] of this.ports) if (!usedPorts.has(port)) loose.push(key.replace("\0", "."));
    draft.notes.push(
      ...noteOn("A token size of 0 was read as 1 for", sizeless),
      ...noteOn("Left out ports that no channel uses:", loose),
      ...noteOn("Left out these attributes of channels:", otherAttributes),
    );
  }
}

/** Reads the `sdf` and `csdf` files of SDF3 and Kiter. */
export function readSdf3(text: string): Imported {
  return new Sdf3Reader(text).read();
}

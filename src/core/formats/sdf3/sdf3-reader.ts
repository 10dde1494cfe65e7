// The XML of SDF3 and Kiter.
import { readValue } from "../../model/field-text";
import { LIMITS, refuseAbove } from "../../model/limits";
import { mapPhases, type Phased } from "../../model/model";
import { type Fraction, parseFraction, toRatio } from "../../model/ratio";
import { SIZE_UNITS } from "../../model/units";
import { Draft } from "../draft";
import { type HelperMark, withoutHelperChannels } from "../helper-channels";
import { asScenario, chooseScenario } from "../scenarios";
import { type Imported, noteOn, type ReadOptions } from "../source";
import { children, descendants, unreadNames, type XmlDocument } from "../xml/xml-document";
import { attributeOf, type XmlElement } from "../xml/xml-reader";
import { multicoreOf, type TimesByType } from "./sdf3-cores";
import { plainGraph, type Sdf3Graph, scenariosOf } from "./sdf3-graphs";
import { MARKS, MARKS_NAMESPACE } from "./sdf3-marks";

const ENDS = {
  src: { actor: "srcActor", port: "srcPort", outside: "srcInput" },
  dst: { actor: "dstActor", port: "dstPort", outside: "dstOutput" },
};
const CHANNEL_ATTRIBUTES = new Set<string>([
  "name",
  ...Object.values(ENDS).flatMap((end) => Object.values(end)),
  "initialTokens",
  "size",
  MARKS.roomOf,
  MARKS.noOverlap,
]);

type Properties = Map<string | undefined, XmlElement>;

class Sdf3Reader {
  private readonly file: XmlDocument;
  private readonly source: Sdf3Graph;
  private readonly draft: Draft;
  private readonly timeScale: Fraction | undefined;
  private readonly marks = new Map<number, HelperMark>();
  /** By the actor's name, a NUL, and the port's name. */
  private readonly ports = new Map<string, XmlElement>();
  /** The ports to which a scenario gives another rate, with the element that does so. */
  private readonly scenarioPorts = new Map<XmlElement, XmlElement>();
  /** Actors that do not fire in this scenario. */
  private readonly resting = new Set<string>();
  private hasTokenSizes = false;

  constructor(file: XmlDocument, source: Sdf3Graph) {
    this.file = file;
    this.source = source;
    this.draft = new Draft(file.text);
    const scale = parseFraction(attributeOf(file.root, MARKS.timeScale) ?? "");
    this.timeScale = scale && scale.n > 0n ? scale : undefined;
  }

  read(): Imported {
    const { file, source, draft } = this;
    const [actors, channels] = [children(source.graph, "actor"), children(source.graph, "channel")];
    refuseAbove(LIMITS.actors, actors.length, "The number of actors");
    refuseAbove(LIMITS.channels, channels.length, "The number of channels");
    const properties = this.propertiesOf("actor", actors);
    this.readActors(actors, properties);
    this.readInputsAndOutputs();
    this.readChannels(channels, this.propertiesOf("channel", channels));
    const { multicore, notes: onCores } = multicoreOf(file.root, this.timesByType(properties));
    const size = this.sizeUnit();
    draft.notes.push(...onCores, ...noteOn("Left out these elements:", unreadNames(file.root)));
    const { model, notes } = draft.finish(source.name, {
      ...(size && { units: { size } }),
      ...(multicore && { multicore }),
    });
    return { model: withoutHelperChannels(model, this.marks), notes };
  }

  /** SDF3 counts bits. Kiter's `size` has no unit, and nor has an export of a model without one. */
  private sizeUnit(): string | undefined {
    const { file } = this;
    if (file.root.attributes.includes(MARKS_NAMESPACE))
      return SIZE_UNITS.find((unit) => unit === attributeOf(file.root, MARKS.sizeUnit));
    if (this.source.graph.name !== "scenariograph") return this.hasTokenSizes ? "bit" : undefined;
    const [unit] = descendants(file.root, "applicationGraph", "fsmsadfProperties", "units", "dataUnit");
    if (/^1\s*B$/.test(file.textOf(unit))) return "byte";
    if (unit) unit.isRead = false;
    return undefined;
  }

  private phaseList(at: XmlElement, attribute: string): string {
    const written = this.file.required(at, attribute);
    if (!written.includes(";")) return written;
    throw this.file.fault(at, `${attribute} has start-up phases before a ";". Only repeating phases are supported.`);
  }

  /** The elements that describe the named actors or channels. */
  private propertiesOf(kind: "actor" | "channel", owners: XmlElement[]): Properties {
    const known = new Set(owners.map((owner) => attributeOf(owner, "name")));
    const itemsIn = (sections: readonly XmlElement[]): XmlElement[] =>
      sections.flatMap((section) => children(section, `${kind}Properties`));
    const byName: Properties = new Map();
    const [strays, repeated] = [new Set<string>(), new Set<string>()];
    for (const item of itemsIn(this.source.sections)) {
      const name = this.file.required(item, kind);
      if (!known.has(name)) strays.add(name);
      if (byName.has(name)) repeated.add(name);
      byName.set(name, item);
    }
    for (const item of itemsIn(this.source.defaults)) {
      const name = this.file.required(item, kind);
      const own = byName.get(name);
      if (known.has(name) && !own) byName.set(name, item);
      else {
        // A scenario may give only rates, or only a time. Of two rates for one port, the later counts.
        const isWanted = (child: XmlElement): boolean =>
          child.name === "port" || !own?.children.some((other) => other.name === child.name);
        if (own) own.children = [...item.children.filter(isWanted), ...own.children];
        item.children = [];
      }
    }
    this.draft.notes.push(
      ...noteOn(`Left out the properties of ${kind}s that do not exist:`, strays),
      ...noteOn(`Of several <${kind}Properties>, the last was read for`, repeated),
    );
    return byName;
  }

  private timeIn(element: XmlElement): Phased<number | string> {
    const { timeScale } = this;
    const phases = this.draft.phases(this.phaseList(element, "time"));
    if (!timeScale) return phases;
    const known = new Map<number | string, number | string>();
    return mapPhases(phases, (phase) => {
      const ticks = known.has(phase) ? undefined : parseFraction(phase);
      if (ticks) known.set(phase, readValue(toRatio(ticks.div(timeScale))));
      return known.get(phase) ?? phase;
    });
  }

  private readTime(id: string, element: XmlElement): void {
    if (this.timeScale || attributeOf(this.file.root, "type") === "csdf")
      this.draft.setTime(id, this.timeIn(element), element.start);
    else this.draft.setListedTime(id, this.phaseList(element, "time"), element.start);
  }

  /** Nothing where all processors are of one type, since each actor's time then says it all. */
  private timesByType(properties: Properties): Map<string, TimesByType> {
    const times = new Map<string, TimesByType>();
    const types = new Set<string | undefined>();
    for (const item of properties.values())
      for (const processor of children(item, "processor")) types.add(attributeOf(processor, "type"));
    for (const [id = "", item] of types.size > 1 ? properties : []) {
      const entries = children(item, "processor").flatMap((processor) => {
        const [type, time] = [attributeOf(processor, "type"), children(processor, "executionTime").at(-1)];
        return type && time ? [[type, this.timeIn(time)] as const] : [];
      });
      if (entries.length > 0 && this.draft.has(id)) times.set(id, new Map(entries));
    }
    return times;
  }

  private readActors(elements: XmlElement[], properties: Properties): void {
    const { file } = this;
    const isScenario = this.source.graph.name === "scenariograph";
    const [withChoice, counted]: string[][] = [[], []];
    for (const element of elements) {
      const id = file.required(element, "name");
      if (this.draft.has(id) || this.resting.has(id))
        throw file.fault(element, `Actor "${id}": another actor has this name.`);
      const repetitions = isScenario ? attributeOf(properties.get(id), "repetitions") : undefined;
      this.readPorts(id, element, isScenario ? properties.get(id) : undefined);
      if (repetitions === "0") {
        this.resting.add(id);
        // Marks its time as read, since the note on the actor speaks for that.
        descendants(properties.get(id), "processor", "executionTime");
        continue;
      }
      if (repetitions !== undefined) counted.push(id);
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
    }
    this.draft.notes.push(
      ...noteOn("Left out actors that do not fire in this scenario:", this.resting),
      ...noteOn(
        "An iteration is the fewest firings that balance the rates, whatever repetitions are given for",
        counted,
      ),
      ...noteOn("Of several processors, the last default one gave the time for", withChoice),
    );
  }

  private readPorts(id: string, actor: XmlElement, properties: XmlElement | undefined): void {
    const { file } = this;
    const ports = children(actor, "port");
    refuseAbove(2 * LIMITS.channels, this.ports.size + ports.length, "The number of ports");
    for (const port of ports) {
      const name = file.required(port, "name");
      this.draft.charge(id.length);
      if (this.ports.has(`${id}\0${name}`)) throw file.fault(port, `Actor "${id}" has two ports named "${name}".`);
      this.ports.set(`${id}\0${name}`, port);
    }
    for (const given of children(properties, "port")) {
      const name = file.required(given, "name");
      this.draft.charge(id.length);
      const port = this.ports.get(`${id}\0${name}`);
      if (!port) throw file.fault(given, `Actor "${id}" has no port "${name}".`);
      this.scenarioPorts.set(port, given);
    }
  }

  private readInputsAndOutputs(): void {
    const ids = children(this.source.graph, "input", "output").map((element) => {
      const id = this.file.required(element, "name");
      this.draft.addActor(id, element.start).time = 0;
      return id;
    });
    this.draft.notes.push(...noteOn("Inputs and outputs became actors of time 0 and rate 1:", ids));
  }

  /** An input or output of the graph has no port. */
  private endOf(channel: XmlElement, end: keyof typeof ENDS): { actor: string; port?: XmlElement } {
    const { file } = this;
    const outside = attributeOf(channel, ENDS[end].outside);
    if (outside !== undefined) return { actor: outside };
    const [actor, name] = [file.required(channel, ENDS[end].actor), file.required(channel, ENDS[end].port)];
    const port = this.ports.get(`${actor}\0${name}`);
    if (port) return { actor, port };
    const problem = this.draft.has(actor) ? `actor "${actor}" has no port "${name}"` : `there is no actor "${actor}"`;
    throw file.fault(channel, `Channel "${attributeOf(channel, "name") ?? ""}": ${problem}.`);
  }

  private readChannels(elements: XmlElement[], properties: Properties): void {
    const { draft } = this;
    const [sizeless, idle]: string[][] = [[], []];
    const usedPorts = new Set<XmlElement | undefined>();
    const otherAttributes = new Set<string>();
    const rateAt = (port?: XmlElement): Phased<number | string> =>
      port ? draft.phases(this.phaseList(this.scenarioPorts.get(port) ?? port, "rate")) : 1;
    elements.forEach((element, index) => {
      const id = attributeOf(element, "name");
      const [source, target] = [this.endOf(element, "src"), this.endOf(element, "dst")];
      const [sizeElement] = children(properties.get(id), "tokenSize");
      properties.delete(id);
      usedPorts.add(source.port).add(target.port);
      const size = readValue(attributeOf(sizeElement, "sz") ?? attributeOf(element, "size") ?? "1");
      if (size === 0) sizeless.push(id ?? `channel ${index + 1}`);
      else if (sizeElement) this.hasTokenSizes = true;
      const channel = {
        id,
        from: source.actor,
        to: target.actor,
        produce: rateAt(source.port),
        consume: rateAt(target.port),
        tokens: readValue(attributeOf(element, "initialTokens") || "0"),
        tokenSize: size === 0 ? 1 : size,
      };
      const isIdle = channel.produce === 0 && channel.consume === 0 && this.source.graph.name === "scenariograph";
      if (isIdle || this.resting.has(source.actor) || this.resting.has(target.actor)) {
        idle.push(id ?? `channel ${index + 1}`);
        return;
      }
      draft.addChannel(channel, element.start, source.port?.start, target.port?.start);
      const [roomOf, noOverlap] = [attributeOf(element, MARKS.roomOf), attributeOf(element, MARKS.noOverlap)];
      if (roomOf || noOverlap) this.marks.set(index - idle.length, { roomOf, noOverlap: Boolean(noOverlap) });
      element.attributes.forEach((name, at) => {
        if (at % 2 === 0 && !CHANNEL_ATTRIBUTES.has(name)) otherAttributes.add(name);
      });
    });
    const loose: string[] = [];
    for (const [key, port] of this.ports) if (!usedPorts.has(port)) loose.push(key.replace("\0", "."));
    draft.notes.push(
      ...noteOn("A token size of 0 was read as 1 for", sizeless),
      ...noteOn("Left out channels that are not used at both ends in this scenario:", idle),
      ...noteOn("Left out ports that no channel uses:", loose),
      ...noteOn("Left out these attributes of channels:", otherAttributes),
    );
  }
}

export function readSdf3(file: XmlDocument, options: ReadOptions): Imported {
  const scenarios = scenariosOf(file);
  if (scenarios.length === 0) return new Sdf3Reader(file, plainGraph(file)).read();
  const names = scenarios.map(({ name }) => name);
  const index = chooseScenario(names, options.scenario);
  const imported = new Sdf3Reader(file, scenarios[index].open()).read();
  return asScenario(imported, names, index, "Switching between scenarios is not analysed.");
}

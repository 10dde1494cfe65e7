// The graph.yml of Arm's CMSIS-Stream.
import { readValue } from "../../model/field-text";
import { LIMITS, refuseAbove } from "../../model/limits";
import { bitsOfType } from "../c-types";
import { Draft } from "../draft";
import { isRecord } from "../json/json-fields";
import { type Imported, noteOn, refusalAt, type SourceFault } from "../source";
import type { YamlFile } from "../yaml/yaml";

type Path = readonly (string | number)[];
type Side = "input" | "output";

interface Port {
  readonly samples: string;
  readonly offset: number;
  readonly type?: string;
  edges: number;
}

class CmsisReader {
  private readonly text: string;
  private readonly file: YamlFile;
  private readonly draft: Draft;
  private readonly ports = new Map<string, Record<Side, Map<string, Port>>>();
  /** Nodes without ports stand for a variable in C. They never fire. */
  private readonly constants = new Set<string>();
  private readonly ignored = new Set<string>();
  private readonly sizelessTypes = new Set<string>();
  private readonly asynchronous: string[] = [];
  private hasSizes = false;
  private portCount = 0;

  constructor(text: string, file: YamlFile) {
    this.text = text;
    this.file = file;
    this.draft = new Draft(text);
  }

  read(): Imported {
    this.record([], ["version", "graph"]);
    this.record(["graph"], ["nodes", "edges", "custom-types"]);
    if (this.at(["graph", "nodes"]) === undefined) throw this.fault(["graph"], 'Expected "nodes" under "graph".');
    for (const path of this.items(["graph", "nodes"])) this.readNode(path);
    for (const path of this.items(["graph", "edges"])) this.readEdge(path);
    const portsWhere = (sides: readonly Side[], test: (port: Port) => boolean): string[] =>
      [...this.ports].flatMap(([id, ports]) =>
        sides.flatMap((side) => [...ports[side]]).flatMap(([name, port]) => (test(port) ? `${id}.${name}` : [])),
      );
    const loose = portsWhere(["input", "output"], ({ edges }) => edges === 0);
    const forked = portsWhere(["output"], ({ edges }) => edges > 1);
    this.draft.alignPhases();
    this.draft.notes.push(
      ...noteOn(
        "This graph is asynchronous: its nodes decide at run time what they move. The rates listed were taken as fixed on",
        this.asynchronous,
      ),
      ...noteOn(
        "CMSIS-Stream puts a Duplicate node, with one more buffer, after an output that feeds several edges. That is left out after",
        forked,
      ),
      ...noteOn("No size is known, so one byte is assumed, for the types", this.hasSizes ? this.sizelessTypes : []),
      ...noteOn("Left out these types, whose size is not known:", this.hasSizes ? [] : this.sizelessTypes),
      ...noteOn("Left out constants, which never fire, and their edges:", this.constants),
      ...noteOn("Left out ports that no channel uses:", loose),
      ...noteOn("Left out these fields:", this.ignored),
    );
    return this.draft.finish(undefined, this.hasSizes ? { units: { size: "byte" } } : {});
  }

  /** Nothing for an empty value too. */
  private at(path: Path): unknown {
    const step = (value: unknown, key: string | number): unknown =>
      value instanceof Object && Object.hasOwn(value, key) ? Reflect.get(value, key) : undefined;
    return path.reduce(step, this.file.value) || undefined;
  }

  private fault(path: Path, problem: string): SourceFault {
    return refusalAt(this.text, this.file.offsetOf(path), "invalid-model", problem);
  }

  /** Checks that there are fields here, and notes those that are not read. */
  private record(path: Path, read: readonly string[]): void {
    const value = this.at(path);
    if (!isRecord(value)) throw this.fault(path, `Expected the fields ${read.join(", ")}.`);
    for (const key in value) {
      this.draft.charge(key.length);
      if (!read.includes(key)) this.ignored.add(key);
    }
  }

  private items(path: Path): Path[] {
    const value = this.at(path) ?? [];
    if (!Array.isArray(value)) throw this.fault(path, `Expected a list under "${path.at(-1)}".`);
    return value.map((_, index) => [...path, index]);
  }

  private scalar(path: Path, what: string): string {
    const value = this.at(path);
    if (typeof value !== "string") throw this.fault(path, `Expected ${what}.`);
    return value;
  }

  private port(path: Path, id: string): Port {
    const samples = [...path, "samples"];
    const what = `a number or a list of numbers as the samples of "${id}"`;
    const phases = Array.isArray(this.at(samples)) ? this.items(samples) : [samples];
    const text = phases.map((phase) => this.scalar(phase, what)).join(", ");
    this.draft.charge(text.length);
    const type = this.at([...path, "type"]);
    return {
      samples: text,
      offset: this.file.offsetOf(samples),
      type: typeof type === "string" ? type : undefined,
      edges: 0,
    };
  }

  private bytesOf(type: string | undefined): number | string | undefined {
    if (type === undefined) return undefined;
    const [custom, bits] = [this.at(["graph", "custom-types", type, "bytes"]), bitsOfType(type)];
    const bytes = typeof custom === "string" ? readValue(custom) : bits && Math.ceil(bits / 8);
    if (bytes) this.hasSizes = true;
    else this.sizelessTypes.add(type);
    return bytes || undefined;
  }

  /** Ports are listed one by one, or as `descriptions` that share their samples. */
  private readPorts(node: Path, id: string, side: Side): Map<string, Port> {
    const path = [...node, `${side}s`];
    const isShared = isRecord(this.at(path));
    if (isShared) this.record(path, ["samples", "type", "descriptions"]);
    const ports = new Map<string, Port>();
    for (const item of this.items(isShared ? [...path, "descriptions"] : path)) {
      refuseAbove(LIMITS.channels, ++this.portCount, "The number of ports");
      this.record(item, [side, "samples", "type"]);
      const isDetailed = isRecord(this.at([...item, side]));
      if (isDetailed) this.record([...item, side], ["name"]);
      const name = this.scalar(
        isDetailed ? [...item, side, "name"] : [...item, side],
        `"${side}:" with a port's name in "${id}"`,
      );
      if (ports.has(name)) throw this.fault(item, `Node "${id}" has two ${side}s named "${name}".`);
      ports.set(name, this.port(isShared ? path : item, id));
    }
    return ports;
  }

  private readNode(path: Path): void {
    this.record(path, ["node", "kind", "inputs", "outputs"]);
    const id = this.scalar([...path, "node"], '"node:" with a name');
    const [input, output] = [this.readPorts(path, id, "input"), this.readPorts(path, id, "output")];
    const kind = this.at([...path, "kind"]);
    if (input.size + output.size === 0 && kind === undefined) {
      this.constants.add(id);
      return;
    }
    if (this.draft.has(id)) throw this.fault(path, `Actor "${id}": another actor has this name.`);
    const actor = this.draft.addActor(id, this.file.offsetOf(path));
    if (typeof kind === "string") actor.type = kind;
    this.ports.set(id, { input, output });
  }

  private endOf(path: Path, side: Side): { id: string; port?: Port } {
    const id = this.scalar([...path, "node"], `"${path.at(-1)}:" with the name of a node`);
    if (side === "output" && this.constants.has(id)) return { id };
    const ports = this.ports.get(id)?.[side];
    if (!ports)
      throw this.fault(path, this.constants.has(id) ? `Node "${id}" has no inputs.` : `There is no node "${id}".`);
    const name = this.scalar([...path, side], `"${side}:" with the name of a port of "${id}"`);
    const port = ports.get(name);
    if (!port) throw this.fault([...path, side], `Node "${id}" has no ${side} "${name}".`);
    port.edges++;
    return { id, port };
  }

  private readEdge(path: Path): void {
    const { draft } = this;
    this.record(path, ["src", "dst", "delay", "async-length", "weak-edge"]);
    const [source, target] = [this.endOf([...path, "src"], "output"), this.endOf([...path, "dst"], "input")];
    if (!source.port || !target.port) return;
    const name = `${source.id}->${target.id}`;
    if (/^true$/i.test(String(this.at([...path, "weak-edge"])))) {
      const problem = `This is an asynchronous graph: the weak edge ${name} closes a cycle that its nodes handle at run time. Flowfront analyses fixed rates. Give that edge a delay in place of "weak-edge".`;
      throw refusalAt(this.text, this.file.offsetOf([...path, "weak-edge"]), "not-applicable", problem);
    }
    if (this.at([...path, "async-length"]) !== undefined) this.asynchronous.push(name);
    const delay = [...path, "delay"];
    const channel = {
      from: source.id,
      to: target.id,
      produce: draft.phases(source.port.samples),
      consume: draft.phases(target.port.samples),
      tokenSize: this.bytesOf(source.port.type ?? target.port.type),
      tokens: this.at(delay) === undefined ? 0 : readValue(this.scalar(delay, "a number as the delay")),
    };
    draft.addChannel(channel, this.file.offsetOf(delay), source.port.offset, target.port.offset);
  }
}

export function readCmsis(text: string, file: YamlFile): Imported {
  return new CmsisReader(text, file).read();
}

// A PREESM scenario: which graph runs on which architecture, with what times, token sizes and allowed cores.
import { readValue } from "../../model/field-text";
import { LIMITS, refuseAbove } from "../../model/limits";
import { clipped } from "../../model/names";
import { inFile, OPEN_THE_PROJECT } from "../project/project";
import { noteOn } from "../source";
import { children, descendants } from "../xml/xml-document";
import { attributeOf, type XmlElement } from "../xml/xml-reader";
import type { Written } from "./graph-scope";
import { faultIn, type ProjectFiles, type SourceFile } from "./hierarchy";

export interface Core {
  readonly id: string;
  readonly type: string;
}

export interface Scenario {
  readonly graph: SourceFile;
  /** The main core comes first. */
  readonly cores: readonly Core[];
  /** By an actor's path, as written, and the type of core. */
  readonly times: ReadonlyMap<string, ReadonlyMap<string, Written>>;
  /** The cores for each path. */
  readonly allowed: ReadonlyMap<string, readonly string[]>;
  /** Those for broadcasts, forks, joins and round buffers. */
  readonly specialCores: readonly string[];
  readonly typeBits: ReadonlyMap<string, number>;
  /** By the graph's name, a "/", and the parameter's. */
  readonly parameters: ReadonlyMap<string, string>;
  readonly notes: readonly string[];
}

const graphReferenceOf = ({ xml }: SourceFile): XmlElement | undefined =>
  descendants(xml.root, "files", "algorithm")[0];

/** The processors of an S-LAM architecture, without its buses and memories. */
function coresOf({ xml }: SourceFile): Core[] {
  const kinds = descendants(xml.root, "vendorExtensions", "slam:componentDescriptions", "slam:componentDescription");
  const processors = kinds.filter((kind) =>
    /^(Operator|CPU|GPU|FPGA)$/i.test(attributeOf(kind, "slam:componentType") ?? ""),
  );
  const types = new Set(processors.map((kind) => attributeOf(kind, "slam:componentRef")));
  return descendants(xml.root, "componentInstances", "componentInstance").flatMap((instance) => {
    const type = attributeOf(children(instance, "componentRef")[0], "name") ?? "";
    return types.has(type) ? [{ id: xml.textOf(children(instance, "instanceName")[0]), type }] : [];
  });
}

function typeBitsOf(file: SourceFile): Map<string, number> {
  const { root } = file.xml;
  // Older releases counted bytes.
  const unit = descendants(root, "flags", "sizesAreInBit").length > 0 ? 1 : 8;
  return new Map(
    descendants(root, "simuParams", "dataTypes", "dataType").map((type) => {
      const [name, size] = [attributeOf(type, "name") ?? "", readValue(attributeOf(type, "size") ?? "")];
      if (typeof size !== "number" || !Number.isInteger(size) || size < 0)
        throw faultIn(file, type, `The size of the type "${name}" must be a whole number, not "${size}".`);
      return [name, size * unit];
    }),
  );
}

function timesOf(file: SourceFile): Map<string, Map<string, Written>> {
  const times = new Map<string, Map<string, Written>>();
  for (const at of descendants(file.xml.root, "timings", "timing")) {
    if ((attributeOf(at, "timingtype") ?? "EXECUTION_TIME") !== "EXECUTION_TIME") continue;
    const [actor, type, text] = inFile(file.path, () =>
      ["vertexname", "opname", "time"].map((attribute) => file.xml.required(at, attribute)),
    );
    times.set(actor, (times.get(actor) ?? new Map<string, Written>()).set(type, { text, file, at }));
  }
  return times;
}

export function readScenario(files: ProjectFiles, file: SourceFile): Scenario {
  const { xml, path } = file;
  const { root } = xml;
  const reference = graphReferenceOf(file);
  const url = attributeOf(reference, "url");
  if (!reference || !url)
    throw faultIn(file, root, "This scenario names no graph. Expected <algorithm url> in <files>.", "unreadable");
  const graphPath = files.find(path, url);
  if (graphPath === undefined) {
    const advice = /\.pi$/i.test(url)
      ? `which is missing. ${OPEN_THE_PROJECT}`
      : "and Flowfront reads only PREESM's .pi graphs.";
    throw faultIn(file, reference, `This scenario is for the graph ${clipped(url)}, ${advice}`, "unreadable");
  }

  const times = timesOf(file);
  const allowed = new Map<string, string[]>();
  const named = new Set<string>();
  for (const group of descendants(root, "constraints", "constraintGroup")) {
    const core = attributeOf(children(group, "operator")[0], "name") ?? "";
    named.add(core);
    for (const task of children(group, "task")) {
      const actor = attributeOf(task, "name") ?? "";
      if (!allowed.get(actor)?.push(core)) allowed.set(actor, [core]);
    }
  }

  const architecture = attributeOf(descendants(root, "files", "architecture")[0], "url") ?? "";
  const architecturePath = files.find(path, architecture);
  const listed = architecturePath === undefined ? [] : coresOf(files.open(architecturePath));
  const [type = "core"] = [...times.values()][0]?.keys() ?? [];
  const cores = listed.length > 0 ? listed : [...named].map((id) => ({ id, type }));
  refuseAbove(LIMITS.readCores, cores.length, "The number of cores");
  const main = xml.textOf(descendants(root, "simuParams", "mainCore")[0]);
  const special = descendants(root, "simuParams", "specialVertexOperators", "specialVertexOperator");
  const values = descendants(root, "parameterValues", "parameter").filter((value) => attributeOf(value, "value"));
  const ids = new Set(cores.map(({ id }) => id));
  return {
    graph: files.open(graphPath),
    cores: cores.toSorted(
      (a, b) => Number(b.id === main) - Number(a.id === main) || a.id.localeCompare(b.id, "en", { numeric: true }),
    ),
    times,
    allowed,
    specialCores: special.map((core) => attributeOf(core, "path") ?? ""),
    typeBits: typeBitsOf(file),
    parameters: new Map(
      values.map((value) => [
        `${attributeOf(value, "parent")}/${attributeOf(value, "name")}`,
        attributeOf(value, "value") ?? "",
      ]),
    ),
    notes: [
      ...(listed.length > 0
        ? []
        : [
            `The architecture ${clipped(architecture)} is missing or has no cores, so those that the scenario names are assumed, all of type ${clipped(type)}.`,
          ]),
      ...noteOn(
        "Left out cores that the architecture does not have:",
        [...named].filter((id) => !ids.has(id)),
      ),
      "Left out the scenario's speeds of links and copies, initiation intervals, energy and monitoring.",
    ],
  };
}

// The YAML of the Python library sdfpy, which holds under "graph" what its JSON holds.
import { readValue } from "../../model/field-text";
import { isRecord, readFields, recordsIn } from "../json/json-fields";
import { folded, type Imported, noteOn, validateSource } from "../source";
import type { YamlFile } from "./yaml";

const NAMES = new Set(["name", "id", "from", "to", "type"]);

const asNumbers = (value: unknown): unknown => (typeof value === "string" ? readValue(value) : value);

/** Nothing if the graph has no "actors". */
export function readSdfpy(text: string, { value, offsetOf }: YamlFile): Imported | undefined {
  if (!isRecord(value) || !isRecord(value.graph) || !("actors" in value.graph)) return undefined;
  const { graph } = value;
  // An empty key has no value, and "type" says only whether there are phases.
  for (const key in graph) if (!graph[key] || key === "type") delete graph[key];
  for (const item of [...recordsIn(graph.actors), ...recordsIn(graph.channels)]) {
    for (const [key, field] of Object.entries(item)) {
      if (!NAMES.has(folded(key))) item[key] = Array.isArray(field) ? field.map(asNumbers) : asNumbers(field);
    }
  }
  const { model, notes } = readFields(graph, (file) =>
    validateSource(file, text, (path) => offsetOf(["graph", ...path])),
  );
  const others = Object.keys(value).filter((key) => key !== "graph");
  return { model, notes: [...notes, ...noteOn("Left out these fields:", others)] };
}

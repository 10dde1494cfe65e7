// The model for one PREESM graph, with or without a scenario, and the notes on it.
import { MULTICORE } from "../../model/sections/multicore";
import type { Subsystem } from "../../model/sections/subsystems";
import { validateModel } from "../../model/validate";
import { bitsOfType } from "../c-types";
import { fileNameOf } from "../project/project";
import { type Imported, noteOn, noteOnUntimed } from "../source";
import { fieldOf, ParameterTable } from "./expressions";
import { FlatGraph } from "./flatten";
import { loadHierarchy, type ProjectFiles, type SourceFile } from "./hierarchy";
import { placementOf } from "./placement";
import type { Scenario } from "./scenario";

/** In bytes, unless some type does not fill its last one. */
function tokenSizesOf({ channels }: FlatGraph, scenario?: Scenario) {
  const unknown = new Set<string>();
  const bits = channels.map(({ type }) => {
    const known = type === undefined ? 8 : scenario?.typeBits.get(type) || bitsOfType(type);
    if (type !== undefined && !known) unknown.add(type);
    return known ?? 8;
  });
  const isInBytes = bits.every((size) => size % 8 === 0);
  return {
    size: isInBytes ? "byte" : "bit",
    sizes: bits.map((size) => (isInBytes ? size / 8 : size)),
    notes: noteOn("No size is known, so one byte is assumed, for the types", unknown),
  };
}

/** A path is too long to read on the canvas, so an actor keeps it only where its own name is not unique. */
function namesOf({ actors, subsystems }: FlatGraph): (path: string) => string {
  const counts = new Map<string, number>();
  for (const { id } of [...actors, ...subsystems]) counts.set(fileNameOf(id), (counts.get(fileNameOf(id)) ?? 0) + 1);
  return (path) => (counts.get(fileNameOf(path)) === 1 && fileNameOf(path)) || path;
}

function subsystemsOf({ subsystems, actors }: FlatGraph, nameOf: (path: string) => string): Subsystem[] {
  const members = new Map(subsystems.map(({ id }): [string, string[]] => [id, []]));
  for (const { id, subsystem } of actors) members.get(subsystem)?.push(nameOf(id));
  return subsystems.map(({ id, parent }) => ({ id, actors: members.get(id) ?? [], ...(parent && { parent }) }));
}

function notesOn({ actors, remarks }: FlatGraph): string[] {
  const ofKinds = (isWanted: (kind: string) => boolean): string[] =>
    actors.filter(({ kind }) => isWanted(kind)).map(({ id }) => id);
  return [
    ...noteOn(
      "An interface has one rate outside its subgraph and another inside, which PREESM refuses. Each holds on its own side, at",
      remarks.unequalInterfaces,
    ),
    ...noteOn(
      "Interfaces and special actors only move tokens, and were given the time 0:",
      ofKinds((kind) => kind !== "actor" && kind !== "start"),
    ),
    ...noteOn(
      "Added actors of time 0 that keep the unconnected parts of a subgraph in step:",
      ofKinds((kind) => kind === "start"),
    ),
    ...noteOn("Left out fifos with both rates 0. Changing a parameter will not bring them back:", remarks.idleChannels),
    ...noteOn("Left out actors that then never fire:", remarks.idleActors),
    ...noteOn("Rates or delays that are no whole numbers were rounded, as in PREESM, at", remarks.rounded),
    ...noteOn(
      "Delays that PREESM resets in each iteration keep their tokens here, so iterations wait for each other on",
      remarks.resetDelays,
    ),
    ...noteOn("Moldable parameters have their present value only:", remarks.moldable),
    ...noteOn("Left out the period that is asked of the graph", remarks.periodicGraphs),
  ];
}

export function preesmModel(files: ProjectFiles, file: SourceFile, scenario?: Scenario): Imported {
  const top = loadHierarchy(files, file);
  const parameters = new ParameterTable();
  const unset: string[] = [];
  const overridden = new Set<string>();
  const unused = new Set(scenario?.parameters.keys());
  const override = (graph: string, parameter: string): string | undefined => {
    const text = scenario?.parameters.get(`${graph}/${parameter}`);
    if (text !== undefined) overridden.add(parameter);
    unused.delete(`${graph}/${parameter}`);
    return text;
  };
  const flat = new FlatGraph(top, { parameters, unset, override });
  const fileName = fileNameOf(file.path).replace(/\.pi$/i, "");
  const placement = scenario && placementOf(flat.actors, scenario, [top.graph.name, fileName]);
  const { size, sizes, notes: onSizes } = tokenSizesOf(flat, scenario);

  const nameOf = namesOf(flat);
  const multicore =
    placement?.multicore && MULTICORE.follow(placement.multicore, { actor: nameOf, channel: (id) => id });
  const actors = flat.actors.map(({ id, kind, period }) => {
    const time = placement?.times.get(id);
    const own = kind === "actor" ? { time: time ? fieldOf(time) : 1 } : { time: 0, type: kind };
    return { id: nameOf(id), ...own, ...(period && { pace: fieldOf(period) }) };
  });
  const channels = flat.channels.map(({ from, to, produce, consume, tokens }, index) => ({
    from: nameOf(from),
    to: nameOf(to),
    produce: fieldOf(produce),
    consume: fieldOf(consume),
    tokens: tokens ? fieldOf(tokens) : 0,
    tokenSize: sizes[index],
  }));
  const model = validateModel({
    format: 2,
    name: top.graph.name || fileName || undefined,
    units: { size },
    parameters: parameters.fields,
    actors,
    channels,
    ...(flat.subsystems.length > 0 && { subsystems: subsystemsOf(flat, nameOf) }),
    ...(multicore && { multicore }),
  });
  const untimed = scenario ? [] : flat.actors.filter(({ kind }) => kind === "actor").map(({ id }) => id);
  return {
    model,
    notes: [
      ...noteOn("No graph around this one sets these parameters, so 1 is assumed:", unset),
      ...noteOnUntimed(untimed),
      ...(untimed.length > 0 ? ["PREESM keeps times and cores in a .scenario file. Open that with the graph."] : []),
      ...(placement?.notes ?? []),
      ...noteOn("Left out the scenario's values for parameters that it cannot set in this graph:", unused),
      ...noteOn("The scenario sets the parameters", overridden),
      ...noteOn(
        "No exact formula exists, so a number that will not follow the parameters was used, for",
        parameters.fixed,
      ),
      ...noteOn("The files came without their folders, so these were matched by name:", top.guessed),
      ...notesOn(flat),
      ...onSizes,
      ...(scenario?.notes ?? []),
    ],
  };
}

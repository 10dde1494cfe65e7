// Gives the actors of a flat graph their scenario's times and cores.
import { LIMITS, refuseAbove } from "../../model/limits";
import { fraction } from "../../model/ratio";
import type { Multicore } from "../../model/sections/multicore";
import { fileNameOf } from "../project/project";
import { noteOn } from "../source";
import { constant, madeWhole, type Quantity } from "./expressions";
import type { FlatActor } from "./flatten";
import type { Scenario } from "./scenario";

/** What PREESM takes for an actor that its scenario does not time. */
const DEFAULT_TIME = 100;

export interface Placement {
  /** On the first core that the actor may use. */
  readonly times: ReadonlyMap<string, Quantity>;
  readonly multicore?: Multicore;
  readonly notes: readonly string[];
}

/** A scenario's paths may start with one of `topNames`. */
export function placementOf(actors: readonly FlatActor[], scenario: Scenario, topNames: readonly string[]): Placement {
  const { cores } = scenario;
  refuseAbove(LIMITS.values, actors.length * cores.length, "The number of actors times that of cores");
  const types = new Set(cores.map(({ type }) => type));
  const namesakes = new Map<string, number>();
  for (const name of actors.map(({ id }) => fileNameOf(id))) namesakes.set(name, (namesakes.get(name) ?? 0) + 1);
  /** Older scenarios give an actor's name without its path. */
  const spellings = (id: string): string[] => [
    ...topNames.map((top) => `${top}/${id}`),
    id,
    ...(namesakes.get(fileNameOf(id)) === 1 ? [fileNameOf(id)] : []),
  ];
  const entryFor = <T>(table: ReadonlyMap<string, T>, id: string): T | undefined =>
    spellings(id)
      .map((path) => table.get(path))
      .find((entry) => entry !== undefined);
  /** An actor that no core lists goes where the nearest subgraph around it may. */
  const listedFor = (id: string): readonly string[] | undefined =>
    entryFor(scenario.allowed, id) ?? (id.includes("/") ? listedFor(id.slice(0, id.lastIndexOf("/"))) : undefined);

  const times = new Map<string, Quantity>();
  const timesByType: [string, Record<string, number>][] = [];
  const allowed: [string, string[]][] = [];
  const [untimed, unplaced] = [new Set<string>(), new Set<string>()];
  for (const { id, kind, read } of actors) {
    const listed = new Set(kind === "actor" ? listedFor(id) : scenario.specialCores);
    const chosen = cores.filter((core) => listed.has(core.id));
    const usable = chosen.length > 0 ? chosen : cores;
    if (usable.length < cores.length) allowed.push([id, usable.map((core) => core.id)]);
    if (kind !== "actor" || !read) continue;
    if (chosen.length === 0) unplaced.add(id);
    const written = entryFor(scenario.times, id);
    const timeOn = (type: string): Quantity => {
      const time = written?.get(type);
      if (!time) untimed.add(types.size > 1 ? `${id} on ${type}` : id);
      return time ? madeWhole(read(time), "floor") : constant(fraction(DEFAULT_TIME));
    };
    const own = [...new Set(usable.map(({ type }) => type))].map((type) => [type, timeOn(type)] as const);
    times.set(id, own[0]?.[1] ?? timeOn(""));
    // Otherwise the actor's own time holds on every core, and may stay a formula.
    if (own.some(([, { value }]) => !value.equals(own[0][1].value)))
      timesByType.push([id, Object.fromEntries(own.map(([type, { value }]) => [type, value.valueOf()]))]);
  }

  const known = new Set(actors.flatMap(({ id, subsystem }) => [...spellings(id), ...spellings(subsystem)]));
  const isVarying = ([id]: (typeof timesByType)[number]): boolean => times.get(id)?.expression.kind !== "number";
  const multicore = {
    cores,
    ...(timesByType.length > 0 && { times: Object.fromEntries(timesByType) }),
    ...(allowed.length > 0 && { allowed: Object.fromEntries(allowed) }),
  };
  return {
    times,
    multicore: cores.length > 0 ? multicore : undefined,
    notes: [
      ...noteOn(`The scenario gives no time, so PREESM's default of ${DEFAULT_TIME} is assumed, for`, untimed),
      ...noteOn("The scenario allows no core, so any is assumed, for", unplaced),
      ...noteOn(
        "Left out the times of actors that the graph does not have:",
        [...scenario.times.keys()].filter((path) => !known.has(path)),
      ),
      ...noteOn(
        "The times by type of core will not follow the parameters, for",
        timesByType.filter(isVarying).map(([id]) => id),
      ),
    ],
  };
}

// Edits of the model's cores, which keep the times, the allowed cores and the deployment in step.
import { compile } from "../../../graph/net";
import { Refusal } from "../../../model/errors";
import { type ById, lookUp, type Model, type Phased, type Time } from "../../../model/model";
import { displayName } from "../../../model/names";
import { peekSection, withSection } from "../../../model/section";
import { DEPLOYMENT, MULTICORE, type Multicore, multicoreOf } from "../../../model/sections/multicore";
import { phaseTimes } from "./cores";

const USUAL_TYPE = "cpu";

/** Not P0, P1, …, which in a deployment mean cores that are alike. */
const coreName = (place: number): string => `core${place}`;

export const typesOf = ({ cores }: Multicore): string[] => [...new Set(cores.flatMap(({ type }) => type ?? []))];

function mapValues<Value>(table: ById<Value> = {}, change: (value: Value) => Value | undefined): ById<Value> {
  return Object.fromEntries(
    Object.entries(table).flatMap(([id, value]) => {
      const changed = change(value);
      return changed === undefined ? [] : [[id, changed]];
    }),
  );
}

function withEntry<Value>(table: ById<Value> = {}, id: string, value: Value | undefined): ById<Value> {
  if (value !== undefined) return { ...table, [id]: value };
  return Object.fromEntries(Object.entries(table).filter(([key]) => key !== id));
}

const unlessEmpty = <Table extends object>(table: Table): Table | undefined =>
  Object.keys(table).length > 0 ? table : undefined;

function changeCores(model: Model, change: (multicore: Multicore) => Partial<Multicore>): Model {
  const before = multicoreOf(model) ?? { cores: [] };
  const { cores, times = {}, allowed = {} } = { ...before, ...change(before) };
  const { times: _times, allowed: _allowed, ...unknown } = peekSection(model, MULTICORE) ?? before;
  return withSection(model, MULTICORE, {
    ...unknown,
    cores,
    ...(unlessEmpty(times) && { times }),
    ...(unlessEmpty(allowed) && { allowed }),
  });
}

export function withOwnCores(model: Model, count: number): Model {
  const cores = Array.from({ length: count }, (_, place) => ({ id: coreName(place), type: USUAL_TYPE }));
  return changeCores(model, () => ({ cores }));
}

/** It has the type of the last core. */
export function addCore(model: Model): Model {
  return changeCores(model, ({ cores }) => {
    let place = cores.length;
    while (cores.some(({ id }) => id === coreName(place))) place++;
    return { cores: [...cores, { id: coreName(place), type: cores.at(-1)?.type ?? USUAL_TYPE }] };
  });
}

/** An actor that was allowed only there may then run anywhere. */
export function removeCore(model: Model, id: string): Model {
  return changeCores(model, ({ cores, allowed }) => ({
    cores: cores.filter((core) => core.id !== id),
    allowed: mapValues(allowed, (ids) => unlessEmpty(ids.filter((other) => other !== id))),
  }));
}

export function renameCore(model: Model, id: string, name: string): Model {
  const renamed = <Core extends { readonly id: string }>(core: Core): Core =>
    core.id === id ? { ...core, id: name } : core;
  const changed = changeCores(model, ({ cores, allowed }) => {
    if (name === "") throw new Refusal("invalid-model", "A core needs a name.");
    if (name !== id && cores.some((core) => core.id === name))
      throw new Refusal("invalid-model", `There is a core ${displayName(name)} already.`);
    return {
      cores: cores.map(renamed),
      allowed: mapValues(allowed, (ids) => ids.map((other) => (other === id ? name : other))),
    };
  });
  const deployment = peekSection(model, DEPLOYMENT);
  if (!deployment) return changed;
  return withSection(changed, DEPLOYMENT, {
    ...Reflect.get(model, DEPLOYMENT.key),
    cores: deployment.cores.map(renamed),
  });
}

/** A new type starts with the times of the core's old one, and takes its place if no other core has that. */
export function setCoreType(model: Model, id: string, type: string): Model {
  if (type === "") throw new Refusal("invalid-model", "A core needs a type.");
  return changeCores(model, ({ cores: before, times }) => {
    const old = before.find((core) => core.id === id)?.type;
    const cores = before.map((core) => (core.id === id ? { ...core, type } : core));
    const isKnown =
      before.some((core) => core.type === type) ||
      Object.values(times ?? {}).some((byType) => Object.hasOwn(byType, type));
    if (old === undefined || isKnown) return { cores };
    const isOldKept = cores.some((core) => core.type === old);
    return {
      cores,
      times: mapValues(times, (byType) =>
        withEntry(isOldKept ? byType : withEntry(byType, old, undefined), type, lookUp(byType, old)),
      ),
    };
  });
}

/** An actor's first time by type keeps it on the other types, at its own time. Without its last, it runs anywhere again. */
export function setTimeOnType(model: Model, id: string, type: string, time: Phased<Time> | undefined): Model {
  const place = model.actors.findIndex((actor) => actor.id === id);
  const actor = model.actors[place];
  if (time !== undefined) phaseTimes(model, actor, time, compile(model).times[place].length);
  return changeCores(model, (multicore) => {
    const byType =
      lookUp(multicore.times, id) ?? Object.fromEntries(typesOf(multicore).map((other) => [other, actor.time]));
    return { times: withEntry(multicore.times, id, unlessEmpty(withEntry(byType, type, time))) };
  });
}

export function setAllowedCores(model: Model, id: string, cores: readonly string[] | undefined): Model {
  return changeCores(model, ({ allowed }) => ({ allowed: withEntry(allowed, id, cores) }));
}

// The cores that whole actors are bound to, and a design for them.
import * as z from "zod/mini";
import type { ById, Model, Time } from "../model";
import { type FieldPath, parseAt, valueAt } from "../model-fault";
import { objectsOf, readSection, type Section } from "../section";

export interface Multicore {
  readonly cores: readonly { readonly id: string; readonly type?: string }[];
  /** An actor listed here runs only on these types of core, with these times. They may be formulas. */
  readonly times?: ById<ById<Time | readonly Time[]>>;
  /** An actor listed here runs only on these cores. */
  readonly allowed?: ById<readonly string[]>;
}

/** What the page and its lessons start with, for a graph that names no cores. */
export const DEFAULT_CORES = 2;

/** So many firings of one actor, one after another. */
export type Run = readonly [actor: string, count: number];

export interface Deployment {
  /** Each core runs its warm-up once, and then its order for ever. An order holds one iteration of its actors. */
  readonly cores: readonly { readonly id: string; readonly warmup: readonly Run[]; readonly order: readonly Run[] }[];
  /** For every channel but the self-loops. */
  readonly capacities: ById<number>;
}

function withKeys<Value>(table: ById<Value>, rename: (id: string) => string | undefined): ById<Value> {
  return Object.fromEntries(
    Object.entries(table).flatMap(([id, value]) => {
      const renamed = rename(id);
      return renamed === undefined ? [] : [[renamed, value]];
    }),
  );
}

const name = z.string("a name");
const time = z.union([z.number(), z.string()], "a time");
const phasedTime = z.union([time, z.array(time)], "a time");
const names = z.array(name, "a list");
const count = z.int("a whole number");
const runs = z.array(z.tuple([name, count], "an actor and a count"), "a list");

export const MULTICORE: Section<Multicore> = {
  key: "multicore",
  schema: z.looseObject(
    {
      cores: objectsOf({ id: name, type: z.optional(name) }),
      times: z.optional(z.record(name, z.record(name, phasedTime))),
      allowed: z.optional(z.record(name, names)),
    },
    "an object",
  ),
  follow: (multicore, { actor }) => ({
    ...multicore,
    ...(multicore.times && { times: withKeys(multicore.times, actor) }),
    ...(multicore.allowed && { allowed: withKeys(multicore.allowed, actor) }),
  }),
};

export const DEPLOYMENT: Section<Deployment> = {
  key: "deployment",
  schema: z.looseObject(
    {
      cores: objectsOf({ id: name, warmup: runs, order: runs }),
      capacities: z.record(name, count),
    },
    "an object",
  ),
  follow: (deployment, { actor, channel }) => {
    const renamed = (list: readonly Run[]): Run[] =>
      list.flatMap(([id, firings]) => {
        const kept = actor(id);
        return kept === undefined ? [] : [[kept, firings] as const];
      });
    return {
      ...deployment,
      cores: deployment.cores.map((core) => ({ ...core, warmup: renamed(core.warmup), order: renamed(core.order) })),
      capacities: withKeys(deployment.capacities, channel),
    };
  },
};

const entriesAt = (model: Model, path: FieldPath): [string, unknown][] => Object.entries(valueAt(model, path) ?? {});

/** The schema's records leave out the key `__proto__`, which is as good an id as any. So each entry is read by itself. */
function tableAt<Value>(model: Model, path: FieldPath, read: (place: FieldPath) => Value): ById<Value> {
  return Object.fromEntries(entriesAt(model, path).map(([id]) => [id, read([...path, id])]));
}

const reader =
  <Value>(model: Model, schema: z.ZodMiniType<Value>) =>
  (place: FieldPath): Value =>
    parseAt(schema, valueAt(model, place), model, place);

/** Throws `invalid-model` if the section has the wrong shape. */
export function multicoreOf(model: Model): Multicore | undefined {
  const multicore = readSection(model, MULTICORE);
  return (
    multicore && {
      cores: multicore.cores,
      times: tableAt(model, [MULTICORE.key, "times"], (place) => tableAt(model, place, reader(model, phasedTime))),
      allowed: tableAt(model, [MULTICORE.key, "allowed"], reader(model, names)),
    }
  );
}

/** Throws `invalid-model` if the section has the wrong shape. */
export function deploymentOf(model: Model): Deployment | undefined {
  const deployment = readSection(model, DEPLOYMENT);
  const place = [DEPLOYMENT.key, "capacities"];
  return deployment && { cores: deployment.cores, capacities: tableAt(model, place, reader(model, count)) };
}

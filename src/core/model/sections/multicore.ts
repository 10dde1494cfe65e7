// The cores that whole actors are bound to, and a design for them.
import * as z from "zod/mini";
import type { ById, Time } from "../model";
import { objectsOf, type Section } from "../section";

export interface Multicore {
  readonly cores: readonly { readonly id: string; readonly type?: string }[];
  /** An actor listed here runs only on these types of core, with these times. */
  readonly times?: ById<ById<Time | readonly Time[]>>;
  /** An actor listed here runs only on these cores. */
  readonly allowed?: ById<readonly string[]>;
}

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
const runs = z.array(z.tuple([name, z.int("a whole number")], "an actor and a count"), "a list");

export const MULTICORE: Section<Multicore> = {
  key: "multicore",
  schema: z.looseObject(
    {
      cores: objectsOf({ id: name, type: z.optional(name) }),
      times: z.optional(z.record(name, z.record(name, z.union([time, z.array(time)], "a time")))),
      allowed: z.optional(z.record(name, z.array(name, "a list"))),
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
      capacities: z.record(name, z.int("a whole number")),
    },
    "an object",
  ),
  follow: (deployment, { actor, channel }) => {
    const renamed = (list: readonly Run[]): Run[] =>
      list.flatMap(([id, count]) => {
        const kept = actor(id);
        return kept === undefined ? [] : [[kept, count] as const];
      });
    return {
      ...deployment,
      cores: deployment.cores.map((core) => ({ ...core, warmup: renamed(core.warmup), order: renamed(core.order) })),
      capacities: withKeys(deployment.capacities, channel),
    };
  },
};

import * as z from "zod/mini";
import { objectsOf, type Section } from "../section";

/** A named group of actors, for the eye only. An actor is listed in its innermost subsystem. */
export interface Subsystem {
  readonly id: string;
  readonly actors: readonly string[];
  /** The subsystem that this one lies in. */
  readonly parent?: string;
  readonly collapsed?: boolean;
}

export const SUBSYSTEMS: Section<readonly Subsystem[]> = {
  key: "subsystems",
  schema: objectsOf({
    id: z.string("a name"),
    actors: z.array(z.string("an actor's name"), "a list"),
    parent: z.optional(z.string("a subsystem's name")),
    collapsed: z.optional(z.boolean("true or false")),
  }),
  follow: (subsystems, { actor }) =>
    subsystems.map((subsystem) => ({ ...subsystem, actors: subsystem.actors.flatMap((id) => actor(id) ?? []) })),
};

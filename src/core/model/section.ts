// Optional sections of the model file. A model opens whatever they hold: the analysis that reads one checks it.
import * as z from "zod/mini";
import type { Model } from "./model";
import { ModelFault } from "./model-fault";

/** What became of each id in an edit: its new name, the same if it was untouched, or nothing if it was deleted. */
export interface Renaming {
  readonly actor: (id: string) => string | undefined;
  readonly channel: (id: string) => string | undefined;
}

export interface Section<Value = unknown> {
  readonly key: string;
  readonly schema: z.ZodMiniType<Value>;
  /** Keeps the section in step with renamed and deleted elements. Nothing removes it. */
  follow(value: Value, renaming: Renaming): Value | undefined;
}

/** The schema of a list of objects, whose unknown fields are kept. */
export const objectsOf = <Shape extends z.core.$ZodShape>(shape: Shape) =>
  z.array(z.looseObject(shape, "an object"), "a list");

/** Throws `invalid-model` if the section is there and has the wrong shape. */
export function readSection<Value>(model: Model, { key, schema }: Section<Value>): Value | undefined {
  const raw: unknown = Reflect.get(model, key);
  if (raw === undefined) return undefined;
  const parsed = schema.safeParse(raw);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  throw new ModelFault(
    model,
    [key],
    `${z.core.toDotPath([key, ...path])} ${message === "Invalid input" ? "is missing or has the wrong type" : `must be ${message}`}`,
  );
}

/** For views, which show what they can: nothing if the section is absent or has the wrong shape. */
export function peekSection<Value>(model: Model, { key, schema }: Section<Value>): Value | undefined {
  return schema.safeParse(Reflect.get(model, key)).data;
}

/** Nothing removes the section. */
export function withSection<Value>(model: Model, { key }: Section<Value>, value: Value | undefined): Model {
  const next = { ...model, [key]: value };
  if (value === undefined) Reflect.deleteProperty(next, key);
  return next;
}

/** The actors that take the input sample and deliver the output sample. */
export const IO: Section<{ input: string; output: string }> = {
  key: "io",
  schema: z.looseObject({ input: z.string("an actor's name"), output: z.string("an actor's name") }, "an object"),
  follow: (io, { actor }) => {
    const [input, output] = [actor(io.input), actor(io.output)];
    return input === undefined || output === undefined ? undefined : { ...io, input, output };
  },
};

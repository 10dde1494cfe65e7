// What the readers of assignments and of hand-ins share: a version, errors that name the field, and a place in a link.
import * as z from "zod/mini";
import { decodeLink, type LinkPayload } from "../core/formats/link/link";
import { Refusal } from "../core/model/errors";
import { emptyModel } from "../core/model/model";

export const VERSION = 1;
/** The `exercise` of a link that holds an assignment or a hand-in. The first release asks for a newer one on seeing it. */
export const EXERCISE_VERSION = 2;
export const MOST_FILE_BYTES = 5_000_000;

/** Each message completes the sentence "<field> must be …". */
export const textUpTo = (most: number) =>
  z.string("text").check(z.maxLength(most, `at most ${most.toLocaleString("en")} characters long`));

export const figuresSchema = z.record(
  z.string(),
  z.union([z.number(), textUpTo(1000)], "a number or a formula"),
  "an object",
);

export function parsed<Value>(schema: z.ZodMiniType<Value>, raw: unknown, what: string): Value {
  const result = schema.safeParse(raw);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw new Refusal(
    "unreadable",
    `${path.length > 0 ? `In the ${what}, ${z.core.toDotPath(path)}` : `The ${what}`} must be ${message}.`,
  );
}

export const fieldOf = (raw: unknown, name: string): unknown =>
  raw instanceof Object && Object.hasOwn(raw, name) ? Reflect.get(raw, name) : undefined;

export type Kind = "assignment" | "hand-in";

export function checkKind(raw: unknown, kind: Kind): void {
  const [found, version] = [fieldOf(raw, "kind"), fieldOf(raw, "version")];
  if (found === "assignment" && kind === "hand-in")
    throw new Refusal(
      "unreadable",
      "This is an assignment, and holds no answers. A student makes a hand-in with Hand in.",
    );
  if (found === "hand-in" && kind === "assignment")
    throw new Refusal("unreadable", "This is a student's hand-in. Give your own copy of the assignment first.");
  if (found !== kind) throw new Refusal("unreadable", `This is no ${kind}: it lacks "kind": "${kind}".`);
  if (typeof version === "number" && version > VERSION)
    throw new Refusal(
      "newer-format",
      `This ${kind} has version ${version}, and this release reads version ${VERSION}. Open it with a newer Flowfront.`,
    );
  if (version !== VERSION) throw new Refusal("unreadable", `In the ${kind}, version must be ${VERSION}.`);
}

export function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text.trim());
  } catch {
    throw new Refusal(
      "unreadable",
      text.trim() === "" ? "The file is empty." : "The file is damaged or cut short: it is not valid JSON.",
    );
  }
}

export const jsonText = (stored: object): string => `${JSON.stringify(stored, undefined, 2)}\n`;

export const linkPayloadOf = (name: string, content: object): LinkPayload => ({
  model: { ...emptyModel(), name },
  exercise: { version: EXERCISE_VERSION, content },
});

export function contentOfLink(fragment: string): unknown {
  const content = fieldOf(decodeLink(fragment, MOST_FILE_BYTES).exercise, "content");
  if (content === undefined)
    throw new Refusal("unreadable", "This link holds a graph or a single exercise, and no assignment or hand-in.");
  return content;
}

import type * as z from "zod/mini";
import { type ErrorCode, Refusal } from "./errors";
import { clipped, displayName } from "./names";

export type FieldPath = readonly (string | number)[];

/** A fault at one place in a model. Readers turn the path into a line; forms show the problem beside the field. */
export class ModelFault extends Refusal {
  readonly path: FieldPath;
  readonly problem: string;

  constructor(raw: unknown, path: FieldPath, problem: string, code: ErrorCode = "invalid-model") {
    super(code, `${ownerOf(raw, path)}: ${problem}.`);
    this.path = path;
    // Two channels' rates can stand side by side on the canvas, so the field alone does not tell which is meant.
    const id = valueAt(raw, [...path.slice(0, 2), "id"]);
    this.problem = problem.replace(/^(produce|consume) (?=must)/, (rate) =>
      typeof id === "string" ? `${rate}on ${displayName(id)} ` : rate,
    );
  }
}

export function valueAt(raw: unknown, path: FieldPath): unknown {
  return path.reduce<unknown>((value, key) => (value instanceof Object ? Reflect.get(value, key) : undefined), raw);
}

export function ownerOf(raw: unknown, [list, index]: FieldPath): string {
  if (typeof index !== "number") return "The model";
  const [id, from, to] = ["id", "from", "to"].map((field) => valueAt(raw, [list, index, field]));
  const kind = list === "actors" ? "Actor" : "Channel";
  if (typeof id === "string" && id) return `${kind} "${clipped(id)}"`;
  return typeof from === "string" && typeof to === "string"
    ? `${kind} "${clipped(from)}->${clipped(to)}"`
    : `${kind} ${index + 1}`;
}

/** Throws a `ModelFault` if the value, which lies at `place` in `raw`, does not fit the schema. */
export function parseAt<T>(schema: z.ZodMiniType<T>, value: unknown, raw: unknown, place: FieldPath): T {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  const inner = issue.path.filter((key) => typeof key !== "symbol");
  const found = valueAt(value, inner);
  const field = inner.findLast((key) => typeof key === "string") ?? "it";
  const problem =
    found === undefined
      ? `${field} is missing`
      : `${field} must be ${issue.message}, not ${clipped(JSON.stringify(found), 40)}`;
  throw new ModelFault(raw, [...place, ...inner], problem);
}

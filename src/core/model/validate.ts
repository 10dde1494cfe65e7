import { type ErrorCode, Refusal } from "./errors";
import { LIMITS, refuseAbove } from "./limits";
import { type Channel, FORMAT, listOf, type Model, type Phased } from "./model";
import { Names } from "./names";
import { approximate } from "./ratio";
import { modelSchema } from "./schema";

export type FieldPath = readonly (string | number)[];

/** A fault at one place in a model. Readers turn the path into a line; forms show the problem beside the field. */
export class ModelFault extends Refusal {
  readonly path: FieldPath;
  readonly problem: string;

  constructor(raw: unknown, path: FieldPath, problem: string, code: ErrorCode = "invalid-model") {
    super(code, `${ownerOf(raw, path)}: ${problem}.`);
    this.path = path;
    this.problem = problem;
  }
}

function valueAt(raw: unknown, path: FieldPath): unknown {
  return path.reduce<unknown>((value, key) => (value instanceof Object ? Reflect.get(value, key) : undefined), raw);
}

function ownerOf(raw: unknown, [list, index]: FieldPath): string {
  if (typeof index !== "number") return "The model";
  const [id, from, to] = ["id", "from", "to"].map((field) => valueAt(raw, [list, index, field]));
  const kind = list === "actors" ? "Actor" : "Channel";
  if (typeof id === "string" && id) return `${kind} "${id}"`;
  return typeof from === "string" && typeof to === "string" ? `${kind} "${from}->${to}"` : `${kind} ${index + 1}`;
}

function quote(value: unknown): string {
  const text = JSON.stringify(value);
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

function checkHeader(raw: unknown): void {
  const format = valueAt(raw, ["format"]);
  if (typeof format === "number" && format > FORMAT) {
    throw new Refusal(
      "newer-format",
      `This file has format ${format}, and this release reads format ${FORMAT}. Open it with a newer Flowfront.`,
    );
  }
  for (const list of ["actors", "channels"] as const) {
    const items = valueAt(raw, [list]);
    if (Array.isArray(items)) refuseAbove(LIMITS[list], items.length, `The number of ${list}`);
  }
}

function checkShape(raw: unknown): Model {
  const parsed = modelSchema.safeParse(raw);
  if (!parsed.success) {
    const [issue] = parsed.error.issues;
    const path = issue.path.filter((key) => typeof key !== "symbol");
    const found = valueAt(raw, path);
    const field = path.slice(typeof path[1] === "number" ? 2 : 0).findLast((key) => typeof key === "string") ?? "it";
    const problem =
      found === undefined ? `${field} is missing` : `${field} must be ${issue.message}, not ${quote(found)}`;
    throw new ModelFault(raw, path, problem);
  }
  const names = new Names(parsed.data.channels.flatMap(({ id }) => id ?? []));
  const channels = parsed.data.channels.map(({ id, capacity, ...rest }): Channel => {
    const channel = { id: id ?? names.claimChannel(rest.from, rest.to), ...rest };
    return typeof capacity === "number" ? { ...channel, capacity } : channel;
  });
  return { ...parsed.data, channels };
}

function checkRules(model: Model): void {
  const phases = new Map<string, number>();
  const checkSize = (path: FieldPath, value: Phased<number | string>): void => {
    const tooLarge = listOf(value).find(
      (phase) => (typeof phase === "number" ? phase : approximate(phase)) > LIMITS.number,
    );
    if (tooLarge !== undefined)
      throw new ModelFault(model, path, `${path[2]} ${tooLarge} is above the limit of 10^12`, "too-large");
    const { length } = listOf(value);
    if (length > LIMITS.phases) refuseAbove(LIMITS.phases, length, `${ownerOf(model, path)}: the number of phases`);
  };

  model.actors.forEach(({ id, time }, index) => {
    if (phases.has(id)) throw new ModelFault(model, ["actors", index, "id"], "another actor has this name");
    checkSize(["actors", index, "time"], time);
    phases.set(id, listOf(time).length);
  });

  const channelIds = new Set<string>();
  model.channels.forEach((channel, index) => {
    const fault = (field: string, problem: string) => new ModelFault(model, ["channels", index, field], problem);
    if (channelIds.has(channel.id)) throw fault("id", "another channel has this name");
    channelIds.add(channel.id);
    for (const [end, rate] of [
      ["from", "produce"],
      ["to", "consume"],
    ] as const) {
      const known = phases.get(channel[end]);
      if (known === undefined) throw fault(end, `there is no actor "${channel[end]}"`);
      const count = listOf(channel[rate]).length;
      if (count > 1 && known > 1 && count !== known) {
        throw fault(rate, `${rate} has ${count} phases, but "${channel[end]}" has ${known} elsewhere`);
      }
      phases.set(channel[end], Math.max(known, count));
    }
    for (const field of ["produce", "consume", "tokens", "capacity", "tokenSize"] as const) {
      checkSize(["channels", index, field], channel[field] ?? 0);
    }
    if (channel.tokens > (channel.capacity ?? Infinity)) {
      throw fault("capacity", `${channel.tokens} initial tokens do not fit in a capacity of ${channel.capacity}`);
    }
  });
}

/** Checks untrusted data and fills in the defaults. */
export function validateModel(raw: unknown): Model {
  checkHeader(raw);
  const model = checkShape(raw);
  checkRules(model);
  return model;
}

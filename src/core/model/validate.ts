import * as z from "zod/mini";
import { type ErrorCode, Refusal } from "./errors";
import { LIMITS, refuseAbove } from "./limits";
import { migrate } from "./migrations";
import { type Channel, listOf, type Model } from "./model";
import { clipped, displayName, Names } from "./names";
import { approximate } from "./ratio";
import { actorSchema, channelSchema, modelSchema } from "./schema";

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

function valueAt(raw: unknown, path: FieldPath): unknown {
  return path.reduce<unknown>((value, key) => (value instanceof Object ? Reflect.get(value, key) : undefined), raw);
}

function ownerOf(raw: unknown, [list, index]: FieldPath): string {
  if (typeof index !== "number") return "The model";
  const [id, from, to] = ["id", "from", "to"].map((field) => valueAt(raw, [list, index, field]));
  const kind = list === "actors" ? "Actor" : "Channel";
  if (typeof id === "string" && id) return `${kind} "${clipped(id)}"`;
  return typeof from === "string" && typeof to === "string"
    ? `${kind} "${clipped(from)}->${clipped(to)}"`
    : `${kind} ${index + 1}`;
}

const LISTS = ["actors", "channels"] as const;
const NUMBER_FIELDS = { actors: ["time"], channels: ["produce", "consume", "tokens", "capacity", "tokenSize"] };

/** First, and without the schema, so that a huge file is refused at once. */
function checkSizes(raw: unknown): void {
  for (const list of LISTS) {
    const items = valueAt(raw, [list]);
    if (!Array.isArray(items)) continue;
    refuseAbove(LIMITS[list], items.length, `The number of ${list}`);
    items.forEach((item: Record<string, unknown> | null, index) => {
      for (const field of NUMBER_FIELDS[list]) {
        const value = item?.[field];
        if (value !== undefined && !(typeof value === "number" && value <= LIMITS.number)) {
          checkSize(raw, [list, index, field], Array.isArray(value) ? value : [value]);
        }
      }
    });
  }
}

function checkSize(raw: unknown, path: FieldPath, values: readonly unknown[]): void {
  if (values.length > LIMITS.phases)
    refuseAbove(LIMITS.phases, values.length, `${ownerOf(raw, path)}: the number of phases`);
  for (const value of values) {
    const size = typeof value === "string" && /^\s*\d/.test(value) ? approximate(value.slice(0, 1000)) : value;
    // A ratio over 0 is no number at all, which the schema will say.
    if (typeof size === "number" && size > LIMITS.number && !/\/\s*0+\s*$/.test(String(value))) {
      throw new ModelFault(
        raw,
        path,
        `${path[2]} ${clipped(String(value), 40)} is above the limit of 10^12`,
        "too-large",
      );
    }
  }
}

function parseAt<T>(schema: z.ZodMiniType<T>, value: unknown, raw: unknown, place: FieldPath): T {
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

const anyList = z.array(z.unknown(), "a list");
const outlineSchema = z.extend(modelSchema, { actors: anyList, channels: z._default(anyList, []) });

/** Item by item, since the schema would collect the faults of half a million channels before it reported one. */
function checkShape(raw: unknown): Model {
  const outline = parseAt(outlineSchema, raw, raw, []);
  const actors = outline.actors.map((item, index) => parseAt(actorSchema, item, raw, ["actors", index]));
  const names = new Names(outline.channels.map((item) => valueAt(item, ["id"])).filter((id) => typeof id === "string"));
  const channels = outline.channels.map((item, index): Channel => {
    const { id, capacity, ...rest } = parseAt(channelSchema, item, raw, ["channels", index]);
    const channel = { id: id ?? names.claimChannel(rest.from, rest.to), ...rest };
    return typeof capacity === "number" ? { ...channel, capacity } : channel;
  });
  return { ...outline, actors, channels };
}

function checkRules(model: Model): void {
  const phases = new Map<string, number>();
  model.actors.forEach(({ id, time, position }, index) => {
    if (phases.has(id)) throw new ModelFault(model, ["actors", index, "id"], "another actor has this name");
    if (position) checkSize(model, ["actors", index, "position"], [position.x, position.y].map(Math.abs));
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
    if (channel.tokens > (channel.capacity ?? Infinity)) {
      throw fault("capacity", `${channel.tokens} initial tokens do not fit in a capacity of ${channel.capacity}`);
    }
  });

  // A rate given once still counts for every phase of its actor.
  let all = 0;
  for (const count of phases.values()) all += count;
  for (const { from, to } of model.channels) all += (phases.get(from) ?? 0) + (phases.get(to) ?? 0);
  refuseAbove(LIMITS.allPhases, all, "The number of phases in all");
}

/** Checks untrusted data of any format so far, and fills in the defaults. */
export function validateModel(raw: unknown): Model {
  const current = migrate(raw);
  checkSizes(current);
  const model = checkShape(current);
  checkRules(model);
  return model;
}

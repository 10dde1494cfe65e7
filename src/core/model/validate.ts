import * as z from "zod/mini";
import { resolveFormulas } from "./formulas/resolve";
import { FORMULA_FIELDS } from "./formulas/written";
import { LIMITS, refuseAbove } from "./limits";
import { refuseNewerFormat } from "./migrations";
import { type Channel, historyOf, listOf, type Model, paceOf } from "./model";
import { type FieldPath, ModelFault, ownerOf, parseAt, valueAt } from "./model-fault";
import { clipped, Names } from "./names";
import { approximate, toFraction } from "./ratio";
import { actorSchema, channelSchema, FORMAT_2_FIELDS, modelSchema } from "./schema";

const LISTS = ["actors", "channels"] as const;
const NUMBER_FIELDS = { actors: ["time"], channels: ["produce", "consume", "tokens", "capacity", "tokenSize"] };

/** First, and without the schema, so that a huge file is refused at once. */
function checkCounts(raw: unknown): void {
  for (const list of LISTS) {
    const items = valueAt(raw, [list]);
    if (Array.isArray(items)) refuseAbove(LIMITS[list], items.length, `The number of ${list}`);
  }
}

function checkSizes(raw: unknown): void {
  const fields = valueAt(raw, ["format"]) === 2 ? FORMULA_FIELDS : NUMBER_FIELDS;
  for (const list of LISTS) {
    const items = valueAt(raw, [list]);
    if (!Array.isArray(items)) continue;
    items.forEach((item: Record<string, unknown> | null, index) => {
      for (const field of fields[list]) {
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

const anyList = z.array(z.unknown(), "a list");
const outlineSchema = z.extend(modelSchema, { actors: anyList, channels: z._default(anyList, []) });

const pacedActorSchema = z.extend(actorSchema, FORMAT_2_FIELDS.actor);
const channelWithHistorySchema = z.extend(channelSchema, FORMAT_2_FIELDS.channel);

/** Item by item, since the schema would collect the faults of half a million channels before it reported one. */
function checkShape(raw: unknown): Model {
  const outline = parseAt(outlineSchema, raw, raw, []);
  const [actorShape, channelShape] =
    outline.format === 2 ? [pacedActorSchema, channelWithHistorySchema] : [actorSchema, channelSchema];
  const actors = outline.actors.map((item, index) => parseAt(actorShape, item, raw, ["actors", index]));
  const names = new Names(outline.channels.map((item) => valueAt(item, ["id"])).filter((id) => typeof id === "string"));
  // A channel's ends become the very strings that its actors hold, which every later lookup compares faster.
  const actorIds = new Map(actors.map(({ id }) => [id, id]));
  const channels = outline.channels.map((item, index): Channel => {
    const { id, capacity, ...rest } = parseAt(channelShape, item, raw, ["channels", index]);
    const channel = { id: id ?? names.claimChannel(rest.from, rest.to), ...rest };
    channel.from = actorIds.get(rest.from) ?? rest.from;
    channel.to = actorIds.get(rest.to) ?? rest.to;
    return typeof capacity === "number" ? { ...channel, capacity } : channel;
  });
  return { ...outline, actors, channels };
}

function checkRules(model: Model): void {
  const phases = new Map<string, number>();
  model.actors.forEach((actor, index) => {
    const { id, time, position } = actor;
    if (phases.has(id)) throw new ModelFault(model, ["actors", index, "id"], "another actor has this name");
    if (position) checkSize(model, ["actors", index, "position"], [position.x, position.y].map(Math.abs));
    phases.set(id, listOf(time).length);
    const pace = paceOf(model, actor);
    const longer =
      pace === undefined ? undefined : listOf(time).find((phase) => toFraction(phase).gt(toFraction(pace)));
    if (longer !== undefined)
      throw new ModelFault(
        model,
        ["actors", index, "time"],
        `its time of ${longer} is longer than its pace of ${pace}`,
      );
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
    const history = historyOf(model, channel);
    if (channel.tokens + history > (channel.capacity ?? Infinity)) {
      const held = `${channel.tokens} initial tokens${history > 0 ? ` and a history of ${history}` : ""}`;
      throw fault("capacity", `${held} do not fit in a capacity of ${channel.capacity}`);
    }
  });

  // A rate given once still counts for every phase of its actor.
  let all = 0;
  for (const count of phases.values()) all += count;
  for (const { from, to } of model.channels) all += (phases.get(from) ?? 0) + (phases.get(to) ?? 0);
  refuseAbove(LIMITS.allPhases, all, "The number of phases in all");
}

/** Checks untrusted data of any format so far, resolves its formulas, and fills in the defaults. */
export function validateModel(raw: unknown): Model {
  refuseNewerFormat(raw);
  checkCounts(raw);
  const current = resolveFormulas(raw);
  checkSizes(current);
  const model = checkShape(current);
  checkRules(model);
  return model;
}

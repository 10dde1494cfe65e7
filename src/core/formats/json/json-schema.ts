import * as z from "zod/mini";
import { HARDWARE_ACTOR_FIELDS, HARDWARE_CHANNEL_FIELDS } from "../../model/sections/hardware";
import { LIMITS } from "../../model/limits";
import { FORMAT } from "../../model/model";
import { actorSchema, bendsSchema, channelSchema, modelSchema } from "../../model/schema";
import { SECTIONS } from "../../model/sections/all";

export const SCHEMA_FILE = `public/schema/flowfront-${FORMAT}.json`;

/** The JSON Schema of a model file with all its sections, as a person may write it. */
export function jsonSchema(): object {
  const file = z.extend(modelSchema, {
    actors: z.array(z.extend(actorSchema, HARDWARE_ACTOR_FIELDS)).check(z.maxLength(LIMITS.actors)),
    channels: z.optional(
      z
        .array(z.extend(channelSchema, { ...HARDWARE_CHANNEL_FIELDS, bends: z.optional(bendsSchema) }))
        .check(z.maxLength(LIMITS.channels)),
    ),
    ...Object.fromEntries(SECTIONS.map(({ key, schema }) => [key, z.optional(schema)])),
  });
  return { title: `Flowfront model, format ${FORMAT}`, ...z.toJSONSchema(file, { io: "input" }) };
}

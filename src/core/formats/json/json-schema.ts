import * as z from "zod/mini";
import { HARDWARE_ACTOR_FIELDS, HARDWARE_CHANNEL_FIELDS } from "../../model/sections/hardware";
import { parametersSchema } from "../../model/formulas/parameters";
import { LIMITS } from "../../model/limits";
import { FORMAT } from "../../model/model";
import { actorSchema, bendsSchema, channelSchema, FORMAT_2_FIELDS, modelSchema } from "../../model/schema";
import { SECTIONS } from "../../model/sections/all";
import { unitsSchema } from "../../model/units";

export const SCHEMA_FILE = `public/schema/flowfront-${FORMAT}.json`;

const formula = z.string().check(z.minLength(1), z.maxLength(LIMITS.formulaLength));
z.globalRegistry.add(formula, {
  id: "formula",
  description:
    'A formula over the parameters, such as "2 * N". A time may end in a unit, and a pace in a rate: "48 kHz".',
});

const phases = z.array(z.union([z.number().check(z.gte(0), z.lte(LIMITS.number)), formula])).check(z.minLength(1));
const wholePhases = z.array(z.union([z.int().check(z.gte(0), z.lte(LIMITS.number)), formula])).check(z.minLength(1));

const orFormula = (plain: z.ZodMiniType, ...lists: z.ZodMiniType[]) => z.optional(z.union([plain, formula, ...lists]));

const ACTOR_FORMULAS = { time: orFormula(actorSchema.shape.time, phases), pace: orFormula(FORMAT_2_FIELDS.actor.pace) };
const CHANNEL_FORMULAS = {
  produce: orFormula(channelSchema.shape.produce, wholePhases),
  consume: orFormula(channelSchema.shape.consume, wholePhases),
  tokens: orFormula(channelSchema.shape.tokens),
  capacity: orFormula(channelSchema.shape.capacity),
  tokenSize: orFormula(channelSchema.shape.tokenSize),
  history: orFormula(FORMAT_2_FIELDS.channel.history),
};

/** The JSON Schema of a model file with all its sections, as a person may write it. */
export function jsonSchema(): object {
  const file = z.extend(modelSchema, {
    units: z.optional(unitsSchema),
    parameters: z.optional(parametersSchema),
    actors: z
      .array(z.extend(actorSchema, { ...ACTOR_FORMULAS, ...HARDWARE_ACTOR_FIELDS }))
      .check(z.maxLength(LIMITS.actors)),
    channels: z.optional(
      z
        .array(
          z.extend(channelSchema, {
            ...CHANNEL_FORMULAS,
            ...HARDWARE_CHANNEL_FIELDS,
            bends: z.optional(bendsSchema),
            cType: z.optional(z.string()),
          }),
        )
        .check(z.maxLength(LIMITS.channels)),
    ),
    ...Object.fromEntries(SECTIONS.map(({ key, schema }) => [key, z.optional(schema)])),
  });
  return { title: `Flowfront model, format ${FORMAT}`, ...z.toJSONSchema(file, { io: "input" }) };
}

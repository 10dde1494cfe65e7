import * as z from "zod/mini";
import { LIMITS } from "../limits";
import type { Section } from "../section";

/** One static order for each processor. */
export type Mapping = readonly (readonly string[])[];

const actorName = z.string("an actor's name");

export const MAPPING: Section<Mapping> = {
  key: "mapping",
  schema: z.array(z.array(actorName, "a list of actors"), "a list with one list of actors for each processor"),
  follow: (mapping, { actor }) => mapping.map((order) => order.flatMap((id) => actor(id) ?? [])),
};

const WHOLE_TIME = "a whole number from 0 to 10^12";

/** The time to carry one token between processors. Without the section they share memory. */
export const NETWORK: Section<{ time: number }> = {
  key: "network",
  schema: z.looseObject(
    { time: z.int(WHOLE_TIME).check(z.gte(0, WHOLE_TIME), z.lte(LIMITS.number, WHOLE_TIME)) },
    "an object",
  ),
  follow: (network) => network,
};

export interface LatencyEnds {
  readonly from: string;
  readonly to: string;
}

export const LATENCY: Section<LatencyEnds> = {
  key: "latency",
  schema: z.looseObject({ from: actorName, to: actorName }, "an object"),
  follow: (ends, { actor }) => {
    const [from, to] = [actor(ends.from), actor(ends.to)];
    return from === undefined || to === undefined ? undefined : { ...ends, from, to };
  },
};

export const MAPPING_SECTIONS: readonly Section[] = [MAPPING, NETWORK, LATENCY];

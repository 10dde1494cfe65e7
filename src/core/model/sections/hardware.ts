// The shapes of everything that the hardware analyses read from a model file.
import * as z from "zod/mini";
import { objectsOf, type Renaming, type Section } from "../section";

const name = z.string("a name").check(z.minLength(1, "a name that is not empty"));
const names = z.array(name, "a list of names");
const flag = z.optional(z.boolean("true or false"));

function whole(least: number) {
  const expected = `a whole number from ${least} to 10^12`;
  return z.int(expected).check(z.gte(least, expected), z.lte(1e12, expected));
}

const [natural, positive] = [z.optional(whole(0)), z.optional(whole(1))];

const resources = objectsOf({ id: name, count: positive, cost: natural, reconfigure: natural });
const implementations = objectsOf({
  id: name,
  actor: z.optional(name),
  type: z.optional(name),
  library: z.optional(name),
  resource: z.optional(name),
  time: natural,
  interval: natural,
  units: positive,
  cost: natural,
  paths: z.optional(objectsOf({ from: name, to: name, time: whole(0) })),
  link: z.optional(name),
});
const links = objectsOf({ id: name, cost: natural, portCost: natural, portStep: positive });
const transfers = objectsOf({
  id: name,
  channel: name,
  link: z.optional(name),
  time: natural,
  cost: natural,
  from: z.optional(names),
  to: z.optional(names),
});
const platform = z.looseObject(
  {
    resources: z.optional(resources),
    implementations: z.optional(implementations),
    links: z.optional(links),
    transfers: z.optional(transfers),
  },
  "an object",
);
const loops = objectsOf({ id: name, count: whole(1), actors: names });
const groups = objectsOf({ id: name, actors: names });
const branches = objectsOf({ id: name, arms: z.array(names, "a list of lists of names") });
const deadlines = objectsOf({ from: name, to: name, within: whole(0) });

export type PlatformSection = z.infer<typeof platform>;
export type ImplementationRow = z.infer<typeof implementations>[number];

export const HARDWARE_ACTOR_FIELDS = {
  repeat: positive,
  splittable: flag,
  /** What Apply last chose for the actor. No analysis reads it. */
  built: z.optional(z.looseObject({ implementation: name, start: natural, units: z.optional(names) }, "an object")),
};

export const HARDWARE_CHANNEL_FIELDS = { lag: natural, carry: natural, fixed: flag, elementwise: flag };

function followEnds<Item extends { from: string; to: string }>(items: Item[], fate: Renaming["actor"]): Item[] {
  return items.flatMap((item) => {
    const [from, to] = [fate(item.from), fate(item.to)];
    return from === undefined || to === undefined ? [] : { ...item, from, to };
  });
}

const followNames = (ids: string[], fate: Renaming["actor"]): string[] => ids.flatMap((id) => fate(id) ?? []);
const unlessEmpty = <Item>(items: Item[]): Item[] | undefined => (items.length > 0 ? items : undefined);

function followMembers<Item extends { actors: string[] }>(items: Item[], { actor }: Renaming): Item[] | undefined {
  return unlessEmpty(
    items.flatMap((item) => {
      const actors = followNames(item.actors, actor);
      return actors.length === 0 && item.actors.length > 0 ? [] : { ...item, actors };
    }),
  );
}

function followPlatform(section: PlatformSection, { actor, channel }: Renaming): PlatformSection {
  const rows = section.implementations?.flatMap((row) => {
    if (row.actor === undefined) return row;
    const id = actor(row.actor);
    return id === undefined ? [] : { ...row, actor: id, ...(row.paths && { paths: followEnds(row.paths, channel) }) };
  });
  const isLeft = (id: string): boolean =>
    rows?.some((row) => row.id === id) || !section.implementations?.some((row) => row.id === id);
  const kept = section.transfers?.flatMap((transfer) => {
    const [id, from, to] = [channel(transfer.channel), transfer.from?.filter(isLeft), transfer.to?.filter(isLeft)];
    return id === undefined ? [] : { ...transfer, channel: id, ...(from && { from }), ...(to && { to }) };
  });
  return { ...section, ...(rows && { implementations: rows }), ...(kept && { transfers: kept }) };
}

export const PLATFORM: Section<PlatformSection> = { key: "platform", schema: platform, follow: followPlatform };
export const LOOPS: Section<z.infer<typeof loops>> = { key: "loops", schema: loops, follow: followMembers };
export const GROUPS: Section<z.infer<typeof groups>> = { key: "groups", schema: groups, follow: followMembers };

export const BRANCHES: Section<z.infer<typeof branches>> = {
  key: "branches",
  schema: branches,
  follow: (items, { actor }) =>
    items.map((item) => ({ ...item, arms: item.arms.map((arm) => followNames(arm, actor)) })),
};

export const DEADLINES: Section<z.infer<typeof deadlines>> = {
  key: "deadlines",
  schema: deadlines,
  follow: (items, { actor }) => unlessEmpty(followEnds(items, actor)),
};

export const HARDWARE_SECTIONS: readonly Section[] = [PLATFORM, LOOPS, GROUPS, BRANCHES, DEADLINES];

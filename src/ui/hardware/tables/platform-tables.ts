// The tables of the platform section.
import { Refusal } from "../../../core/model/errors";
import type { Model } from "../../../core/model/model";
import { Names } from "../../../core/model/names";
import { peekSection, readSection } from "../../../core/model/section";
import { PLATFORM } from "../../../core/model/sections/hardware";
import { type Column, cellText, type Row, type Table, withFields } from "./table";

type List = "resources" | "implementations" | "links" | "transfers";

export const idsOf = (items: readonly Row[] | readonly { readonly id: string }[] = []): string[] =>
  items.map(({ id }) => cellText(id));
export const freeName = (rows: readonly Row[], base: string): string => new Names(idsOf(rows)).claim(base, "");
export const NAME: Column = { key: "id", title: "Name", hint: "Unique in this table", kind: "text" };

export function needed<Item>(item: Item | undefined, what: string): Item {
  if (item === undefined) throw new Refusal("not-applicable", `This needs ${what} first.`);
  return item;
}

const listed = (list: List) => (model: Model) => idsOf(peekSection(model, PLATFORM)?.[list]);
const textsOf = (...values: unknown[]): string[] => values.filter((value) => typeof value === "string");

/** The fields that refer to each list. */
const REFERENCES: Record<List, readonly (readonly [List, string])[]> = {
  resources: [["implementations", "resource"]],
  links: [
    ["implementations", "link"],
    ["transfers", "link"],
  ],
  implementations: [
    ["transfers", "from"],
    ["transfers", "to"],
  ],
  transfers: [],
};

/** References follow a row that is renamed, and go with one that is deleted. */
function storedIn(list: List): Pick<Table, "read" | "write"> {
  const read = (model: Model): readonly Row[] => readSection(model, PLATFORM)?.[list] ?? [];
  const write: Table["write"] = (model, rows) => {
    const [before, after] = [idsOf(read(model)), idsOf(rows)];
    const fate = (id: unknown): unknown => {
      const place = before.indexOf(cellText(id));
      if (place < 0 || after.includes(before[place])) return id;
      return before.length === after.length ? after[place] : undefined;
    };
    const platform: Partial<Record<List, readonly Row[]>> = { ...readSection(model, PLATFORM), [list]: rows };
    for (const [other, field] of REFERENCES[list]) {
      platform[other] &&= platform[other].map((row) => {
        const value = row[field];
        return withFields(row, { [field]: Array.isArray(value) ? value.flatMap((id) => fate(id) ?? []) : fate(value) });
      });
    }
    return { ...model, [PLATFORM.key]: platform };
  };
  return { read, write };
}

const COST: Column = { key: "cost", title: "Cost", hint: "Paid once for each use", kind: "natural", blank: "0" };
const LINK: Column = {
  key: "link",
  title: "Link",
  hint: "The interconnect it talks over",
  kind: "text",
  blank: "none",
  options: listed("links"),
  readBy: ["synthesize"],
};

const resources: Table = {
  title: "Resources",
  noun: "resource",
  hint: "Kinds of hardware unit, such as an adder, a processor or an FPGA.",
  readBy: ["match", "pipeline", "synthesize"],
  columns: [
    NAME,
    {
      key: "count",
      title: "Count",
      hint: "Identical units available",
      kind: "positive",
      blank: "unlimited",
      readBy: ["pipeline"],
    },
    { ...COST, hint: "The price of one unit", readBy: ["match", "synthesize"] },
    {
      key: "reconfigure",
      title: "Reconfigure",
      hint: "Idle time to change from one implementation to another",
      kind: "natural",
      blank: "0",
      readBy: ["synthesize"],
    },
  ],
  ...storedIn("resources"),
  fresh: (_model, _selected, rows) => ({ id: freeName(rows, "unit") }),
};

const implementations: Table = {
  title: "Implementations",
  noun: "implementation",
  hint: "Ways to build one actor, or every actor of a type. An actor without any keeps its own time and needs no hardware.",
  readBy: ["match", "pipeline", "synthesize"],
  columns: [
    NAME,
    {
      key: "actor",
      title: "Actor",
      hint: "The one actor it serves",
      kind: "text",
      blank: "by type",
      options: ({ actors }) => idsOf(actors),
      excludes: "type",
    },
    {
      key: "type",
      title: "Type",
      hint: "Serves the actors of this type that have no row of their own",
      kind: "text",
      blank: "",
      excludes: "actor",
    },
    { key: "library", title: "Library", hint: "A tag, to compare sets of rows", kind: "text", blank: "any" },
    {
      key: "resource",
      title: "Resource",
      hint: "Where it runs",
      kind: "text",
      blank: "none",
      options: listed("resources"),
    },
    { key: "time", title: "Time", hint: "From start to result", kind: "natural", blank: "actor's" },
    {
      key: "interval",
      title: "Interval",
      hint: "How long one operation holds the unit; 1 is fully pipelined",
      kind: "natural",
      blank: "time",
      readBy: ["pipeline"],
    },
    {
      key: "units",
      title: "Units",
      hint: "Units held at once",
      kind: "positive",
      blank: "1",
      readBy: ["match", "synthesize"],
    },
    { ...COST, hint: "On top of the units, for each actor that uses the row", readBy: ["match", "synthesize"] },
    LINK,
  ],
  ...storedIn("implementations"),
  fresh: ({ actors }, selected, rows) => {
    const actor = needed(selected.actors.at(0) ?? actors.at(0)?.id, "an actor");
    return { id: freeName(rows, `${actor}.v`), actor };
  },
  subjectOf: ({ actor }) => ({ actors: textsOf(actor), channels: [] }),
};

function channelsAt(end: "from" | "to"): (model: Model, row: Row) => string[] {
  return (model, { implementation }) => {
    const actor = peekSection(model, PLATFORM)?.implementations?.find(({ id }) => id === implementation)?.actor;
    return idsOf(model.channels.filter((channel) => channel[end] === actor));
  };
}

const [inputsOf, outputsOf] = [channelsAt("to"), channelsAt("from")];
const rowsWithPaths = (model: Model): string[] =>
  listed("implementations")(model).filter((implementation) =>
    [inputsOf, outputsOf].every((ends) => ends(model, { implementation }).length > 0),
  );

const paths: Table = {
  title: "Path times",
  noun: "path time",
  hint: "Where an implementation of one actor is faster or slower from a certain input to a certain output.",
  readBy: ["match"],
  columns: [
    {
      key: "implementation",
      title: "Implementation",
      hint: "A row for one actor",
      kind: "text",
      options: rowsWithPaths,
    },
    { key: "from", title: "Input", hint: "A channel into the actor", kind: "text", options: inputsOf },
    { key: "to", title: "Output", hint: "A channel out of the actor", kind: "text", options: outputsOf },
    { key: "time", title: "Time", hint: "Replaces the row's time for this pair", kind: "natural" },
  ],
  read: (model) =>
    (readSection(model, PLATFORM)?.implementations ?? []).flatMap(({ id, paths: own = [] }) =>
      own.map((path) => ({ implementation: id, ...path })),
    ),
  write: (model, rows) => {
    const known = implementations.read(model);
    for (const { implementation } of rows)
      needed(
        known.find(({ id }) => id === implementation),
        `an implementation "${cellText(implementation)}"`,
      );
    const before = paths.read(model);
    // A path time that moves to another actor's row starts on that actor's first channels.
    const moved = rows.map((row, place) => {
      const [inputs, outputs] = [inputsOf(model, row), outputsOf(model, row)];
      const hasMoved = rows.length === before.length && row.implementation !== before[place].implementation;
      return hasMoved && !inputs.includes(cellText(row.from)) ? { ...row, from: inputs[0], to: outputs[0] } : row;
    });
    const pathsOf = (id: unknown): Row[] =>
      moved
        .filter(({ implementation }) => implementation === id)
        .map((row) => withFields(row, { implementation: undefined }));
    return implementations.write(
      model,
      known.map((row) => withFields(row, { paths: pathsOf(row.id).length > 0 ? pathsOf(row.id) : undefined })),
    );
  },
  fresh: (model) => {
    const row = {
      implementation: needed(rowsWithPaths(model).at(-1), "an implementation of one actor with inputs and outputs"),
    };
    return { ...row, from: inputsOf(model, row)[0], to: outputsOf(model, row)[0], time: 1 };
  },
  subjectOf: ({ from, to }) => ({ actors: [], channels: textsOf(from, to) }),
};

const links: Table = {
  title: "Links",
  noun: "link",
  hint: "Buses and crossbars. One that anything uses is paid once, and then for a port to each attached unit.",
  readBy: ["synthesize"],
  columns: [
    NAME,
    { ...COST, hint: "Paid once if anything uses the link" },
    { key: "portCost", title: "Port cost", hint: "The price of one port", kind: "natural", blank: "0" },
    { key: "portStep", title: "Port step", hint: "Ports come in multiples of this", kind: "positive", blank: "1" },
  ],
  ...storedIn("links"),
  fresh: (_model, _selected, rows) => ({ id: freeName(rows, "bus") }),
};

const transfers: Table = {
  title: "Transfers",
  noun: "transfer",
  hint: "Ways to carry a channel. A channel that has some uses exactly one; the others are free and instant.",
  readBy: ["synthesize"],
  columns: [
    NAME,
    {
      key: "channel",
      title: "Channel",
      hint: "The channel it carries",
      kind: "text",
      options: ({ channels }) => idsOf(channels),
    },
    LINK,
    { key: "time", title: "Time", hint: "Added to the producer's time", kind: "natural", blank: "0" },
    COST,
    {
      key: "from",
      title: "From",
      hint: "The producer's implementations that it works with, between commas",
      kind: "names",
      blank: "any",
    },
    {
      key: "to",
      title: "To",
      hint: "The consumer's implementations that it works with, between commas",
      kind: "names",
      blank: "any",
    },
  ],
  ...storedIn("transfers"),
  fresh: ({ channels }, selected, rows) => ({
    id: freeName(rows, "transfer"),
    channel: needed(selected.channels.at(0) ?? channels.at(0)?.id, "a channel"),
  }),
  subjectOf: ({ channel }) => ({ actors: [], channels: textsOf(channel) }),
};

export const PLATFORM_TABLES: readonly Table[] = [resources, implementations, paths, links, transfers];

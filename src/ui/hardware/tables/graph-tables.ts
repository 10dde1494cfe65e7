// The tables of what the hardware analyses read about the graph itself.
import type { Elements, Model } from "../../../core/model/model";
import { readSection, type Section } from "../../../core/model/section";
import { validateModel } from "../../../core/model/validate";
import { BRANCHES, DEADLINES, GROUPS, LOOPS } from "../../../core/model/sections/hardware";
import { freeName, idsOf, NAME, needed } from "./platform-tables";
import { type Column, cellText, type Row, type Table } from "./table";

function storedIn<Item extends Row>(section: Section<Item[]>): Pick<Table, "read" | "write"> {
  return {
    read: (model) => readSection(model, section) ?? [],
    write: (model, rows) => ({ ...model, [section.key]: rows.length > 0 ? rows : undefined }),
  };
}

function elementsIn(list: keyof Elements): Pick<Table, "read" | "write" | "subjectOf"> {
  return {
    read: (model) => model[list].map((item) => ({ ...item })),
    write: (model, rows) => validateModel({ ...model, [list]: rows }),
    subjectOf: ({ id }) => ({ actors: [], channels: [], [list]: [cellText(id)] }),
  };
}

const membersOf = ({ actors }: Row): Elements => ({
  actors: Array.isArray(actors) ? actors.map(cellText) : [],
  channels: [],
});

/** The selected actors that no row has yet, or else the first actor that is free. */
function freeActors(model: Model, selected: Elements, rows: readonly Row[]): string[] {
  const taken = new Set(rows.flatMap((row) => membersOf(row).actors));
  const chosen = selected.actors.filter((id) => !taken.has(id));
  return chosen.length > 0
    ? chosen
    : [needed(model.actors.find(({ id }) => !taken.has(id))?.id, "an actor that is in no row")];
}

const MEMBERS: Column = {
  key: "actors",
  title: "Actors",
  hint: "Names between commas. A new row takes the selected actors",
  kind: "names",
};
const actorChoice = (key: string, title: string, hint: string): Column => ({
  key,
  title,
  hint,
  kind: "text",
  options: ({ actors }) => idsOf(actors),
});

const actors: Table = {
  title: "Actors",
  noun: "actor",
  hint: "An actor's type picks its implementations. A vector is that many operations in a row on one unit.",
  readBy: ["match", "pipeline", "synthesize"],
  columns: [
    { ...NAME, kind: "label" },
    { key: "type", title: "Type", hint: "The kind of operation, such as add or mul", kind: "text", blank: "none" },
    {
      key: "repeat",
      title: "Vector",
      hint: "Operations issued in a row",
      kind: "positive",
      blank: "1",
      readBy: ["pipeline"],
    },
    { key: "splittable", title: "May pause", hint: "The vector may pause once", kind: "flag", readBy: ["pipeline"] },
  ],
  ...elementsIn("actors"),
};

const channels: Table = {
  title: "Channels",
  noun: "channel",
  hint: "When a channel's value can be used, in a loop on pipelined units.",
  readBy: ["pipeline"],
  columns: [
    { ...NAME, kind: "label" },
    {
      key: "lag",
      title: "Lag",
      hint: "From the producer's issue to the consumer's",
      kind: "natural",
      blank: "producer's time",
    },
    { key: "carry", title: "Carry", hint: "Inside a loop: pass k feeds pass k + carry", kind: "natural", blank: "0" },
    { key: "fixed", title: "Fixed", hint: "The value cannot wait", kind: "flag" },
    {
      key: "elementwise",
      title: "Elementwise",
      hint: "Each operation of a vector feeds its counterpart",
      kind: "flag",
    },
  ],
  ...elementsIn("channels"),
};

const loops: Table = {
  title: "Loops",
  noun: "loop",
  hint: "Actors that run several passes in each iteration, such as one for each column of a matrix.",
  readBy: ["pipeline"],
  columns: [NAME, { key: "count", title: "Passes", hint: "In one iteration", kind: "positive" }, MEMBERS],
  ...storedIn(LOOPS),
  fresh: (model, selected, rows) => ({
    id: freeName(rows, "loop"),
    count: 2,
    actors: freeActors(model, selected, rows),
  }),
  subjectOf: membersOf,
};

const groups: Table = {
  title: "Groups",
  noun: "group",
  hint: "Actors that must together keep to their share of each time limit.",
  readBy: ["synthesize"],
  columns: [NAME, MEMBERS],
  ...storedIn(GROUPS),
  fresh: (model, selected, rows) => ({ id: freeName(rows, "group"), actors: freeActors(model, selected, rows) }),
  subjectOf: membersOf,
};

const branches: Table = {
  title: "Branches",
  noun: "arm",
  hint: "Each row is one arm. An input takes only one arm of a branch, so the arms can share units.",
  readBy: ["synthesize"],
  repeatsIds: true,
  columns: [{ ...NAME, title: "Branch", hint: "Rows with one name are the arms of one branch" }, MEMBERS],
  read: (model) =>
    (readSection(model, BRANCHES) ?? []).flatMap(({ arms, ...branch }) =>
      arms.map((arm) => ({ ...branch, actors: arm })),
    ),
  write: (model, rows) => {
    const joined = [...new Set(idsOf(rows))].map((id) => {
      const arms = rows.filter((row) => row.id === id);
      const { actors: _, ...branch } = arms[0];
      return { ...branch, arms: arms.map((arm) => arm.actors) };
    });
    return storedIn(BRANCHES).write(model, joined);
  },
  fresh: (model, selected, rows) => ({ id: rows.at(-1)?.id ?? "branch", actors: freeActors(model, selected, rows) }),
  subjectOf: membersOf,
};

const deadlines: Table = {
  title: "Deadlines",
  noun: "deadline",
  hint: "One actor must start within some time of another's end.",
  readBy: ["synthesize"],
  columns: [
    actorChoice("from", "From", "The time runs from this actor's end"),
    actorChoice("to", "To", "The actor that must have started"),
    { key: "within", title: "Within", hint: "The time allowed", kind: "natural" },
  ],
  ...storedIn(DEADLINES),
  fresh: (model, selected) => {
    const ids = selected.actors.length > 1 ? selected.actors : idsOf(model.actors);
    return { from: needed(ids.at(0), "an actor"), to: ids.at(-1), within: 100 };
  },
  subjectOf: ({ from, to }) => membersOf({ actors: [from, to] }),
};

export const GRAPH_TABLES: readonly Table[] = [actors, channels, loops, groups, branches, deadlines];

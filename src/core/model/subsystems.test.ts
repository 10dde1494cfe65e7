import { expect, test } from "vitest";
import { modelOf } from "../../testing/models";
import { seededIntegers } from "../search/random";
import { bundledView } from "./channel-bundles";
import { behaviourOf, extract, insert, moveActors, removeElements, renameActor } from "./edits";
import { subsystemsByCycles, subsystemsByPrefix } from "./subsystem-suggestions";
import {
  collapsedView,
  group,
  nest,
  renameSubsystem,
  setCollapsed,
  subsystemsAround,
  subsystemsOf,
  ungroup,
} from "./subsystems";

function graph(ids, pairs = []) {
  const channels = pairs.map(([from, to]) => ({
    id: from + to,
    from,
    to,
    produce: 1,
    consume: 1,
    tokens: 1,
    tokenSize: 1,
  }));
  return { ...modelOf(Object.fromEntries(ids.map((id) => [id, 1])), []), channels };
}
const chain = graph(["a", "b", "c", "d"], ["ab", "bb", "bc", "cb", "cd"]);
const nested = group(group(chain, ["b", "c"], "inner"), ["a", "b", "c"], "outer");

test("groups nest in whichever order they are made", () => {
  const expected = [
    { id: "outer", actors: ["a"] },
    { id: "inner", actors: ["b", "c"], parent: "outer" },
  ];
  expect(nested.subsystems).toEqual(expected);
  expect(group(group(chain, ["a", "b", "c"], "outer"), ["b", "c"], "inner").subsystems).toEqual(expected);
  expect(subsystemsAround(nested, "c")).toEqual(["inner", "outer"]);
});

test("ungrouping passes the contents to the parent, and the last one removes the section", () => {
  expect(ungroup(nested, "inner").subsystems).toEqual([{ id: "outer", actors: ["a", "b", "c"] }]);
  expect(ungroup(ungroup(nested, "outer"), "inner")).toEqual(chain);
});

test("actors and whole subsystems move in and out", () => {
  expect(nest(nested, ["d"], "inner").subsystems[1].actors).toEqual(["b", "c", "d"]);
  expect(nest(nested, ["b", "c"], undefined).subsystems[1]).toEqual({ id: "inner", actors: ["b", "c"] });
});

test("a new name reaches the children, and must be free", () => {
  expect(renameSubsystem(nested, "outer", "__proto__").subsystems[1].parent).toBe("__proto__");
  expect(() => renameSubsystem(nested, "outer", "inner")).toThrow("already a subsystem");
  expect(() => group(chain, ["a"], "")).toThrow("needs a name");
});

test("a collapsed subsystem is one box with its outer channels", () => {
  const placed = moveActors(renameSubsystem(nested, "inner", "d"), { b: { x: 0, y: 0 }, c: { x: 100, y: 40 } });
  const { model, boxes, boxOf } = collapsedView(setCollapsed(placed, ["d"], true));
  expect(model.actors.map(({ id }) => id)).toEqual(["a", "d", "d 2"]);
  expect(model.actors[2].position).toEqual({ x: 50, y: 20 });
  expect(model.channels.map(({ id, from, to }) => [id, from, to])).toEqual([
    ["ab", "a", "d 2"],
    ["cd", "d 2", "d"],
  ]);
  expect(model.subsystems).toEqual([{ id: "outer", actors: ["a", "d 2"] }]);
  expect([boxes.get("d 2").id, boxOf.get("c")]).toEqual(["d", "d 2"]);
  expect([...collapsedView(setCollapsed(nested, ["inner", "outer"], true)).boxes.keys()]).toEqual(["outer"]);
  expect(collapsedView(nested).model).toBe(nested);
});

test("many channels to a box are one line, and those between two actors never are", () => {
  const many = graph(["a", "b", "c", "d", "e"], ["ab", "ac", "ad", "ba", "ae", "ae", "ae"]);
  const channels = many.channels.map((channel, index) => ({ ...channel, id: `c${index}` }));
  const { model, bundles } = bundledView(setCollapsed(group({ ...many, channels }, ["b", "c", "d"], "G"), ["G"], true));
  expect([...bundles]).toEqual([["c0", ["c0", "c1", "c2"]]]);
  expect(model.channels.map(({ id }) => id)).toEqual(["c0", "c3", "c4", "c5", "c6"]);
});

test("a copy brings the subsystems that it holds whole", () => {
  expect(insert(nested, extract(nested, ["b", "c"]), { x: 0, y: 0 }).subsystems.slice(2)).toEqual([
    { id: "inner 2", actors: ["b_2", "c_2"] },
  ]);
});

test("subsystems follow renamed and deleted actors", () => {
  const edited = removeElements(renameActor(nested, "a", "x"), { actors: ["b", "c"], channels: [] });
  expect(subsystemsOf(edited)).toMatchObject([{ id: "outer", allActors: ["x"] }]);
});

test("any section reads as a tree in which each actor has one place", () => {
  const draw = seededIntegers(7);
  const pick = (letters) => letters[draw(0, letters.length - 1)];
  for (let run = 0; run < 200; run++) {
    const subsystems = Array.from({ length: 5 }, () => ({
      id: pick("PQRS"),
      parent: pick("PQRST"),
      actors: [pick("abcdz"), pick("abcdz")],
      collapsed: draw(0, 1) === 1,
    }));
    const tree = subsystemsOf({ ...chain, subsystems });
    const listed = new Set(subsystems.flatMap(({ actors }) => actors).filter((id) => id !== "z"));
    expect(tree.flatMap(({ actors }) => actors).sort()).toEqual(["a", "b", "c", "d"].filter((id) => listed.has(id)));
    tree.forEach(({ parent }, index) =>
      expect([undefined, ...tree.slice(0, index).map(({ id }) => id)]).toContain(parent),
    );
    const { model, boxes, boxOf } = collapsedView({ ...chain, subsystems });
    expect(model.actors.length - boxes.size + boxOf.size).toBe(4);
  }
});

test("a section of the wrong shape shows nothing, and is not overwritten", () => {
  expect(subsystemsOf({ ...chain, subsystems: "mine" })).toEqual([]);
  expect(() => group({ ...chain, subsystems: "mine" }, ["a"], "G")).toThrow("subsystems must be a list");
});

test("subsystems and notes change no behaviour", () => {
  expect(behaviourOf({ ...nested, notes: [{ text: "Hi", position: { x: 0, y: 0 } }] })).toEqual(behaviourOf(chain));
});

test("suggestions follow cycles, or the first word that tells names apart", () => {
  expect(subsystemsByCycles(chain)).toEqual([{ id: "Loop of b", actors: ["b", "c"] }]);
  expect(subsystemsByCycles(graph(["a", "b"], ["ab", "ba"]))).toEqual([]);
  expect(subsystemsByPrefix(graph(["top_fir1", "top_fir2", "top_fftRe", "top_fftIm", "top_out"]))).toEqual([
    { id: "top_fir", actors: ["top_fir1", "top_fir2"] },
    { id: "top_fft", actors: ["top_fftRe", "top_fftIm"] },
  ]);
});

import { expect, test } from "vitest";
import { exampleNamed } from "../../../examples/examples";
import { removeElements, renameActor } from "../../model/edits";
import { modelOf } from "../../../testing/models";
import { hardwareProblem } from "./validate";
import { hardwareNotes } from "./notes";
import { platformOf } from "./platform";

const graph = modelOf({ a: 1, b: 2, c: 3 }, ["a>b", "b>c"]);
const withRows = (implementations, more = {}) => ({
  ...graph,
  actors: graph.actors.map((actor) => (actor.id === "c" ? actor : { ...actor, type: "op" })),
  platform: { resources: [{ id: "unit", cost: 5 }], implementations, ...more },
});

test("candidates are an actor's own rows, or its type's, or the default", () => {
  const model = withRows([
    { id: "own", actor: "a", library: "x", resource: "unit", units: 2, cost: 1 },
    { id: "typed", type: "op", library: "y" },
  ]);
  const summary = (library) =>
    platformOf(model, { library }).candidates.map((rows) =>
      rows.map(({ id, time, price }) => `${id} ${time} ${price}`).join(),
    );
  expect(summary()).toEqual(["own 1 11", "typed 2 0", "default 3 0"]);
  expect(summary("y")).toEqual(["typed 1 0", "typed 2 0", "default 3 0"]);
  expect(() => summary("z")).toThrow('There is no library "z". The platform has: x, y.');
});

test("the firings of an expanded actor keep its rows", () => {
  const model = { ...modelOf({ a: 1, b: 1 }, ["a>b 1:2"]), platform: { implementations: [{ id: "own", actor: "a" }] } };
  expect(() => platformOf(model, {})).toThrow(/all rates 1/);
  expect(platformOf(model, { expand: true }).candidates.map(([{ id }]) => id)).toEqual(["own", "own", "default"]);
});

test.each([
  [[{ id: "r" }], {}, /"r": it needs an actor or a type/],
  [[{ id: "r", actor: "z" }], {}, /no actor "z"/],
  [[{ id: "r", actor: "a", resource: "z" }], {}, /no resource "z"/],
  [[{ id: "r", actor: "a", units: 0 }], {}, /implementations\[0\].units must be a whole number from 1/],
  [["a", "b"].map((actor) => ({ id: "r", actor })), {}, /"r" is listed twice/],
  [[{ id: "r", actor: "b", paths: [{ from: "b->c", to: "b->c", time: 1 }] }], {}, /"b->c" is not an input of "b"/],
  [[], { transfers: [{ id: "t", channel: "a->b", from: ["z"] }] }, /"t": there is no implementation "z"/],
])("a broken rule is named: %j %j", (rows, more, message) => {
  expect(() => platformOf(withRows(rows, more), {})).toThrow(message);
});

test("the sections follow renamed and deleted actors", () => {
  const { model } = exampleNamed("radar");
  const renamed = renameActor(model, "doppler", "fft");
  expect(renamed.platform.transfers[0].channel).toBe("compress->fft");
  expect(hardwareProblem(renamed)).toBeUndefined();
  for (const { id } of model.actors)
    expect(hardwareProblem(removeElements(model, { actors: [id], channels: [] }))).toBeUndefined();
});

test("the canvas is told of vectors, loops, lags, groups, branches and deadlines", () => {
  expect(hardwareNotes(exampleNamed("power-iteration").model)).toMatchObject({
    actors: { products: "vector 4 · rows ×4", change: "vector 4, may pause" },
    channels: { "entry->square": "fixed" },
  });
  expect(hardwareNotes(exampleNamed("radar").model).actors).toMatchObject({
    compress: "in filters",
    track: "mode arm 2",
    report: "≤ 100 after beams",
  });
});

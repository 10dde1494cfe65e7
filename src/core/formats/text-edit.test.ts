import { expect, test } from "vitest";
import { validateModel } from "../model/validate";
import { forRandomModels } from "../../testing/models";
import { withText } from "./text-edit";
import { editableText } from "./workbench/workbench-writer";

const MODEL = validateModel({
  name: "My graph",
  autoConcurrency: false,
  io: { input: "a", output: "c" },
  actors: [
    { id: "c", time: 3, position: { x: 9, y: 9 }, autoConcurrency: true },
    { id: "a", time: "1/2", type: "mul", position: { x: 1, y: 2 } },
    { id: "b", remark: "mine" },
  ],
  channels: [
    { from: "a", to: "b", capacity: 1 },
    { id: "out", from: "b", to: "c", capacity: 2 },
    { from: "a", to: "c", capacity: 3 },
    { from: "a", to: "c", produce: 2, consume: 2, capacity: 4 },
  ],
});
const TEXT = editableText(MODEL);
const edited = (part, replacement) => withText(MODEL, TEXT.replace(part, replacement)).model;
const capacities = ({ channels }) => Object.fromEntries(channels.map(({ id, capacity }) => [id, capacity]));

test("shows the model's own channels", () => {
  expect(TEXT).toBe(`dataflow graph "My graph" {
  a[1/2] --> b[1]
  b -- name: out --> c[3]
  a --> c
  a -- production rate: 2; consumption rate: 2 --> c
}
`);
});

test("unchanged text changes nothing", () => {
  expect(withText(MODEL, TEXT).model).toEqual(MODEL);
  forRandomModels(40, { actors: 6, mostPhases: 3, bounded: 0.5, overlapping: 0.5 }, (model) => {
    const after = withText(model, editableText(model)).model;
    expect([editableText(after), capacities(after)]).toEqual([editableText(model), capacities(model)]);
  });
});

test("a changed value keeps all that the text cannot say", () => {
  expect(edited("c[3]", "c[7]")).toEqual({ ...MODEL, actors: MODEL.actors.with(0, { ...MODEL.actors[0], time: 7 }) });
  expect(edited("production rate: 2", "production rate: 3").channels[3]).toEqual({ ...MODEL.channels[3], produce: 3 });
});

test("a renamed actor keeps its place, its capacities and its part in the sections", () => {
  const model = edited(/\ba\b/g, "source");
  expect(model.actors[1]).toEqual({ ...MODEL.actors[1], id: "source" });
  expect(capacities(model)).toEqual({ "source->b": 1, out: 2, "source->c": 3, "source->c#2": 4 });
  expect(model.io).toEqual({ input: "source", output: "c" });
});

test("deleting one of two parallel channels leaves the other its name and capacity", () => {
  expect(capacities(edited("a --> c\n", ""))).toEqual({ "a->b": 1, out: 2, "a->c#2": 4 });
});

test("a named channel keeps its capacity when it is moved or renamed", () => {
  expect(edited("b -- name: out", "a -- name: out").channels[1]).toMatchObject({ id: "out", from: "a", capacity: 2 });
  expect(capacities(edited("name: out", "name: last")).last).toBe(2);
});

test("another graph inherits nothing but the setting for overlap", () => {
  expect(withText(MODEL, "dataflow graph G { x --> y }").model).toEqual(
    validateModel({
      name: "G",
      autoConcurrency: false,
      actors: [{ id: "x" }, { id: "y" }],
      channels: [{ from: "x", to: "y" }],
    }),
  );
});

test("tokens that overflow a kept capacity are refused at their line", () => {
  expect(() => edited("a --> c", "a -- 5 --> c")).toThrow(/^Line 4: .* do not fit in a capacity of 3/);
});

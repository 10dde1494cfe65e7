import { expect, test } from "vitest";
import { forRandomModels } from "../../testing/models";
import { throughput } from "../analyses/throughput/throughput/throughput";
import { isUnconnected, moveChannelEnd, splitChannel, withBends, withNote } from "./canvas-edits";
import { validateModel } from "./validate";

const withIdleActor = (model) => ({
  ...model,
  actors: [...model.actors, { id: "new", time: 0, autoConcurrency: true }],
});

test("splitting a channel by an actor that takes no time changes no firing count and no period", () => {
  forRandomModels(25, { actors: 5 }, (model) => {
    const before = throughput(model);
    for (const { id } of model.channels) {
      const after = throughput(validateModel(splitChannel(withIdleActor(model), id, "new")));
      expect(after).toMatchObject({ status: before.status, period: before.period, repetition: before.repetition });
    }
  });
});

test.each([["N"], [["N", 8]]])("a split at the rate %j stays consistent when the parameter changes", (produce) => {
  const model = validateModel({
    format: 2,
    parameters: { N: 4 },
    actors: [{ id: "a" }, { id: "b" }, { id: "new" }],
    channels: [
      { id: "split", from: "a", to: "b", produce, tokens: 2, capacity: 40 },
      { from: "a", to: "b", produce },
    ],
  });
  const split = splitChannel(model, "split", "new");
  expect([isUnconnected(model, "new"), isUnconnected(split, "new")]).toEqual([true, false]);
  expect(split.channels).toMatchObject([
    { from: "new", tokens: 2, capacity: 40 },
    {},
    { to: "new", tokens: 0, capacity: 40 },
  ]);
  expect(throughput(validateModel({ ...split, parameters: { N: 3 } })).status).toBe("ok");
});

test("a channel whose end moves keeps its rates, and loses its bends", () => {
  const model = validateModel({
    actors: [{ id: "a" }, { id: "b" }, { id: "c" }],
    channels: [{ from: "a", to: "b", produce: 2 }],
  });
  expect(moveChannelEnd(withBends(model, "a->b", [{ x: 1, y: 2 }]), "a->b", "to", "c").channels).toEqual([
    { ...model.channels[0], id: "a->c", to: "c" },
  ]);
});

test("a note without text is removed, and an author's own field of that name is not overwritten", () => {
  const [model, position] = [validateModel({ actors: [] }), { x: 0, y: 0 }];
  const noted = withNote(model, 0, { text: "Hello", position });
  expect(noted.notes).toEqual([{ text: "Hello", position }]);
  expect(withNote(noted, 0, { text: " ", position })).toEqual(model);
  expect(() => withNote({ ...model, notes: "mine" }, 0, { text: "Hello", position })).toThrow("notes must be a list");
});

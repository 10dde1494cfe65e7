import { expect, test } from "vitest";
import { readText } from "../files";
import { refusalOf } from "../testing/files";

const graph = (body) => `dataflow graph G {\n${body}\n}`;

test("reads edges without separators, in any spelling of their annotations", () => {
  const { model, notes } = readText(`/* course file */ author = Ada
    Dataflow Graph Mixer { inputs i, j outputs o
      i->A[2] j ------> A A -- consumption rate: 3; Production Rate: 2; token size: 4; name: main --> B[execution time: 1/2]
      B -- 1 --> B[0.25] // the last time wins
      B –– initial tokens: 2 ––> C C --> o
    } input signals i = [0, -inf]`);
  expect(model.name).toBe("Mixer");
  expect(Object.fromEntries(model.actors.map(({ id, time }) => [id, time]))).toEqual({
    i: 0,
    j: 0,
    o: 0,
    A: 2,
    B: 0.25,
    C: 1,
  });
  expect(model.channels[2]).toEqual({
    id: "main",
    from: "A",
    to: "B",
    produce: 2,
    consume: 3,
    tokens: 0,
    tokenSize: 4,
  });
  expect(model.channels.map(({ tokens }) => tokens)).toEqual([0, 0, 0, 1, 2, 0]);
  expect(notes).toEqual([
    "No execution time was given, so 1 is assumed, for C.",
    "Left out the author, Ada.",
    "Inputs and outputs became actors of time 0: i, j, o.",
    "Left out the input signals.",
  ]);
});

test("an actor may be called inputs", () => {
  expect(readText(graph("inputs --> outputs")).model.channels[0].id).toBe("inputs->outputs");
});

test("a marked channel that no longer mirrors its partner stays a channel", () => {
  const withRate = (rate) => readText(graph(`A --> B\nB -- production rate: ${rate}; 3 --> A //@room-of "A->B"`)).model;
  expect(withRate(1).channels).toMatchObject([{ capacity: 3 }]);
  expect(withRate(2).channels.map(({ capacity }) => capacity)).toEqual([undefined, undefined]);
});

test.each([
  [graph("A --> B\nA -- production rate: 0 --> C"), /^invalid-model Line 3: Channel "A->C": produce must be/],
  [graph("A -- -1 --> B"), /^invalid-model Line 2: Channel "A->B": tokens must be/],
  [graph("A[1/0] --> B"), /^invalid-model Line 2: Actor "A": time must be/],
  [graph("A[2,5] --> B"), /^unreadable Line 2: A decimal takes a point/],
  [graph("A -- rate: 2 --> B"), /^unreadable Line 2: Expected .*"production rate:".* found "rate:"/],
  [graph("A -- 1; 2 --> B"), /^unreadable Line 2: "initial tokens" is given twice/],
  [graph("A --> B\nC\nD --> A"), /^unreadable Line 3: Expected an arrow .* after "C"/],
  [graph("/* open"), /^unreadable Line 2: This comment/],
  ["dataflow graph G {\nA --> B\n\n", /^unreadable Line 2: Expected .*, but the text ends/],
  [`${graph("")}\nA --> B`, /^unreadable Line 4/],
])("is refused with line and cause: %#", (text, expected) => {
  expect(refusalOf(text)).toMatch(expected);
});

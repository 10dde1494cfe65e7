import { expect, test } from "vitest";
import { readText } from "../files";
import { refusalOf } from "../testing/files";

const GRAPH = `version: 3.0.0
graph:
  nodes:
  - node: GAIN
  - node: mic
    kind: Source
    outputs:
    - {output: o, samples: &burst [3, 2], type: q15_t}
  - node: "null"
    inputs:
      samples: 5
      descriptions:
      - input: left
      - input: {name: right}
      - input: gain
  edges:
  - {src: {node: mic, output: o}, dst: {node: "null", input: left}}
  - {src: {node: GAIN}, dst: {node: "null", input: gain}}
  - src: {node: mic, output: o}
    dst: {node: "null", input: right}
    delay: 4
`;

test("reads phases, shared ports, delays and an output that feeds two edges", () => {
  const { model, notes } = readText(GRAPH);
  expect(model.actors).toEqual([
    { id: "mic", time: 1, type: "Source" },
    { id: "null", time: 1 },
  ]);
  expect(model.channels).toMatchObject([
    { produce: [3, 2], consume: 5, tokens: 0 },
    { produce: [3, 2], consume: 5, tokens: 4 },
  ]);
  expect(notes).toEqual([
    "No execution time was given, so 1 is assumed, for mic, null.",
    expect.stringMatching(/Duplicate node.* after mic\.o\.$/),
    "Left out constants, which never fire, and their edges: GAIN.",
  ]);
});

test("follows an alias", () => {
  expect(readText(GRAPH.replace("samples: 5", "samples: *burst")).model.channels[0].consume).toEqual([3, 2]);
});

test.each([
  ["samples: 5", "samples: 0", /^invalid-model Line 11: Channel "mic->null": consume must be/],
  ["input: right}", "input: middle}", /^invalid-model Line 20: Node "null" has no input "middle"/],
  ["src: {node: GAIN}", "src: {node: x}", /^invalid-model Line 18: There is no node "x"/],
  ["delay: 4", "delay: 4\n    delay: 5", /^unreadable Line 22: "delay" is given twice/],
  ["    kind: Source", "\tkind: Source", /^unreadable Line \d: This is not valid YAML/],
  ["samples: 5", "samples: &self [*self]", /^(invalid-model|unreadable)/],
])("is refused with line and cause: %#", (part, replacement, expected) => {
  expect(refusalOf(GRAPH.replace(part, replacement))).toMatch(expected);
});

test("lists of different lengths repeat, and types give sizes in bytes", () => {
  const { model } = readText(`graph:
  custom-types: {pair: {bytes: 12}}
  nodes:
  - {node: a, inputs: [{input: i, samples: [1, 2]}], outputs: [{output: o, samples: [1, 1, 2], type: pair}]}
  edges:
  - {src: {node: a, output: o}, dst: {node: a, input: i}}`);
  expect(model).toMatchObject({
    units: { size: "byte" },
    channels: [{ produce: [1, 1, 2, 1, 1, 2], consume: [1, 2, 1, 2, 1, 2], tokenSize: 12 }],
  });
});

test("an asynchronous graph is named as such", () => {
  expect(readText(GRAPH.replace("delay: 4", "async-length: 2")).notes[1]).toMatch(/^This graph is asynchronous/);
  expect(refusalOf(GRAPH.replace("delay: 4", "weak-edge: true"))).toMatch(
    /^not-applicable Line 21: This is an asynchronous/,
  );
});

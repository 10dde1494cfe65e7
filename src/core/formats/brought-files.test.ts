// Files as people and other tools write them, which must be read rightly or named.
import { expect, test } from "vitest";
import { throughput } from "../analyses/throughput/throughput/throughput";
import { validateModel } from "../model/validate";
import { readText } from "./files";
import { refusalOf } from "./testing/files";
import { sampleText } from "./testing/samples";

const loop = (actor, channel) =>
  JSON.stringify({ actors: [{ id: "a", ...actor }], channels: [{ from: "a", to: "a", ...channel }] });

test("JSON synonyms are read where the real field is absent, and every other field is listed", () => {
  const { model, notes } = readText(
    loop(
      { executionTime: 5, colour: "red" },
      { production: 2, consume: 2, consumption: 9, initial_tokens: 4, capcity: 8, delay: 1 },
    ),
  );
  expect(model).toMatchObject({
    actors: [{ time: 5 }],
    channels: [{ produce: 2, consume: 2, consumption: 9, tokens: 4 }],
  });
  expect(notes).toEqual([
    "These fields of actors are kept, but not read: colour.",
    "These fields of channels are kept, but not read: consumption (like consume), capcity (like capacity), delay (like tokens).",
    "Read executionTime as time, production as produce, initial_tokens as tokens.",
  ]);
  expect(readText('{"actors":[],"edges":[]}').notes).toEqual([expect.stringContaining("edges (like channels)")]);
});

test.each([
  "from,to,Production,consumption rate,initial_tokens,tokens,from wcet\na,a,2,2,9,4,5",
  "digraph { a [wcet=5] a -> a [Production=2, consumptionRate=2, tokens=4, initial_tokens=9] }",
])("a table and a drawing have the same synonyms: %#", (text) => {
  const { model, notes } = readText(text);
  expect(model).toMatchObject({ actors: [{ time: 5 }], channels: [{ produce: 2, consume: 2, tokens: 4 }] });
  expect(notes).toContainEqual(expect.stringMatching(/^Read .*production as produce/i));
  expect(notes).toContainEqual(expect.stringMatching(/^Left out .*initial_?tokens/));
});

test("a JSON field that stands twice is named", () => {
  expect(readText('{"actors":[{"id":"a:","time":2,"time":3},{"id":"b","time":1}]}').notes).toEqual([
    "Only the last was read of fields that stand twice in one object: time.",
  ]);
});

test("a stored model or a link keeps its author's own fields as they are", () => {
  expect(validateModel(JSON.parse(loop({ wcet: 5 }, { production: 2 })))).toMatchObject({
    actors: [{ time: 1, wcet: 5 }],
    channels: [{ produce: 1 }],
  });
});

test("sdfpy's lists of phases each repeat at their own length, in YAML and in JSON", () => {
  const { model } = readText(sampleText("formats/sdfpy.yaml"));
  expect(model.actors[0].time).toEqual([2, 1, 2, 1, 2, 1]);
  expect(throughput(model).repetition).toEqual({ pack: 6, send: 2 });
  const json = {
    actors: [{ name: "a", wcet: [1, 2] }],
    channels: [{ from: "a", to: "a", production: [1, 1, 1], consumption: [1] }],
  };
  expect(readText(JSON.stringify(json)).model.channels[0]).toMatchObject({ produce: [1, 1, 1, 1, 1, 1], consume: 1 });
  expect(refusalOf(sampleText("formats/sdfpy.yaml").replace("wcet: 3", "wcet: -3"))).toMatch(
    /^invalid-model Line 5: Actor "send"/,
  );
});

test.each([
  [1 / 3, "1/3"],
  [0.666666666666667, "2/3"],
  [0.1 + 0.2, 0.3],
  [1e6 / 48e3, "125/6"],
  [2.9999999999999996, 3],
  [0.333333, 0.333333],
  [Math.PI, Math.PI],
  [123456789012.3456, 123456789012.3456],
])("the time %s is read as %s", (time, expected) => {
  for (const text of [loop({ time }), `digraph { a [time="${time}"] }`]) {
    const { model, notes } = readText(text);
    expect([model.actors[0].time, notes.length]).toEqual([expected, time === expected ? 0 : 1]);
  }
});

test("a space before a quote does not make a second actor, and a header alone is no graph", () => {
  const { model } = readText('from, to\n "a", "b, ""c"""\n"b, ""c""",\t"a" \n5" disk,"x, ""y"');
  expect(model.actors.map(({ id }) => id)).toEqual(["a", 'b, "c"', '5" disk', 'x, "y']);
  expect(refusalOf("from,to\n\n")).toMatch(/^unreadable Line 1: .*no rows/);
});

test.each([
  ["GNU Radio", "options:\n  parameters:\n    id: fm\nblocks: []"],
  ["GNU Radio", '<?xml version="1.0"?><flow_graph/>'],
  ["Ptolemy", '<entity name="m" class="ptolemy.actor.TypedCompositeActor"/>'],
  ["Simulink", 'Model {\n  Name "m"\n}'],
  ["ForSyDe", '<process_network name="m"/>'],
  ["ForSyDe", "systemgraph {\n}"],
  ["holds no graph", sampleText("preesm-edges/Archi/board.slam")],
  ['type "sadf"', '<sdf3 type="sadf"><sadf/></sdf3>'],
])("a file that we do not read is named: %s", (name, text) => {
  expect(refusalOf(text)).toMatch(new RegExp(`^unreadable .*${name}.*\\. [A-Z]`));
});

test("a spreadsheet's date is not taken for a formula", () => {
  expect(refusalOf("from,to,tokens\na,b,2024-01-02")).toMatch(/^invalid-model Line 2: .*tokens must be a whole number/);
});

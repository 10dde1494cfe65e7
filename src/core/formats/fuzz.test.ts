import { parseXml, XmlElement } from "@rgrove/parse-xml";
import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { Refusal } from "../model/errors";
import { validateModel } from "../model/validate";
import { modelOf } from "../../testing/models";
import { WRITERS } from "./writers";
import { readFile, readProject, readText } from "./files";
import { PREESM_FILES, projectWith, sampleText } from "./testing/samples";
import { readXml } from "./xml/xml-reader";

const RUNS = 200;
const MODEL = modelOf({ a: [1, 2], "b c": "1/3", d: 0.5 }, ["a>d 1,2:3 tokens=2 capacity=9", "a>d 2:4 tokenSize=2"]);
const SEEDS = {
  ...Object.fromEntries(Object.entries(WRITERS).map(([format, { write }]) => [format, write(MODEL).text])),
  "hand-written DOT": 'strict digraph { node [time=2]; a:p -> subgraph s { b, "c" + "d" } [label=<<b>x</b>>]; x=y }',
  "hand-written Workbench text":
    "author = A\ndataflow graph G { inputs i, j i -> A[1/2] A -- 1; name: n --> A } input signals",
  "labelled DOT":
    'digraph { d [label=<5>] p [shape=point] a -> p [taillabel=<[1, 2]>] p -> d -> b; b -> a [key=k, label="x(2)", taillabel=1, headlabel=1] }',
  "scenario-aware SDF3": sampleText("formats/modes.xml").replace("?>", "?><!DOCTYPE sdf3 [<!-- ] -->]>"),
  sdfpy: sampleText("formats/sdfpy.yaml"),
  TGFF: sampleText("formats/tasks.tgff"),
  CMSIS: `graph:
  nodes:
  - node: a
    inputs: [{input: i, samples: &s [1, 2]}]
    outputs: {samples: *s, descriptions: [{output: o}]}
  edges:
  - src: {node: a, output: o}
    dst: {node: a, input: i}
    delay: 3
`,
};
const PIECES = [
  "{}[]()<>\"'\\/*,;:=&#-+.|!?@%0\n\r\t\0 \ud800".split(""),
  "-> -- /* // <!-- &#0; &#x110000; 1e999 -1 1/0 9*9 0*1 null __proto__ \n---\n".split(" "),
].flat();
const mutation = fc.record({
  at: fc.noBias(fc.nat()),
  removed: fc.constantFrom(0, 0, 1, 1, 3, 12, 1000),
  inserted: fc.oneof(fc.constantFrom("", ...PIECES), fc.noBias(fc.nat())),
});

/** A number inserts a stretch of the text itself. */
const mutantsOf = (seed) =>
  fc.array(mutation, { minLength: 1, maxLength: 3 }).map((mutations) =>
    mutations.reduce((text, { at, removed, inserted }) => {
      const start = at % (text.length + 1);
      const piece = typeof inserted === "string" ? inserted : seed.slice(inserted % seed.length).slice(0, 15);
      return text.slice(0, start) + piece + text.slice(start + removed);
    }, seed),
  );

function expectModelOrRefusal(read) {
  let model;
  try {
    model = read().model;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    // Plain checks, since `expect` would take longer than the reading.
    if (!/^[A-Z].{10,600}$/s.test(error.message) || /undefined|NaN|\[object/.test(error.message)) throw error;
    return;
  }
  expect(validateModel(model)).toEqual(model);
}

test.each(Object.keys(SEEDS))("damaged %s gives a valid model or a clear error", (format) => {
  expect(readText(SEEDS[format]).model.actors.length).toBeGreaterThan(0);
  fc.assert(
    fc.property(mutantsOf(SEEDS[format]), (text) => expectModelOrRefusal(() => readText(text))),
    { seed: 9, numRuns: RUNS },
  );
});

test.each(["Algo/edges.pi", "Algo/detect.pi", "Archi/board.slam", "Scenarios/host-only.scenario"])(
  "so does a PREESM project with a damaged %s",
  (path) => {
    const whole = PREESM_FILES[path];
    // Most damage to XML only makes it ill-formed, so values are also swapped for others in the file.
    const values = [...whole.matchAll(/(?<==")[^"]*/g)].map(({ 0: value, index }) => ({ value, index }));
    const other = fc.constantFrom(
      "",
      "0",
      "-1",
      "1/0",
      "2^99",
      "__proto__",
      "delay",
      "fork",
      ...values.map(({ value }) => value),
    );
    const swapped = fc
      .tuple(fc.noBias(fc.constantFrom(...values)), fc.noBias(other))
      .map(([{ value, index }, next]) => whole.slice(0, index) + next + whole.slice(index + value.length));
    const read = (text) => readProject(projectWith({ ...PREESM_FILES, [path]: text }), { scenario: "host-only" });
    fc.assert(
      fc.property(fc.oneof(mutantsOf(whole), swapped, swapped), (text) => expectModelOrRefusal(() => read(text))),
      { seed: 9, numRuns: RUNS / 4 },
    );
  },
);

test("so does a damaged zip archive", () => {
  const archive = zipSync({ "g.dot": strToU8("digraph { a -> b -> a -> b -> a }") }, { mtime: "2020-01-02" });
  fc.assert(
    fc.property(fc.noBias(fc.nat(archive.length - 1)), fc.nat(255), (at, byte) =>
      expectModelOrRefusal(() => readFile(archive.with(at, byte))),
    ),
    { seed: 9, numRuns: RUNS },
  );
});

test("so do random bytes", () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 40 }), (bytes) => expectModelOrRefusal(() => readFile(bytes))),
    { seed: 9, numRuns: RUNS },
  );
});

test("our XML parser finds the same tree as a conforming one, in all that the other accepts", () => {
  const seed = `<?xml version="1.0"?><!DOCTYPE a [ <!-- x --> ]><a b='&lt;&#x41;\r\n"'>t<![CDATA[<c>]]><!-- <d/> --><e:f g = "1" h="&#10;"/><é></é ></a>`;
  const ours = ({ name, attributes, children }) => [name, attributes, children.map(ours)];
  const theirs = ({ name, attributes, children }) => [
    name,
    Object.entries(attributes).flat(),
    children.filter((child) => child instanceof XmlElement).map(theirs),
  ];
  const treeOf = (text) => {
    try {
      return theirs(parseXml(text).root);
    } catch {
      return undefined;
    }
  };
  expect(ours(readXml(seed))).toEqual(treeOf(seed));
  fc.assert(
    fc.property(mutantsOf(seed.replace(/<!DOCTYPE.*?\]>/, "")), (text) => {
      const tree = treeOf(text);
      if (tree) expect(ours(readXml(text))).toEqual(tree);
    }),
    { seed: 9, numRuns: 3 * RUNS },
  );
});

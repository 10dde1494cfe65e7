import { parseXml, XmlElement } from "@rgrove/parse-xml";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Refusal } from "../model/errors";
import { validateModel } from "../model/validate";
import { modelOf } from "../../testing/models";
import { readFile, readText, WRITERS } from "./files";
import { readXml } from "./xml/xml-reader";

const RUNS = 400;
const MODEL = modelOf({ a: [1, 2], "b c": "1/3", d: 0.5 }, ["a>d 1,2:3 tokens=2 capacity=9", "a>d 2:4 tokenSize=2"]);
const SEEDS = {
  ...Object.fromEntries(Object.entries(WRITERS).map(([format, { write }]) => [format, write(MODEL).text])),
  "hand-written DOT": 'strict digraph { node [time=2]; a:p -> subgraph s { b, "c" + "d" } [label=<<b>x</b>>]; x=y }',
  "hand-written Workbench text":
    "author = A\ndataflow graph G { inputs i, j i -> A[1/2] A -- 1; name: n --> A } input signals",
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
    expect(error.message).toMatch(/^[A-Z].{10,600}$/s);
    expect(error.message).not.toMatch(/undefined|NaN|\[object/);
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

import { parse } from "@ts-graphviz/ast";
import { expect, test } from "vitest";
import { modelOf } from "../../../testing/models";
import { WRITERS } from "../writers";
import { readText } from "../files";
import { refusalOf } from "../testing/files";

const idsIn = (text) => readText(text).model.channels.map(({ id }) => id);

test("reads rates from either attribute, and lists what it left out", () => {
  const { model, notes } = readText(`# made by hand
    DiGraph "my " + "graph" { rankdir=LR
      a [Time="1/2", label=<<b>a</b>>] /* b has none */
      a -> b [taillabel=2; headlabel=9] [consume="3", tokens=1, capacity=4, color=red]
    }`);
  expect(model).toMatchObject({
    name: "my graph",
    actors: [{ time: "1/2" }, { time: 1 }],
    channels: [{ produce: 2, consume: 3, tokens: 1, capacity: 4 }],
  });
  expect(notes).toEqual([
    "No execution time was given, so 1 is assumed, for b.",
    "Left out these attributes: label, rankdir, color.",
  ]);
});

test("defaults hold from where they stand to the end of their subgraph", () => {
  const { model } = readText("digraph { a; node [time=2]; { node [time=3] edge [tokens=5] a -> b } b -> c }");
  expect(model.actors.map(({ time }) => time)).toEqual([1, 3, 2]);
  expect(model.channels.map(({ tokens }) => tokens)).toEqual([5, 0]);
});

test("chains, subgraphs, lists and ports give the edges that Graphviz draws", () => {
  expect(idsIn("digraph { a -> subgraph s { b { c } } -> d:in:w }")).toEqual(["a->b", "a->c", "b->d", "c->d"]);
  expect(idsIn("digraph { a, b -> 1.5 }")).toEqual(["a->1.5", "b->1.5"]);
  expect(idsIn("digraph { a -> b a -> b }")).toEqual(["a->b", "a->b#2"]);
  expect(readText("strict digraph { a -> b [tokens=1] a -> b [produce=2] }").model.channels).toMatchObject([
    { tokens: 1, produce: 2 },
  ]);
});

test("says so when a time may have been meant as a decimal", () => {
  expect(readText('digraph { a [time="2,5"] }').notes).toEqual([expect.stringMatching(/read as two phases.* a\.$/)]);
});

test("an independent parser finds one statement for each actor and channel that we write", () => {
  const [graph] = parse(
    WRITERS.dot.write(modelOf({ 'a"];': 1, node: "1/2" }, ['a"];>node 2:3 tokens=2'])).text,
  ).children;
  expect(graph.children.map(({ type }) => type).filter((type) => type !== "AttributeList")).toEqual([
    "Node",
    "Node",
    "Edge",
  ]);
});

test.each([
  ["digraph {\na -> b [produce=0] }", /^invalid-model Line 2: Channel "a->b": produce must be/],
  ["digraph { a -> b\na [time=slow] }", /^invalid-model Line 2: Actor "a": time must be/],
  ["graph G { a -- b }", /^unreadable Line 1: Channels have a direction/],
  ["digraph { a [time=2,5] }", /^unreadable Line 1: A decimal takes a point/],
  ["digraph { a [time=1/3] }", /^unreadable Line 1: A fraction goes in quotes/],
  ['digraph {\n"a -> b }', /^unreadable Line 2: This quotation mark/],
  ["digraph { a } digraph { b }", /^unreadable Line 1: Expected one graph only/],
])("is refused with line and cause: %#", (text, expected) => {
  expect(refusalOf(text)).toMatch(expected);
});

test("an empty value cancels a default, a reopened subgraph sees later ones, and a key names one edge", () => {
  const { model } = readText(`digraph { node [time=5] a; a [time=""] subgraph s { edge [tokens=1] }
    node [time=7] subgraph s { b -> a [key=k] } b -> a [key=k, produce=2] edge [key=k] b -> a }`);
  expect(model.actors.map(({ time }) => time)).toEqual([1, 7]);
  expect(model.channels).toMatchObject([
    { tokens: 1, produce: 2 },
    { tokens: 0, produce: 1 },
  ]);
});

test.each([
  ['label="back(4)", taillabel=1, headlabel=1', 4],
  ["label=4, taillabel=1, headlabel=1", 4],
  ['label="normal\nid:1\npreload:4", taillabel=1, headlabel=1', 4],
  ["label=4, taillabel=1, headlabel=1, tokens=2", 2],
  ["label=4", 0],
  ["label=<f32(4)>, taillabel=<1>, headlabel=<1>", 0],
])("[%s] gives %i initial tokens", (attributes, tokens) => {
  expect(readText(`digraph { a -> b [${attributes}] }`).model.channels[0].tokens).toBe(tokens);
});

test("a drawing of CMSIS-Stream has its rates, delays and copies, and not its constants", () => {
  const { model } = readText(`digraph { copy [shape=point] box [label=<<B>5</B>>] GAIN [label=<GAIN>]
    mic -> copy [taillabel=<<TD>[3, 2]</TD>>] copy -> box; box -> fir [headlabel=<<TD>4</TD>>] GAIN -> fir }`);
  expect(model.actors.map(({ id }) => id)).toEqual(["copy", "mic", "fir"]);
  expect(model.channels).toMatchObject([
    { produce: [3, 2], consume: [3, 2] },
    { from: "copy", to: "fir", produce: [3, 2], consume: 4, tokens: 5 },
  ]);
});

test("a one-word label is an operation, and a name that edges share is left out", () => {
  const { model } = readText("digraph { 1 [label=mul] x [label=x] 1 -> x [name=0] x -> 1 [name=0] x -> x [name=s] }");
  expect(model.actors.map(({ type }) => type)).toEqual(["mul", undefined]);
  expect(model.channels.map(({ id }) => id)).toEqual(["1->x", "x->1", "s"]);
});

test("an asynchronous drawing of CMSIS-Stream is named, and not taken for a deadlock", () => {
  const node = (id, text = id) => `${id} [label=<<TD ALIGN="CENTER" ROWSPAN="2">${text}</TD>>]`;
  const drawing = (rest) => `digraph { node [shape=plaintext] ${node("mix")} ${node("echo")} mix -> echo ${rest} }`;
  for (const rates of ["", "[taillabel=<1>, headlabel=<1>]"])
    expect(refusalOf(drawing(`${rates} echo -> mix ${rates}`))).toMatch(/^not-applicable .*mix->echo.*asynchronous/);
  expect(refusalOf(drawing("[taillabel=<1>] echo -> mix [headlabel=<[0, 2]>]"))).toBe("accepted");
  // Rates of 1 are not drawn, so a graph may have none.
  const { model } = readText(drawing(`[label=<f32>] ${node("box", 3)} echo -> box -> mix`));
  expect(model.channels.map(({ tokens }) => tokens)).toEqual([0, 3]);
  expect(refusalOf(drawing("echo -> mix [tokens=1]"))).toBe("accepted");
  expect(refusalOf("digraph { node [shape=point] a -> b -> a }")).toBe("accepted");
});

test("says where the picture shows something else than what is read, and lists styling last", () => {
  const { notes } = readText(`digraph { node [time=1, color=red] a -> b [label="2:3"] b -> c [dir=back, label=c1]
    c -> d [style=invis, delay=2] }`);
  expect(notes).toEqual([
    expect.stringMatching(/Left out the numbers in the label of a->b\.$/),
    expect.stringMatching(/whatever dir draws: b->c\.$/),
    "Invisible edges are channels too: c->d.",
    "Left out these attributes: label, delay, color.",
  ]);
});

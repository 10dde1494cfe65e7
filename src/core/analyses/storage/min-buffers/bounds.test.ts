import { describe, expect, test } from "vitest";
import { forRandomModels, modelOf, withTokenSizes } from "../../../../testing/models";
import { slowRepetition } from "../../../../testing/slow-period";
import { minBuffers } from "./min-buffers";

const NO_BOUNDS = { quickBound: false, heavyEdges: false, regularEdges: false };

/** The upper bounds of a graph that is taken whole, with only this technique. */
function boundsBy(technique, channels) {
  const model = modelOf({ a: 1, b: 1, c: 1 }, channels);
  return minBuffers(model, { ...NO_BOUNDS, decomposition: false, [technique]: true }).blocks[0].upperBounds;
}

/** The demand-driven schedule, one firing at a time, and the total of its peaks. */
function slowQuickTotal(model, least) {
  const left = slowRepetition(model);
  const links = model.channels.filter(({ from, to }) => from !== to).map((link) => ({ ...link, peak: least[link.id] }));
  const [into, outOf] = ["to", "from"].map((end) => (id) => links.filter((link) => link[end] === id));
  const leadsTo = (id, goal, seen) =>
    id === goal || outOf(id).some(({ to }) => !seen.includes(to) && leadsTo(to, goal, [...seen, to]));
  const isShortcut = ({ from, to }) =>
    outOf(from).some((first) => first.to !== to && leadsTo(first.to, to, [from, first.to]));
  const weigh = (own, field) => own.reduce((total, link) => total + link[field] * link.tokenSize, 0);
  const added = (id) => weigh(outOf(id), "produce") - weigh(into(id), "consume");
  const ids = model.actors.map(({ id }) => id);
  while (left.some((count) => count > 0)) {
    const enabled = ids.filter((id, actor) => left[actor] > 0 && into(id).every((link) => link.tokens >= link.consume));
    const next =
      enabled.find((id) => outOf(id).every((link) => link.tokens < link.consume || isShortcut(link))) ??
      enabled.toSorted((one, other) => added(one) - added(other))[0];
    for (const link of into(next)) link.tokens -= link.consume;
    for (const link of outOf(next)) link.peak = Math.max(link.peak, (link.tokens += link.produce));
    left[ids.indexOf(next)]--;
  }
  return weigh(links, "peak");
}

test("the quick schedule fires on demand, and otherwise what adds least", () => {
  forRandomModels(60, { actors: 7, extraChannels: 4, mostRounds: 7 }, (plain) => {
    const model = withTokenSizes(plain);
    const { blocks, least } = minBuffers(model, { decomposition: false });
    expect(blocks[0].quickTotal).toBe(slowQuickTotal(model, least));
  });
});

test("without the theorems, a channel is bounded by a whole iteration and its tokens", () => {
  expect(boundsBy("none", ["a>b 7:5 tokens=2", "b>c 2:7"])).toEqual({ "a->b": 37, "b->c": 14 });
});

test("Theorem 1: no channel grows by more than the quick schedule has to spare", () => {
  const ring = ["a>b 11:4 tokens=18", "b>c 5:11 tokens=16 tokenSize=2", "c>a 4:5 tokens=6"];
  const { lowerBound, least, blocks } = minBuffers(modelOf({ a: 1, b: 1, c: 1 }, ring));
  const spare = blocks[0].quickTotal - lowerBound;
  expect(boundsBy("quickBound", ring)).toEqual({
    "a->b": least["a->b"] + spare,
    "b->c": least["b->c"] + Math.floor(spare / 2),
    "c->a": Math.min(least["c->a"] + spare, 50),
  });
});

describe("Theorem 2: a heavy channel", () => {
  test("that is its consumer's only input stays below max(p + c, d) + c", () => {
    const beside = "a>c 2:5";
    expect(boundsBy("heavyEdges", ["a>b 7:5", "b>c 2:7", beside])["a->b"]).toBe(16);
    expect(boundsBy("heavyEdges", ["a>b 7:5 tokens=20", "b>c 2:7", beside])["a->b"]).toBe(24);
  });

  test("that is its producer's only output stays below max(p + c, d) + p", () => {
    expect(boundsBy("heavyEdges", ["a>b 7:2", "b>c 5:7", "a>c 5:2"])["b->c"]).toBe(16);
  });

  test("is heavy by the size of its tokens, not by their number", () => {
    expect(boundsBy("heavyEdges", ["a>b 7:5", "b>c 2:7 tokenSize=3", "a>c 2:5"])["a->b"]).toBe(35);
  });
});

test.each([
  ["forward", "a->b", ["a>b 6:3", "b>c 1:10", "a>c 1:5"], 6, 30],
  ["backward", "b->c", ["a>b 10:1", "b>c 3:6", "a>c 5:1"], 6, 30],
  ["forward, unless its tokens do not divide", "a->b", ["a>b 6:3 tokens=1", "b>c 1:10", "a>c 1:5"], 31, 31],
])("Theorem 3: a heavy channel whose rates divide keeps its least size: %s", (_, id, channels, bound, without) => {
  expect([boundsBy("regularEdges", channels)[id], boundsBy("none", channels)[id]]).toEqual([bound, without]);
});

test("Theorem 4: bridges keep their least size, and each block is searched alone", () => {
  const model = modelOf({ a: 1, b: 1, c: 1, d: 1 }, ["a>b 2:3", "a>b 4:6", "b>c 5:7", "c>d", "d>c tokens=1"]);
  const { blocks, capacities } = minBuffers(model, NO_BOUNDS);
  expect(blocks.map(({ channels }) => channels.length)).toEqual([2, 2]);
  expect(capacities["b->c"]).toBe(11);
  // In an iteration of the whole graph, c fires five times.
  expect(blocks[1].upperBounds).toEqual({ "c->d": 1, "d->c": 2 });
});

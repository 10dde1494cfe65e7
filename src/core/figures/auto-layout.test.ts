import { expect, test } from "vitest";
import { modelOf } from "../../testing/models";
import { randomModel } from "../graph/random-model";
import { moveActors } from "../model/edits";
import { collapsedView } from "../model/subsystems";
import { autoLayout } from "./auto-layout";
import { drawGraph } from "./graph-drawing";
import { actorShapes } from "./graph-routes";
import { layered } from "./layout/layers";
import { inRows } from "./layout/rows";
import { BoxIndex, boundsOf, distanceToPath, overlaps } from "./plane";
import { crossingPairs } from "./routing/crossings";

const graphOf = (channels) =>
  modelOf(
    Object.fromEntries(
      channels.flatMap((channel) =>
        channel
          .split(" ")[0]
          .split(">")
          .map((id) => [id, 1]),
      ),
    ),
    channels,
  );
const drawn = (model, frames) => drawGraph(moveActors(model, autoLayout(model, frames)));
const range = (count) => Array.from({ length: count }, (_, index) => index);

test("the layout follows the flow, and a cycle starts after its tokens", () => {
  const { a, b, c } = autoLayout(modelOf({ c: 1, b: 1, a: 1 }, ["a>b", "b>c", "c>a tokens=1"]));
  expect([a.x < b.x, b.x < c.x]).toEqual([true, true]);
});

test("actors keep apart in rings without tokens, without channels, and in large graphs", () => {
  for (const model of [
    graphOf(["a>b", "b>a", "a>a"]),
    modelOf(Object.fromEntries(range(40).map((index) => [`a${index}`, 1])), []),
    randomModel(1, { actors: 600, extraChannels: 400 }),
  ]) {
    const placed = new BoxIndex();
    const covering = actorShapes(moveActors(model, autoLayout(model))).filter((actor) => {
      const covers = placed.hits(actor, 10);
      placed.add(actor);
      return covers;
    });
    expect(covering).toEqual([]);
  }
});

test.each([
  { width: 1000, height: 400 },
  { width: 500, height: 900 },
])("a long chain is wrapped to be legible in $width by $height, with no crossing", (frame) => {
  const { bounds, routes } = drawn(graphOf(range(40).map((index) => `a${index}>a${index + 1}`)), [frame]);
  expect(Math.min(frame.width / bounds.width, frame.height / bounds.height)).toBeGreaterThan(0.75);
  expect(crossingPairs(routes)).toBe(0);
});

test("a tree and a ladder, listed out of order, have no crossing", () => {
  const tree = range(14)
    .map((index) => ((index * 5) % 14) + 2)
    .map((child) => `n${child >> 1}>n${child}`);
  const ladder = [3, 0, 4, 1, 2].flatMap((rung) => [`a${rung}>b${rung}`, `a${rung}>b${rung + 1}`]);
  for (const channels of [tree, ladder]) expect(crossingPairs(drawn(graphOf(channels)).routes)).toBe(0);
});

test("no other actor stands among those of a subsystem", () => {
  const subsystems = [
    { id: "outer", actors: ["a1", "a5"] },
    { id: "inner", parent: "outer", actors: ["a3", "a8"] },
  ];
  const { actors } = drawn({ ...graphOf(range(9).map((index) => `a${index}>a${index + 1}`)), subsystems });
  for (const ids of [
    ["a3", "a8"],
    ["a1", "a3", "a5", "a8"],
  ]) {
    const frame = boundsOf(actors.filter(({ id }) => ids.includes(id)));
    expect(actors.filter((actor) => overlaps(actor, frame, 20)).map(({ id }) => id)).toEqual(ids);
  }
});

test("a collapsed subsystem takes only the room of its box", () => {
  const subsystems = [{ id: "middle", actors: range(20).map((index) => `a${index + 1}`), collapsed: true }];
  const model = { ...graphOf(range(21).map((index) => `a${index}>a${index + 1}`)), subsystems };
  const [first, last, box] = actorShapes(collapsedView(moveActors(model, autoLayout(model))).model);
  expect([first.x < box.x, box.x < last.x, last.x - first.x < 400]).toEqual([true, true, true]);
});

test.each([
  { width: 1000, height: 400 },
  { width: 500, height: 800 },
])("unconnected parts are packed to the shape of $width by $height", (frame) => {
  const { bounds, routes } = drawn(graphOf(range(12).map((index) => `a${index}>b${index}`)), [frame]);
  expect(Math.min(frame.width / bounds.width, frame.height / bounds.height)).toBeGreaterThan(0.9);
  expect(Math.abs(Math.log(bounds.width / bounds.height / (frame.width / frame.height)))).toBeLessThan(0.7);
  expect(crossingPairs(routes)).toBe(0);
});

test("in a narrow column the flow of a graph with parallel branches runs down", () => {
  const stages = range(4).flatMap((stage) =>
    ["left", "right"].flatMap((side) => [`joint${stage}>${side}${stage}`, `${side}${stage}>joint${stage + 1}`]),
  );
  const positions = autoLayout(graphOf(stages), [{ width: 260, height: 900 }]);
  expect(range(4).map((stage) => positions[`joint${stage + 1}`].y - positions[`joint${stage}`].y > 100)).not.toContain(
    false,
  );
});

test("a few boxes with bundles between them all stand in a ring, where every line is straight and labelled", () => {
  const pairs = range(4).flatMap((to) => range(to).map((from) => `a${from}>a${to}`));
  const model = graphOf(pairs);
  const { routes, leftOut } = drawn({
    ...model,
    channels: model.channels.map((line) => ({ ...line, bundleSize: 12 })),
  });
  const detours = routes.filter(({ path }) => distanceToPath(path[path.length >> 1], [path[0], path.at(-1)]) > 1);
  expect([detours, leftOut]).toEqual([[], 0]);
});

test("a source that has the first row to itself stands on the left, and the rest runs to the right", () => {
  const edges = range(3).map((from) => ({ from, to: from + 1, length: 40, channels: 1 }));
  const graph = layered({ nodes: range(4).map(() => ({ width: 64, height: 44 })), edges }, 800);
  const [source, ...rest] = inRows(graph, [0, 1, 4], { gap: { x: 60, y: 34 }, slack: 1 });
  expect(rest.map(({ x, y }) => [x - source.x, y > source.y])).toEqual([0, 124, 248].map((x) => [x, true]));
});

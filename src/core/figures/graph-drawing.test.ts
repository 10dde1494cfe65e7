import { expect, test } from "vitest";
import { EXAMPLES } from "../../examples/examples";
import { randomModel } from "../graph/random-model";
import { moveActors } from "../model/edits";
import { forRandomModels, modelOf } from "../../testing/models";
import { throughput } from "../analyses/throughput/throughput/throughput";
import { autoLayout } from "./auto-layout";
import { drawGraph, hitTest } from "./graph-drawing";
import { overlaps } from "./plane";

const arranged = (model) => moveActors(model, autoLayout(model));

function collisions(model) {
  const { actors, labels } = drawGraph(model, { firings: throughput(model).repetition });
  const boxes = [...actors, ...labels];
  const belongTogether = (one, other) =>
    (one.id ?? one.owner) === other.owner && ["firings", "dot"].includes(other.role) && (one.role ?? "dot") === "dot";
  return boxes.flatMap((one, index) =>
    boxes
      .slice(index + 1)
      .filter((other) => overlaps(one, other) && !belongTogether(one, other))
      .map((other) => [one, other]),
  );
}

const long = "an_actor_with_a_very_long_name";
const tangle = arranged(
  modelOf({ [long]: 1, b: 1 }, [
    ...[1, 4, 12, 2, 3].map((tokens) => `${long}>${long} 2:2 tokens=${tokens} capacity=20`),
    `${long}>b 2:3 capacity=9`,
    `${long}>b 4:6 tokens=3`,
    `b>${long} 3:2 tokens=10 capacity=20`,
  ]),
);

test("no label covers another, or an actor", () => {
  for (const model of [tangle, ...EXAMPLES.map((example) => example.model)]) expect(collisions(model)).toEqual([]);
  forRandomModels(40, { actors: 8, extraChannels: 4, mostRounds: 12, bounded: 0.5 }, (model) =>
    expect(collisions(arranged(model))).toEqual([]),
  );
});

test("every parallel channel and self-loop can be clicked at its middle", () => {
  const drawing = drawGraph(tangle);
  expect(drawing.routes.map(({ path }) => hitTest(drawing, path[path.length >> 1], 4).id)).toEqual(
    tangle.channels.map(({ id }) => id),
  );
});

test("a channel bends round an actor in its way", () => {
  const inLine = moveActors(modelOf({ a: 1, b: 1, c: 1 }, ["a>c"]), {
    a: { x: 0, y: 0 },
    b: { x: 150, y: 0 },
    c: { x: 300, y: 0 },
  });
  const { actors, routes } = drawGraph(inLine);
  expect(routes[0].path.filter((point) => overlaps(actors[1], { ...point, width: 0, height: 0 }))).toEqual([]);
});

test("layout follows the flow, and ends on rings without tokens and on large graphs", () => {
  const { a, b, c } = autoLayout(modelOf({ c: 1, b: 1, a: 1 }, ["a>b", "b>c", "c>a tokens=1"]));
  expect([a.x < b.x, b.x < c.x]).toEqual([true, true]);
  for (const model of [
    modelOf({ a: 1, b: 1 }, ["a>b", "b>a", "a>a"]),
    randomModel(1, { actors: 3000, extraChannels: 2000 }),
  ]) {
    expect(new Set(Object.values(autoLayout(model)).map(({ x, y }) => `${x} ${y}`)).size).toBe(model.actors.length);
  }
});

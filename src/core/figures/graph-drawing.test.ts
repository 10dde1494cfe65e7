import { expect, test } from "vitest";
import { EXAMPLES } from "../../examples/examples";
import { randomModel } from "../graph/random-model";
import bent from "../formats/testing/frozen/bends.json";
import withFormulas from "../formats/testing/frozen/format-2.json";
import { behaviourOf, moveActors } from "../model/edits";
import { validateModel } from "../model/validate";
import { forRandomModels, modelOf } from "../../testing/models";
import { throughput } from "../analyses/throughput/throughput/throughput";
import { autoLayout } from "./auto-layout";
import { drawGraph, hitTest } from "./graph-drawing";
import { distanceToPath, overlaps } from "./plane";

const arranged = (model) => moveActors(model, autoLayout(model));

function collisions(model) {
  const { actors, labels } = drawGraph(model, { firings: throughput(model).repetition });
  const boxes = [...actors, ...labels.filter(({ role }) => role !== "serial" && role !== "loop")];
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

test("a channel passes its bends, which move with both its ends and mean nothing to an analysis", () => {
  const model = validateModel(bent);
  const [{ path }] = drawGraph(model).routes;
  for (const bend of bent.channels[0].bends) expect(distanceToPath(bend, path)).toBeLessThan(4);
  const bendsAfter = (positions) => moveActors(model, positions).channels[0].bends;
  expect(bendsAfter({ a: { x: 0, y: 10 } })).toEqual(bent.channels[0].bends);
  expect(bendsAfter({ a: { x: 0, y: 10 }, b: { x: 240, y: 10 } })[0]).toEqual({ x: 80, y: -50 });
  expect(behaviourOf(model).channels[0]).not.toHaveProperty("bends");
  const foreign = validateModel({ ...bent, channels: [{ from: "a", to: "b", bends: [null, "sharp"] }] });
  expect(drawGraph(foreign).routes[0].controls).toHaveLength(1);
});

test("an actor that does not overlap itself has a mark, which stands for its plain self-loop", () => {
  const loops = ["a>a tokens=1", "b>b tokens=2", "c>c tokens=1 capacity=1"];
  const drawing = drawGraph(arranged({ ...modelOf({ a: 1, b: 1, c: 1 }, loops), autoConcurrency: true }));
  expect(drawing.routes.map(({ isMark }) => isMark ?? false)).toEqual([true, false, false]);
  const own = drawing.labels.filter(({ owner }) => owner === drawing.routes[0].id);
  expect(own.map(({ role }) => role)).toEqual(["loop"]);
  expect(hitTest(drawing, own[0], 4)).toMatchObject({ kind: "channel", id: drawing.routes[0].id });
  expect(drawGraph(validateModel(bent)).labels.map(({ role }) => role)).toEqual(["serial", "serial"]);
});

test("captions show paces, units and short formulas, and cut long lists of phases", () => {
  const { actors, labels } = drawGraph(arranged(validateModel(withFormulas)));
  expect(actors.map(({ time }) => time)).toEqual(["at 50 kHz", "8 µs"]);
  expect(labels.find(({ role }) => role === "consume").text).toBe("N");
  const phased = validateModel({ ...bent, channels: [{ from: "a", to: "b", produce: [10, 20, 30, 40, 50] }] });
  expect(drawGraph(phased).labels.find(({ role }) => role === "produce").text).toBe("10,20,…");
});

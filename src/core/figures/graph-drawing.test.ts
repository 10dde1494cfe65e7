import { expect, test } from "vitest";
import { EXAMPLES } from "../../examples/examples";
import { randomModel } from "../graph/random-model";
import bent from "../formats/testing/frozen/bends.json";
import withFormulas from "../formats/testing/frozen/format-2.json";
import { applyChanges, behaviourOf, moveActors } from "../model/edits";
import { bundledView } from "../model/channel-bundles";
import { validateModel } from "../model/validate";
import { forRandomModels, modelOf } from "../../testing/models";
import { throughput } from "../analyses/throughput/throughput/throughput";
import { autoLayout } from "./auto-layout";
import { drawGraph, hitTest } from "./graph-drawing";
import { graphFigure } from "./graph-figure";
import { framesOf, titleBox } from "./graph-frames";
import { actorShapes } from "./graph-routes";
import { distanceToPath, overlaps } from "./plane";
import { crossingPairs } from "./routing/crossings";
import { channelsThroughActors, coveringLabels } from "./testing/drawing-faults";
import { seededIntegers } from "../search/random";

const arranged = (model) => moveActors(model, autoLayout(model));

const drawn = (model) => drawGraph(model, { firings: throughput(model).repetition });
const faultsOf = (drawing) => [...channelsThroughActors(drawing), ...coveringLabels(drawing)];

const long = "an_actor_with_a_very_long_name";
const tangle = arranged(
  modelOf({ [long]: 1, b: 1 }, [
    ...[1, 4, 12, 2, 3].map((tokens) => `${long}>${long} 2:2 tokens=${tokens} capacity=20`),
    `${long}>b 2:3 capacity=9`,
    `${long}>b 4:6 tokens=3`,
    `b>${long} 3:2 tokens=10 capacity=20`,
  ]),
);

test("in the examples no channel passes through an actor, no label covers another, and none is left out", () => {
  for (const model of [tangle, ...EXAMPLES.map((example) => example.model)]) {
    const drawing = drawn(model);
    expect([model.name, faultsOf(drawing), drawing.leftOut]).toEqual([model.name, [], 0]);
  }
});

test("nor in generated graphs, laid out", () => {
  const check = (model) => expect(faultsOf(drawGraph(arranged(model)))).toEqual([]);
  forRandomModels(12, { actors: 8, extraChannels: 4, mostRounds: 12, bounded: 0.5 }, check);
  check(randomModel(5, { actors: 130, extraChannels: 130, mostRounds: 6, mostPhases: 3, bounded: 0.3 }));
});

test("nor when the actors are scattered by hand, and channels are bent", () => {
  const random = seededIntegers(7);
  forRandomModels(12, { actors: 24, extraChannels: 20, mostRounds: 6, bounded: 0.3 }, (model) => {
    const boxes = [];
    const point = () => ({ x: random(0, 800), y: random(0, 500) });
    for (const shape of actorShapes(model)) {
      let box;
      do box = { ...shape, ...point() };
      while (boxes.some((other) => overlaps(box, other, 10)));
      boxes.push(box);
    }
    const channels = model.channels.map((channel, index) => (index % 9 ? channel : { ...channel, bends: [point()] }));
    const positions = Object.fromEntries(boxes.map(({ id, x, y }) => [id, { x, y }]));
    expect(faultsOf(drawGraph({ ...moveActors(model, positions), channels }))).toEqual([]);
  });
});

test("piled actors, and actors far apart, are still drawn", () => {
  const model = modelOf({ a: 1, b: 1, c: 1, d: 1 }, ["a>b", "b>c tokens=2", "c>d", "d>a", "a>a tokens=2"]);
  const far = { a: { x: 0, y: 0 }, b: { x: 0, y: 0 }, c: { x: 5, y: 5 }, d: { x: 1e12, y: -1e12 } };
  expect(JSON.stringify(drawGraph(moveActors(model, far)))).not.toContain("null");
});

test("a large graph's routes are kept through an edit that moves nothing, and found again after a move", () => {
  const names = Array.from({ length: 220 }, (_, index) => `a${index}`);
  const actors = names.map((id, index) => ({ id, position: { x: 150 * index, y: 0 } }));
  const model = validateModel({ actors, channels: names.slice(1).map((to, index) => ({ from: names[index], to })) });
  const { path } = drawGraph(model).routes[0];
  const edited = drawGraph(applyChanges(model, [{ actor: "a0", set: { time: 2 } }])).routes[0];
  expect([edited.path === path, edited.from.time]).toEqual([true, "2"]);
  expect(channelsThroughActors(drawGraph(moveActors(model, { a100: { x: 75, y: 0 } })))).toEqual([]);
});

test("tokens keep off a channel that crosses theirs", () => {
  const corners = { a: { x: 0, y: 0 }, b: { x: 300, y: 300 }, c: { x: 0, y: 300 }, d: { x: 300, y: 0 } };
  const { labels, routes } = drawGraph(
    moveActors(modelOf({ a: 1, b: 1, c: 1, d: 1 }, ["a>b tokens=1", "c>d"]), corners),
  );
  expect(
    distanceToPath(
      labels.find(({ role }) => role === "dot"),
      routes[1].path,
    ),
  ).toBeGreaterThan(8);
});

test("a detour goes round a channel that it need not cross", () => {
  const places = { a: [0, 0], b: [450, 10], c: [900, 0], d: [450, -110] };
  const positions = Object.fromEntries(Object.entries(places).map(([id, [x, y]]) => [id, { x, y }]));
  const { routes } = drawGraph(moveActors(modelOf({ a: 1, b: 1, c: 1, d: 1 }, ["a>c", "b>d"]), positions));
  expect(crossingPairs(routes)).toBe(0);
});

test("every parallel channel and self-loop can be clicked at its middle", () => {
  const drawing = drawGraph(tangle);
  expect(drawing.routes.map(({ path }) => hitTest(drawing, path[path.length >> 1], 4).id)).toEqual(
    tangle.channels.map(({ id }) => id),
  );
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

test("a paced actor has no mark against overlap", () => {
  const actors = [
    { id: "paced", time: 2, pace: 2 },
    { id: "free", time: 1 },
  ];
  const { labels } = drawGraph(arranged(validateModel({ format: 2, autoConcurrency: false, actors })));
  expect(labels.filter(({ role }) => role === "serial").map(({ owner }) => owner)).toEqual(["free"]);
});

test("a figure draws the parallel channels of a collapsed subsystem as one line, lit if any of them is", () => {
  const model = validateModel({
    actors: ["a", "b", "c", "sink"].map((id) => ({ id, time: 1 })),
    channels: ["a", "b", "c"].map((from) => ({ from, to: "sink", produce: 7, consume: 7 })),
    subsystems: [{ id: "sources", actors: ["a", "b", "c"], collapsed: true }],
  });
  const { shapes } = graphFigure(arranged(model), {}, { actors: [], channels: ["c->sink"] });
  const lines = shapes.filter(({ tag, attributes }) => tag === "path" && String(attributes.d).includes("Q"));
  expect(lines.map(({ attributes }) => attributes.stroke)).toEqual(["var(--critical)"]);
  expect(JSON.stringify(shapes)).toContain('"3 channels"');
  expect(JSON.stringify(shapes)).not.toContain('"7"');
});

test("many parallel channels are one line in a graph that is not small, and its number stands on that line", () => {
  const others = Object.fromEntries(Array.from({ length: 15 }, (_, index) => [`x${index}`, 1]));
  const channels = [...Array(6).fill("a>b 2:2"), ...Array(5).fill("a>c 2:2"), "b>c", "b>c"];
  expect(bundledView(modelOf({ a: 1, b: 1, c: 1 }, channels)).bundles.size).toBe(0);
  const { routes, labels } = drawGraph(bundledView(arranged(modelOf({ a: 1, b: 1, c: 1, ...others }, channels))).model);
  expect(routes.map(({ bundleSize }) => bundleSize)).toEqual([6, 5, undefined, undefined]);
  for (const { id, path, bundleSize } of routes.slice(0, 2)) {
    const own = labels.filter(({ owner }) => owner === id);
    expect(own.map(({ text }) => Number.parseInt(text))).toEqual([bundleSize]);
    expect(distanceToPath(own[0], path)).toBeLessThan(1);
  }
});

test("no label covers the title of a subsystem", () => {
  const model = validateModel({
    actors: [
      { id: "a", position: { x: 0, y: -200 } },
      { id: "b", position: { x: 0, y: 0 } },
    ],
    channels: [{ from: "a", to: "b", produce: 1000, consume: 1000 }],
    subsystems: [{ id: "a long title", actors: ["b"] }],
  });
  const { actors, labels } = drawGraph(model);
  const title = titleBox(framesOf(model, actors)[0]);
  expect(labels.filter(({ text }) => text === "1000").map((label) => overlaps(label, title))).toEqual([false, false]);
});

test("only in a dense graph are long channels faint, and without rates until they are asked for", () => {
  const ladder = (rungs) =>
    validateModel({
      actors: Array.from({ length: 2 * rungs }, (_, index) => ({
        id: `a${index}`,
        position: { x: (index % 2) * (index % 4 === 1 ? 900 : 200), y: 90 * (index >> 1) },
      })),
      channels: Array.from({ length: rungs }, (_, rung) => ({
        id: `c${rung}`,
        from: `a${2 * rung}`,
        to: `a${2 * rung + 1}`,
        produce: 2,
        consume: 2,
      })),
    });
  expect(drawGraph(ladder(20)).routes.filter(({ isFaint }) => isFaint)).toEqual([]);
  const { routes, labels } = drawGraph(ladder(130), { withRates: ["c2"] });
  expect(routes.slice(0, 3).map(({ isFaint }) => isFaint)).toEqual([true, undefined, true]);
  expect(["c0", "c1", "c2"].map((id) => labels.filter(({ owner }) => owner === id).length)).toEqual([0, 2, 2]);
});

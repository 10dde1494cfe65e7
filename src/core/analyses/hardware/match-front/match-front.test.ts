import { expect, test } from "vitest";
import { exampleNamed } from "../../../../examples/examples";
import { modelOf } from "../../../../testing/models";
import { staircaseFigure } from "../../../figures/staircase-figure";
import { indicesOf } from "../../../graph/lists";
import { everyDesign, paretoFront, randomCircuit, rescaled, SCALES, withNearTies } from "../match/testing/every-match";
import { matchFrontChart } from "./chart";
import { matchFront } from "./match-front";
import { matchFrontRow } from "./row";

test("both staircases hold exactly the designs that nothing beats", async () => {
  for (const seed of indicesOf(4)) {
    const { model, options } = randomCircuit(100 + seed);
    expect(await matchFront(model, { ...options, retime: true }), `seed ${seed}`).toMatchObject({
      optimal: true,
      points: paretoFront(everyDesign(model, { ...options, retime: true })),
      withoutRetiming: paretoFront(everyDesign(model, { ...options, retime: false })),
    });
  }
});

test("choosing first and retiming afterwards helps the correlator, but can lose", async () => {
  expect(await matchFront(exampleNamed("correlator").model)).toMatchObject({
    withoutRetiming: [{ period: "24" }],
    baseline: { period: "13" },
  });
  const through = [{ from: "a->b", to: "b->c", time: 1 }];
  const implementations = [
    { id: "quick through", actor: "b", time: 9, paths: through },
    { id: "even", actor: "b", time: 4 },
  ];
  const model = {
    ...modelOf({ a: 4, b: 1, c: 4 }, ["a>b", "b>c", "c>a tokens=3", "b>b tokens=1"]),
    platform: { implementations },
  };
  implementations[0].paths.push({ from: "a->b", to: "b->b", time: 1 }, { from: "b->b", to: "b->c", time: 1 });
  const { points, withoutRetiming, baseline } = await matchFront(model);
  expect([withoutRetiming[0].period, baseline.period, points[0].period]).toEqual(["9", "9", "4"]);
});

test("the staircase is the same for K = 100 and 10^9", async () => {
  for (const seed of indicesOf(5)) {
    const { model, options } = randomCircuit(400 + seed);
    const steps = paretoFront(everyDesign(withNearTies(model, seed, 100, 100), options));
    for (const [timeScale, costScale] of SCALES) {
      expect(await matchFront(withNearTies(model, seed, timeScale, costScale), options), `seed ${seed}`).toMatchObject({
        optimal: true,
        points: steps.map(({ period, cost }) => ({
          period: String(rescaled(period, timeScale)),
          cost: rescaled(cost, costScale),
          proved: true,
        })),
      });
    }
  }
});

test("the exported figure has the curve without retiming too", async () => {
  const { model } = exampleNamed("correlator");
  const front = await matchFront(model);
  const chart = matchFrontChart(front, {});
  expect(chart).toMatchObject({ steps: [{ x: 13 }], pinned: [{ x: 24 }], markers: [{ x: 24, label: "Not retimed" }] });
  const figure = await matchFrontRow.figures[0].draw(front, model);
  expect(figure.shapes).toEqual(staircaseFigure(chart).shapes);
  expect(figure.shapes).not.toEqual(staircaseFigure({ ...chart, pinned: [] }).shapes);
});

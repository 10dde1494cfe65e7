import { expect, test } from "vitest";
import { textWidth } from "../../../figures/text";
import { unitTimeline } from "../unit-chart";
import { trialShapes } from "./figures";

test("no bound's label crosses the other's line, or leaves the strip", () => {
  for (let cycleBound = 1; cycleBound < 135; cycleBound += 7) {
    for (let loadBound = 1; loadBound < 135; loadBound += 9) {
      const tried = [1, 134].map((period) => ({ from: period, to: period, outcome: "feasible" }));
      const shapes = trialShapes({ cycleBound, loadBound, lowerBound: 1, tried }, 230);
      const poles = shapes.filter(({ tag, attributes }) => tag === "line" && attributes.x1 === attributes.x2);
      for (const { text, attributes } of shapes.filter((shape) => /cycle|load/.test(shape.text))) {
        const { x, y, textAnchor } = attributes;
        const end = x + (textAnchor === "end" ? -1 : 1) * textWidth(text, 11);
        expect(Math.abs(end - 115)).toBeLessThanOrEqual(115);
        expect(poles.filter(({ attributes: { x1, y1 } }) => y1 < y && (x1 - x) * (x1 - end) < 0)).toEqual([]);
      }
    }
  }
});

test("a bar on a shared unit stands for its own actor", () => {
  const bars = ["a", "b"].map((actor, place) => ({ actor, start: 5 * place, end: 5 * place + 4, description: [] }));
  expect(unitTimeline([["adder", bars]], 10, {}).rows[0].subjectAt(7, 0.5, 0.01).actors).toEqual(["b"]);
});

import { expect, test } from "vitest";
import { segmentsOf } from "./path-data";
import { boundsOf, boxAt, overlaps } from "./plane";
import { staircaseAxes } from "./staircase-axes";
import { staircaseFigure } from "./staircase-figure";
import { textWidth } from "./text";

const step = (x, y, curve?) => ({ x, y, curve, isProved: true });
const TITLES = { xTitle: "Storage", yTitle: "Throughput" };
const CURVES = ["one", "two", "three"].map((label) => ({ label, colour: "#123456" }));
const WITH_MARKERS = {
  ...TITLES,
  steps: [step(6, 1), step(8, 1.1), step(9, 2), step(12, 3)],
  pinned: [step(7, 1.5)],
  limit: { y: 3, label: "Unbounded" },
  markers: [
    { x: 8, y: 1.65, label: "Pinned" },
    { x: 8.7, y: 2.5, label: "Beside a riser" },
    { x: 10, y: 2.1, label: "Above a tread" },
    { x: 90, y: 3, label: "Far" },
  ],
};
const CLOSE_CURVES = {
  ...TITLES,
  curves: CURVES,
  steps: [0, 1, 2].flatMap((at) => [step(4, 1, at), step(9 + at, 2 + at / 30, at)]),
};

const textsOf = (chart) => staircaseFigure(chart).shapes.flatMap(({ text }) => text ?? []);

test("a file holds all that the description does", () => {
  expect(textsOf(WITH_MARKERS)).toEqual(expect.arrayContaining(["Storage", "Throughput", "Unbounded", "Far (90) ›"]));
  expect(staircaseFigure(WITH_MARKERS).shapes.map(({ testId }) => testId)).toContain("pinned");
  for (const isHistory of [false, true])
    expect(textsOf({ ...CLOSE_CURVES, isHistory })).toEqual(expect.arrayContaining(["one", "two", "three"]));
});

test.each([
  [WITH_MARKERS, 5],
  [CLOSE_CURVES, 3],
])("no label lies on a staircase or on another label", (chart, count) => {
  const { shapes } = staircaseFigure(chart);
  const labels = shapes
    .filter(({ attributes }) => attributes.fontWeight === 500)
    .map(({ text, attributes: { x, y, fontSize, textAnchor } }) => {
      const width = textWidth(text, fontSize);
      return { text, ...boxAt({ x: x + (textAnchor === "end" ? -width : width) / 2, y }, width, fontSize) };
    });
  const lines = shapes
    .filter(({ attributes }) => attributes.d?.includes("H") && attributes.fill === "none")
    .flatMap(({ attributes }) =>
      segmentsOf(attributes.d).flatMap(({ kind, to }, at, all) =>
        kind === "line" ? boundsOf([boxAt(all[at - 1].to), boxAt(to)]) : [],
      ),
    );
  expect([labels.length, lines.length > 0]).toEqual([count, true]);
  const crossed = labels.filter((label) => [...lines, ...labels].some((box) => box !== label && overlaps(box, label)));
  expect(crossed.map(({ text }) => text)).toEqual([]);
});

test("a count has whole ticks, and a chart without a finite step has no figure", () => {
  const { y } = staircaseAxes({ ...TITLES, isCount: true, steps: [step(1, 3), step(2, 2)] }, 700, 400);
  expect(y.ticks).toEqual([2, 3]);
  expect(staircaseFigure({ ...TITLES, steps: [step(1, Infinity)] })).toBeUndefined();
});

test("a curve's long name stays whole where there is room, and inside the figure where there is not", () => {
  const label = "with twice the room everywhere";
  const wide = staircaseFigure({ ...CLOSE_CURVES, curves: CURVES.with(2, { label, colour: "#123456" }) });
  const names = [wide, wide.atWidth(320)].map(({ shapes, width }) => {
    const { text, attributes } = shapes.find((shape) => shape.text?.startsWith("with"));
    expect(attributes.x + textWidth(text, attributes.fontSize)).toBeLessThanOrEqual(width);
    return text;
  });
  expect([names[0], names[1].includes("…")]).toEqual([label, true]);
});

test("a curve's name stays whole beside an axis with long numbers", () => {
  const curves = CURVES.map((curve, at) => ({ ...curve, label: `${at + 2} processors` }));
  const steps = [0, 1, 2].flatMap((at) => [step(1189, 1.52e-6, at), step(1206, 1.58e-6 + at * 2e-8, at)]);
  const { shapes } = staircaseFigure({ ...TITLES, curves, steps }).atWidth(360);
  expect(shapes.filter(({ text }) => text?.includes("…"))).toEqual([]);
});

import { expect, test } from "vitest";
import { boundsOf, overlaps } from "../core/figures/plane";
import { group, setCollapsed } from "../core/model/subsystems";
import { validateModel } from "../core/model/validate";
import { aligned, makeRoomFor, shownUnits } from "./arranging";

const placed = (positions) =>
  validateModel({ actors: Object.entries(positions).map(([id, [x, y]]) => ({ id, position: { x, y } })) });

test("distributing makes the gaps equal, whatever the widths", () => {
  const model = placed({ a: [0, 0], "a rather long name": [150, 9], c: [300, 0], d: [900, 0] });
  const units = shownUnits(aligned(model, ["a", "a rather long name", "c", "d"], { axis: "x", to: "gaps" }));
  const gaps = units.slice(1).map((unit, at) => unit.x - units[at].x - (unit.width + units[at].width) / 2);
  expect(Math.max(...gaps) - Math.min(...gaps)).toBeLessThanOrEqual(1);
  expect(units.map(({ y }) => y)).toEqual([0, 9, 0, 0]);
});

test("a collapsed subsystem is aligned as one box", () => {
  const model = setCollapsed(group(placed({ a: [0, 0], b: [200, 100], c: [200, 300] }), ["b", "c"], "G"), ["G"], true);
  const { actors } = aligned(model, ["a", "b", "c"], { axis: "y", to: "start" });
  expect(actors.map(({ position }) => position.y)).toEqual([0, -100, 100]);
});

test("a subsystem that opens covers nothing", () => {
  const crowded = placed({ a: [-300, -200], b: [300, 200], left: [-120, 0], right: [120, 10], above: [5, -80] });
  const model = makeRoomFor(setCollapsed(group(crowded, ["a", "b"], "G"), ["G"], true), "G");
  const [a, b, ...others] = shownUnits(setCollapsed(model, ["G"], false));
  expect(others.filter((unit) => overlaps(unit, boundsOf([a, b])))).toEqual([]);
});

test("aligning hides no actor under another", () => {
  const model = placed({ a: [0, 50], b: [150, 0], c: [150, 100], d: [600, 50] });
  const { actors } = aligned(model, ["a", "b", "c", "d"], { axis: "y", to: "middle" });
  expect(actors.map(({ position }) => position)).toEqual([0, 150, 250, 600].map((x) => ({ x, y: 50 })));
});

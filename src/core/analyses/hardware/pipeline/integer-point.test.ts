import { expect, test } from "vitest";
import { seededIntegers } from "../../../search/random";
import { indicesOf } from "../../../graph/lists";
import { everyChoice } from "../testing/every-choice";
import { leastIntegerPoint } from "./integer-point";

const least = (lower, rows) =>
  leastIntegerPoint(
    lower,
    rows.map((row) => row.map(BigInt)),
  );
const equal = (row) => [row, row.map((entry) => -entry)];

test("the least point is the first that trying all of them finds", () => {
  const points = [...everyChoice([0, 1, 2].map(() => indicesOf(7)))].toSorted((one, other) =>
    one.join().localeCompare(other.join()),
  );
  const box = [0, 1, 2].map((variable) => [6, ...[0, 1, 2].map((index) => -Number(index === variable))]);
  let feasible = 0;
  for (const seed of indicesOf(400)) {
    const between = seededIntegers(seed);
    const rows = indicesOf(4).map(() => [between(-20, 15), between(-5, 6), between(-5, 6), between(-5, 6)]);
    const wanted = points.find(([x, y, z]) =>
      rows.every(([constant, a, b, c]) => constant + a * x + b * y + c * z >= 0),
    );
    expect(least([0, 0, 0], [...box, ...rows]), `seed ${seed}`).toEqual(wanted);
    if (wanted) feasible++;
  }
  expect(feasible).toBeGreaterThan(50);
});

test("a number that is both even and odd is refuted without counting up to it", () => {
  expect(least([0, 0, 0], [[1e15, -1, 0, 0], ...equal([0, 1, -2, 0]), ...equal([-1, 1, 0, -2])])).toBeUndefined();
});

test("a large factor takes no longer than a small one", () => {
  const step = 1e12 + 1;
  // 5 · step + 7 ≤ x + step · y and step · y ≤ x + 3.
  expect(
    least(
      [0, 0],
      [
        [1e15, -1, 0],
        [-5 * step - 7, 1, step],
        [3, 1, -step],
      ],
    ),
  ).toEqual([3 * step - 3, 3]);
});

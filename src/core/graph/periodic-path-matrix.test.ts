import { expect, test } from "vitest";
import { seededIntegers } from "../search/random";
import { indicesOf } from "./lists";
import { PeriodicPathMatrix } from "./periodic-path-matrix";

/** Floyd and Warshall's method, from scratch. Nothing if a cycle is positive. */
function slowPaths(size, edges) {
  const tasks = indicesOf(size);
  const paths = tasks.map((from) => tasks.map((to) => (from === to ? 0 : -Infinity)));
  for (const [from, to, length] of edges) paths[from][to] = Math.max(paths[from][to], length);
  for (const via of tasks)
    for (const from of tasks)
      for (const to of tasks) paths[from][to] = Math.max(paths[from][to], paths[from][via] + paths[via][to]);
  return tasks.some((task) => paths[task][task] > 0) ? undefined : paths;
}

const rowsOf = (matrix) =>
  indicesOf(matrix.size).map((from) => indicesOf(matrix.size).map((to) => matrix.least(from, to)));

/** A ring with slack and chords, so that every distance is bounded both ways, and two different tasks on it. */
function randomRing(seed) {
  const between = seededIntegers(seed);
  const size = between(2, 6);
  const edges = indicesOf(size).map((task) => [task, (task + 1) % size, between(-9, 0)]);
  // On a bare ring, a choice between two edges never lengthens a path.
  for (let chords = 2 * size; chords > 0; chords--)
    edges.push([between(0, size - 1), between(0, size - 1), between(-9, 0)]);
  const one = between(0, size - 1);
  const other = (one + between(1, size - 1)) % size;
  return { between, size, edges, one, other, matrix: PeriodicPathMatrix.of(slowPaths(size, edges), between(1, 7)) };
}

test("adding edges one by one agrees with computing all paths afresh, and leaves copies alone", () => {
  for (let seed = 1; seed <= 60; seed++) {
    const between = seededIntegers(seed);
    const size = between(1, 6);
    const edges = [];
    const matrix = PeriodicPathMatrix.of(slowPaths(size, edges), 5);
    const copy = matrix.copy();
    for (let tries = 0; tries < 15; tries++) {
      const edge = [between(0, size - 1), between(0, size - 1), between(-8, 6)];
      const expected = slowPaths(size, [...edges, edge]);
      expect(matrix.allows(...edge), `seed ${seed}`).toBe(expected !== undefined);
      if (!expected) continue;
      edges.push(edge);
      matrix.addEdge(...edge);
      expect(rowsOf(matrix), `seed ${seed}`).toEqual(expected);
    }
    expect(rowsOf(copy)).toEqual(slowPaths(size, []));
  }
});

test("the numbers of periods agree with trying each", () => {
  for (let seed = 1; seed <= 60; seed++) {
    const { between, size, edges, one, other, matrix } = randomRing(seed);
    const length = between(0, 6);
    const lengths = indicesOf(130).map((index) => length + (index - 65) * matrix.period);
    expect(length + matrix.mostPeriods(one, other, length) * matrix.period, `seed ${seed}`).toBe(
      lengths.findLast((tried) => slowPaths(size, [...edges, [one, other, tried]])),
    );
    expect(matrix.nextAboveLeast(one, other, length), `seed ${seed}`).toBe(
      lengths.find((tried) => tried > slowPaths(size, edges)[one][other]),
    );
  }
});

test("one of two edges gives the paths that hold with each", () => {
  let changes = 0;
  for (let seed = 1; seed <= 100; seed++) {
    const { between, size, edges, one, other, matrix } = randomRing(seed);
    const [forth, back] = [matrix.most(one, other) - between(0, 2), matrix.most(other, one) - between(0, 2)];
    const [first, second] = [
      [one, other, forth],
      [other, one, back],
    ].map((edge) => slowPaths(size, [...edges, edge]));
    const expected = first.map((row, from) => row.map((length, to) => Math.min(length, second[from][to])));
    const { hasChanged } = matrix.addEitherEdge(one, other, forth, back);
    expect(rowsOf(matrix), `seed ${seed}`).toEqual(expected);
    expect(hasChanged, `seed ${seed}`).toBe(String(expected) !== String(slowPaths(size, edges)));
    changes += Number(hasChanged);
  }
  expect(changes).toBeGreaterThan(0);
});

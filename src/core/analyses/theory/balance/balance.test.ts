import { describe, expect, test } from "vitest";
import { forRandomModels } from "../../../../testing/models";
import { example } from "../testing/firing-graphs";
import { balance, topologyEntry } from "./balance";

function slowRank(rows) {
  const pivotRow = rows.find((row) => row.some(Boolean));
  if (!pivotRow) return 0;
  const column = pivotRow.findIndex(Boolean);
  return 1 + slowRank(rows.map((row) => row.map((entry, at) => entry * pivotRow[column] - pivotRow[at] * row[column])));
}

describe("balance", () => {
  test("the steps go from one actor to the smallest whole solution", () => {
    const { steps, rank, repetition } = balance(example("two-cycles"));
    expect(steps.filter(({ kind }) => kind === "derive").map(({ value }) => value)).toEqual(["1/2", "3/4"]);
    expect(steps.at(-1)).toMatchObject({ factor: 4, rounds: [4, 2, 3] });
    expect({ rank, repetition }).toEqual({ rank: 2, repetition: { a: 4, b: 2, c: 3 } });
  });

  test("the rank is that of elimination, and every equation is used once", () => {
    forRandomModels(100, { actors: 5, mostPhases: 2 }, (whole) => {
      const channels = whole.channels.slice(1).map((channel, at) => (at === 3 ? { ...channel, produce: 5 } : channel));
      const { equations, steps, rank, status } = balance({ ...whole, channels });
      expect(rank).toBe(slowRank(equations.map((row) => whole.actors.map(({ id }) => BigInt(topologyEntry(row, id))))));
      expect(steps.flatMap(({ equation }) => equation ?? []).toSorted((a, b) => a - b)).toEqual([...channels.keys()]);
      expect(steps.some(({ holds }) => holds === false)).toBe(status === "inconsistent");
    });
  });
});

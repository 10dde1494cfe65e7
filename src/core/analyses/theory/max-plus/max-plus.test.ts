import { describe, expect, test } from "vitest";
import { forRandomModels, modelOf } from "../../../../testing/models";
import { MIXED, slowEnds } from "../testing/firing-graphs";
import { maxPlus } from "./max-plus";

describe("the max-plus matrix", () => {
  test("a ring moves its tokens up one place", () => {
    const { matrix } = maxPlus(modelOf({ a: 2, b: "1/2" }, ["a>b", "b>a tokens=2"], true));
    expect(matrix).toMatchObject({
      rows: [
        [null, "0"],
        ["5/2", null],
      ],
      eigenvalue: "5/4",
    });
    expect(maxPlus(modelOf({ a: 1, b: 1 }, ["a>b tokens=1"], true)).matrix.eigenvalue).toBeNull();
    expect(maxPlus(modelOf({ a: 1 }, ["a>a tokens=300"]))).toMatchObject({ tokenCount: 301, matrix: undefined });
  });

  test("its eigenvalue is the period, phases and overlap included", () => {
    forRandomModels(400, MIXED, (model) => {
      const { matrix, period } = maxPlus(model);
      if (matrix) expect(matrix.eigenvalue ?? "0").toBe(period);
    });
  });

  test("its powers give the times at which each actor's turn comes back", () => {
    forRandomModels(60, { actors: 4, bounded: 0.3, mostRounds: 3 }, (model) => {
      const result = maxPlus(model);
      const { rows, tokens } = result.matrix;
      let times = tokens.map(() => 0);
      for (const ends of slowEnds(result, 4)) {
        times = rows.map((row) =>
          Math.max(...row.map((entry, token) => (entry === null ? -Infinity : Number(entry) + times[token]))),
        );
        const lastEnds = model.actors.map(({ id }) => ends[result.firings.findLastIndex(({ actor }) => actor === id)]);
        expect(times.filter((_, token) => tokens[token].kind === "turn")).toEqual(lastEnds);
      }
    });
  });
});

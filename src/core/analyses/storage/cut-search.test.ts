import { expect, test } from "vitest";
import { seededIntegers } from "../../search/random";
import { CutSearch } from "./cut-search";

test("after every cut it finds levels as cheap as the best of all", () => {
  for (let seed = 0; seed < 60; seed++) {
    const between = seededIntegers(seed);
    const costs = Array.from({ length: 5 }, () => between(1, 4));
    const costOf = (levels) => levels.reduce((total, level, variable) => total + level * costs[variable], 0);
    let left = Array.from({ length: 4 ** 5 }, (_, code) => costs.map((_, variable) => (code >> (2 * variable)) & 3));
    const search = new CutSearch(costs);
    for (let round = 0; round < 14; round++) {
      const variables = [...new Set(Array.from({ length: between(1, 4) }, () => between(0, 4)))].sort(
        (one, other) => one - other,
      );
      const thresholds = variables.map(() => between(1, 3));
      search.add({ variables, thresholds });
      left = left.filter((levels) => variables.some((variable, place) => levels[variable] >= thresholds[place]));
      const found = search.next(Infinity, () => false);
      expect(left.some((levels) => levels.every((level, variable) => level === found[variable]))).toBe(true);
      expect([costOf(found), search.lowerBound]).toEqual([Math.min(...left.map(costOf)), costOf(found)]);
    }
  }
});

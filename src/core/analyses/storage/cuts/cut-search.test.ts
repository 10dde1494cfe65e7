import { expect, test } from "vitest";
import { sum } from "../../../graph/integers";
import { seededIntegers } from "../../../search/random";
import { CutSearch } from "./cut-search";

test("after every cut it finds levels as cheap as the best of all", () => {
  for (let seed = 0; seed < 60; seed++) {
    const between = seededIntegers(seed);
    const costs = Array.from({ length: 5 }, () => between(1, seed % 2 ? 4 : 2));
    const costOf = (levels) => levels.reduce((total, level, variable) => total + level * costs[variable], 0);
    let left = Array.from({ length: 4 ** 5 }, (_, code) => costs.map((_, variable) => (code >> (2 * variable)) & 3));
    const search = new CutSearch(costs);
    for (let round = 0; round < 14; round++) {
      const options = new Map();
      for (let count = between(1, 4); count > 0; count--) {
        const first = between(0, 4);
        const joins = (other) => other === first || (seed % 2 === 0 && costs[other] === costs[first] && between(0, 1));
        const buffers = [...costs.keys()].filter(joins);
        options.set(buffers.join(), { buffers, threshold: between(1, 3) });
      }
      search.add([...options.values()]);
      const meets =
        (levels) =>
        ({ buffers, threshold }) =>
          sum(buffers.map((buffer) => levels[buffer])) >= threshold;
      left = left.filter((levels) => [...options.values()].some(meets(levels)));
      const found = search.next(Infinity, () => false);
      expect(left.some((levels) => levels.every((level, variable) => level === found[variable]))).toBe(true);
      expect([costOf(found), search.lowerBound]).toEqual([Math.min(...left.map(costOf)), costOf(found)]);
    }
  }
});

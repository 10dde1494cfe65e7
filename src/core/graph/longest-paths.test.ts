import { expect, test } from "vitest";
import { LongestPaths } from "./longest-paths";
import { seededIntegers } from "../search/random";

test("all pairs match Floyd–Warshall, positive cycles included", () => {
  for (let seed = 0; seed < 300; seed++) {
    const between = seededIntegers(seed);
    const nodes = [...Array(between(1, 6)).keys()];
    const edges = Array.from({ length: between(0, 9) }, () => ({
      from: between(0, nodes.length - 1),
      to: between(0, nodes.length - 1),
      length: between(-9, 4),
    }));
    const best = nodes.map((from) => nodes.map((to) => (from === to ? 0 : -Infinity)));
    for (const { from, to, length } of edges) best[from][to] = Math.max(best[from][to], length);
    for (const via of nodes)
      for (const from of nodes)
        for (const to of nodes) best[from][to] = Math.max(best[from][to], best[from][via] + best[via][to]);
    const rows = new LongestPaths(nodes.length, edges).allPairs();
    expect(rows?.map((row) => [...row])).toEqual(nodes.some((node) => best[node][node] > 0) ? undefined : best);
  }
});

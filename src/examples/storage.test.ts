import { expect, test } from "vitest";
import { minBuffers } from "../core/analyses/storage/min-buffers/min-buffers";
import { exampleNamed } from "./examples";

test("Two blocks shows which shortcuts save vectors, as the manual says", () => {
  const tried = (options) =>
    minBuffers(exampleNamed("two-blocks").model, options).blocks.reduce((total, { visited }) => total + visited, 0);
  const switches = ["decomposition", "quickBound", "heavyEdges", "regularEdges", "ringBranching"];
  expect([tried({}), ...switches.map((name) => tried({ [name]: false }))]).toEqual([3, 2, 3, 4, 4, 4]);
});

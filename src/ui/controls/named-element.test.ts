import { expect, test } from "vitest";
import { elementNamedAt } from "./named-element";

test("a click finds the longest whole name under it", () => {
  const named = (offset) => elementNamedAt("Wait on a→b and a.", offset, { actors: ["a", "b"], channels: ["a->b"] });
  expect(named(8)).toEqual({ actors: [], channels: ["a->b"] });
  expect(named(16)).toEqual({ actors: ["a"], channels: [] });
  expect([named(1), named(12)]).toEqual([undefined, undefined]);
});

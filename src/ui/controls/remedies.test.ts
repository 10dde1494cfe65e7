import { expect, test } from "vitest";
import { otherViewFor } from "./remedies";

test.each([
  ["schedule", { code: "not-homogeneous", remedy: { option: "expand", analysis: "bind" } }, "bind"],
  ["min-buffers", { code: "not-applicable", remedy: { analysis: "pareto" } }, "pareto"],
  ["resync", { code: "too-large" }, "bind"],
  ["state-space", { code: "too-large" }, "execution"],
  ["resync", { code: "invalid-model" }, undefined],
  ["bind", { code: "not-applicable", remedy: { analysis: "bind" } }, undefined],
])("a refusal by %s of %j leads to %s", (name, refusal, view) => {
  expect(otherViewFor(name, refusal)).toBe(view);
});

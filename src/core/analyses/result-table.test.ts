import { expect, test } from "vitest";
import { exampleNamed } from "../../examples/examples";
import { ANALYSES } from "./table";

const rowsOf = async (name, example, options = {}) =>
  ANALYSES[name].table(await ANALYSES[name].run(exampleNamed(example).model, options))?.rows();

test.each([
  ["execution", "chain"],
  ["pareto", "chain"],
  ["min-buffers", "ring"],
  ["fpga-buffers", "fpga-chain"],
  ["schedule", "second-order-section"],
  ["processor-front", "second-order-section"],
  ["map", "radio", { processors: 2 }],
  ["resync", "voices"],
  ["explore", "camera", { processors: 2, timeLimit: 0.2, expand: true }],
  ["match", "correlator"],
  ["match-front", "correlator"],
  ["pipeline", "power-iteration"],
  ["synthesize", "radar", { deadline: 1000, period: 1000 }],
])("the table of %s has a plain cell under every heading", async (name, example, options) => {
  const [header, ...rows] = await rowsOf(name, example, options);
  expect(rows.length).toBeGreaterThan(0);
  for (const row of rows)
    expect(row.filter((cell) => typeof cell === "string" || Number.isFinite(cell))).toHaveLength(header.length);
});

test("a fraction is split, so that no spreadsheet takes it for a date", () => {
  const points = [{ size: 5, period: "7/2", proved: true, capacities: { ab: 5 } }];
  expect(ANALYSES.pareto.table({ status: "ok", points }).rows()[1]).toEqual([5, 3.5, "7", "2", "yes", 5]);
});

test("a deadlock has no table", async () => {
  expect(await rowsOf("min-buffers", "deadlock")).toBeUndefined();
});

import { expect, test } from "vitest";
import { fpgaBuffers } from "../core/analyses/storage/fpga-buffers/fpga-buffers";
import { minBuffers } from "../core/analyses/storage/min-buffers/min-buffers";
import { pareto } from "../core/analyses/storage/pareto/pareto";
import { throughput } from "../core/analyses/throughput/throughput/throughput";
import { BASIC_EXAMPLES } from "./basic";
import { exampleNamed } from "./examples";
import { STORAGE_EXAMPLES } from "./storage";

test("each example has its known period or fault", () => {
  const outcomes = [...BASIC_EXAMPLES, ...STORAGE_EXAMPLES].map(({ id, model }) => [
    id,
    throughput(model).period ?? throughput(model).status,
  ]);
  expect(Object.fromEntries(outcomes)).toEqual({
    chain: "7",
    "two-cycles": "9",
    "cd-to-dat": "960",
    h263: "332046",
    iir: "3",
    "cyclo-static": "6",
    deadlock: "deadlock",
    inconsistent: "inconsistent",
    ring: "11",
    "fork-join": "4",
    "two-blocks": "9",
    "fpga-chain": "6",
  });
});

test("the storage examples show what their summaries say", () => {
  const model = (id) => exampleNamed(id).model;
  expect(pareto(model("cd-to-dat")).points.map(({ size }) => size)).toEqual([32, 33, 34]);
  const [least, next] = pareto(model("h263"), { maxSize: 1190 }).points;
  expect(least.period / next.period).toBeGreaterThan(1.75);
  expect(minBuffers(model("ring"))).toMatchObject({ lowerBound: 42, total: 49 });
  expect(minBuffers(model("fork-join"), { method: "grape" }).steps).toHaveLength(1);
  expect(["tasm", "periodic"].map((method) => fpgaBuffers(model("fpga-chain"), { method }).period)).toEqual(["7", "6"]);
});

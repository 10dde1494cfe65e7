import { expect, test } from "vitest";
import { buildFolder, COMPILER, compiled, WARNINGS } from "../../../testing/c-compiler";
import { modelOf } from "../../../testing/models";
import { validateModel } from "../../model/validate";
import { SIZE_WRITERS } from "./size-writers";

const { save, succeed } = buildFolder();
const IDS = ["a->b", "a_b", "A_B", "a_b_2", "class", "2x", "中", "?", "x\\", "*/\n#error"];
const model = validateModel({
  format: 2,
  name: "\n#error\\",
  units: { size: "bit" },
  actors: [{ id: "a" }, { id: "b" }],
  channels: [
    ...IDS.map((id, at) => ({ id, from: "a", to: "b", capacity: 10 + at, tokenSize: 12, history: at === 0 ? 3 : 0 })),
    { id: "open", from: "a", to: "b" },
  ],
});
const found = (format, pattern) =>
  [...SIZE_WRITERS[format].write(model).text.matchAll(pattern)].map((match) => match.slice(1).join(" "));

compiled("the C header compiles with any names, and gives each channel its own", () => {
  const { text, notes } = SIZE_WRITERS["c-header"].write(model);
  expect(notes).toEqual([expect.stringMatching(/no capacity.*open/)]);
  const depths = found("c-header", /^#define (\w+_DEPTH) /gm);
  const printed = [...depths, ...["WIDTH", "BYTES", "HISTORY"].map((word) => depths[0].replace("DEPTH", word))];
  save({
    "sizes.h": text,
    "main.c": `#include "sizes.h"\n#include <stdio.h>\nint main(void) { ${printed.map((name) => `printf("%d ", ${name});`).join("")} }\n`,
  });
  succeed(COMPILER, ["-std=c99", ...WARNINGS, "main.c", "-o", "main"]);
  expect(succeed("./main")).toBe("10 11 12 13 14 15 16 17 18 19 12 20 3 ");
});

test("Verilog has only comments and parameters of different names, sized where they pass 32 bits", () => {
  expect(found("verilog", /^(?!\/\/|localparam FIFO_\w+ = \d+;$)(.+)/gm)).toEqual([]);
  expect(new Set(found("verilog", /^localparam (\w+)_DEPTH/gm)).size).toBe(IDS.length);
  expect(SIZE_WRITERS.verilog.write(modelOf({ a: 1, b: 1 }, ["a>b capacity=5000000000"])).text).toContain(
    "localparam FIFO_A_B_DEPTH = 64'd5000000000;",
  );
});

test("a stream keeps its channel's name where C++ allows, and holds no history", () => {
  expect(found("hls", /^#pragma HLS stream variable=(\S+) depth=(\d+)$/gm)).toEqual([
    "a_b_3 7",
    "a_b 11",
    "A_B 12",
    "a_b_2 13",
    "fifo_class 14",
    "fifo_2x 15",
    "u4e2d 16",
    "unnamed 17",
    "x 18",
    "error 19",
  ]);
});

test("a deployment's capacities serve, and a graph without any is refused", () => {
  const open = modelOf({ a: 1, b: 1 }, ["a>b"]);
  expect(SIZE_WRITERS.hls.write({ ...open, deployment: { cores: [], capacities: { "a->b": 6 } } }).text).toContain(
    "depth=6",
  );
  expect(() => SIZE_WRITERS.hls.write(open)).toThrow("No channel has a capacity");
});

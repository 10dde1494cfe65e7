import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { randomModel } from "../core/graph/random-model";
import { modelOf } from "../testing/models";
import { runProgram } from "./program";

const folder = mkdtempSync(join(tmpdir(), "flowfront-"));
afterAll(() => rmSync(folder, { recursive: true }));

function fileOf(name, model) {
  writeFileSync(join(folder, name), JSON.stringify(model));
  return join(folder, name);
}

async function run(args, isTerminal = false) {
  const printed = { out: "", err: "" };
  const code = await runProgram(args, {
    out: (text) => (printed.out += text),
    err: (text) => (printed.err += text),
    isTerminal,
  });
  return { code, ...printed };
}

const chain = fileOf("chain.json", modelOf({ a: 1, b: 2, c: 2 }, ["a>b 2:3 capacity=4", "b>c 1:2 capacity=2"]));
const stuck = fileOf("stuck.json", modelOf({ a: 1, b: 1, c: 1 }, ["a>b", "b>c", "a>a"]));

test.each([
  "throughput",
  "advice",
  "sensitivity",
  "latency",
  "execution",
  "pareto",
  "min-buffers",
  "fpga-buffers",
  "compare-buffers",
])("%s has help with examples, text, JSON, and an answer for a deadlock", async (name) => {
  const extra = name === "latency" ? ["--from", "a", "--to", "c"] : [];
  expect(await run([name, "--help"])).toMatchObject({
    code: 0,
    out: expect.stringContaining(`Examples:\n  flowfront ${name} `),
  });
  expect((await run([name, chain, ...extra])).out).toMatch(/^[A-Z\d].*\d/s);
  expect(JSON.parse((await run([name, chain, "--json", ...extra])).out).status).toBe("ok");
  expect(await run([name, stuck, ...extra])).toMatchObject({ code: 0, out: expect.stringMatching(/^Deadlock/) });
});

test("the help groups the commands by question, the common ones first, and each keeps a help of its own", async () => {
  const { code, out } = await run(["--help"]);
  expect(code).toBe(0);
  expect(out).toMatch(
    /\nStart here\n {2}serve .*\n {2}throughput .*\nHow large must the buffers be\?\n {2}min-buffers /s,
  );
  expect(out.split("\n").filter((line) => line.length > 80)).toEqual([]);
  expect(await run([])).toMatchObject({ code: 2, err: out });
  expect((await run(["help", "convert"])).out).toMatch(/^Usage: flowfront convert .*--to/s);
});

test("text gives the period and its cause", async () => {
  expect((await run(["throughput", chain])).out).toBe(
    "Period      7\nThroughput  1/7 ≈ 0.1429\nFirings     a=3 b=2 c=1\nLimited by the room on a→b and b→c.\n",
  );
});

test("flags become options", async () => {
  const { points } = JSON.parse(
    (await run(["pareto", chain, "--json", "--lock", "b->c", "--period", "6", "--no-weighted"])).out,
  );
  expect(points).toMatchObject([{ size: 8, capacities: { "b->c": 2 } }]);
});

test.each([
  [["throughput", join(folder, "none.xml")], "unreadable", /no such file/],
  [["pareto", chain, "--max-size", "ten"], "invalid-option", /max-size must be a whole number/],
  [["pareto", chain, "--sise", "1"], "invalid-option", /unknown option/],
  [["latency", chain, "--from", "a"], "invalid-option", /to must be given/],
])("a refusal is exit 2 and a JSON error: %#", async (args, code, message) => {
  const result = await run([...args, "--json"]);
  expect([result.code, JSON.parse(result.out)]).toEqual([
    2,
    { error: { code, message: expect.stringMatching(message) } },
  ]);
});

test("convert writes a file that gives the same period", async () => {
  const out = join(folder, "chain.xml");
  expect((await run(["convert", chain, "--to", "sdf3", "--out", out])).code).toBe(0);
  expect(readFileSync(out, "utf8")).toContain("<sdf3");
  expect(JSON.parse((await run(["throughput", out, "--json"])).out).period).toBe("7");
});

test("progress goes to a terminal only", async () => {
  const hard = fileOf("hard.json", randomModel(1, { actors: 80, extraChannels: 80, mostRounds: 12 }));
  const args = ["pareto", hard, "--json", "--time-limit", "2"];
  expect((await run(args, true)).err).toMatch(/points? proved/);
  expect((await run([...args.slice(0, -1), "0.5"])).err).toBe("");
});

test("a name cannot steer the terminal", async () => {
  expect((await run(["throughput", fileOf("escape.json", modelOf({ "\x1b[2J": 1 }, []))])).out).not.toContain("\x1b");
});

test("many files give a JSON line each, and a bad one does not stop the rest", async () => {
  const { code, out } = await run(["throughput", chain, join(folder, "none.xml"), stuck]);
  expect(code).toBe(2);
  expect(
    out
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { file: chain, period: "7" },
    { status: "error", error: { code: "unreadable" } },
    { file: stuck, status: "deadlock" },
  ]);
});

test("CSV rows from separate runs line up", async () => {
  const together = await run(["throughput", stuck, chain, "--csv"]);
  expect(together.out).toBe(
    `file,status,period,throughput,error.code,error.message\n${stuck},deadlock,,,,\n${chain},ok,7,1/7,,\n`,
  );
  const apart = [await run(["throughput", stuck, "--csv"]), await run(["throughput", chain, "--csv", "--no-header"])];
  expect(apart[0].out + apart[1].out).toBe(together.out);
});

test("--fields reaches into the result, and a name stays text", async () => {
  const formula = fileOf("formula.json", modelOf({ "=1+1": 3 }, []));
  const { out } = await run(["throughput", formula, "--fields", "critical.actors.0,period", "--no-header"]);
  expect(out).toBe(`${formula},ok,'=1+1,3,,\n`);
});

test("--pdf and --tikz write the same figure, in the style asked for", async () => {
  const [pdf, tex] = [join(folder, "graph.pdf"), join(folder, "graph.tex")];
  await run(["throughput", chain, "--pdf", pdf, "--tikz", tex, "--monochrome", "--figure-width", "200pt"]);
  expect(readFileSync(pdf, "utf8")).toContain("/MediaBox [0 0 200 ");
  expect(readFileSync(tex, "utf8")).toMatch(/rectangle \(200,.*draw=\{rgb,255:red,0;green,0;blue,0\}/s);
  const refused = await run(["throughput", chain, "--pdf", pdf, "--figure-width", "wide"]);
  expect([refused.code, refused.err]).toEqual([2, expect.stringContaining("A width is")]);
});

test("--svg writes the figure, or says that there is none", async () => {
  const svg = join(folder, "front.svg");
  expect((await run(["pareto", stuck, "--svg", svg])).err).toContain("nothing to write");
  expect((await run(["pareto", chain, "--svg", svg])).code).toBe(0);
  expect(readFileSync(svg, "utf8")).toMatch(/^<svg .*<\/svg>\n$/s);
  expect(await run(["pareto", chain, chain, "--svg", svg])).toMatchObject({ code: 2, out: "" });
});

test.each(["min-buffers", "fpga-buffers"])(
  "%s draws the graph with its own capacities, not the file's",
  async (name) => {
    const svg = join(folder, `${name}.svg`);
    const roomy = fileOf("roomy.json", modelOf({ a: 3, b: 2 }, ["a>b 3:2 capacity=99"]));
    const { capacities } = JSON.parse((await run([name, roomy, "--json", "--svg", svg])).out);
    expect(readFileSync(svg, "utf8").match(/\[\d+\]/g)).toEqual([`[${capacities["a->b"]}]`]);
  },
);

test("generate follows its seed, and its graphs are live", async () => {
  const generate = async (...flags) => (await run(["generate", "--max-phases", "3", "--bounded", "0.5", ...flags])).out;
  const lines = (await generate("--seed", "5", "--count", "20")).trimEnd().split("\n");
  expect(JSON.parse(await generate("--seed", "6"))).toEqual(JSON.parse(lines[1]));
  const { out } = await run(["throughput", ...lines.map((line, index) => fileOf(`${index}.json`, JSON.parse(line)))]);
  expect(out.match(/"status":"ok"/g)).toHaveLength(20);
});

test.each([
  [["generate", "--actors", "0"], /from 1 to 100000/],
  [["generate", "--min-time", "10"], /above --max-time 9/],
  [["generate", "--count", "2", "--to", "sdf3"], /JSON lines/],
  [["throughput", chain, "--csv", "--json"], /cannot be used with/],
])("flags that make no sense are refused: %#", async (args, message) => {
  expect(await run(args)).toMatchObject({ code: 2, err: expect.stringMatching(message) });
});

test("a refusal names the flag that helps, and --data writes the table behind a figure", async () => {
  expect((await run(["schedule", chain])).err).toContain("(--expand, or flowfront bind).");
  await run(["min-buffers", chain, "--data", join(folder, "sizes.csv")]);
  expect(readFileSync(join(folder, "sizes.csv"), "utf8")).toMatch(/^channel,capacity,on its own\r?\na->b,4,4/);
});

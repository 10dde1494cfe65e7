import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import * as files from "./files";
import { runProgram } from "./program";

const folder = mkdtempSync(join(tmpdir(), "flowfront-"));
afterAll(() => rmSync(folder, { recursive: true }));

const model = {
  format: 2,
  parameters: { N: 2, period: 1 },
  actors: [{ id: "a", time: "N * period" }],
  channels: [{ from: "a", to: "a", tokens: 2, tokenSize: "N / 2" }],
};
mkdirSync(join(folder, "sub"));
const [file] = ["a+1.json", "b.json", ".hidden.json", "sub/c.json"].map((name) => {
  writeFileSync(join(folder, name), JSON.stringify(model));
  return join(folder, name);
});

async function run(...args) {
  let out = "";
  const code = await runProgram(args, { out: (text) => (out += text), err: () => {}, isTerminal: false });
  const lines = out.trim().split(/\r?\n/);
  return { code, out, lines, rows: () => lines.map((line) => JSON.parse(line)) };
}

test("one value for each parameter gives one answer, and an unknown name is refused", async () => {
  expect((await run("throughput", file, "--set", "N=4", "--set", "period=3", "--json")).rows()).toMatchObject([
    { period: "6" },
  ]);
  const unknown = await run("throughput", file, "--set", "M=1", "--json");
  expect([unknown.code, unknown.rows()[0].error.code]).toEqual([2, "invalid-option"]);
});

test("a range is a batch with the values in each row, and a bad combination has a row of its own", async () => {
  const { code, rows } = await run("throughput", file, "--set", "N=2..4");
  expect(code).toBe(2);
  expect(rows()).toMatchObject([
    { file, parameters: { N: 2 }, period: "1" },
    { parameters: { N: 3 }, status: "error", error: { code: "invalid-model" } },
    { parameters: { N: 4 }, period: "2" },
  ]);
  expect((await run("throughput", file, "--set", "N=2|8,period=5", "--fields", "period")).lines).toEqual([
    "file,N,parameters.period,status,period,error.code,error.message",
    `${file},2,5,ok,5,,`,
    `${file},8,5,ok,20,,`,
  ]);
});

test("convert takes the same flags, and keeps the formulas", async () => {
  const one = JSON.parse((await run("convert", file, "--set", "N=6", "--no-overlap")).out);
  expect(one).toMatchObject({ autoConcurrency: false, parameters: { N: 6 }, actors: model.actors });
  expect((await run("convert", file, "--set", "N=2|4")).rows().map(({ parameters }) => parameters.N)).toEqual([2, 4]);
  expect((await run("convert", file, "--set", "N=2|4", "--to", "dot")).code).toBe(2);
});

test("--no-overlap changes the answer", async () => {
  expect((await run("throughput", file, "--no-overlap", "--json")).rows()).toMatchObject([{ period: "2" }]);
});

test("wildcards that the shell left are expanded", async () => {
  const found = async (pattern) =>
    (await run("throughput", join(folder, pattern), "--jsonl"))
      .rows()
      .map((row) => [row.file.slice(folder.length + 1), row.status]);
  expect(await found("*.json")).toEqual([
    ["a+1.json", "ok"],
    ["b.json", "ok"],
  ]);
  expect(await found("a+?.json")).toEqual([["a+1.json", "ok"]]);
  expect(await found("*/c.json")).toEqual([[join("sub", "c.json"), "ok"]]);
  expect(await found("*.xml")).toEqual([["*.xml", "error"]]);
});

test.each(["utf8", "utf16le"])("JSON lines may follow a byte-order mark in %s", async (encoding) => {
  const line = `\ufeff${JSON.stringify(model)}\r\n`;
  vi.spyOn(files, "readBytes").mockReturnValueOnce(Buffer.from(line + line, encoding));
  expect((await run("throughput", "-")).rows()).toMatchObject([
    { file: "stdin:1", period: "1" },
    { file: "stdin:2", period: "1" },
  ]);
});

test("with a range, --svg draws the curve of any command, and of a time too", async () => {
  const picture = join(folder, "sweep.svg");
  const { lines } = await run("throughput", file, "--set", "time:a=2..6:2", "--fields", "period", "--svg", picture);
  expect(lines.map((line) => line.split(",").slice(1, 4).join())).toEqual([
    "time:a,status,period",
    "2,ok,1",
    "4,ok,2",
    "6,ok,3",
  ]);
  expect(readFileSync(picture, "utf8")).toMatch(/>period<.*>time of a</s);
  await run("key-figures", file, "--set", "time:a=2..6:2", "--watch", "period,storage", "--svg", picture);
  expect(readFileSync(picture, "utf8")).toMatch(/>Period<.*>Storage needed/s);
  const three = await run("throughput", file, "--set", "N=2|4,period=1|2,time:a=1|2", "--svg", picture, "--json");
  expect(three.rows()[0].error.message).toContain("one range or two");
});

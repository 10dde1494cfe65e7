import { cpSync, mkdtempSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { runProgram } from "./program";

const SAMPLE = "samples/preesm-edges";
const folder = mkdtempSync(join(tmpdir(), "flowfront-"));
afterAll(() => rmSync(folder, { recursive: true }));

async function run(...args) {
  let out = "";
  await runProgram(args, { out: (text) => (out += text), err: () => {}, isTerminal: false });
  return out;
}
const answer = async (...args) => JSON.parse(await run(...args, "--json"));

test.each([
  [[SAMPLE], "1310"],
  [[SAMPLE, "--scenario", "host-only"], "830"],
  [[`${SAMPLE}/Scenarios/host-only.scenario`, "--set", "bands=2"], "1310"],
  [[`${SAMPLE}/Algo/edges.pi`], "4"],
  [[`${SAMPLE}/Algo/edges.pi`, "--scenario", "host-only"], "830"],
  [["samples/formats/modes.xml", "--scenario", "noisy"], "11"],
])("throughput %j", async (args, period) => {
  expect((await answer("throughput", ...args)).period).toBe(period);
});

test("a scenario's times and cores go into bind", async () => {
  expect((await answer("bind", SAMPLE)).binding).toMatchObject({ camera: "host", gradient: "signal" });
});

test("a subgraph outside the project is not read, even through a link", async () => {
  const project = join(folder, "project");
  cpSync(SAMPLE, project, { recursive: true });
  renameSync(join(project, "Algo/detect.pi"), join(folder, "detect.pi"));
  symlinkSync(join(folder, "detect.pi"), join(project, "Algo/detect.pi"));
  expect((await answer("throughput", join(project, "Algo/edges.pi"))).error.message).toMatch(
    /detect.pi, which is missing/,
  );
});

test("a period of 0 comes with the flag that changes it", async () => {
  const file = `${SAMPLE}/Algo/detect.pi`;
  expect(await run("throughput", file)).toContain("add --no-overlap");
  expect(await run("throughput", file, "--no-overlap")).not.toContain("add --no-overlap");
});

import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "@playwright/test";

let folder;
test.beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "flowfront-cache-"));
  cpSync("dist/cli", folder, { recursive: true });
});
test.afterEach(() => rmSync(folder, { recursive: true }));

const change = (name, edit) => writeFileSync(join(folder, name), edit(readFileSync(join(folder, name))));

/** Loads the command after running `setUp`, and says what became of its cache. */
function fateOfCache(setUp = "", flags = []) {
  const code = `${setUp}; require("./flowfront.js").load().script.cachedDataRejected`;
  const printed = execFileSync(process.execPath, [...flags, "--print", code], { cwd: folder, encoding: "utf8" });
  return { false: "used", true: "rejected by V8", undefined: "left out" }[printed.match(/true|false|undefined/)[0]];
}

test("the runtime that built the command uses its cache, unless V8's flags differ", () => {
  expect(fateOfCache()).toBe("used");
  expect(fateOfCache("", ["--no-lazy"])).toBe("rejected by V8");
});

test("another release, architecture or build of Node leaves the cache out", () => {
  for (const setUp of [
    'Object.defineProperty(process.versions, "node", { value: "20.19.99" })',
    'Object.defineProperty(process, "arch", { value: "mips" })',
    'process.execPath = "flowfront.js"',
  ])
    expect(fateOfCache(setUp), setUp).toBe("left out");
});

for (const [fault, cause] of Object.entries({
  "is cut short": () => change("program.cache", (bytes) => bytes.subarray(0, -1000)),
  "is empty": () => change("program.cache", () => ""),
  "is of another source of the same length": () =>
    change("program.js", (bytes) => String(bytes).replace("Press Ctrl+C", "Press Ctrl-C")),
  "cannot be read": () => {
    rmSync(join(folder, "program.cache"));
    mkdirSync(join(folder, "program.cache"));
  },
})) {
  test(`a cache that ${fault} is left out`, () => {
    cause();
    expect(fateOfCache()).toBe("left out");
  });
}

// released-commands.json records what commit 336a096 offered to scripts. Later releases may add to it, and never take from it.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { validateModel } from "../core/model/validate";
import { runProgram } from "./program";
import { commands, models } from "./testing/released-commands.json";
import { fieldPaths } from "./testing/field-paths";

const folder = mkdtempSync(join(tmpdir(), "flowfront-"));
afterAll(() => rmSync(folder, { recursive: true }));
for (const [id, model] of Object.entries(models)) writeFileSync(join(folder, id), JSON.stringify(model));

async function printed(...args) {
  let text = "";
  expect(await runProgram(args, { out: (more) => (text += more), err: () => {}, isTerminal: false })).toBe(0);
  return text;
}

describe.each(Object.entries(commands))("%s keeps its released", (name, { flags, runs, csvHeader }) => {
  test("flags and choices", async () => {
    const help = await printed(name, "--help");
    for (const [flag, choices] of flags.map((text) => text.split(" "))) {
      const line = new RegExp(`^ {2}(?:-\\w, )?${flag}(?: <(.*?)>)?\\s`, "m").exec(help);
      expect(line, flag).not.toBeNull();
      if (choices) expect(line[1].split("|")).toEqual(expect.arrayContaining(choices.split("|")));
    }
  });

  test.each(runs)("JSON fields on $model $args", async ({ model, args, status, fields }) => {
    const result = JSON.parse(await printed(name, join(folder, model), ...args, "--json"));
    const present = new Set(fieldPaths(result, validateModel(models[model])));
    expect([result.status, fields.filter((field) => !present.has(field))]).toEqual([status, []]);
  });

  test.each(runs.slice(0, 1))("CSV columns", async ({ args }) => {
    const empty = join(folder, "empty");
    writeFileSync(empty, '{"actors":[]}');
    let text = "";
    await runProgram([name, empty, ...args, "--csv"], { out: (more) => (text += more), err: () => {} });
    expect(text.split(/\r?\n/)[0]).toBe(csvHeader);
  });
});

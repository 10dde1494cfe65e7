import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { runProgram } from "./program";

const folder = mkdtempSync(join(tmpdir(), "flowfront-"));
afterAll(() => rmSync(folder, { recursive: true }));

const [graph, times, out] = ["graph.json", "profile.csv", "new/build"].map((name) => join(folder, name));
writeFileSync(
  graph,
  JSON.stringify({ actors: [{ id: "a" }, { id: "b" }], channels: [{ from: "a", to: "b", capacity: 3 }] }),
);
writeFileSync(times, "actor,time\na,5\nb,6\n");

async function run(...args) {
  const printed = { out: "", err: "" };
  const code = await runProgram(args, {
    out: (text) => (printed.out += text),
    err: (text) => (printed.err += text),
    isTerminal: false,
  });
  return { code, ...printed };
}

test("--out writes a program's folder, and the second time leaves the user's files alone", async () => {
  await run("program", graph, "--out", out);
  expect(readdirSync(out).toSorted()).toEqual(["Makefile", "actors.c", "flowfront.c", "flowfront.h", "main.c"]);
  writeFileSync(join(out, "actors.c"), "mine");
  expect((await run("program", graph, "--processors", "2", "--out", out)).err).toContain(
    "Kept your own actors.c, main.c, Makefile",
  );
  expect(readFileSync(join(out, "actors.c"), "utf8")).toBe("mine");
  expect(readFileSync(join(out, "flowfront.h"), "utf8")).toContain("#define FLOWFRONT_CORES 2");
  expect(await run("program", graph, "--out", graph)).toMatchObject({
    code: 2,
    err: expect.stringContaining("Cannot write"),
  });
});

test("only without --out does it say how to get the files", async () => {
  const [without, written] = [await run("program", graph), await run("program", graph, "--out", out)];
  expect(without.err).toContain("add --out FOLDER");
  expect(written.out + written.err).not.toContain("--out");
});

test("it warns when channels have changed places under a kept actors.c", async () => {
  const [fork, build] = [join(folder, "fork.json"), join(folder, "fork")];
  const notesFor = async (...ids) => {
    const channels = ids.map((id) => ({ id, from: "a", to: "b" }));
    writeFileSync(fork, JSON.stringify({ actors: [{ id: "a" }, { id: "b" }], channels }));
    return (await run("program", fork, "--out", build)).err;
  };
  await notesFor("left", "right");
  expect(await notesFor("left", "right")).not.toContain("wrong pointer");
  expect(await notesFor("right", "left")).toContain("actor_b now gets the wrong pointer as in_left and in_right.");
});

test("--times sets the times, and convert writes the sizes", async () => {
  expect(JSON.parse((await run("program", graph, "--times", times, "--json")).out).period).toBe("11");
  expect((await run("convert", graph, "--to", "verilog")).out).toContain("localparam FIFO_A_B_DEPTH = 3;");
});

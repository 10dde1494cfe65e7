import { execFileSync } from "node:child_process";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { loopedSchedule } from "../src/core/analyses/looping/looped-schedule/looped-schedule";
import { exampleNamed } from "../src/examples/examples";
import { expect, sharedPageTest as test } from "./app";

test("the bars compare the methods, and the C is copied and downloaded", async ({ app, page }) => {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.openExample("CD-to-DAT");
  await app.show("Code", "Single appearance");
  await expect(page.locator(".bars")).toHaveText(/source32.*sink32.*Flat1021.*Nested264.*possible32/);
  await app.button("Nested").click();
  const { code } = loopedSchedule(exampleNamed("cd-to-dat").model, { method: "nested" });
  const download = page.waitForEvent("download");
  await app.button("Download").click();
  expect((await download).suggestedFilename()).toBe("CD-to-DAT converter.c");
  expect(await readFile(await (await download).path(), "utf8")).toBe(code);
  await app.button("Copy").click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(code);
});

test("a step moves the counters, the line and the tokens, and an edit starts afresh", async ({ app, page }) => {
  await app.openExample("Chain of rate changes");
  for (let step = 0; step < 3; step++) await app.button("Next firing").click();
  await expect(page.getByTestId("position")).toHaveText("Firing 3 of 124: B.");
  await expect(page.getByRole("region", { name: "Loops" })).toContainText("r 2");
  await expect(page.locator("code[aria-current]").first()).toContainText("/* actor 1 */");
  await expect.poll(() => app.names(".dot")).toHaveLength(2 + 3);
  await app.click("C->D");
  await app.type("Consume", "3");
  await expect(page.getByTestId("progress")).toHaveText(
    "Buffers total 13 tokens. No schedule needs less. Found by the dynamic source method.",
  );
});

test("a method or an order that starves says why, and offers a way on", async ({ app, page }) => {
  await app.openExample("Feedback that needs counters");
  await app.button("Nested").click();
  await app.button("Use dynamic source").click();
  await expect(page.getByTestId("progress")).toContainText("Buffers total 18 tokens.");
  await app.button("Order").click();
  await app.button("Move B earlier").click();
  await page.keyboard.press("Escape");
  await expect(page.getByText("In this order D→A runs out of tokens.")).toBeVisible();
  await app.button("Let it choose the order").click();
  await expect(page.getByTestId("progress")).toContainText("Buffers total 18 tokens.");
});

test("a graph with phases becomes a program that builds and runs, and its profile sets the times", async ({
  app,
  page,
}, { outputDir }) => {
  await app.openModel({
    units: { time: "s", size: "byte" },
    actors: [
      { id: "source", time: 2 },
      { id: "filter", time: [1, 3] },
      { id: "sink", time: 1 },
    ],
    channels: [
      { id: "raw", from: "source", to: "filter", produce: 3, consume: [1, 1], tokenSize: 100 },
      { id: "smooth", from: "filter", to: "sink", produce: [0, 1], consume: 3 },
    ],
  });
  await app.show("Code", "Single appearance");
  await app.button("Show the program").click();
  const progress = page.getByTestId("progress");
  await expect(progress).toContainText("A new design on 2 cores: period 12 s");
  await expect(progress).toHaveAttribute("data-state", "done");
  await app.button("Apply").click();
  await expect(progress).toContainText("The model's deployment on 2 cores: period 12 s");
  await expect(page.getByRole("region", { name: "Memory" })).toContainText(/Between cores.*raw\d00/);
  await app.click("filter");
  await expect(page.locator("code[aria-current]").first()).toContainText('"filter" fires 6 times');

  await page.getByText("C types of the channels").click();
  await app.type("C type of raw", "int16_t", page.getByRole("region", { name: "Memory" }));
  await expect(page.locator("code[aria-current]", { hasText: "void actor_filter" })).toContainText(
    "const int16_t *in_raw",
  );

  const download = page.waitForEvent("download");
  await app.button("Download zip").click();
  await mkdir(outputDir, { recursive: true });
  for (const [name, bytes] of Object.entries(unzipSync(await readFile(await (await download).path()))))
    await writeFile(join(outputDir, name), bytes);
  const run = (command, ...args) => execFileSync(command, args, { cwd: outputDir, encoding: "utf8", timeout: 30_000 });
  run("make");
  expect(run("./program", "50")).toMatch(/^50 iterations in/);

  run("make", "profile");
  const chooser = page.waitForEvent("filechooser");
  await app.button("Open profile").click();
  await (await chooser).setFiles(join(outputDir, "profile.csv"));
  await expect(progress).toContainText(/deployment on 2 cores: period [\d.,]+ [nµm]s/);
  await app.button("Undo").click();
  await expect(progress).toContainText("The model's deployment on 2 cores: period 12 s");

  const sizes = page.waitForEvent("download");
  await page.getByRole("banner").getByRole("button", { name: "Export" }).click();
  await page.getByRole("menuitem", { name: "Buffer sizes as Vitis HLS" }).click();
  expect(await readFile(await (await sizes).path(), "utf8")).toMatch(/#pragma HLS stream variable=raw depth=\d/);
});

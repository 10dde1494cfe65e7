// Walks docs/tutorial.md step by step. What it types and runs is read from the tutorial's own tables and code blocks.
import { execSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { marked } from "marked";
import { expect, test } from "../app";
import { lendArrow, takePicture } from "./picture";

const tutorial = marked.lexer(readFileSync("docs/tutorial.md", "utf8"));
const [parameters, actors, channels] = tutorial
  .filter(({ type }) => type === "table")
  .map(({ rows }) => rows.map((cells) => cells.map(({ text }) => text.replaceAll("`", "").replace("→", "->"))));
const [runEmpty, convert, profile] = tutorial.filter(({ type }) => type === "code").map(({ text }) => text);

test("the tutorial", async ({ app, page }, { outputDir }) => {
  const type = (label: string, text: string) => app.type(label, text, page.locator("body"));
  const run = (commands: string, folder: string) => execSync(`set -e\n${commands}`, { cwd: folder, encoding: "utf8" });
  const verdict = page.getByTestId("pace-verdict");
  const progress = page.getByTestId("progress");
  const downloadZip = async () => {
    const download = page.waitForEvent("download");
    await app.button("Download zip").click();
    return unzipSync(readFileSync(await (await download).path()));
  };
  await lendArrow(page);

  await test.step("1. Name the units and the numbers", async () => {
    await app.button("New").click();
    await type("Name of the graph", "Resampler");
    await app.button("Parameters and units").click();
    await app.button("Units").click();
    await page.getByLabel("Unit of time").selectOption("µs");
    await page.getByLabel("Clock").fill("50 MHz");
    await page.keyboard.press("Tab");
    await page.getByLabel("Unit of size").selectOption("bytes");
    await page.keyboard.press("Escape");
    for (const [name, value] of parameters) {
      await app.button("Add parameter").click();
      await page.keyboard.type(name);
      await page.keyboard.press("Tab");
      await page.keyboard.type(`${value}\n`);
    }
  });

  await test.step("2. Draw the actors", async () => {
    await page.mouse.dblclick(150, 220);
    for (const name of "abcd") {
      const { x, y, width } = await app.find(name);
      await page.mouse.click(x + width / 2 + 11, y);
    }
    await app.show("Table");
    for (const [place, [name, time]] of actors.entries()) {
      await type(`Name of ${"abcde"[place]}`, name);
      await type(`Time of ${name}`, time);
    }
    await app.click("adc");
    await app.button("Pace").click();
    await page.keyboard.type("48 kHz\n");
    await type("Pace of dac", "44.1 kHz");
    await expect(verdict).toHaveText("The paces disagree");
  });

  await test.step("3. Give the channels their rates", async () => {
    await app.click("adc->fir1");
    await app.button("History").click();
    await page.keyboard.type("taps - 1\n");
    for (const [name, ...values] of channels)
      for (const [place, field] of ["Produce", "Consume", "Token size", "History"].entries())
        await type(`${field} of ${name}`, values[place]);
    await page.mouse.click(500, 100);
    await page.keyboard.press("l");
    await expect(verdict).toHaveText("Keeps 44.1 kHz");
    await takePicture(page, "tutorial-graph");
  });

  await test.step("4. See whether it keeps up", async () => {
    await expect(page.getByTestId("verdict-detail")).toContainText("72% to spare");
    await expect(app.period).toHaveText("6.67 ms");
    await app.show("Execution");
    await type("Value of taps", "200");
    await expect(verdict).toHaveText("Misses 44.1 kHz");
    await expect(page.getByTestId("verdict-detail")).toContainText("Limited by fir1");
    await takePicture(page, "tutorial-late");
    await type("Value of taps", "48");
  });

  await test.step("5. Size the buffers", async () => {
    await app.button("Size buffers").click();
    await expect(page.getByTestId("buffers")).toHaveText("now 1.39 KiB");
    await app.button("Undo").click();
  });

  await test.step("6. Put it on two cores", async () => {
    await app.show("Processors", "Mapping");
    await app.type("Cores", "2", page.getByRole("tabpanel"));
    await expect(progress).toContainText(/Period 6\.67 ms.* on 2 cores/);
    await expect(progress).toHaveAttribute("data-state", "done", { timeout: 90_000 });
    await expect(page.getByRole("tabpanel")).toContainText("72%");
    await takePicture(page, "tutorial-cores");
    await app.button("Apply").click();
  });

  await test.step("7. Run it", async () => {
    await app.show("Code", "Program");
    await expect(progress).toContainText("The model's deployment on 2 cores: period 6.67 ms");
    await takePicture(page, "tutorial-program");
    const folder = join(outputDir, "download");
    mkdirSync(folder, { recursive: true });
    for (const [name, bytes] of Object.entries(await downloadZip())) writeFileSync(join(folder, name), bytes);
    // The paces keep it from being quicker. A busy machine makes it slower.
    expect(Number(/150 iterations in ([\d.]+) s/.exec(run(runEmpty, folder))[1])).toBeGreaterThan(0.99);
  });

  const sample = join(outputDir, "samples/resampler");
  await test.step("8. Convert a sound", async () => {
    await page.getByText("C types of the channels").click();
    for (const [place, cType] of ["int16_t", "float", "float", "int16_t"].entries())
      await type(`C type of ${channels[place][0].replace("->", "→")}`, cType);
    await expect(page.getByRole("tabpanel")).toContainText("int16_t *out_adc_fir1");
    cpSync("samples", join(outputDir, "samples"), { recursive: true });
    const files = await downloadZip();
    for (const name of ["flowfront.c", "flowfront.h"]) writeFileSync(join(sample, name), files[name]);
    run(convert, outputDir);
    expect(statSync(join(sample, "out.wav")).size).toBe(44 + 10 * 44_100 * 4);
  });

  await test.step("9. Measure it, and bring the times back", async () => {
    run(profile, sample);
    const chooser = page.waitForEvent("filechooser");
    await app.button("Open profile").click();
    await (await chooser).setFiles(join(sample, "profile.csv"));
    await app.button("New design").click();
    await expect(progress).toContainText("A new design on 2 cores");
    await app.show("Table");
    await expect(page.getByLabel("Time of fir1")).not.toHaveValue(/taps/);
    await app.button("Undo").click();
    await expect(page.getByLabel("Time of fir1")).toHaveValue(/taps/);
  });
});

import { expect, sharedPageTest, test } from "./app";

sharedPageTest(
  "an engineer draws a resampler in real units, sizes its buffers in bytes, and sweeps its block size",
  async ({ app, page }) => {
    await app.button("New").click();
    for (const [place, name] of ["adc", "fir", "dac"].entries()) {
      await page.mouse.dblclick(200 + 260 * place, 220);
      await app.type("Name", name);
    }
    await app.click("adc");
    await app.connect("adc", await app.find("fir"));
    await app.type("Consume", "160 * N");
    await app.type("N =", "1");
    await app.type("Token size", "2");
    await app.click("fir");
    await app.connect("fir", await app.find("dac"));
    await app.type("Produce", "147 * N");
    await app.type("Token size", "2");

    await app.click("fir");
    await app.type("Time", "500 * N us");
    await app.inspector.getByRole("button", { name: /Count all times in/ }).click();
    for (const [actor, pace] of Object.entries({ adc: "48 kHz", dac: "44.1 kHz" })) {
      await app.click(actor);
      await app.button("Pace").click();
      await app.type("Pace", pace);
    }
    await expect(page.getByTestId("pace-verdict")).toHaveText("Keeps 44.1 kHz");
    await expect(page.getByTestId("verdict-detail")).toHaveText("With 85% to spare; 3.81 ms from adc to dac.");
    await page.keyboard.press("Escape");
    await app.button("Units").click();
    await page.getByLabel("Unit of size").selectOption("byte");
    await page.keyboard.press("Escape");
    await app.button("Size buffers").click();
    await expect(page.getByTestId("buffers")).toHaveText(/now 7\d\d bytes/);
    await page.keyboard.press("Control+z");

    await app.show("Compare");
    await app.type("Values of N", "1..4", page.getByRole("tabpanel"));
    await expect(page.getByTestId("progress")).toHaveText("4 values.");
    const chart = page.getByRole("application", { name: "Sweep" });
    await chart.press("ArrowRight");
    await chart.press("ArrowRight");
    await expect(page.getByTestId("sweep-point")).toContainText(
      /N = 2Storage needed: 1.\d+ KiB for the pacesDelay: 7.65 ms/,
    );
    await app.button("Apply").click();
    await expect(page.getByLabel("Value of N")).toHaveValue("2");

    await app.show("Table", "Text");
    await expect(page.getByLabel("Formulas", { exact: true })).toContainText("500 * N ustime of fir");
  },
);

sharedPageTest("variants stand side by side, with their differences and their curves", async ({ app, page }) => {
  const panel = page.getByRole("tabpanel");
  await app.show("Storage");
  await panel.getByRole("button", { name: "Compare" }).click();
  await app.type("Name of variant 1", "Before", panel);
  await app.click("c");
  await app.type("Time", "9");
  await expect(panel.getByRole("row").nth(1)).toContainText("14");
  await expect(panel.getByRole("row").nth(2)).toContainText("7 −50%");
  await expect(panel.locator(".chart")).toContainText("Before");
  await panel.getByLabel("Show the changes in Before").check();
  await expect(page.getByTestId("changes")).toHaveText("c: time 9 to 2.");
  await expect(page.getByText("Before, compared with this graph")).toBeVisible();
  await app.button("Go back to Before").click();
  await expect(app.period).toHaveText("7");
});

test("applying a point of the first sweep keeps its range, and on a tablet a sweep stops and goes on", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 820, height: 1100 });
  await app.show("Compare");
  const [values, chart] = [page.getByLabel("Values of time of b"), page.getByRole("application", { name: "Sweep" })];
  await expect(page.getByTestId("progress")).toHaveText("10 values.");
  for (let value = 1; value <= 9; value++) await chart.press("ArrowRight");
  await app.button("Apply").click();
  await expect(app.period).toHaveText("21");
  await expect(values).toHaveValue("1..10");

  await page.getByRole("tabpanel").getByRole("combobox").last().selectOption("time:a");
  await app.type("Values of time of a", "1..900", page.getByRole("tabpanel"));
  const stop = await app.button("Stop").boundingBox();
  expect(stop.x + stop.width).toBeLessThan(820);
  const progress = page.getByTestId("progress");
  const done = async () => Number(/([\d,]+) of/.exec(await progress.innerText())[1].replace(",", ""));
  await expect.poll(done).toBeGreaterThan(200);
  await app.button("Stop").click();
  const atStop = await done();
  await app.button("Run again").click();
  await expect.poll(done, { intervals: [20] }).not.toBe(atStop);
  expect(await done()).toBeGreaterThan(atStop);

  await page.setViewportSize({ width: 1100, height: 820 });
  await expect(page.locator(".upright")).toHaveCount(0);
  expect(await done()).toBeGreaterThan(atStop);
});

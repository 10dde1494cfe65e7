import { expect, test } from "./app";

test("an engineer draws a resampler in real units, sizes its buffers in bytes, and sweeps its block size", async ({
  app,
  page,
}) => {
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
  await expect(page.getByTestId("verdict")).toHaveText("Keeps 44.1 kHz");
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
  await expect(page.getByTestId("sweep-point")).toContainText(/N = 2Least storage: 1.\d+ KiBDelay: 7.65 ms/);
  await app.button("Apply").click();
  await expect(page.getByLabel("Value of N")).toHaveValue("2");
});

test("variants stand side by side, with their differences and their curves", async ({ app, page }) => {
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
  await app.button("Go back to Before").click();
  await expect(app.period).toHaveText("7");
});

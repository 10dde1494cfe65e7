// Whole tasks, from a first visit to what the user takes away.
import { readFileSync } from "node:fs";
import { expect, sharedPageTest as test } from "./app";

async function exported(app, item) {
  await app.page.getByRole("banner").getByRole("button", { name: "Export" }).click();
  const [download] = await Promise.all([
    app.page.waitForEvent("download"),
    app.page.getByRole("menuitem", { name: item }).click(),
  ]);
  return { name: download.suggestedFilename(), text: readFileSync(await download.path(), "utf8") };
}

async function reopenAsSdf3(app) {
  const { name, text } = await exported(app, "SDF3 XML");
  await app.button("New").click();
  await expect(app.period).toHaveText("–");
  await app.openFile(name, text);
}

test("an engineer sizes the FIFOs of an SDF3 file for a period, and leaves with a figure and a file", async ({
  app,
  page,
}) => {
  await app.openModel({
    autoConcurrency: false,
    actors: [{ id: "adc" }, { id: "filter", time: 2 }, { id: "dac", time: 2 }],
    channels: [
      { from: "adc", to: "filter", produce: 2, consume: 3 },
      { from: "filter", to: "dac", consume: 2 },
    ],
  });
  await reopenAsSdf3(app);
  await expect(app.period).toHaveText("4");
  await app.show("Storage");
  await app.type("Target period", "5", page.getByRole("tabpanel"));
  await expect(page.getByTestId("design")).toHaveText("9 tokens, period 5");
  await app.button("Apply").click();
  await expect(app.period).toHaveText("5");

  await expect(page.getByRole("tabpanel")).toContainText("This graph");
  const figure = await exported(app, "Curve with its comparisons as SVG");
  expect(figure.name).toBe("Opened - Curve with its comparisons.svg");
  expect(figure.text).toContain("This graph");
  await reopenAsSdf3(app);
  await expect(app.period).toHaveText("5");
});

test("a student plays the first lesson, then draws a feedback loop and makes it faster", async ({ app, page }) => {
  await app.button("Learn").click();
  await page.getByRole("dialog").getByRole("button", { name: "Actors, tokens and firing" }).click();
  await expect(page.getByRole("tab")).toHaveText(["Execution", "Table"]);
  await expect(page.getByRole("tabpanel")).toContainText("Can fire");
  for (const actor of ["read", "scale", "write"]) await app.click(actor);
  await app.button("Check").click();
  await expect(page.getByTestId("verdict")).toContainText("That is one iteration, in 3 firings.");

  await app.button("New").click();
  await expect(app.period).toHaveText("–");
  await page.mouse.dblclick(250, 220);
  await page.mouse.dblclick(550, 220);
  await app.connect("a", await app.find("b"));
  await app.click("b");
  await app.connect("b", await app.find("a"));
  await expect(app.period).toHaveText("Deadlock");
  await page
    .getByRole("region", { name: "Summary" })
    .getByRole("button", { name: /1 token/ })
    .click();
  await expect(app.period).toHaveText("2");
  await page.keyboard.press("Escape");
  await page
    .getByRole("region", { name: "What helps" })
    .getByRole("button", { name: /Add 1 token/ })
    .first()
    .click();
  await expect(app.period).toHaveText("1");
});

test("a researcher schedules, maps and resynchronizes a filter, and exports each chart", async ({ app, page }) => {
  const progress = page.getByTestId("progress");
  await app.openExample("Fifth-order elliptic filter");
  await app.type("Processors", "3", page.getByRole("tabpanel"));
  await expect(page.getByTestId("design")).toHaveText("3 processors, period 17");
  await expect(page.getByTestId("other-period")).toContainText("no limit on processors");
  const schedule = await exported(app, "Schedule as SVG");
  expect([schedule.text.includes(">load<"), schedule.text.includes(">new<")]).toEqual([true, false]);

  await app.show("Processors", "Mapping");
  await expect(progress).toHaveText("Period 17 on 3 processors; proved shortest.");
  expect((await exported(app, "Mapping as SVG")).text).toContain(">P2<");
  await app.button("Apply").click();

  await app.show("Processors", "Synchronization");
  await expect(progress).toContainText(/\d+ synchronizations in place of \d+.* Proved fewest/);
  expect((await exported(app, "Synchronizations as SVG")).text).toContain(">n35<");
});

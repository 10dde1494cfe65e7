import { readFile } from "node:fs/promises";
import { generatedTasks } from "../src/core/analyses/hardware/testing/generated";
import { expect, sharedPageTest as test } from "./app";

const SOLVED = { timeout: 45_000 };

test.beforeEach(() => test.slow());

test("the correlator is retimed from 24 to 13, and the design is applied", async ({ app, page }) => {
  await app.openExample("Correlator");
  await expect(page.getByTestId("progress")).toContainText("Clock period 13 at cost 0, proved best");
  await expect(page.getByRole("heading", { name: "Before retiming: clock period 24" })).toBeVisible();
  await app.button("Move the tokens").click();
  await expect(page.getByRole("heading", { name: "After retiming: clock period 13" })).toBeVisible(SOLVED);
  await app.button("Apply").click();
  await expect(page.getByRole("heading", { name: "No token moves: clock period 13" })).toBeVisible();
});

test("the solver prices the LMS filter, and its program is exported", async ({ app, page }) => {
  await app.openExample("LMS filter");
  await app.type("Clock period at most", "10", page.getByRole("tabpanel"));
  await expect(page.getByTestId("progress")).toHaveText(
    /^Clock period 10 at cost 66, proved best. 5 steps, all proved. Unlike the summary’s period/,
    SOLVED,
  );
  await page.getByRole("application", { name: /Least cost against/ }).press("ArrowRight");
  await expect(page.getByTestId("progress")).toContainText("Clock period 12 at cost 56, from the staircase");
  await app.show("Hardware", "Platform");
  await app.show("Hardware", "Choose and retime");
  await expect(page.getByTestId("progress")).toContainText("Clock period 12 at cost 56, from the staircase", SOLVED);
  await app.button("Save this view as a figure or as data").click();
  for (const figure of ["Retimed graph", "Graph before retiming", "Cost by clock period"])
    await expect(page.getByRole("menuitem", { name: `${figure} as SVG` })).toBeVisible();
  await page.keyboard.press("Escape");
  await app.button("Options").click();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    app.button("Export the integer program (LP)").click(),
  ]);
  expect(await readFile(await download.path(), "utf8")).toContain("Subject To");
});

test("the solver schedules a nested loop on both libraries", async ({ app, page }) => {
  await app.openExample("Power iteration");
  await page.getByLabel("Fewest waiting values").check();
  await expect(page.getByTestId("progress")).toHaveText(
    /^Initiation interval 58, proved shortest.*proved fewest/,
    SOLVED,
  );
  await page.getByLabel("Library").selectOption("fp32");
  await expect(page.getByTestId("progress")).toHaveText(
    /^Initiation interval 137, proved shortest.*proved fewest/,
    SOLVED,
  );
  await expect(page.getByRole("application", { name: "Gantt chart of the units" })).toContainText("multiplier");
});

test("the solver buys hardware for the radar, and an impossible deadline has a way out", async ({ app, page }) => {
  await app.openExample("Radar pipeline");
  await expect(page.getByTestId("progress")).toHaveText(/^Cost \d+ by list scheduling. Unshared: 337.$/, SOLVED);
  const chart = page.getByRole("application", { name: "Gantt chart of one period" });
  await expect(chart).not.toContainText("cpu 4");
  await app.button("Unshared").click();
  await expect(chart).toContainText("cpu 4");
  await app.button("Apply").click();
  await expect(page.getByRole("tabpanel")).toContainText("Applied", SOLVED);
  await app.type("Deadline", "50", page.getByRole("tabpanel"));
  await app.button("Loosen the limits").click();
  await expect(page.getByRole("table", { name: "Bill of materials" })).toBeVisible(SOLVED);
});

test("Stop ends a long solve and keeps its best answer", async ({ app, page }) => {
  await app.openModel(generatedTasks(1, 20, 4));
  await app.show("Hardware", "What to buy");
  await app.button("Options").click();
  await page.getByLabel("Search all designs").check();
  await page.keyboard.press("Escape");
  const progress = page.getByTestId("progress");
  await expect(progress).toContainText(/^Cost \d+; the least is at least .* Unshared: \d+\./, SOLVED);
  await app.button("Stop").click();
  await expect(progress).toContainText(/^Stopped. Cost \d+; the least is at least/);
  await expect(app.button("Apply")).toBeEnabled();
});

test("a newcomer gets a platform in a click, and edits and pastes it", async ({ app, page }) => {
  await app.openExample("Correlator");
  await app.show("Hardware", "What to buy");
  await app.button("Try: Processors, DSPs and FPGAs").click();
  await expect(page.getByRole("table", { name: "Bill of materials" })).toContainText(/cpu|dsp/, SOLVED);

  await app.show("Hardware", "Platform");
  const panel = page.getByRole("tabpanel");
  await app.button(/^Resources/).click();
  await app.type("Count of cpu", "none", panel);
  await expect(panel.getByRole("alert")).toContainText("Count must be a whole number");
  await app.button("Paste").click();
  await page.getByLabel("Rows to paste").fill("Name\tCost\ngpu\t60\n");
  await app.button("Take these rows").click();
  await page.keyboard.press("Escape");
  await expect(panel.getByLabel("Cost of gpu")).toHaveValue("60");

  await app.button(/^Actors/).click();
  await app.type("Vector of add1", "8", panel);
  await expect.poll(() => app.names("node")).toContain("vector 8");
});

test("a cycle that only a carry closes points from the summary to the view that accepts it", async ({ app, page }) => {
  await app.openModel({
    actors: [{ id: "multiply" }, { id: "add" }],
    channels: [
      { from: "multiply", to: "add" },
      { from: "add", to: "multiply", carry: 1 },
    ],
    loops: [{ id: "taps", count: 3, actors: ["multiply", "add"] }],
  });
  await expect(app.period).toHaveText("Deadlock");
  await app.button("Show Pipelined units").click();
  await expect(page.getByRole("tabpanel")).toContainText("A pass of taps starts every 2 time units.", SOLVED);
});

test("the pipeline's integer program runs on request, and the page says who found the schedule", async ({
  app,
  page,
}) => {
  await app.openExample("Power iteration");
  const search = page.getByRole("region", { name: "Search" });
  await expect(search).toContainText("The integer program for this interval was not solved.", SOLVED);
  await app.button("Options").click();
  await page.getByLabel("Use the paper’s integer program").check();
  await expect(search).toContainText("The integer program for this interval was solved.", SOLVED);
  await expect(search).toContainText("Found by the integer program.");
  await expect(page.getByTestId("progress")).toContainText("proved shortest");
});

test("a refusal offers a button in place of a command-line flag", async ({ app, page }) => {
  await app.show("Hardware");
  await expect(page.getByRole("tabpanel")).toContainText("Expand the graph to single rate.");
  await expect(app.button("Expand to single rate")).toBeVisible();
});

test("fractional times are counted in steps, the platform's too, and the graph keeps its own", async ({
  app,
  page,
}) => {
  await app.openModel({
    actors: [
      { id: "a", time: "1/2" },
      { id: "b", time: 9 },
    ],
    channels: [
      { from: "a", to: "b", produce: 1, consume: 1 },
      { from: "b", to: "a", produce: 1, consume: 1, tokens: 1 },
    ],
    platform: { implementations: [{ id: "fast", actor: "b", time: 3 }] },
  });
  await app.show("Hardware", "Pipelined units");
  await expect(page.getByTestId("progress")).toContainText("Initiation interval 7, proved shortest", SOLVED);
  await expect(page.getByText("Times here count steps of 1/2")).toBeVisible();
  await app.button("Apply").click();
  await expect(app.period).toHaveText("7/2");
});

test("the paper's one pass stands beside the best rerun, and can be asked for", async ({ app, page }) => {
  await app.openExample("Radar pipeline");
  await app.type("Deadline", "400", page.getByRole("tabpanel"));
  await app.type("Input period", "200", page.getByRole("tabpanel"));
  const purchase = page.getByRole("region", { name: "Purchase" });
  await expect(purchase.getByRole("row", { name: /^Total/ })).toHaveText(/181\s*127$/, SOLVED);
  await expect(purchase).toContainText("Found by rerunning the list scheduler with changes.");
  await app.button("One pass").click();

  await app.button("Options").click();
  await page.getByLabel("Schedule once by the paper's rule").check();
  await page.keyboard.press("Escape");
  await expect(page.getByTestId("progress")).toContainText("Cost 181 by list scheduling.", SOLVED);
  await expect(purchase).toContainText("Found by one pass of the paper's list scheduler.");
  await expect(app.button("One pass")).toBeHidden();
});

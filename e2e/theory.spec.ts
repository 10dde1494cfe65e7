import { readFile } from "node:fs/promises";
import { expect, sharedPageTest as test } from "./app";

test("each view derives the example's period, and leads to the canvas", async ({ app, page }) => {
  test.slow();
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  const summary = page.getByTestId("progress");
  await app.openExample("Two feedback cycles");
  await app.show("Theory", "Balance");
  await expect(summary).toContainText("rank 2 for 3 actors");
  for (let step = 0; step < 2; step++) await app.button("Next step").click();
  await expect.poll(() => app.names("edge.lit")).toEqual(["a->b"]);
  await expect.poll(() => app.names(".actor-note")).toEqual(["q = 1", "q = 1/2"]);

  await app.show("Theory", "Single rate");
  await expect(page.getByRole("region", { name: "Single-rate graph" })).toContainText("a₄");

  await app.show("Theory", "Constraints");
  await page.getByLabel("Only the reduced part").check();
  await expect(page.getByRole("region", { name: "Reduced constraint graph" })).not.toContainText("a₁");

  await app.show("Theory", "Max-plus");
  await expect(summary).toContainText("eigenvalue 9");
  await expect(page.getByRole("region", { name: "Max-plus equations" }).locator(".katex")).toHaveCount(9);
  await app.button("Copy LaTeX").click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain("\\lambda = 9");

  await app.show("Theory", "States");
  await expect(summary).toContainText("period 9");
  await app.button("Next state").click();
  await expect(page.getByTestId("running")).toHaveText("Running: b (2 left)");

  await app.show("Theory", "Cycles");
  await page.getByRole("region", { name: "Cycles", exact: true }).getByRole("button").last().click();
  await expect.poll(() => app.names("edge.lit")).toEqual([]);
  expect(await app.drawn(".loop.lit")).toHaveLength(1);
});

test("a graph that is too large says so, and still gives its numbers", async ({ app, page }) => {
  await app.openExample("CD-to-DAT");
  await app.show("Theory", "Constraints");
  await expect(page.getByText("Too large to draw")).toBeVisible();
  await expect(page.getByTestId("progress")).toContainText("period 960");
});

test("what is chosen in a view outlasts a visit to another tab, and its diagram is saved", async ({ app, page }) => {
  await app.openExample("Two feedback cycles");
  await app.show("Execution", "Gantt chart");
  await app.type("Iterations", "7", page.locator(".view-toolbar"));
  await app.show("Theory", "Constraints");
  await page.getByLabel("Only the reduced part").check();
  await app.show("Execution", "Gantt chart");
  await expect(page.getByLabel("Iterations", { exact: true })).toHaveValue("7");
  await app.show("Theory", "Constraints");
  await expect(page.getByLabel("Only the reduced part")).toBeChecked();

  await expect(page.getByTestId("progress")).toContainText("period 9");
  await app.button("Save this view as a figure or as data").click();
  const download = page.waitForEvent("download");
  await page.getByRole("menuitem", { name: "Reduced constraint graph as SVG" }).click();
  const svg = await readFile(await (await download).path(), "utf8");
  expect([svg.includes("a₂"), svg.includes("a₁")]).toEqual([true, false]);
});

test("a large diagram opens on its critical cycle, and a ban on overlap is not called by its id", async ({
  app,
  page,
}) => {
  const ids = Array.from({ length: 12 }, (_, place) => `a${place}`);
  await app.openModel({
    autoConcurrency: true,
    actors: [...ids, "slow"].map((id) => ({ id, time: id === "slow" ? "22543/13230" : 0 })),
    channels: [
      ...ids.map((from, place) => ({ from, to: ids[place + 1] ?? "slow", produce: place === 11 ? 20 : 1, consume: 1 })),
      { id: "_ch6", from: "slow", to: "slow", produce: 1, consume: 1, tokens: 1 },
    ],
  });
  await app.show("Theory", "Constraints");
  await expect(page.getByLabel("Constraint graph", { exact: true }).getByText("slow₁₁")).toBeInViewport();
  await expect(page.getByTestId("progress")).toContainText("period ≈ 34.1");
  await expect(page.getByTestId("progress").getByTitle(/period 45086\/1323/)).toBeVisible();
  await app.show("Theory", "Balance");
  await expect(page.getByRole("table", { name: "Topology matrix" })).toContainText("slow (no overlap)");
  await expect(page.locator("body")).not.toContainText("_ch6");
});

import { paperLikeModel } from "../src/core/analyses/mapping/testing/random-graphs";
import { expect, test } from "./app";

async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

test("a Pareto point leads to a mapping, and that to a resynchronization, by Apply alone", async ({ app, page }) => {
  const progress = page.getByTestId("progress");
  await app.show("Storage");
  await expect(progress).toContainText("all proved least");
  await page.getByRole("application", { name: /against/ }).press("End");
  await app.button("Apply").click();
  await expect(app.period).toHaveText("4");

  await app.show("Processors", "Mapping");
  await expect(progress).toHaveText("Period 4 on 3 processors; proved shortest.");
  await expect(page.getByRole("application", { name: "Gantt chart of the processors" })).toContainText("P2");
  await app.button("Apply").click();
  await expect(page.getByText("Applied")).toBeVisible();

  await app.show("Processors", "Synchronization");
  await expect(progress).toContainText(/\d+ synchronizations in place of \d+.* Proved fewest/);
  await app.button("Undo").click();
  await expect(page.getByText("This needs a mapping")).toBeVisible();
  await app.button("Apply").click();
  await expect(progress).toContainText("Proved fewest");
});

test("a dragged actor is rated at once, and a deadlock names its cycle", async ({ app, page }) => {
  const progress = page.getByTestId("progress");
  const lanes = page.getByRole("application", { name: /Processor lanes/ });
  const chip = (name) => centreOf(lanes.locator("text").getByText(name, { exact: true }).first());
  await app.openModel({
    actors: [
      { id: "a", time: 2 },
      { id: "b", time: 4 },
      { id: "c", time: 2 },
    ],
    channels: [
      { from: "a", to: "b" },
      { from: "b", to: "c" },
    ],
    mapping: [["a", "b"], ["c"]],
  });
  await app.show("Processors", "Mapping");
  await expect(progress).toHaveText("Yours has period 6. The best possible is 6.");
  await app.drag(await chip("c"), { x: (await chip("b")).x + 40, y: (await chip("b")).y });
  await expect(progress).toContainText("Yours has period 8.");
  await app.drag(await chip("a"), { x: (await chip("b")).x + 10, y: (await chip("b")).y });
  await expect(page.getByText(/These orders deadlock: (a and b|b and a) wait/)).toBeVisible();
  await expect(app.button("Apply")).toBeDisabled();
  await lanes.press("ArrowRight");
  await lanes.press("Shift+ArrowRight");
  await expect(progress).toContainText("Yours has period 8.");
  await app.button("Best found").click();
  await expect(progress).toHaveText("Period 6 on 2 processors; proved shortest.");
});

test("both methods prove the example in the worker", async ({ app, page }) => {
  await app.openExample("Radio receiver");
  await expect(page.getByTestId("effort")).toHaveText([
    /Integrated: \d+ ratings \(\d complete\)/,
    /Two-stage: (\d+) ratings \(\1 complete\)/,
  ]);
  await expect(page.getByTestId("origin")).toHaveText("Found by simulated annealing.");
});

test("the latency limit picks the syncs, and a removed one shows what enforces it", async ({ app, page }) => {
  await app.openExample("Sender and receiver");
  await page.getByLabel("Latency limit").fill("10");
  await expect(page.getByTestId("progress")).toHaveText(
    "2 synchronizations in place of 5. Proved fewest. Latency grows from 8 to 10. Found by interval covering.",
  );
  await page.getByTestId("removed").first().hover({ force: true });
  await expect(page.getByTestId("syncs")).toContainText(/Enforced by x\d → .* → y\d/);
  await app.button("Apply").click();
  await expect(page.getByTestId("progress")).toContainText("Latency stays 10");
});

test("the search for designs can be stopped, and keeps what it has found", async ({ app, page }) => {
  await app.openModel(paperLikeModel(1, 40));
  await app.show("Processors", "Design space");
  await expect(page.getByTestId("progress")).toContainText(/\d+ designs?\. Found by/);
  await app.button("Stop").press("Enter");
  await expect(page.getByTestId("progress")).toContainText(/Stopped\. \d+ designs?\. Found by/);
  await app.button("Run again").press("Enter");
  await expect(page.getByTestId("progress")).toHaveAttribute("data-state", "running");
});

test("a design is chosen from the curves, and applied in one step", async ({ app, page }) => {
  await app.show("Processors", "Design space");
  await expect(page.getByTestId("progress")).toHaveAttribute("data-state", "done", { timeout: 60_000 });
  await expect(page.getByTestId("progress")).toContainText("heuristic");
  await expect(page.getByTestId("curve")).toHaveCount(4);
  await page.getByRole("application", { name: /against/ }).press("End");
  await expect(page.getByTestId("design")).toHaveText("Size 10, period 4");
  await app.show("Processors", "Mapping");
  await app.show("Processors", "Design space");
  await expect(page.getByTestId("design")).toHaveText("Size 10, period 4");
  await expect(page.getByRole("application", { name: "Gantt chart of the processors" })).toContainText("P0");
  await app.button("Apply").click();
  await expect(app.period).toHaveText("4");
  await app.show("Processors", "Mapping");
  await app.button("Yours").click();
  await expect(page.getByTestId("progress")).toContainText("Yours has period 4.");
  await app.button("Undo").click();
  await expect(app.period).toHaveText("7");
});

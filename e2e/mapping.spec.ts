import { paperLikeModel } from "../src/core/analyses/mapping/testing/random-graphs";
import { expect, sharedPageTest as test } from "./app";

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
  await app.button("Single firings").click();
  await expect(progress).toHaveText("Period 4 on 3 processors; proved shortest.");
  await expect(page.getByRole("application", { name: "Gantt chart of the processors" })).toContainText("P2");
  await app.button("Apply").click();
  await expect(page.getByText("Applied")).toBeVisible();

  await app.show("Processors", "Synchronization");
  await expect(progress).toContainText(/\d+ synchronizations in place of \d+.* Proved fewest/);
  await expect(app.button("Apply to a copy")).toBeVisible();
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

  await app.openModel({
    actors: ["s", "x", "y", "t"].map((id) => ({ id, time: 1 })),
    channels: [
      { from: "s", to: "x", produce: 2 },
      { from: "x", to: "y" },
      { from: "y", to: "t", consume: 2 },
    ],
    mapping: [
      ["s", "x#1", "x#2"],
      ["y#1", "y#2", "t"],
    ],
  });
  await app.show("Processors", "Synchronization");
  await expect(page.getByTestId("progress")).toContainText("1 synchronization in place of 2.");
  await app.button("Apply to a copy").click();
  await expect(page).toHaveTitle(/Opened, single rate/);
  await expect.poll(() => app.names(".actor")).toEqual(["s", "t", "x#1", "x#2", "y#1", "y#2"]);
  await expect(app.button("Apply")).toHaveAttribute("title", "There is no new synchronization to add");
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
  await app.button("Single firings").click();
  await expect(page.getByTestId("progress")).toHaveAttribute("data-state", "done", { timeout: 60_000 });
  await expect(page.getByTestId("progress")).toContainText("heuristic");
  await expect(page.getByTestId("curve")).toHaveCount(4);
  await page.getByRole("application", { name: /against/ }).press("End");
  await expect(page.getByTestId("design")).toHaveText("10 tokens, period 4");
  await app.show("Processors", "Mapping");
  await app.show("Processors", "Design space");
  await expect(page.getByTestId("design")).toHaveText("10 tokens, period 4");
  await expect(page.getByRole("application", { name: "Gantt chart of the processors" })).toContainText("P0");
  await app.button("Apply").click();
  await expect(app.period).toHaveText("4");
  await app.show("Processors", "Mapping");
  await app.button("Yours").click();
  await expect(page.getByTestId("progress")).toContainText("Yours has period 4.");
  await app.button("Undo").click();
  await expect(app.period).toHaveText("7");
});

const chain = (times, rate, pace) => ({
  actors: Object.entries(times).map(([id, time]) => ({ id, time, ...(id === "a" && { pace }) })),
  channels: [
    { from: "a", to: "b", produce: rate },
    { from: "b", to: "c", consume: rate },
  ],
});

test("whole actors are bound, moved, pinned and applied, and the program follows", async ({ app, page }) => {
  const progress = page.getByTestId("progress");
  const lanes = page.getByRole("application", { name: /Core lanes/ });
  const chip = (name) => lanes.getByText(name, { exact: true });
  const laneOf = (name) => lanes.getByRole("list").filter({ has: page.getByText(name, { exact: true }) });
  await app.openModel({ format: 2, ...chain({ a: 3, b: 2, c: 2 }, 2, 4) });
  await app.show("Processors", "Mapping");
  await expect(progress).toHaveText("Period 4 on 3 cores; proved shortest.");
  await expect(page.getByRole("application", { name: "Gantt chart of the cores" })).toContainText("Each core repeats");

  await app.drag(await centreOf(chip("c")), await centreOf(laneOf("b")));
  await expect(progress).toHaveText("Yours has period 6. The best possible is 4.");
  await expect(page.getByTestId("limit")).toContainText("This design misses the paces, which need 4, by 50%.");
  await lanes.press("Space");
  await expect(progress).toHaveText("Period 4 on 3 cores with 1 pin; proved shortest.");
  await app.button("Pin c").click();
  await expect(progress).toHaveText("Period 4 on 3 cores; proved shortest.");

  await app.type("Cores", "2", page.getByRole("tabpanel"));
  await expect(progress).toHaveText("Period 5 on 2 cores; proved shortest.");
  await chip("a").click();
  await lanes.press(
    (await laneOf("a").getAttribute("aria-label")).endsWith("P0") ? "Shift+ArrowDown" : "Shift+ArrowUp",
  );
  await expect(progress).toHaveText("Yours has period 7. The best possible is 5.");
  await app.button("Apply").click();
  await expect(progress).toHaveText("The model's design has period 7. The best possible is 5.");
  await app.button("Show the program").click();
  await expect(progress).toContainText("The model's deployment on 2 cores: period 7");
});

test("a time by type of core changes the design, and outdates the stored one", async ({ app, page }) => {
  const progress = page.getByTestId("progress");
  await app.openExample("Noise filter on mixed cores");
  await expect(progress).toHaveText("Period 80 on 3 cores; proved shortest.");
  await app.show("Processors", "Design space");
  await expect(progress).toHaveAttribute("data-state", "done");
  await page.getByRole("application", { name: /against/ }).press("End");
  await expect(page.getByTestId("design")).toContainText("period 80");
  await expect(page.getByRole("region", { name: "The chosen design" })).toContainText(/big.*little.*dsp/);
  await app.show("Processors", "Mapping");
  await app.button("Apply").click();
  await app.button("Core types").click();
  await app.type("Time of fft on c66", "", page.getByRole("dialog"));
  await expect(page.getByText(/fft may not run on dsp\. Apply replaces it/)).toBeVisible();
  await expect(page.getByRole("list", { name: "Actors on big" })).toContainText("fft");
  await app.type("Name of core 1", "dsp", page.getByRole("dialog"));
  await expect(page.getByText("There is a core dsp already.")).toBeVisible();
});

test("too many firings lead from Schedule to whole actors, where Design space agrees", async ({ app, page }) => {
  await app.openModel(chain({ a: 30_000, b: 1, c: 5 }, 21_000));
  await app.show("Processors", "Schedule");
  await app.button("Bind whole actors to cores").click();
  await expect(page.getByTestId("progress")).toContainText(/Period 30000 on/);
  // The comma is drawn, and is no part of the text.
  const afterComma = page.getByTestId("progress").locator(".after-comma").first();
  expect(await afterComma.evaluate((digits) => getComputedStyle(digits, "::before").content)).toBe('","');
  await app.show("Processors", "Design space");
  await app.type("Most cores", "1", page.getByRole("tabpanel"));
  await expect(page.getByTestId("curve")).toHaveCount(1);
  await page.getByRole("application", { name: /against/ }).press("End");
  await app.button("Apply").click();
  await app.show("Processors", "Mapping");
  await expect(page.getByTestId("progress")).toContainText(/design has period 51,?005\. That is the best possible/);
});

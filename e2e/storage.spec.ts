import { randomModel } from "../src/core/graph/random-model";
import { modelOf } from "../src/testing/models";
import { expect, sharedPageTest as test } from "./app";

/** The centres of the proved points, from the path that draws them. */
async function dots(page) {
  const outline = await page.getByTestId("proved").getAttribute("d");
  const { x, y } = await page.getByRole("application", { name: /against/ }).boundingBox();
  return [...outline.matchAll(/M([\d.]+) ([\d.]+)/g)].map((match) => ({
    x: x + Number(match[1]) + 4,
    y: y + Number(match[2]),
  }));
}

test("a point is previewed, chosen and applied, and the summary has its period", async ({ app, page }) => {
  await app.show("Storage");
  await expect(page.getByTestId("progress")).toHaveText("4 points, all proved least.");
  await expect(page.getByTestId("marker").filter({ hasText: "This graph" })).toBeVisible();
  await expect(page.getByTestId("marker").filter({ hasText: "GRAPE" })).toBeVisible();
  await expect(page.getByTestId("provenance")).toHaveText(
    "Found by the search by cuts. Every point was checked by simulation.",
  );
  const third = (await dots(page))[2];
  await page.mouse.move(third.x, third.y);
  await expect.poll(() => app.names(".capacity")).toEqual(["[3]", "[6]"]);
  await page.mouse.click(third.x, third.y);
  await expect(page.getByTestId("design")).toHaveText("9 tokens, period 5");
  await expect(page.getByRole("application", { name: "Gantt chart of the chosen point" })).toContainText(
    "repeats every 5",
  );
  await app.button("Apply").click();
  await expect(app.period).toHaveText("5");
  await app.button("Undo").click();
  await expect(app.period).toHaveText("7");
});

test("a typed or dragged target picks the cheapest point", async ({ app, page }) => {
  await app.show("Storage");
  const panel = page.getByRole("tabpanel");
  await app.type("Target period", "3", panel);
  await expect(page.getByTestId("progress")).toContainText("The shortest is 4");
  await app.type("Target period", "13/2", panel);
  await expect(page.getByTestId("design")).toHaveText("8 tokens, period 6");
  const handle = await page.getByTestId("target").locator("rect").boundingBox();
  await app.drag({ x: handle.x + 10, y: handle.y + 9 }, { x: handle.x + 10, y: (await dots(page))[3].y + 6 });
  await expect(page.getByTestId("design")).toHaveText("10 tokens, period 4");
});

test("the curve follows an edit and a lock", async ({ app, page }) => {
  await app.show("Storage");
  await expect(page.getByTestId("progress")).toContainText("4 points");
  await app.button("Lock b→c").click();
  await expect(page.getByTestId("progress")).toContainText("2 points");
  await app.click("c");
  await app.type("Time", "20");
  await expect(page.getByRole("tabpanel")).toContainText("Unbounded: period 24");
  await app.button("Points").click();
  await expect(page.getByRole("row", { name: /Choose size 8/ })).toContainText("a→b +2");
  await app.button("By channel").click();
  await expect(page.getByRole("listitem").filter({ hasText: "a→b" })).toContainText("4 to 6");
});

test("a long search shows unproved points, and Stop keeps them", async ({ app, page }) => {
  await app.openModel(randomModel(1, { actors: 60, extraChannels: 80, mostRounds: 12 }));
  await app.show("Storage");
  await expect(page.getByTestId("unproved")).toHaveAttribute("d", /M/);
  await app.button("Stop").click();
  await expect(page.getByTestId("progress")).toContainText(/Stopped\. \d+ of \d+ points proved/);
  await expect(page.getByTestId("unproved")).toHaveAttribute("d", /M/);
});

test("a point that the search left unchecked is checked when it is chosen", async ({ app, page }) => {
  await app.openModel(modelOf({ a: 1, b: 1 }, ["a>b 300000:1"]));
  await app.show("Storage");
  await expect(page.getByTestId("provenance")).toContainText("2 of 2 points were not checked by simulation.");
  await app.type("Target period", "300000", page.getByRole("tabpanel"));
  await expect(page.getByTestId("check")).toHaveText("Checked by simulation");
});

test("one slot less than the least storage sticks", async ({ app, page }) => {
  await app.openExample("Fork and join");
  await expect(page.getByTestId("progress")).toHaveText("19 tokens. Proved least.");
  await expect.poll(() => app.names("edge.dashed")).toEqual(["n3->out"]);
  await app.button("Remove a slot from n1→n2").click();
  await expect(page.getByTestId("stuck")).toContainText("needs room for 1 token on n1→n2");
  await expect.poll(() => app.names("edge.lit")).toEqual(["n1->n2"]);
  await app.button("GRAPE rule").click();
  await expect(page.getByTestId("provenance")).toHaveText("Found by the GRAPE rule.");
  await app.button("Previous cycle").click();
  await expect(page.getByTestId("grape-step")).toContainText("shortfall is 1/12");
  await app.button("Apply").click();
  await expect(page.getByText("Applied")).toBeVisible();
  await expect(app.period).toHaveText(/^\d+$/);
});

test("a formula that misses its target shows why, and the slider closes the gaps", async ({ app, page }) => {
  await app.openExample("FPGA pipeline");
  await expect(page.getByTestId("progress")).toContainText("misses the target of 6");
  const chart = page.getByRole("application", { name: "Gantt chart with these sizes" });
  await expect(chart).toContainText("room on adc→filter");
  await page.getByRole("slider").press("ArrowRight");
  await expect(page.getByTestId("tried")).toHaveText("Capacity 7: period 6");
  await app.button("Apply").click();
  await expect.poll(() => app.names(".capacity")).toEqual(["[5]", "[7]"]);
});

test("a method that does not apply offers one that does", async ({ app, page }) => {
  await app.openExample("Ring with tight buffers");
  await app.button("GRAPE rule").click();
  await app.button("Use the exact method").click();
  await expect(page.getByTestId("progress")).toHaveText("49 tokens. Proved least.");
});

test("the choices in a view outlast a visit to another tab", async ({ app, page }) => {
  await app.show("Storage");
  await app.type("Target period", "13/2", page.getByRole("tabpanel"));
  await app.button("Points").click();
  await app.show("Code", "Single appearance");
  await app.button("Nested").click();
  await app.show("Storage");
  await expect(page.getByTestId("design")).toHaveText("8 tokens, period 6");
  await expect(page.getByRole("row", { name: /Choose size 8/ })).toBeVisible();
  await app.show("Code");
  await expect(page.getByTestId("progress")).toContainText("Found by the nested method.");
});

test("a real system is sized in bytes, for a rate in hertz, in allowed depths, and every view counts alike", async ({
  app,
  page,
}) => {
  await app.openModel({
    format: 2,
    autoConcurrency: false,
    units: { time: "us", size: "byte" },
    actors: [
      { id: "adc", time: 1, pace: "50 kHz" },
      { id: "fir", time: 30 },
      { id: "dac", time: 1, pace: "50 kHz" },
    ],
    channels: [
      { from: "adc", to: "fir", consume: 4, history: 7, tokenSize: 2 },
      { from: "fir", to: "dac", produce: 4, tokenSize: 2 },
      { from: "fir", to: "fir", tokens: 1 },
      { from: "adc", to: "dac", tokenSize: 2 },
    ],
  });
  await app.show("Storage");
  const [panel, design, progress] = [
    page.getByRole("tabpanel"),
    page.getByTestId("design"),
    page.getByTestId("progress"),
  ];
  await expect(page.getByRole("application", { name: "Rate at dac (kHz) against Storage (bytes)" })).toBeVisible();
  await app.type("Target period", "1 s", panel);
  await expect(design).toContainText("38 bytes");
  await app.type("Target period", "dac: 50 kHz", panel);
  await expect(design).toHaveText("44 bytes, period 80 µs");
  await app.button("Options").click();
  await app.type("Allowed depths", "pow2", page);
  await expect(design).toHaveText("64 bytes, period 80 µs");
  await page.keyboard.press("Escape");
  await app.show("Storage", "Least storage");
  await expect(progress).toHaveText("38 bytes in 19 tokens. Proved least.");
  await app.show("Storage", "FIFO formulas");
  await expect(page.getByTestId("obstacle")).toContainText("closes a cycle");
  await expect(progress).toContainText(/bytes in .*which no sizes can beat. Proved least/);
});

import { readFileSync } from "node:fs";
import { expect, test } from "./app";

async function exported(app, item) {
  await app.page.getByRole("banner").getByRole("button", { name: "Export" }).click();
  const [download] = await Promise.all([
    app.page.waitForEvent("download"),
    app.page.getByRole("menuitem", { name: item, exact: true }).click(),
  ]);
  return readFileSync(await download.path());
}

test("a Gantt chart exports all its rows, in the light theme, with names as text", async ({ app, page }) => {
  const actors = [
    ...Array.from({ length: 30 }, (_, index) => ({ id: `a${index}` })),
    { id: "fft_1 & <x>" },
    { id: "=1+1" },
  ];
  await app.openModel({ autoConcurrency: false, actors });
  await app.button("Dark theme").click();
  await expect(page.getByTestId("progress")).toContainText("Periodic");
  const svg = String(await exported(app, "Gantt chart as SVG"));
  expect(svg).toMatch(/fill="#c93400"[^>]*>fft_1 &#38; &#60;x&#62;<\/text>/);
  expect(String(await exported(app, "Gantt chart as TikZ"))).toContain("fft\\_1 \\& \\textless{}x");
  expect(String(await exported(app, "Firings as CSV"))).toContain("'=1+1");
  await expect(page.getByRole("application", { name: "Gantt chart" })).toBeInViewport();
});

test("the graph and the curve export as figures, and the curve as data", async ({ app, page }) => {
  await app.show("Storage");
  await expect(page.getByTestId("proved")).toBeVisible();
  expect(String((await exported(app, "Graph as PNG")).subarray(1, 4))).toBe("PNG");
  const svg = String(await exported(app, "Throughput against Storage (tokens) as SVG"));
  expect([svg.includes("Unbounded: period 4"), svg.includes("Drag a target")]).toEqual([true, false]);
  expect(String(await exported(app, "Points of the curve as CSV"))).toContain("9,5,5,1,yes,6,3");
});

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { exampleNamed } from "../src/examples/examples";
import { expect, sharedPageTest, test } from "./app";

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
  expect(svg).toMatch(/fill="#9d1fae"[^>]*>fft_1 &#38; &#60;x&#62;<\/text>/);
  expect(String(await exported(app, "Gantt chart as PDF"))).toMatch(/Arimo-Bold.*\/FontFile2/);
  expect(String(await exported(app, "Firings as CSV"))).toContain("'=1+1");
  await expect(page.getByRole("application", { name: "Gantt chart" })).toBeInViewport();
});

sharedPageTest("the graph and the curve export as figures, and the curve as data", async ({ app, page }) => {
  await app.show("Storage");
  await expect(page.getByTestId("marker").filter({ hasText: "This graph" })).toBeVisible();
  const svg = String(await exported(app, "Curve with its comparisons as SVG"));
  expect(["Unbounded: period 4", "This graph", "Drag a target"].map((text) => svg.includes(text))).toEqual([
    true,
    true,
    false,
  ]);
  expect(String(await exported(app, "Points of the curve as CSV"))).toContain("9,5,5,1,yes,6,3");
});

sharedPageTest("the page and the command write the same SVG of the trade-off curve", async ({ app, page }, info) => {
  const { model } = exampleNamed("chain");
  const file = info.outputPath("curve.svg");
  execFileSync(process.execPath, ["dist/cli/flowfront.js", "pareto", "-", "--svg", file], {
    input: JSON.stringify(model),
  });
  await app.openModel(model);
  await app.show("Storage");
  await expect(page.getByRole("tabpanel")).toContainText("4 points, all proved");
  expect(String(await exported(app, "Storage against throughput as SVG"))).toBe(readFileSync(file, "utf8"));
});

sharedPageTest(
  "a figure is previewed for a column in monochrome, and saved so in each format",
  async ({ app, page }) => {
    await page.getByRole("banner").getByRole("button", { name: "Export" }).click();
    await page.getByRole("menuitem", { name: "Graph: preview" }).click();
    await app.button("Column").click();
    await page.getByLabel("Monochrome").check();
    await expect(page.getByRole("dialog")).toContainText(/Graph: 85 × \d+ mm, smallest text/);
    await expect(page.getByRole("img", { name: "Graph", exact: true })).not.toHaveAttribute("src", /5b9bf0/);
    const saved = async (format) => {
      const [download] = await Promise.all([page.waitForEvent("download"), app.button(`Save ${format}`).click()]);
      return readFileSync(await download.path(), "latin1");
    };
    expect(await saved("PDF")).toContain("/MediaBox [0 0 240.94 ");
    expect(await saved("TikZ")).toMatch(/rectangle \(240.94,/);
    expect((await saved("PNG")).slice(1, 4)).toBe("PNG");
  },
);

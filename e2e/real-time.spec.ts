import { expect, sharedPageTest as test } from "./app";

test("a late graph says what it misses, and one click sizes its buffers for the pace", async ({ app, page }) => {
  await app.openModel({
    format: 2,
    autoConcurrency: false,
    units: { time: "us", size: "byte" },
    actors: [
      { id: "adc", time: 0, pace: "16 kHz" },
      { id: "fir", time: "0.5 ms" },
      { id: "dac", time: 0, pace: "8 kHz" },
    ],
    channels: [
      { from: "adc", to: "fir", consume: 16, capacity: 16, tokenSize: 2 },
      { from: "fir", to: "dac", produce: 8, tokenSize: 2 },
    ],
  });
  await expect(page.getByTestId("pace-verdict")).toHaveText("Misses 8 kHz");
  await expect(page.getByTestId("verdict-detail")).toContainText("Limited by the room on adc→fir");
  await app.button("Size buffers").click();
  await expect(page.getByTestId("pace-verdict")).toHaveText("Keeps 8 kHz");
  await expect(page.getByTestId("verdict-detail")).toContainText("1.44 ms from adc to dac");
  // Two bytes a sample, with room for what arrives and what leaves while the filter works.
  await expect(page.getByTestId("buffers")).toHaveText("now 68 bytes");
  await page.keyboard.press("Control+z");
  await expect(page.getByTestId("pace-verdict")).toHaveText("Misses 8 kHz");
});

test("the summary explains a period of 0, and shows an applied design beside the graph's own period", async ({
  app,
  page,
}) => {
  await app.openModel({
    actors: [
      { id: "a", time: 2 },
      { id: "b", time: 3 },
    ],
    channels: [{ from: "a", to: "b" }],
    mapping: [["a", "b"]],
  });
  await expect(app.period).toHaveText("0");
  await app.button("Run one firing of each at a time").click();
  await expect(app.period).toHaveText("3");
  await expect(page.getByTestId("applied")).toHaveText("Mapped on 1 processorperiod 5");
});

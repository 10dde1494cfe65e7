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

test("the summary tells of a design that tight buffers make late, and Mapping offers to lift them", async ({
  app,
  page,
}) => {
  await app.openModel({
    format: 2,
    autoConcurrency: false,
    actors: [
      { id: "adc", time: 1, pace: 6 },
      { id: "fir", time: 5 },
      { id: "dac", time: 5 },
    ],
    channels: [
      { from: "adc", to: "fir", capacity: 1 },
      { from: "fir", to: "dac", capacity: 1 },
    ],
  });
  await app.show("Processors", "Mapping");
  await app.button("Whole actors").click();
  await app.type("Cores", "2", page.getByRole("tabpanel"));
  await expect(page.getByTestId("progress")).toContainText("Period 10 on 2 cores");
  await app.button("Apply").click();
  await expect(page.getByTestId("missed")).toHaveText("This design misses the paces, which need 6, by 67%.");
  await app.button("Try without the capacities").click();
  await expect(page.getByTestId("progress")).toContainText("Period 6 on 2 cores");
  await app.button("Apply").click();
  await expect(page.getByTestId("applied")).toHaveText("On 2 coresperiod 6");
  await expect(page.getByTestId("missed")).toHaveCount(0);
  await expect(page.getByTestId("buffers")).toHaveText("now sized only on cores");
});

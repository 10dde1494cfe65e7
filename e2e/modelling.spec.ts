import { expect, sharedPageTest as test } from "./app";

test("fields take formulas and units, and offer what is missing", async ({ app, page }) => {
  const { inspector } = app;
  const field = (label: string) => inspector.getByLabel(label, { exact: true });
  await app.click("a");
  await app.type("Time", "2*512");
  await expect(field("Time")).toHaveAccessibleDescription("= 1024");

  await app.type("Time", "2 *");
  await expect(inspector.getByRole("alert")).toContainText("ends where a number or a name should be");
  await page.keyboard.press("Escape");
  await expect(field("Time")).toHaveValue("2*512");

  // Each offer leads to the next, and all are one step to undo.
  await app.type("Time", "N / 10 ms");
  await app.type("N =", "30");
  await inspector.getByRole("button", { name: "Count all times in ms" }).click();
  await expect(field("Time")).toHaveAccessibleDescription("= 3 ms");
  await expect(page.getByLabel("Value of N")).toHaveValue("30");
  await app.button("Pace").click();
  await app.type("Pace", "100 Hz");
  await expect(field("Pace")).toHaveAccessibleDescription("= 10 ms");

  await app.type("Name of N", "frame", page.getByRole("region", { name: "Parameters" }));
  await page.reload();
  await app.click("a");
  await expect(field("Time")).toHaveValue("frame / 10 ms");

  await page.keyboard.press("Control+a");
  await expect(field("Time")).toHaveAttribute("placeholder", "mixed");
  await app.type("Time", "2x3");
  await app.show("Table");
  await expect(page.getByLabel("Time of b")).toHaveValue("3,3");
});

test("a slider reruns the analyses while it is dragged, and is one step to undo", async ({ app, page }) => {
  await app.openModel({
    autoConcurrency: false,
    parameters: { N: 2 },
    ranges: { N: { min: 2, max: 10 } },
    actors: [{ id: "a", time: "3 * N" }, { id: "b" }],
    channels: [{ from: "a", to: "b", tokenSize: "N / 2" }],
  });
  await expect(app.period).toHaveText("6");
  const slider = page.getByRole("slider", { name: "N", exact: true });
  const box = await slider.boundingBox();
  const moveTo = (share: number) =>
    page.mouse.move(box.x + 8 + share * (box.width - 16), box.y + box.height / 2, { steps: 4 });
  await moveTo(0);
  await page.mouse.down();
  await moveTo(0.5);
  await expect(app.period).toHaveText("18");
  await moveTo(0.625);
  await expect(page.getByRole("alert")).toContainText(/Not 7\..*must be a whole number/);
  await moveTo(1);
  await page.mouse.up();
  await expect(app.period).toHaveText("30");
  await page.keyboard.press("Control+z");
  await expect(app.period).toHaveText("6");
  await expect(slider).toHaveValue("2");
});

test("a schedule of fractional times counts steps, and leaves the times as they are", async ({ app, page }) => {
  await app.openModel({
    units: { time: "us" },
    actors: [
      { id: "a", time: 1 },
      { id: "b", time: 1, pace: "brisk" },
    ],
    channels: [
      { from: "a", to: "b" },
      { from: "b", to: "a", tokens: 1 },
    ],
  });
  await app.click("a");
  await app.type("Time", "500 ns");
  await expect(page.getByText("own fields have new names")).toBeVisible();
  await app.show("Processors", "Schedule");
  await expect(page.getByText("Times here count steps of 500 ns")).toBeVisible();
  await app.type("Period", "b: 500 kHz", page.getByRole("tabpanel"));
  await expect(page.getByLabel("Period", { exact: true })).toHaveValue("4");
  await app.type("Processors", "4 / 2", page.getByRole("tabpanel"));
  await expect(page.getByRole("textbox", { name: "Processors" })).toHaveValue("2");
  await app.button("Apply").click();
  await app.show("Processors", "Verify");
  await expect(page.getByRole("tabpanel")).toContainText("respects every channel, at period 4");
  await app.show("Table");
  await expect(page.getByLabel("Time of a")).toHaveValue("500 ns");
});

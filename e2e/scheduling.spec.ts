import { expect, sharedPageTest as test } from "./app";

const CHAIN = {
  actors: [
    { id: "read", time: 1 },
    { id: "work", time: 2 },
    { id: "write", time: 1 },
  ],
  channels: [
    { from: "read", to: "work" },
    { from: "work", to: "write" },
    { from: "write", to: "read", tokens: 1 },
  ],
};

const chartOf = (page) => page.getByRole("application", { name: /Processors by time/ });

async function centreOf(page, label) {
  const { x, y, width, height } = await chartOf(page).getByText(label, { exact: true }).boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

test("a drag breaks a schedule, the page says why, and another drag mends it", async ({ app, page }) => {
  await app.openModel(CHAIN);
  await app.show("Processors", "Schedule");
  const verdict = page.getByTestId("verdict");
  await expect(verdict).toHaveText("Proved: no fewer processors will do.");
  const step = (await centreOf(page, "4")).x - (await centreOf(page, "3")).x;
  const home = await centreOf(page, "write");
  const away = { ...home, x: home.x - step };

  await app.drag(home, away);
  await expect(page.getByRole("list", { name: "Violations" }).getByRole("listitem")).toHaveText([
    "write (iteration 0) starts at 2, but its input from work is not ready until 3.",
    "work (iteration 0) and write (iteration 0) both need processor 0 at time 2.",
  ]);
  await expect.poll(() => app.names("edge.lit")).toEqual(["work->write"]);
  await app.drag(away, home);
  await expect(verdict).toHaveText("Valid.");

  await page.keyboard.press("ControlOrMeta+z");
  await expect(verdict).toHaveText("2 violations.");
  await app.show("Processors", "Verify");
  await expect(verdict).toHaveText("2 violations");
});

test("a schedule is built by hand from an empty chart", async ({ app, page }) => {
  await app.openModel(CHAIN);
  await app.show("Processors", "Schedule");
  await app.button("Start empty").click();
  const verdict = page.getByTestId("verdict");
  await expect(verdict).toHaveText("3 slots to place.");
  await app.drag(await centreOf(page, "work"), {
    x: (await centreOf(page, "1")).x + 30,
    y: (await centreOf(page, "new")).y,
  });
  await expect(verdict).toHaveText("2 slots to place.");
  for (const key of ["Enter", "ArrowDown"]) await page.keyboard.press(key);
  await expect(verdict).toHaveText("1 slot to place.");
  for (const key of ["Enter", "ArrowDown", "ArrowDown", "ArrowRight", "ArrowRight", "ArrowRight"])
    await page.keyboard.press(key);
  await expect(verdict).toHaveText("Valid.");
  await expect(page.getByTestId("design")).toHaveText("2 processors, period 4");
});

test("the goal, the methods and the trade-off give the elliptic filter's designs", async ({ app, page }) => {
  await app.openExample("Fifth-order elliptic filter");
  const [design, panel] = [page.getByTestId("design"), page.getByRole("tabpanel")];
  await expect(design).toHaveText("4 processors, period 16");
  await app.type("Period", "15", panel);
  await expect(panel).toContainText("The cycles allow no period below 16.");
  await app.button("Find the shortest period").click();
  await app.button("Compare").click();
  await expect(page.getByRole("region", { name: "Cutoff time" })).toContainText("4 processors, period 16");
  await app.button("Steps").click();
  await expect(panel).toContainText("has no slack");
  await app.button("Trade-off").click();
  await expect(panel).toContainText("4 designs, all proved.");
  await page.getByRole("application", { name: /Period against Processors/ }).press("ArrowLeft");
  await app.button("Open chart").click();
  await expect(design).toHaveText("3 processors, period 17");
});

test("the comparison does not credit a heuristic with the schedule that stands in for it", async ({ app, page }) => {
  await app.openModel(CHAIN);
  await app.show("Processors", "Schedule");
  await app.button("Compare").click();
  const cutoff = page.getByRole("region", { name: "Cutoff time" });
  await expect(cutoff).toContainText("Found by the cutoff method.");
  await app.type("Processors", "1", page.getByRole("tabpanel"));
  await expect(cutoff).toContainText("No chart of its own");
  await expect(cutoff).toContainText("Found by running all actors in sequence.");
});

test("a retiming that the verifier finds is applied", async ({ app, page }) => {
  await app.openExample("Chart that needs retiming");
  const verdict = page.getByTestId("verdict");
  await expect(verdict).toHaveText("1 violation");
  await page.getByLabel("Allow a retiming").check();
  await app.button("Petri net").click();
  await expect(page.getByRole("region", { name: "Verdict" })).toContainText("markings visited");
  await expect(page.getByRole("region", { name: "Verdict" })).toContainText("Decided by model checking");
  await expect(page.getByLabel("Properties").getByRole("definition")).toHaveText(["holds", "holds", "holds"]);
  await expect(verdict).toHaveText("Valid after a retiming");
  await app.button("Apply").click();
  await expect(verdict).toHaveText("Valid");
});

test("a graph is retimed and unfolded, and a wrong token shows the guilty walk", async ({ app, page }) => {
  await app.openModel(CHAIN);
  await app.click("read");
  await app.inspector.getByRole("button", { name: /Retime forward/ }).click();
  await app.button("Retime, unfold or expand").click();
  await app.button("Unfold").click();
  await expect(app.period).toHaveText("8");
  await app.show("Processors", "Verify");
  const verdict = page.getByRole("region", { name: "Verdict" });
  await expect(verdict).toContainText("2 iterations at a time");
  await app.click("work_0->write_0");
  await app.type("Tokens", "1");
  await expect(verdict).toContainText("2 iterations out of step");
  await expect.poll(() => app.names("edge.lit")).toHaveLength(6);
});

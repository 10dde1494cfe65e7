import AxeBuilder from "@axe-core/playwright";
import { expect, sharedPageTest, test } from "./app";

async function openLesson(app, title) {
  await app.button("Learn").click();
  await app.page.getByRole("dialog").getByRole("button", { name: title }).click();
  const lesson = app.page.getByRole("region", { name: "Lesson", exact: true });
  await expect(lesson).toContainText(title);
  return lesson;
}

async function centreOf(chart, label, further = 0) {
  const { x, y, width, height } = await chart.locator("svg").getByText(label, { exact: true }).first().boundingBox();
  return { x: x + width / 2 + further, y: y + height / 2 };
}

async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  const serious = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
  expect(serious.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
}

sharedPageTest(
  "a lesson is finished by keyboard, gives nothing away, and leaves the user's work alone",
  async ({ app, page }) => {
    await app.click("c");
    await app.type("Time", "9");
    await expect(app.period).toHaveText("14");
    const lesson = await openLesson(app, "The repetition vector");
    const answer = async (...counts) => {
      await lesson.getByLabel("Firings: a").focus();
      for (const [place, count] of counts.entries()) {
        await page.keyboard.press("ControlOrMeta+a");
        await page.keyboard.type(String(count));
        await page.keyboard.press(place === counts.length - 1 ? "Enter" : "Tab");
      }
    };

    await expect(app.period).toHaveText("?");
    await expect(page.getByRole("tab", { name: /Storage|Theory|Code|Processors/ })).toHaveCount(0);
    await expect(page.getByRole("tabpanel")).toContainText("Can fire");
    await expect(page.getByRole("tabpanel")).not.toContainText("per iteration");
    expect(await app.names(".firings")).toEqual([]);
    await app.show("Table");
    await expect(page.getByRole("region", { name: "Actors" })).not.toContainText("3", { useInnerText: true });
    await app.button("Export").click();
    await expect(page.getByRole("menuitem", { name: /critical cycles as SVG/, includeHidden: true })).toBeHidden();
    await page.keyboard.press("Escape");

    await answer(2, 2, 1);
    await expect(page.getByTestId("verdict")).toContainText("Not yet. a→b does not balance");
    await answer(3, 2, 1);
    await expect(page.getByTestId("verdict")).toContainText("Right.");
    await expect.poll(() => app.names(".firings")).toEqual(["×1", "×2", "×3"]);
    await app.button("Next exercise").press("Enter");
    await expect(lesson).toContainText("Exercise 2 of 2");
    await expect(page.getByRole("tab", { name: "Storage" })).toHaveCount(0);
    await answer(4, 6, 1, 3);
    await expect(lesson).toContainText("Lesson complete");

    await page.reload();
    await expect(lesson.getByLabel("Firings: b")).toHaveValue("6");
    await app.button("Leave the lesson").click();
    await expect(app.period).toHaveText("14");
    await app.button("Learn").click();
    await expect(page.getByRole("button", { name: "The repetition vector" })).toContainText("Complete");
  },
);

sharedPageTest(
  "an exercise refuses the edits that it does not allow, and keeps those that it does",
  async ({ app, page }) => {
    const lesson = await openLesson(app, "The Pareto front");
    await app.click("b");
    await app.type("Time", "1");
    await expect(app.inspector).toContainText("Only capacities may be changed");
    await app.inspector.getByRole("button", { name: "Delete" }).click();
    await expect(page.getByRole("alert").filter({ hasText: "That change was not made" })).toBeVisible();
    await expect(app.button("Undo")).toBeDisabled();
    expect(await app.names(".actor")).toEqual(["a", "b", "c"]);

    await app.type("Capacity: a→b", "6", lesson);
    await expect(app.period).toHaveText("6");
    await app.button("Leave the lesson").click();
    await openLesson(app, "The Pareto front");
    await expect(app.period).toHaveText("6");
    await app.button("Start over").click();
    await expect(app.period).toHaveText("7");
  },
);

test("a schedule is dragged and judged, and axe finds nothing serious on the way", async ({ app, page }) => {
  test.slow();
  await app.button("Dark theme").click();
  await app.button("Learn").click();
  await expect(page.getByRole("dialog")).toContainText("complete");
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  const lesson = await openLesson(app, "Processor-time schedules");
  const chart = lesson.locator(".answer-chart");
  await chart.scrollIntoViewIfNeeded();
  await app.drag(await centreOf(chart, "a"), await centreOf(chart, "P0", 40));
  await expect(lesson.getByLabel("Processor: a")).toHaveValue("0");
  await expect(lesson.getByLabel("Start: a")).toHaveValue("0");
  for (const [actor, processor, start] of ["b01", "c04", "d16"]) {
    await lesson.getByLabel(`Processor: ${actor}`).selectOption(processor);
    await lesson.getByLabel(`Start: ${actor}`).fill(start);
  }
  await app.button("Check").click();
  await expect(page.getByTestId("verdict")).toContainText("both need processor 0");
  await expectAccessible(page);
  await chart.getByLabel("Processors by time").focus();
  for (const key of ["Enter", "Enter", "ArrowDown"]) await page.keyboard.press(key);
  await app.button("Check").click();
  await expect(page.getByTestId("verdict")).toContainText("Right.");
  await expect(page.getByTestId("worked")).toContainText("8 − 2 × 4 = 0");

  // The first visit began with a lesson, so it needs no introduction afterwards.
  await app.button("New").click();
  await expect(page).toHaveTitle(/Untitled/);
  await expect(page.getByLabel("Introduction")).toBeHidden();
});

sharedPageTest(
  "a mapping is dragged, hints grow into the solution, and a term explains itself",
  async ({ app, page }) => {
    const lesson = await openLesson(app, "Mapping to processors");
    await lesson.getByRole("button", { name: "deadlock", exact: true }).hover();
    await expect(page.getByRole("dialog", { name: "deadlock" })).toContainText("all wait for each other");

    await lesson.getByLabel("Processor 0").fill("a b c");
    await lesson.getByLabel("Processor 1").fill("d");
    for (const hints of [0, 1, 2]) {
      await expect(page.getByTestId("worked")).toHaveCount(0);
      await app.button("Check").click();
      await expect(page.getByTestId("verdict")).toContainText("it can be shorter");
      await expect(page.getByTestId("hint")).toHaveCount(hints);
    }
    await lesson.getByText("Show the worked solution").click();
    await expect(page.getByTestId("worked")).toContainText("a load of 3 + 5 = 8");

    const chart = lesson.locator(".answer-chart");
    await chart.scrollIntoViewIfNeeded();
    await app.drag(await centreOf(chart, "c"), await centreOf(chart, "P1", 30));
    await expect(chart.locator("svg").getByText(/^(new|load|bound)/)).toHaveCount(0);
    await expect(lesson.getByLabel("Processor 1")).toHaveValue("c d");
    await app.button("Check").click();
    await expect(page.getByTestId("verdict")).toContainText("Right.");
  },
);

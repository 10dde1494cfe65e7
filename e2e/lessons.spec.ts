import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./app";

async function openLesson(app, title) {
  await app.button("Learn").click();
  await app.page.getByRole("dialog").getByRole("button", { name: title }).click();
  const lesson = app.page.getByRole("region", { name: "Lesson", exact: true });
  await expect(lesson).toContainText(title);
  return lesson;
}

async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  const serious = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
  expect(serious.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
}

test("a lesson is finished by keyboard, gives nothing away, and leaves the user's work alone", async ({
  app,
  page,
}) => {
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
});

test("an exercise refuses the edits that it does not allow, and keeps those that it does", async ({ app, page }) => {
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
});

test("a schedule is charted as it is typed and judged, and axe finds nothing serious on the way", async ({
  app,
  page,
}) => {
  test.slow();
  await app.button("Dark theme").click();
  await app.button("Learn").click();
  await expect(page.getByRole("dialog")).toContainText("complete");
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  const lesson = await openLesson(app, "Processor-time schedules");
  for (const [actor, processor, start] of ["a00", "b01", "c04", "d16"]) {
    await lesson.getByLabel(`Processor: ${actor}`).selectOption(processor);
    await lesson.getByLabel(`Start: ${actor}`).fill(start);
  }
  await expect(lesson.locator(".clash")).toHaveText(["a+c", "b+c"]);
  await app.button("Check").click();
  await expect(page.getByTestId("verdict")).toContainText("both need processor 0");
  await expectAccessible(page);
  await lesson.getByLabel("Processor: c").selectOption("1");
  await app.button("Check").click();
  await expect(page.getByTestId("verdict")).toContainText("Right.");
});

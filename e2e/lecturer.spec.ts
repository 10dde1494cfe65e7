import { encodeLink } from "../src/core/formats/link/link";
import { EXAMPLES } from "../src/examples/examples";
import { App, expect, sharedPageTest, test } from "./app";

const { model } = EXAMPLES[0];

async function teach(app, item) {
  await app.button("Teach").click();
  await app.page.getByRole("menuitem", { name: item }).click();
  return app.page.getByRole("dialog");
}

sharedPageTest(
  "an exercise is made, and solved from its link in a second browser context",
  async ({ app, page, browser }) => {
    const maker = await teach(app, "Make an exercise");
    await maker.getByLabel("Goal").selectOption("Reach a period");
    await maker.getByRole("textbox", { name: "Period" }).fill("5");
    await maker.getByLabel("Most storage").fill("8");
    await expect(page.getByTestId("review")).toHaveText("Not fit to hand out: Period 5 needs 9 tokens of storage.");
    await maker.getByLabel("Most storage").fill("9");
    await maker.getByLabel("Your own words").fill("Week 3 & <b>more</b>");
    await maker.getByText("What the student may change and see").click();
    await maker.getByRole("checkbox", { name: "Period" }).check();
    await expect(page.getByTestId("review")).toContainText("6 on a→b and 3 on b→c");
    const link = await maker.getByRole("textbox", { name: "Exercise link" }).inputValue();

    const context = await browser.newContext();
    const student = new App(await context.newPage());
    await student.page.goto(link);
    const exercise = student.page.getByRole("region", { name: "Exercise" });
    await expect(exercise).toContainText("Week 3 & <b>more</b>");
    await expect(exercise).toContainText("Reach period 5 with at most 9 tokens of storage.");
    await student.type("Capacity: a→b", "7", exercise);
    await student.type("Capacity: b→c", "3", exercise);
    await student.button("Check").click();
    await expect(exercise).toContainText("Not yet. It is fast enough, but the capacities add up to 10.");

    await student.page.reload();
    await expect(exercise.getByLabel("Capacity: a→b")).toHaveValue("7");
    await expect(student.period).toHaveText("?");
    await expect(student.page.getByRole("tab", { name: "Storage" })).toHaveCount(0);
    await student.type("Capacity: a→b", "6", exercise);
    await student.button("Check").click();
    await expect(exercise).toContainText("Right.");
    await expect(student.period).toHaveText("5");
    await context.close();
  },
);

sharedPageTest("an exercise that cannot be read says why, and its graph is not lost", async ({ app, page }) => {
  await page.goto(`/#${encodeLink({ model, exercise: { version: 9 } })}`);
  await expect(page.getByRole("alert")).toContainText("This exercise has version 9");
  await app.button("Open the graph without it").click();
  await expect(page.getByRole("region", { name: "Exercise" })).toHaveCount(0);
  await expect(app.period).toHaveText("7");
});

test("presenting enlarges the type, and the chart still follows the pointer", async ({ app, page }) => {
  const height = async () => (await app.period.boundingBox())?.height ?? 0;
  const usual = await height();
  await page.keyboard.press("p");
  await expect(app.button("Examples")).toBeHidden();
  await expect.poll(height).toBeGreaterThan(1.25 * usual);
  const label = await page
    .getByRole("application", { name: "Gantt chart" })
    .getByText("c", { exact: true })
    .boundingBox();
  await page.mouse.move(600, (label?.y ?? 0) + 8);
  await expect.poll(() => app.names(".actor.hovered")).toEqual(["c"]);
  await page.keyboard.press("Escape");
  await expect(app.button("Examples")).toBeVisible();
});

test("an embedded graph plays without the header, and leads to the whole page", async ({ app, page }) => {
  await page.goto(`/#${encodeLink({ model, view: "game", embed: true })}`);
  await app.button("Fire one").click();
  await expect(page.getByTestId("tokens")).toHaveText("Tokens: 2 on a→b");
  await expect(app.button("Examples")).toHaveCount(0);
  await page.goto((await page.getByRole("link", { name: "Open in Flowfront" }).getAttribute("href")) ?? "");
  await expect(app.button("Examples")).toBeVisible();
});

sharedPageTest("a seed gives the same live graph every time", async ({ app, page }) => {
  const generate = async (seed) => {
    const form = await teach(app, "Random graph");
    await form.getByLabel("Actors").fill("6");
    await app.type("Seed", seed, form);
    await expect(page).toHaveTitle(new RegExp(`random-${seed} `));
    await expect(app.period).toHaveText(/^\d/);
    await expect.poll(() => app.names(".actor")).toHaveLength(6);
    return [await app.period.textContent(), await app.names("edge"), await app.names(".time")];
  };
  const first = await generate("7");
  expect(await generate("8")).not.toEqual(first);
  expect(await generate("7")).toEqual(first);
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 780 } });

  test("a first visit leads to the lessons, and a shared link shows the whole graph and its period", async ({
    app,
    page,
  }) => {
    await expect(app.period).toBeInViewport({ ratio: 1 });
    await expect(app.button("Learn")).not.toHaveCSS("font-size", "0px");
    await app.button("Parameters and units").tap();
    await expect(page.getByText("Name a number once")).toBeInViewport();
    await page.getByLabel("Introduction").getByRole("button", { name: "Learn it" }).tap();
    await page
      .getByRole("dialog")
      .getByRole("button", { name: /running C/ })
      .scrollIntoViewIfNeeded();
    await expect(app.button("Close")).toBeInViewport({ ratio: 1 });
    await page.getByRole("dialog").getByRole("button", { name: "Time and the period" }).tap();
    await expect(page).toHaveTitle(/Lesson/);
    // With one view to a tab, the tabs and "How this works" share a row.
    await expect.poll(async () => (await page.locator(".dock-bar").boundingBox()).height).toBeLessThan(50);

    await page.goto(`/#${encodeLink({ model: { ...model, name: "Shared" }, view: "gantt" })}`);
    await expect(page).toHaveTitle(/Shared/);
    await expect(app.period).toBeInViewport({ ratio: 1 });
    for (const name of "abc") {
      const { x, width } = await app.find(name);
      expect([x - width / 2 > 0, x + width / 2 < 390, width > 36]).toEqual([true, true, true]);
    }
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    const chart = page.getByRole("application", { name: "Gantt chart" });
    await chart.scrollIntoViewIfNeeded();
    await expect(chart).toContainText("repeats every 7");

    await page.goto(`/#${encodeLink({ model, view: "table" })}`);
    await page.getByRole("tablist").scrollIntoViewIfNeeded();
    await expect(page.getByRole("tab", { name: "Table" })).toBeInViewport({ ratio: 0.9 });
  });
});

import { readFileSync } from "node:fs";
import { App, expect, test } from "./app";

async function teach(app, item) {
  await app.button("Teach").click();
  await app.page.getByRole("menuitem", { name: item }).click();
  return app.page.getByRole("dialog");
}

async function downloaded(page, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  return readFileSync(await download.path(), "utf8");
}

test("an assignment is made, answered by three students and marked", async ({ app, page, browser }) => {
  test.slow();
  const editor = await teach(app, "Assignments");
  await app.button("New assignment").click();
  await editor.getByRole("textbox", { name: "Title" }).fill("Week 3");
  await editor.getByLabel("Students can check").uncheck();
  await app.button("Add a question").click();
  await editor.getByLabel("Goal").selectOption("Find the repetition vector");
  await editor.getByLabel("Give each student").selectOption("Rate out of b→c");
  await app.type("Range of consume_b_c", "2..40", editor);
  await editor.getByLabel("Your own words").fill("c reads **{{consume_b_c}}** <img src=x> [no](javascript:0) $q_c$");
  await app.button("Add a question").click();
  await editor.getByLabel("Goal").selectOption("Play one iteration");
  await app.button("Add a question").click();
  await editor.getByLabel("Goal").selectOption("Reach a period");
  await editor.getByRole("textbox", { name: "Period" }).fill("5");
  await editor.getByLabel("Most storage").fill("8");
  await expect(editor).toContainText("no link until question 3 is fit");
  await editor.getByLabel("Most storage").fill("9");
  await editor.getByText("What the student may change and see").click();
  await editor.getByLabel("Times", { exact: true }).check();
  await editor.getByLabel("Most time cut").fill("1");
  await app.type("Points", "2", editor);
  await app.button("Add a question").click();
  await expect(editor.getByTestId("giveaway")).toHaveText([
    /Question 2 shows students the answer to question 4 \(the period\)/,
    /Question 3 shows/,
  ]);
  await app.button("Hide it there").first().click();
  await expect(editor.getByTestId("giveaway")).toHaveText([/Question 3 shows/]);
  page.once("dialog", (question) => question.accept());
  await app.button("Remove the question").click();
  await expect(editor.getByTestId("giveaway")).toHaveCount(0);
  const link = await editor.getByRole("textbox", { name: "Assignment link" }).inputValue();
  await expect(editor).toContainText("the link opens only there");

  await page.evaluate(() => (window.print = () => void (document.title = "printed")));
  await app.button("Print the solutions").click();
  await expect(page).toHaveTitle("printed");
  await expect(page.locator(".printed")).toContainText(/Week 3: solutions.*Answer: a: 3; b: 2; c: 1/);
  await expect(page.locator(".printed")).toContainText("You may take 1 off the actors' times");
  await app.button("Print the sheet").click();
  await expect(page.locator(".printed .blank-form thead")).toHaveText("Firings");

  const context = await browser.newContext();
  const student = new App(await context.newPage());
  const panel = student.page.getByRole("region", { name: "Assignment" });
  const rates = new Set();
  const start = async (name, button) => {
    await student.page.goto(link);
    await panel.getByLabel("Your full name").fill(name);
    await student.button(button).click();
  };
  const next = async (number) => {
    await student.button("Next question").click();
    await expect(panel).toContainText(`Question ${number} of 3`);
  };
  const answer = async (name, { isCountRight = true, capacity = "6" }) => {
    await start(name, "Start");
    const rate = Number(await panel.locator(".markdown strong").textContent());
    rates.add(rate);
    // b fires an even number of times, and a multiple of c's rate.
    const b = rate % 2 === 0 ? rate : 2 * rate;
    const counts = [1.5 * b, b, isCountRight ? b / rate : 99];
    for (const [row, count] of counts.entries()) await panel.getByRole("textbox").nth(row).fill(String(count));
    await next(2);
    for (const actor of "aababc") await student.click(actor);
    await expect(panel.getByTestId("played")).toHaveText("Fired: a, a, b, a, b, c");
    await next(3);
    await student.type("Capacity: a→b", capacity, panel);
    await student.type("Capacity: b→c", "3", panel);
  };
  const handIn = async () => {
    await student.button("Hand in").click();
    return downloaded(student.page, student.button("Download the file"));
  };

  await answer("Student 1", {});
  await student.page.goto("about:blank");
  await start("Student 1", "Continue");
  await expect(panel.getByRole("textbox").first()).not.toHaveValue("");
  await expect(panel).toContainText("<img src=x> [no](javascript:0)");
  await expect(panel.locator(".katex")).toHaveCount(1);
  await expect(student.button("Check")).toHaveCount(0);
  const right = await handIn();
  await answer("Student 2", { isCountRight: false });
  await student.button("Hand in").click();
  const wrongLink = await student.page.getByRole("textbox", { name: "Hand-in link" }).inputValue();
  await answer("Student 3", { capacity: "7" });
  const edited = (await handIn()).replace('"storage": 9', '"storage": 10');
  await context.close();
  expect(rates.size).toBeGreaterThan(1);

  await page.reload();
  const marking = await teach(app, "Mark hand-ins");
  const files = { "1.json": right, "3.json": edited, "cut.json": right.slice(0, 200) };
  await marking
    .locator("input[multiple]")
    .setInputFiles(
      Object.entries(files).map(([name, text]) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) })),
    );
  await marking.getByLabel("Hand-in links").fill(wrongLink);
  await app.button("Add the links").click();
  await expect(page.getByTestId("marked")).toContainText("4 hand-ins, 2 with a note");
  expect((await downloaded(page, app.button("Download CSV"))).trim().split("\n")).toEqual([
    "student,score,outOf,q1,q2,q3,file,notes",
    ",,4,,,,cut.json,The file is damaged or cut short: it is not valid JSON.",
    "Student 1,4,4,1,1,2,1.json,",
    "Student 2,3,4,0,1,2,pasted text,",
    'Student 3,2,4,1,1,0,3.json,"Question 3 names other numbers or limits than yours, and was marked by yours."',
  ]);
  await expect(marking.getByRole("region", { name: "Common wrong answers" })).toContainText("c: 99");
  await app.button("Student 2, question 1: wrong").click();
  await expect(page.getByRole("region", { name: "Assignment" }).getByRole("textbox").nth(2)).toHaveValue("99");
  await page.getByText("Show the worked solution").click();
  await expect(page.getByTestId("worked")).toContainText("Let a fire once");
  await expect(app.period).toHaveText(/^\d|Deadlock/);
  await app.button("Back to the marks").click();
  await expect(page.getByRole("table", { name: "Marks" })).toContainText("Student 3");
});

test("a typed answer is in the shared link, and on a phone the graph stays in sight", async ({
  app,
  page,
  browser,
}) => {
  const maker = await teach(app, "Make an exercise");
  await expect(maker).toContainText("the link opens only there");
  await app.button("Try it as a student").click();
  await page.getByRole("region", { name: "Exercise" }).getByRole("textbox").fill("7");
  await app.button("Share").click();
  const link = await page.getByRole("textbox", { name: "Link", exact: true }).inputValue();

  const context = await browser.newContext({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 780 } });
  const phone = await context.newPage();
  await phone.goto(link);
  await expect(phone.getByRole("region", { name: "Exercise" }).getByRole("textbox")).toHaveValue("7");
  await phone.locator("main").evaluate((main) => main.scrollTo(0, main.scrollHeight));
  await expect(phone.getByTestId("graph")).toBeInViewport({ ratio: 0.95 });
  await context.close();
});

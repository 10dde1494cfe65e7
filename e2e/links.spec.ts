import AxeBuilder from "@axe-core/playwright";
import { App, expect, test } from "./app";

async function share(app, label = "Link") {
  await app.button("Share").click();
  const text = await app.page.getByRole("textbox", { name: label, exact: true }).inputValue();
  await app.page.keyboard.press("Escape");
  return text;
}

async function setTime(app, time, period) {
  await app.click("c");
  await app.type("Time", time);
  await expect(app.period).toHaveText(period);
}

test("a link opens the graph and the view elsewhere, and a reload keeps the reader's edit", async ({
  app,
  browser,
}) => {
  await setTime(app, "9", "14");
  await app.show("Storage");
  const link = await share(app);

  const reader = new App(await browser.newPage());
  await reader.page.goto(link);
  await expect(reader.period).toHaveText("14");
  await expect(reader.page.getByRole("tab", { name: "Storage" })).toHaveAttribute("aria-selected", "true");
  await setTime(reader, "10", "15");
  await reader.page.reload();
  await expect(reader.period).toHaveText("15");
  await expect(reader.page.getByRole("tab", { name: "Storage" })).toHaveAttribute("aria-selected", "true");
  await reader.page.close();
});

test("a link pasted into an open page leaves its work, and one cut short says so", async ({ app, page }) => {
  const link = await share(app);
  await app.type("Name of the graph", "Mine", page);
  await setTime(app, "9", "14");

  await page.goto(link.slice(0, -20));
  await expect(page.getByRole("alert")).toContainText("cut short: 20 characters are missing");
  await expect(app.period).toHaveText("14");

  await page.goto(link);
  await expect(app.period).toHaveText("7");
  await app.button("Recent").click();
  await page.getByRole("menuitem", { name: "Mine" }).click();
  await expect(app.period).toHaveText("14");
});

test("Share copies the link, and its embed code keeps a name as text", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.type("Name of the graph", '"><img src=x>', page);
  const [link, code] = [await share(app), await share(app, "Embed code")];
  await app.button("Share").click();
  await app.button("Copy link").click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(link);
  expect((await new AxeBuilder({ page }).include(".popover").analyze()).violations).toEqual([]);

  const course = await context.newPage();
  await course.route("**/course", (route) => route.fulfill({ contentType: "text/html", body: code }));
  await course.goto("/course");
  await expect(course.locator("iframe")).toHaveAttribute("title", '"><img src=x>');
  await expect(course.frameLocator("iframe").getByTestId("period")).toHaveText("7");
  await expect(course.locator("iframe")).toHaveAttribute("allow", "fullscreen; clipboard-write");
});

test("the header fits a laptop, a tablet and a phone", async ({ app, page }) => {
  for (const width of [1280, 800, 360]) {
    await page.setViewportSize({ width, height: 720 });
    await expect(app.button("Share")).toBeInViewport({ ratio: 1 });
    expect(await page.locator("header.header").evaluate((header) => header.scrollWidth - header.clientWidth)).toBe(0);
  }
});

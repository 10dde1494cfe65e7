import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { test as base } from "@playwright/test";
import { expect, sharedPageTest, test } from "./app";

sharedPageTest("draws Stuijk's example, bounds it, and undoes that", async ({ app, page }) => {
  await app.button("New").click();
  await page.mouse.dblclick(250, 220);
  await app.connect("a", { x: 450, y: 220 });
  await app.type("Time", "2");
  await app.connect("b", { x: 650, y: 220 });
  await app.type("Time", "2");
  await app.click("a->b");
  await app.type("Produce", "2");
  await app.type("Consume", "3");
  await app.click("b->c");
  await app.type("Consume", "2");
  await expect(app.period).toHaveText("4");
  expect(await app.names(".actor.lit")).toEqual(["b"]);

  await app.type("Capacity", "2");
  await app.click("a->b");
  await app.type("Capacity", "4");
  await expect(app.period).toHaveText("7");
  await expect(page.getByTestId("cause")).toContainText("room on a→b");
  await page.keyboard.press("Control+z");
  await page.keyboard.press("Control+z");
  await expect(app.period).toHaveText("4");
  await app.button("Redo").click();
  await expect(app.period).toHaveText("6");
});

sharedPageTest("edits in place, and a bad value changes nothing", async ({ app, page }) => {
  const editor = page.getByTestId("in-place");
  const b = await app.find("b");
  await page.mouse.dblclick(b.x, b.y + 12);
  await expect(editor.getByLabel("Time")).toBeFocused();
  await page.keyboard.type("-3\n");
  await expect(editor.getByRole("alert")).toContainText("not negative");
  await expect(app.button("Undo")).toBeDisabled();
  await app.type("Time", "1/2", editor);
  await expect(editor).toBeHidden();
  await expect(app.period).toHaveText("4");

  await page.keyboard.press("Enter");
  await page.keyboard.type("a\n");
  await expect(editor.getByRole("alert")).toContainText("Another actor has this name");
  await app.type("Name", "<b>mid</b>", editor);
  expect(await app.names("edge")).toEqual(["<b>mid</b>->c", "a-><b>mid</b>"]);
  await expect(app.inspector.getByLabel("Name")).toHaveValue("<b>mid</b>");

  await page.keyboard.press("Enter");
  await page.keyboard.type("dropped");
  await page.keyboard.press("Escape");
  await expect(app.inspector.getByLabel("Name")).toHaveValue("<b>mid</b>");
});

sharedPageTest("a drag is one step, and Escape cancels it", async ({ app, page }) => {
  const before = await app.find("a");
  await app.drag(before, { x: before.x, y: before.y + 90 });
  await expect.poll(async () => Math.round((await app.find("a")).y - before.y)).toBe(90);
  await page.keyboard.press("Control+z");
  await expect(app.button("Undo")).toBeDisabled();

  await page.mouse.move(before.x, before.y);
  await page.mouse.down();
  await page.mouse.move(before.x + 50, before.y + 50, { steps: 3 });
  await page.keyboard.press("Escape");
  await page.mouse.up();
  await expect.poll(() => app.find("a")).toEqual(before);
  await expect(app.button("Undo")).toBeDisabled();
});

sharedPageTest("selects by box and Shift, then copies, duplicates and deletes", async ({ app, page }) => {
  const [a, b] = [await app.find("a"), await app.find("b")];
  await app.drag({ x: a.x - 70, y: a.y - 80 }, { x: b.x + 20, y: b.y + 60 });
  await expect(app.inspector).toContainText("2 actors and 1 channel");
  await page.keyboard.press("Control+c");
  await page.keyboard.press("Control+v");
  await expect.poll(() => app.names("edge")).toEqual(["a->b", "a_2->b_2", "b->c"]);
  await page.keyboard.press("Control+d");
  await expect.poll(() => app.names(".actor.selected")).toEqual(["a_3", "b_3"]);

  await page.keyboard.down("Shift");
  await app.click("c");
  await page.keyboard.up("Shift");
  await page.keyboard.press("Delete");
  await expect.poll(() => app.names(".actor")).toEqual(["a", "a_2", "b", "b_2"]);
});

test("parallel channels, a two-way pair and self-loops stay clickable after a resize", async ({ app, page }) => {
  const long = "an actor with a rather long name";
  const ends = [
    [long, long],
    [long, long],
    [long, long],
    [long, "b"],
    [long, "b"],
    ["b", long],
  ];
  await app.openModel({
    actors: [{ id: long }, { id: "b" }],
    channels: ends.map(([from, to], index) => ({ id: `c${index}`, from, to, tokens: index + 2 })),
  });
  for (const [name, by] of [
    ["Width of the side panel", { x: -150, y: 0 }],
    ["Height of the tabs", { x: 0, y: 120 }],
  ]) {
    const { x, y, width, height } = await page.getByRole("separator", { name }).boundingBox();
    const middle = { x: x + width / 2, y: y + height / 2 };
    await app.drag(middle, { x: middle.x + by.x, y: middle.y + by.y });
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    for (const index of ends.keys()) {
      await app.click(`c${index}`);
      await expect(app.inspector.getByLabel("Name")).toHaveValue(`c${index}`);
    }
  }
});

sharedPageTest("dropping a channel on its own actor makes a live self-loop, and L arranges", async ({ app, page }) => {
  await app.connect("c", await app.find("c"));
  await expect(app.inspector.getByLabel("Tokens")).toHaveValue("1");
  const a = await app.find("a");
  await app.drag(a, { x: 800, y: 340 });
  await page.keyboard.press("l");
  await expect.poll(async () => (await app.find("a")).x < (await app.find("b")).x).toBe(true);
});

sharedPageTest("the tables build a graph by keyboard", async ({ app, page }) => {
  await app.button("New").click();
  await app.show("Table");
  await app.button("Add actor").press("Enter");
  await page.keyboard.press("Enter");
  await app.button("Add channel").press("Enter");
  await page.keyboard.press("Enter");
  const tables = page.getByRole("tabpanel");
  await app.type("From of a->b#2", "b", tables);
  await page.keyboard.press("Tab");
  await page.keyboard.type("a");
  await page.keyboard.press("Tab");
  await expect(app.period).toHaveText("Deadlock");
  await tables.getByLabel("Tokens of b->a").press("ArrowUp");
  await expect(app.period).toHaveText("2");
  await tables.getByLabel("Time of a").focus();
  await page.keyboard.type("3\n4\n");
  await expect(app.period).toHaveText("7");
});

test("? shows the shortcuts and leads to the manual, and the theme is remembered", async ({ app, page }) => {
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog")).toContainText("Duplicate");
  const opened = page.waitForEvent("popup");
  await page.getByRole("link", { name: "Tutorial" }).click();
  await expect((await opened).getByRole("heading", { level: 1 })).toContainText("Tutorial");
  await page.keyboard.press("Escape");
  await app.button("Dark theme").click();
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});

sharedPageTest("in a large graph a dragged actor moves on a layer of its own, and lands", async ({ app, page }) => {
  const actors = Array.from({ length: 80 }, (_, index) => ({
    id: `a${index}`,
    position: { x: 150 * (index % 16), y: 120 * Math.floor(index / 16) },
  }));
  await app.openModel({ actors, channels: [{ from: "a0", to: "a1" }] });
  const before = await app.find("a0");
  await page.mouse.move(before.x, before.y);
  await page.mouse.down();
  await page.mouse.move(before.x, before.y - 40, { steps: 4 });
  await expect(page.getByTestId("lifted")).toBeAttached();
  await expect.poll(() => app.names(".actor.hidden, edge.hidden")).toEqual(["a0", "a0->a1"]);
  await page.mouse.up();
  await expect.poll(async () => Math.round(before.y - (await app.find("a0")).y)).toBe(40);
  expect(await app.names(".hidden")).toEqual([]);
});

base("the first screen takes under 450 kB of gzipped script", async ({ page }) => {
  const scripts = new Set<string>();
  const count = (request) => request.method() === "GET" && scripts.add(new URL(request.url()).pathname);
  page.on("request", count);
  // The page itself says when, so that what it loads afterwards never counts, however slow the test is.
  page.on("console", (message) => message.text() === "period shown" && page.off("request", count));
  await page.addInitScript(() =>
    new MutationObserver(
      () => document.querySelector("[data-testid=period]")?.textContent === "7" && console.log("period shown"),
    ).observe(document, { subtree: true, childList: true, characterData: true }),
  );
  await page.goto("/");
  await expect(page.getByTestId("period")).toHaveText("7");
  const sizes = [...scripts]
    .filter((path) => path.endsWith(".js"))
    .map((path) => gzipSync(readFileSync(`dist/app${path}`)).length);
  expect(sizes.reduce((total, size) => total + size)).toBeLessThan(450_000);
});

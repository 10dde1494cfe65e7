import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { App, expect, test } from "./app";

const rename = (app, name) => app.type("Name of the graph", name, app.page);

async function newTab(context) {
  const app = new App(await context.newPage());
  await app.page.goto("/");
  await expect(app.period).toBeVisible();
  return app;
}

async function showList(app) {
  await app.button(/^(Recent|Not saved)$/).click();
  await app.page.getByRole("menuitem", { name: "All your graphs" }).click();
  const list = (name) => app.page.getByRole("list", { name }).getByRole("listitem");
  const press = (name, button) =>
    app.page.getByRole("listitem", { name, exact: true }).getByRole("button", { name: button }).click();
  return { kept: list("Saved graphs"), deleted: list("Deleted graphs"), press };
}

async function downloaded(page, click) {
  const [download] = await Promise.all([page.waitForEvent("download"), click()]);
  return JSON.parse(readFileSync(await download.path(), "utf8"));
}

/** From now on this page's writes fail as on a full disk, until `makeRoom` is called. */
function fillStorage(page) {
  return page.evaluate(() => {
    const prototype = IDBObjectStore.prototype;
    const put = Object.getOwnPropertyDescriptor(prototype, "put");
    prototype.put = () => {
      throw new DOMException("No room", "QuotaExceededError");
    };
    globalThis.makeRoom = () => void Object.defineProperty(prototype, "put", put);
  });
}

test("the list renames, duplicates, deletes and restores", async ({ app, page }) => {
  await rename(app, "First");
  const { kept, deleted, press } = await showList(app);
  await press("First", "Duplicate");
  await press("First (copy)", "Rename");
  await app.type("New name", "<b>Second</b>", page);
  await expect(kept).toHaveText([/<b>Second<\/b>/, /First/]);

  await press("First", "Delete");
  await expect(page).toHaveTitle(/Second/);
  await expect(deleted).toHaveText([/First/]);
  expect((await new AxeBuilder({ page }).include(".dialog").analyze()).violations).toEqual([]);

  await page.reload();
  await showList(app);
  await press("First", "Restore");
  await expect(kept).toHaveCount(2);
  await press("<b>Second</b>", "Delete");
  await press("<b>Second</b>", "Erase");
  await press("<b>Second</b>", "Erase for good?");
  await expect(deleted).toHaveCount(0);
  await expect(kept).toHaveText([/First/]);
});

test("two tabs on one document see each other's edits", async ({ app, page, context }) => {
  await rename(app, "Shared");
  const other = await newTab(context);
  await other.click("c");
  await other.type("Time", "9");
  await expect(app.period).toHaveText("14");
  await rename(app, "Both");
  await expect(other.page).toHaveTitle(/Both/);
  await page.reload();
  await expect(app.period).toHaveText("14");
  await expect((await showList(app)).kept).toHaveCount(1);
});

test("edits that cross in two tabs are both kept", async ({ app, page, context }) => {
  await rename(app, "Shared");
  const other = await newTab(context);
  await fillStorage(page);
  await rename(app, "Held up");
  await expect(app.button("Not saved")).toBeVisible();
  await rename(other, "Theirs");
  await expect((await showList(other)).kept).toHaveText([/Theirs/]);
  await page.evaluate(() => globalThis.makeRoom());
  await rename(app, "Mine");
  await expect(page.getByText("also changed in another tab")).toBeVisible();
  await expect((await showList(app)).kept).toHaveText([/Mine \(other version\)/, /Theirs/]);
});

test("what was being typed as the tab closed is there next time", async ({ app, page, context }) => {
  await app.click("c");
  await app.inspector.getByLabel("Time", { exact: true }).fill("9");
  await Promise.all([page.waitForEvent("close"), page.close({ runBeforeUnload: true })]);
  await expect((await newTab(context)).period).toHaveText("14");
});

test("full storage is told, offers a download, and loses nothing", async ({ app, page }) => {
  await fillStorage(page);
  await rename(app, "Precious");
  await expect(page.getByRole("alert")).toContainText("storage is full");
  expect((await downloaded(page, () => app.button("Download this graph").click())).name).toBe("Precious");

  await app.openExample("H.263");
  const { kept, press } = await showList(app);
  await expect(kept).toHaveText([/Precious.*Not saved/]);
  await press("Precious", "Precious");
  await expect(page).toHaveTitle(/Precious/);
  await page.reload();
  await expect(page).toHaveTitle(/Precious/);
  await expect(app.button("Recent")).toBeVisible();
});

test("with all storage blocked the page works, and asks before it closes", async ({ app, page }) => {
  await page.addInitScript(() => {
    for (const name of ["indexedDB", "localStorage", "sessionStorage"])
      Object.defineProperty(globalThis, name, {
        get: () => {
          throw new DOMException("Access is denied", "SecurityError");
        },
      });
  });
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("blocked");
  await app.click("c");
  await app.type("Time", "9");
  await expect(app.period).toHaveText("14");
  const [question] = await Promise.all([page.waitForEvent("dialog"), page.close({ runBeforeUnload: true })]);
  expect(question.type()).toBe("beforeunload");
  await question.accept();
});

test("a damaged record is told, kept and can be downloaded", async ({ app, page }) => {
  const model = { name: "Broken", actors: [{ id: "a" }], channels: [{ from: "a", to: "gone" }] };
  await page.evaluate(async (broken) => {
    const opening = indexedDB.open("flowfront");
    await new Promise((resolve) => opening.addEventListener("success", resolve));
    const transaction = opening.result.transaction("documents", "readwrite");
    transaction.objectStore("documents").put({ model: broken, savedAt: 1 }, "broken");
    transaction.objectStore("documents").put("nonsense", "worse");
    await new Promise((resolve) => transaction.addEventListener("complete", resolve));
    sessionStorage.setItem("flowfront.document", "broken");
  }, model);
  await page.reload();
  await expect(page.getByRole("alert")).toContainText('there is no actor "gone"');
  await expect(app.period).toHaveText("7");
  expect(await downloaded(page, () => app.button("Download it").click())).toEqual(model);
  await expect((await showList(app)).kept).toHaveText([/Broken.*Cannot be opened/, /Unknown graph/]);
});

test("the browser is asked to keep the graphs at the first edit, and not again that month", async ({ app, page }) => {
  let asked = 0;
  await page.exposeFunction("countRequest", () => ++asked);
  await page.addInitScript(() => (navigator.storage.persist = () => window.countRequest().then(() => false)));
  for (const [time, period, before] of [
    ["9", "14", 0],
    ["10", "15", 1],
  ]) {
    await page.reload();
    await app.click("c");
    expect(asked).toBe(before);
    await app.type("Time", time);
    await expect(app.period).toHaveText(period);
    await expect.poll(() => asked).toBe(1);
  }
});

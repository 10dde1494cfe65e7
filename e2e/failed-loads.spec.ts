import { readdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { test as base } from "@playwright/test";
import { encodeLink } from "../src/core/formats/link/link";
import { EXAMPLES } from "../src/examples/examples";
import { App, expect, test } from "./app";
import { SOLVER_CASES } from "./solver-cases";

const NOT_LOADED = "Part of Flowfront did not load";
const RELOAD = "Reload and try again";

/** What hosts answer for a file of an earlier release, and what no host answers. */
const FAILURES = {
  "is gone": (route) => route.fulfill({ status: 404, body: "" }),
  "is answered with a page": (route) => route.fulfill({ contentType: "text/html", body: "<!doctype html>" }),
  "is cut off": (route) => route.abort(),
};

/** Returns the function that brings the files back. */
async function withhold(page, files, failure = FAILURES["is gone"]) {
  await page.context().route(files, failure);
  return () => page.context().unroute(files);
}

async function edit(app) {
  await app.click("c");
  await app.type("Time", "9");
  await expect(app.period).toHaveText("14");
}

const reloadBy = (page, control) => Promise.all([page.waitForEvent("load"), control.click()]);

test("Export keeps the page and its file formats, and a reload brings the rest", async ({ app, page }) => {
  await edit(app);
  const restore = await withhold(page, /ExportItems/);
  await app.button("Export").click();
  await expect(page.getByRole("menuitem", { name: RELOAD })).toBeVisible();
  await expect(page.getByRole("menuitem", { name: /\.json/ }).first()).toBeVisible();
  await restore();
  await reloadBy(page, page.getByRole("menuitem", { name: RELOAD }));
  await expect(app.period).toHaveText("14");
  await app.button("Export").click();
  await expect(page.getByRole("menuitem", { name: "Graph as SVG" })).toBeVisible();
});

test("every view and dialog outlasts the loss of all files", async ({ app, page }) => {
  await withhold(page, /assets/);
  const panel = page.getByRole("tabpanel");
  for (const tab of await page.getByRole("tab").all()) {
    await tab.click();
    for (const view of [tab, ...(await page.getByRole("group", { name: "Views" }).getByRole("button").all())]) {
      await view.click();
      await expect(panel).toHaveText(/\w/);
      await expect(panel).not.toContainText("This view failed");
    }
  }
  await app.button("Learn").click();
  await expect(page.getByRole("dialog")).toContainText(NOT_LOADED);
  await page.keyboard.press("Escape");
  await edit(app);
});

for (const [part, files] of Object.entries({ script: /ParetoView.*\.js/, "style sheet": /assets.*\.css/ })) {
  test(`a view whose ${part} is gone comes back with the work`, async ({ app, page }) => {
    await edit(app);
    const restore = await withhold(page, files);
    await app.show("Storage");
    await expect(page.getByRole("tabpanel")).toContainText(NOT_LOADED);
    await restore();
    await reloadBy(page, app.button(RELOAD));
    await expect(app.period).toHaveText("14");
    await expect(page.getByRole("tabpanel").getByTestId("progress")).toHaveAttribute("data-state", "done");
  });
}

test("the page does not reload while its server is away, or its work cannot be saved", async ({ app, page }) => {
  const restore = await withhold(page, /./, FAILURES["is cut off"]);
  await app.show("Storage");
  const reload = page.getByRole("tabpanel").getByRole("button", { name: RELOAD });
  await reload.click();
  await expect(page.getByRole("tabpanel")).toContainText("server does not answer");
  await restore();
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = Storage.prototype.setItem = () => {
      throw new DOMException("", "QuotaExceededError");
    };
  });
  await edit(app);
  await reload.click();
  await expect(page.getByRole("tabpanel")).toContainText("could not be saved");
  await expect(app.period).toHaveText("14");
});

test("an embedded graph keeps its edits through the reload", async ({ app, page }) => {
  await page.goto(`/?course#${encodeLink({ model: EXAMPLES[0].model, embed: true })}`);
  await edit(app);
  const restore = await withhold(page, /ParetoView/);
  await app.show("Storage");
  await expect(app.button(RELOAD)).toBeVisible();
  await restore();
  await reloadBy(page, app.button(RELOAD));
  await expect(app.period).toHaveText("14");
});

for (const [part, files] of Object.entries({ script: /endpoint-/, "first chunk": /first-answers-/ })) {
  base(`a worker whose ${part} is gone offers a reload, and runs again without one`, async ({ page }) => {
    const app = new App(page);
    const restore = await withhold(page, files);
    await page.goto("/");
    await expect(page.getByRole("alert").getByRole("button", { name: RELOAD })).toBeVisible();
    await expect(page.getByRole("tabpanel")).toContainText(NOT_LOADED);
    await restore();
    await page.getByRole("region", { name: "Summary" }).getByRole("button", { name: "Run again" }).click();
    await expect(app.period).toHaveText("7");
  });
}

test("a file opens at the second try if its reader did not load", async ({ app, page }) => {
  const restore = await withhold(page, /assets\/files-/);
  await app.openFile("ring.json", SOLVER_CASES[0].model);
  await expect(app.button(RELOAD)).toBeVisible();
  await expect(app.period).toHaveText("7");
  await restore();
  await app.openModel(SOLVER_CASES[0].model);
  await expect(app.button(RELOAD)).toHaveCount(0);
});

/** Asks for a mapping that needs the SAT solver. */
async function mapInTwoStages(app, page) {
  await app.openExample("Radio receiver");
  await app.button("Options").click();
  await app.button("Two-stage").click();
  await page.keyboard.press("Escape");
}

const twoStageEffort = (page) => page.getByTestId("effort").filter({ hasText: "Two-stage" });

for (const how of ["is gone", "is answered with a page"]) {
  test(`a solver whose WebAssembly ${how} offers a reload, which brings the proof`, async ({ app, page }) => {
    const restore = await withhold(page, /\.wasm/, FAILURES[how]);
    await mapInTwoStages(app, page);
    await expect(page.getByRole("alert")).toContainText("A solver did not load");
    await restore();
    await reloadBy(page, app.button(RELOAD));
    await expect(twoStageEffort(page)).toContainText(/Two-stage: \d+ ratings/);
    await expect(page.getByRole("alert")).toHaveCount(0);
  });
}

for (const [part, files] of Object.entries({
  script: /index-.*\.js/,
  chunk: /first-screen-.*\.js/,
  "style sheet": /first-screen-.*\.css/,
})) {
  base(`a page whose first ${part} is gone says so`, async ({ page }) => {
    const restore = await withhold(page, files);
    await page.goto("/");
    await expect(page.getByText("Reload to try again")).toBeVisible();
    await restore();
    await page.reload();
    await expect(new App(page).period).toHaveText("7");
    await expect(page.getByText("Reload to try again")).toHaveCount(0);
  });
}

base("a page opened from disk says how to run it", async ({ page }) => {
  await page.goto(pathToFileURL("dist/app/index.html").href);
  await expect(page.getByText("flowfront serve")).toBeVisible();
});

base("the build needs no stand-in for a module of Node, of which it would warn", () => {
  expect(readdirSync("dist/app/assets").filter((name) => name.includes("browser-external"))).toEqual([]);
});

import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { test as base, expect } from "@playwright/test";
import { App } from "./app";
import { SOLVER_CASES } from "./solver-cases";
import { CONTENT_POLICY } from "../src/cli/policy";

const SUB_PATH = "/course/tools/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** The plainest host there is: a sub-path, no special headers, and not even a media type for WebAssembly. */
async function startHost(headers = {}) {
  let isUpdated = false;
  const server = createServer(({ url }, response) => {
    const name = url.split("?")[0].slice(SUB_PATH.length) || "index.html";
    const file = join("dist/app", name);
    if (!url.startsWith(SUB_PATH) || !existsSync(file)) return void response.writeHead(404).end();
    response.writeHead(200, { ...headers, "Content-Type": TYPES[extname(name)] ?? "application/octet-stream" });
    if (!isUpdated || !["index.html", "sw.js"].includes(name)) return void response.end(readFileSync(file));
    const text = readFileSync(file, "utf8").replace("<body>", '<body data-release="next">');
    response.end(text.replace(/url:"index\.html",revision:"/, "$&next"));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    address: `http://127.0.0.1:${server.address().port}${SUB_PATH}`,
    release: () => void (isUpdated = true),
    stop: () => server.close().closeAllConnections(),
  };
}

/** After one visit. Fails on anything that the policy blocks, and on any request that leaves the site. */
const test = base.extend({
  hostHeaders: [{}, { option: true }],
  site: async ({ page, context, hostHeaders }, run) => {
    const host = await startHost(hostHeaders);
    const problems = [];
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (message) => /Content Security Policy/.test(message.text()) && problems.push(message.text()));
    context.on("request", (request) => {
      if (!request.url().startsWith(host.address) && !/^(blob|data):/.test(request.url())) problems.push(request.url());
    });
    await page.goto(host.address);
    const app = new App(page);
    await expect(app.period).toHaveText("7");
    await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe("activated");
    await run({ app, host, problems });
    host.stop();
    expect(problems).toEqual([]);
  },
});
test.use({ serviceWorkers: "allow" });

/** Asks a new worker of the page directly, since a view may answer a small graph without its solver. */
function analyseInWorker(page, { name, model, options }) {
  return page.evaluate(
    ([address, ...values]) => {
      const worker = new Worker(address, { type: "module" });
      worker.postMessage({
        id: 1,
        type: "APPLY",
        path: ["analyse"],
        argumentList: values.map((value) => ({ type: "RAW", value })),
      });
      return new Promise((resolve) => worker.addEventListener("message", ({ data }) => resolve(data.value)));
    },
    [page.workers()[0].url(), name, model, options],
  );
}

async function expectBothSolvers(page) {
  for (const item of SOLVER_CASES)
    expect(await analyseInWorker(page, item)).toMatchObject({ kind: "done", value: item.answer });
}

// Each test here stores the whole site first, so each checks all that it can.
test("after one visit it can be installed, and every view, both solvers and the manual work offline", async ({
  site: { app, host },
  page,
  context,
}) => {
  test.slow();
  const { errors, manifest } = await (await context.newCDPSession(page)).send("Page.getAppManifest");
  expect(errors).toEqual([]);
  expect(manifest).toMatchObject({ name: "Flowfront", startUrl: host.address });
  for (const { url } of manifest.icons) expect((await page.request.get(url)).ok()).toBe(true);

  host.stop();
  await page.goto(`${host.address}?from=course`);
  await app.openExample("Three-actor chain");
  await expect(app.period).toHaveText("7");
  const panel = page.getByRole("tabpanel");
  for (const tab of await page.getByRole("tab").all()) {
    await tab.click();
    const views = await page.getByRole("group", { name: "Views" }).getByRole("button").all();
    for (const view of views.length > 0 ? views : [tab]) {
      await view.click();
      await expect(panel).toHaveText(/\w/);
      await expect(panel.locator(".stale, .spinner")).toHaveCount(0);
      await expect(panel).not.toContainText(/This view failed|crashed|could not start/);
    }
  }
  const fonts = await page.evaluate(() => [...document.fonts].map(({ status }) => status));
  expect(fonts).toContain("loaded");
  expect(fonts).not.toContain("error");
  await expectBothSolvers(page);

  await app.show("Storage", "Least storage");
  await app.button("How this works").click();
  await page.goto(
    await page
      .getByRole("dialog")
      .getByRole("link")
      .first()
      .evaluate((link) => link.href),
  );
  await expect(page.getByRole("heading", { name: "Example" })).toBeVisible();
  await expect
    .poll(() =>
      page
        .locator("main img")
        .first()
        .evaluate((picture) => picture.naturalWidth),
    )
    .toBeGreaterThan(0);
});

test.describe("from a host that sends the policy", () => {
  test.use({ hostHeaders: { "Content-Security-Policy": CONTENT_POLICY } });
  test("both solvers work offline after one visit", async ({ site, page }) => {
    site.host.stop();
    await expectBothSolvers(page);
  });
});

test.describe("without a service worker", () => {
  test.use({ serviceWorkers: "block" });
  test("the policy stops inline scripts and requests to another origin", async ({ page }) => {
    const [host, other] = [await startHost(), await startHost()];
    const reports = [];
    page.on("console", (message) => reports.push(message.text()));
    await page.goto(host.address);
    const outcome = await page.evaluate(async (address) => {
      document.body.append(Object.assign(document.createElement("script"), { text: "window.hasRun = true" }));
      const hasFetched = await fetch(address, { mode: "no-cors" }).then(Boolean, () => false);
      return { hasRun: "hasRun" in window, hasFetched };
    }, other.address);
    for (const server of [host, other]) server.stop();
    expect(outcome).toEqual({ hasRun: false, hasFetched: false });
    await expect.poll(() => reports.join()).toMatch(/script-src.*connect-src.*Refused to connect/s);
  });
});

test("an update waits to be asked for, and keeps the work in every tab", async ({ site, page, context }) => {
  const { app, host } = site;
  const other = new App(await context.newPage());
  await other.page.goto(host.address);
  await other.button("New").click();
  await other.page.getByLabel("Name of the graph").fill("Half typed");
  await app.click("c");
  await app.type("Time", "9");

  host.release();
  await page.evaluate(() => navigator.serviceWorker.ready.then((worker) => worker.update()).then(Boolean));
  await expect(other.button("Update now")).toBeVisible();
  await expect(page.locator("body")).not.toHaveAttribute("data-release");
  await app.button("Update now").click();

  for (const tab of [page, other.page]) await expect(tab.locator("body")).toHaveAttribute("data-release", "next");
  await expect(app.period).toHaveText("14");
  await expect(other.page).toHaveTitle(/Half typed/);
});

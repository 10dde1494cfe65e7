// Programs take turns on a local port, and no service worker may show Flowfront in place of the next one.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { test as base, expect } from "@playwright/test";
import { siteOf } from "../src/cli/site";
import { App } from "./app";

const serve = siteOf("dist/app");
const staticHost = (request, response) =>
  request.url === "/sw.js"
    ? response.writeHead(200, { "Content-Type": "text/javascript" }).end(readFileSync("dist/app/sw.js"))
    : serve(request, response);
const otherProgram = ({ url }, response) =>
  response.writeHead(url === "/" ? 200 : 404, { "Content-Type": "text/html" }).end("<title>Another program</title>");

const test = base.extend({
  port: async ({ page }, run) => {
    const port = { program: serve, visit: () => page.goto(`http://127.0.0.1:${server.address().port}/`) };
    const server = createServer((request, response) => port.program(request, response));
    await once(server.listen(0, "127.0.0.1"), "listening");
    await run(port);
    server.close().closeAllConnections();
  },
});
test.use({ serviceWorkers: "allow" });

const countWorkers = (page) => page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length);

async function leaveWorker(page, port) {
  port.program = staticHost;
  await port.visit();
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe("activated");
}

for (const server of ["serve", "npm start"]) {
  test(`${server} installs no worker`, async ({ page, port }) => {
    await page.addInitScript(() => (navigator.serviceWorker.register = () => (window.hasRegistered = true)));
    const asked = page.waitForResponse("**/sw.js");
    await (server === "serve" ? port.visit() : page.goto("/"));
    await asked;
    // This takes longer than registering would.
    await new App(page).show("Storage");
    await expect(page.getByTestId("progress")).toHaveAttribute("data-state", "done");
    expect(await page.evaluate(() => window.hasRegistered)).toBeUndefined();
  });
}

test("serve removes a worker whose page would not do so, and the graphs stay", async ({ page, port }) => {
  const app = new App(page);
  await leaveWorker(page, port);
  await app.click("c");
  await app.type("Time", "9");
  port.program = serve;
  await page.evaluate(() => navigator.serviceWorker.ready.then((worker) => worker.update()).then(Boolean));
  await expect.poll(() => countWorkers(page)).toBe(0);

  await Promise.all([page.waitForEvent("load"), app.button("Update now").click()]);
  await expect(app.period).toHaveText("14");
  expect(await page.evaluate(() => navigator.serviceWorker.controller)).toBeNull();
  await expect.poll(() => page.evaluate(() => caches.keys())).toEqual([]);
  port.program = otherProgram;
  await port.visit();
  await expect(page).toHaveTitle("Another program");
});

test("a worker from any other local server gives way to the next program", async ({ page, port }) => {
  await leaveWorker(page, port);
  port.program = otherProgram;
  await port.visit();
  await expect(page).toHaveTitle("Another program");
  expect(await countWorkers(page)).toBe(0);
});

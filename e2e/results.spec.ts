import AxeBuilder from "@axe-core/playwright";
import { expect, sharedPageTest, test } from "./app";

async function visitEveryView(page, check) {
  for (const tab of await page.getByRole("tab").all()) {
    await tab.click();
    const views = await page.getByRole("group", { name: "Views" }).getByRole("button").all();
    for (const view of views.length > 0 ? views : [tab]) {
      await view.click();
      const panel = page.getByRole("tabpanel");
      await expect(panel).toHaveText(/\w/);
      await expect(panel).not.toContainText("Working…");
      await expect(panel.locator(".stale, .spinner")).toHaveCount(0);
      await expect(panel).not.toContainText(/This view failed|crashed|could not start|NaN|undefined/);
      await check?.(panel);
    }
  }
}

const GRAPHS = {
  "an empty graph": { actors: [] },
  "one actor alone": { autoConcurrency: false, actors: [{ id: "a" }] },
  "a deadlocked graph": {
    actors: [{ id: "a" }, { id: "b" }],
    channels: [
      { from: "a", to: "b" },
      { from: "b", to: "a" },
    ],
  },
  "an inconsistent graph": { actors: [{ id: "a" }], channels: [{ from: "a", to: "a", produce: 2 }] },
  "a graph that takes no time": {
    actors: [
      { id: "__proto__", time: 0 },
      { id: "b", time: 0 },
    ],
    channels: [{ id: "constructor", from: "__proto__", to: "b" }],
  },
};

for (const [name, model] of Object.entries(GRAPHS)) {
  sharedPageTest(`every view opens on ${name}`, async ({ app, page }) => {
    await app.openModel(model);
    await visitEveryView(page);
    await expect(page.getByRole("alert")).toHaveCount(0);
  });
}

sharedPageTest("axe finds nothing serious, in either theme", async ({ app, page }) => {
  test.slow();
  await app.click("a->b");
  let isFirst = true;
  const seriousFaults = async (rules?) => {
    // Sending the library takes longer than the check, and the page keeps it. The page has no frames.
    const axe = new AxeBuilder({ page, axeSource: isFirst ? undefined : ";" })
      .setLegacyMode()
      .options({ resultTypes: ["violations"] });
    if (rules) axe.withRules(rules);
    // What surrounds the views is checked once.
    const { violations } = await (isFirst ? axe : axe.include(".dock")).analyze();
    const serious = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
    return serious.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)]);
  };
  await visitEveryView(page, async () => {
    expect(await seriousFaults()).toEqual([]);
    await app.button("Dark theme").dispatchEvent("click");
    // A theme changes only colours.
    expect(await seriousFaults("color-contrast")).toEqual([]);
    await app.button("Light theme").dispatchEvent("click");
    isFirst = false;
  });
});

sharedPageTest("a suggestion is applied with a click and gives its period", async ({ app, page }) => {
  await page.getByRole("button", { name: "Raise the capacity of a→b to 6" }).click();
  await expect(app.period).toHaveText("6");
});

for (const [example, fault, guilty] of [
  ["Deadlock", "Deadlock", 2],
  ["Inconsistent rates", "Inconsistent rates", 3],
]) {
  sharedPageTest(`${example} shows the guilty cycle and is mended`, async ({ app, page }) => {
    await app.openExample(example);
    await expect(app.period).toHaveText(fault);
    await expect.poll(() => app.names("edge.lit")).toHaveLength(guilty);
    await page
      .getByRole("region", { name: "Summary" })
      .getByRole("button", { name: /^(Add|Set)/ })
      .click();
    await expect(app.period).toHaveText(/^\d+$/);
  });
}

sharedPageTest("the Gantt chart marks its phases, zooms, and points at the canvas", async ({ app, page }) => {
  const chart = page.getByRole("application", { name: "Gantt chart" });
  await expect(chart).toContainText("Transient");
  await expect(chart).toContainText("repeats every 7");
  await chart.hover({ position: { x: 280, y: 135 } });
  await expect(page.getByRole("tooltip")).toContainText("b, firing 1 of iteration 1");
  expect(await app.names(".actor.hovered")).toEqual(["b"]);
  await app.button("Zoom in on time").click();
  await expect(chart).not.toContainText("Transient");
  await app.button("Latency").click();
  await expect(page.getByTestId("latency")).toContainText("first iteration takes 9");
});

test("a small graph's period follows an edit without any worker", async ({ app, page }) => {
  await app.click("c");
  await page.evaluate(() => (Worker.prototype.postMessage = () => {}));
  let time = 9;
  await expect(async () => {
    await app.type("Time", String(++time));
    expect(await app.period.textContent()).toBe(String(time + 5));
  }).toPass();
});

test.describe("with a worker that misbehaves", () => {
  // Without this, the page would answer so small a graph by itself.
  test.beforeEach(({ context }) =>
    context.route(/quick-throughput/, (route) =>
      route.fulfill({ contentType: "text/javascript", body: "export const quickThroughput = () => undefined;" }),
    ),
  );
  test.beforeEach(({ page }) =>
    page.addInitScript(() => {
      const send = Reflect.get(Worker.prototype, "postMessage");
      Worker.prototype.postMessage = function (...args) {
        if (window.sabotage === "crash") this.dispatchEvent(new ErrorEvent("error", { message: "out of memory" }));
        else if (window.sabotage !== "hang") send.apply(this, args);
      };
    }),
  );

  test("an old answer is not shown as current, and the stuck worker is replaced", async ({ app, page }) => {
    await app.click("c");
    await page.evaluate(() => (window.sabotage = "hang"));
    await app.type("Time", "9");
    await expect(app.period).toHaveText("…");
    await expect(page.getByRole("tabpanel").locator("[aria-busy=true]")).toBeVisible();
    await page.evaluate(() => (window.sabotage = undefined));
    await app.type("Time", "10");
    await expect(app.period).toHaveText("15");
  });

  test("a crash is reported, and the next run works", async ({ app, page }) => {
    await app.click("c");
    await page.evaluate(() => (window.sabotage = "crash"));
    await app.type("Time", "9");
    await expect(page.getByRole("alert")).toContainText("out of memory");
    await page.evaluate(() => (window.sabotage = undefined));
    await page.getByRole("region", { name: "Summary" }).getByRole("button", { name: "Run again" }).click();
    await expect(app.period).toHaveText("14");
  });
});

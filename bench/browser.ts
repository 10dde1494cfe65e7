// The sections that time the built page in a real browser.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import type { Core } from "cytoscape";
import { sum } from "../src/core/graph/integers";
import { moveActors } from "../src/core/model/edits";
import { chromium, type Page } from "@playwright/test";
import { preview } from "vite";
import { findBrowser } from "../scripts/find-browser";
import { randomModel } from "../src/core/graph/random-model";
import { byId, type Model, type Point } from "../src/core/model/model";
import { validateModel } from "../src/core/model/validate";
import { percentile, printSection, rounded } from "./measure";

async function open(page: Page, model: Model): Promise<void> {
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "bench.json", mimeType: "application/json", buffer: Buffer.from(JSON.stringify(model)) });
  await page.waitForFunction((name) => document.title.startsWith(name), model.name);
  await page.getByTestId("period").filter({ hasText: /\d/ }).waitFor();
  // A large graph opens as an overview, and the whole is what costs time.
  const showAll = page.getByRole("button", { name: "Show all", exact: true });
  if (await showAll.isVisible()) await showAll.click();
  await page.waitForTimeout(1500);
}

/** From the key that steps a critical actor's time to the frame that shows the new period, with the Gantt chart open. */
async function editLatencies(page: Page, actors: number, edits: number): Promise<number[]> {
  const model = randomModel(actors, { actors, extraChannels: Math.round(actors * 0.3), mostRounds: 4 });
  await open(page, { ...model, actors: model.actors.with(0, { id: "a0", time: 500 }) });
  await page.getByRole("application", { name: "Gantt chart" }).click({ position: { x: 20, y: 50 } });
  const time = page.getByRole("region", { name: "Inspector" }).getByRole("textbox", { name: "Time" });
  await time.focus();
  const latencies: number[] = [];
  for (let edit = 0; edit < edits; edit++) {
    await page.waitForTimeout(actors > 100 ? 1000 : 250);
    const shown = await page.evaluateHandle(() => ({
      after: new Promise<number>((resolve) => {
        const read = (): string => document.querySelector("[data-testid=period]")?.textContent ?? "";
        const before = read();
        const watch = ({ timeStamp }: KeyboardEvent): void => {
          const look = (): void => {
            if (read() === before || !/\d/.test(read())) requestAnimationFrame(look);
            else resolve(performance.now() - timeStamp);
          };
          requestAnimationFrame(look);
        };
        window.addEventListener("keydown", watch, { once: true, capture: true });
      }),
    }));
    await page.keyboard.press("ArrowUp");
    latencies.push(await shown.evaluate(({ after }) => after));
  }
  await page.getByRole("application", { name: "Graph canvas" }).press("Escape");
  return latencies;
}

/** The browser reports only tasks of 50 ms or more. */
async function longestTask(page: Page, work: () => Promise<unknown>): Promise<string> {
  const durations = await page.evaluateHandle(() => {
    const seen: number[] = [];
    new PerformanceObserver((list) => seen.push(...list.getEntries().map(({ duration }) => duration))).observe({
      type: "longtask",
    });
    return seen;
  });
  await work();
  const seen = await durations.jsonValue();
  return seen.length > 0 ? rounded(Math.max(...seen)) : "under 50";
}

/** Times each of 40 events to the frame after it. */
async function medianFrame(page: Page, label: RegExp, kind: "wheel" | "pointermove"): Promise<string> {
  const times = await page.getByRole("application", { name: label }).evaluate(async (chart, type) => {
    const target = chart.querySelector("[data-testid=plot]") ?? chart.querySelector("svg") ?? chart;
    const { left, top, width, height } = target.getBoundingClientRect();
    const frames: number[] = [];
    for (let step = 0; step < 40; step++) {
      const started = performance.now();
      const place = {
        bubbles: true,
        clientX: left + (width * (step + 4)) / 48,
        clientY: top + height * (0.8 - step / 60),
      };
      target.dispatchEvent(
        type === "wheel"
          ? new WheelEvent(type, { ...place, ctrlKey: true, deltaY: -8 })
          : new PointerEvent(type, place),
      );
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      frames.push(performance.now() - started);
    }
    return frames;
  }, kind);
  return rounded(percentile(times, 0.5));
}

const chain = (name: string, times: number[], rate: number): Model =>
  validateModel({
    name,
    autoConcurrency: false,
    actors: times.map((time, index) => ({ id: `a${index}`, time })),
    channels: [{ from: "a0", to: "a1", produce: rate }],
  });

/** The first 600 edits fill the undo history, which has a limit. */
async function heapGrowth(page: Page): Promise<string> {
  await open(page, chain("edited", [5, 2], 2));
  await page.getByRole("application", { name: "Gantt chart" }).click({ position: { x: 20, y: 50 } });
  await page.getByRole("region", { name: "Inspector" }).getByRole("textbox", { name: "Time" }).focus();
  const session = await page.context().newCDPSession(page);
  const heapAfter = async (edits: number): Promise<number> => {
    for (let edit = 0; edit < edits; edit++) await page.keyboard.press(edit % 20 < 10 ? "ArrowUp" : "ArrowDown");
    await page.waitForTimeout(1000);
    await session.send("HeapProfiler.collectGarbage");
    return (await session.send("Runtime.getHeapUsage")).usedSize / 1e6;
  };
  const before = await heapAfter(600);
  return ((await heapAfter(1000)) - before).toFixed(1);
}

/** The whole graph is in view, and each move of the mouse waits for its frame. */
async function dragFrame(page: Page): Promise<string> {
  const model = randomModel(500, { actors: 500, extraChannels: 150 });
  await open(
    page,
    moveActors(
      model,
      byId(model.actors, (actor) => ({ x: 170 * (actor % 35), y: 130 * Math.floor(actor / 35) })),
    ),
  );
  const start = await page.getByTestId("graph").evaluate((container) => {
    // The canvas holds only the actors near the view, so take the one in its middle.
    const { cy } = Reflect.get(container, "_cyreg") as { cy: Core };
    const offCentre = ({ x, y }: Point): number => Math.hypot(x - cy.width() / 2, y - cy.height() / 2);
    const places = cy.nodes(".actor").map((actor) => actor.renderedPosition());
    const [{ x, y }] = places.sort((one, other) => offCentre(one) - offCentre(other));
    return { x: x + container.getBoundingClientRect().x, y: y + container.getBoundingClientRect().y };
  });
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(start.x + 20, start.y, { steps: 4 });
  await page.getByTestId("lifted").waitFor({ state: "attached" });
  const started = performance.now();
  await page.mouse.move(start.x + 200, start.y + 60, { steps: 60 });
  const milliseconds = (performance.now() - started) / 60;
  await page.mouse.up();
  return rounded(milliseconds);
}

/** From Enter in the field of values to the last of 200 periods on the screen. */
async function sweepTime(page: Page): Promise<string> {
  await open(page, randomModel(20, { actors: 20, extraChannels: 8, mostRounds: 4 }));
  await page.getByRole("tab", { name: "Compare" }).click();
  await page.locator("[data-testid=progress][data-state=done]").waitFor();
  const values = page.getByLabel(/^Values of/);
  await values.fill("101..300");
  const started = performance.now();
  await values.press("Enter");
  await page.waitForFunction(() => document.querySelector("[data-testid=progress]")?.textContent === "200 values.");
  const milliseconds = performance.now() - started;
  await page.getByRole("tab", { name: "Execution" }).click();
  return rounded(milliseconds);
}

async function measure(page: Page, scripts: ReadonlySet<string>): Promise<string[][]> {
  // Looks in every frame, since more script follows soon after the period.
  await page.waitForFunction(() => /\d/.test(document.querySelector("[data-testid=period]")?.textContent ?? ""));
  const rows = [
    [
      "gzipped script before the first period, in kB",
      rounded(sum([...scripts].map((url) => gzipSync(readFileSync(`dist/app${new URL(url).pathname}`)).length)) / 1000),
    ],
  ];
  const latencies = await editLatencies(page, 100, 60);
  rows.push(
    ["edit to displayed period, 100 actors: median", rounded(percentile(latencies, 0.5))],
    ["the same: 95th percentile", rounded(percentile(latencies, 0.95))],
  );

  rows.push(["growth of the page's heap over 1,000 edits, in MB", await heapGrowth(page)]);
  rows.push([
    "edit to displayed period, 1,000 actors: median",
    rounded(percentile(await editLatencies(page, 1000, 10), 0.5)),
  ]);
  rows.push(["a sweep of the period over 200 values, 20 actors", await sweepTime(page)]);
  rows.push(["a frame while dragging one of 500 actors", await dragFrame(page)]);

  await open(page, chain("many firings", [90_000, 2], 40_000));
  rows.push([
    `a frame while zooming the Gantt chart of ${(await page.getByTestId("progress").innerText()).split(".")[0]}`,
    await medianFrame(page, /Gantt chart/, "wheel"),
  ]);

  await open(page, randomModel(1, { actors: 25, extraChannels: 25, mostRounds: 12 }));
  const search = async (): Promise<void> => {
    await page.getByRole("tab", { name: "Storage" }).click();
    await page.waitForTimeout(8000);
  };
  rows.push(["longest main-thread task, opening Storage and 8 s of search", await longestTask(page, search)]);

  await open(page, chain("many points", [30_000, 10], 3000));
  rows.push([
    "longest main-thread task while a long front streams in",
    await longestTask(page, () => page.locator("[data-testid=progress][data-state=done]").waitFor({ timeout: 90_000 })),
  ]);
  rows.push([
    `a frame while pointing at a front of ${(await page.getByTestId("progress").innerText()).split(/[,.] /)[0]}`,
    await medianFrame(page, /against/, "pointermove"),
  ]);
  return rows;
}

export async function benchBrowser(): Promise<void> {
  const server = await preview({
    preview: { host: "127.0.0.1", port: Number(process.env.FLOWFRONT_TEST_PORT ?? 4180) },
    logLevel: "silent",
  });
  const browser = await chromium.launch(await findBrowser());
  try {
    const page = await browser.newPage({ serviceWorkers: "block", viewport: { width: 1280, height: 720 } });
    const scripts = new Set<string>();
    // The page asks with HEAD whether there is a service worker, which loads nothing.
    page.on(
      "request",
      (request) => request.method() === "GET" && request.url().endsWith(".js") && scripts.add(request.url()),
    );
    await page.goto(server.resolvedUrls?.local[0] ?? "");
    printSection("Browser (ms)", await measure(page, scripts), [
      "Targets: 450 kB; an edit within a frame at 100 actors and 100 ms at 1,000; no growth of the heap; a sweep in 1,000 ms;",
      "33 ms a frame while dragging; no task over 100 ms.",
    ]);
  } finally {
    await browser.close();
    await server.close();
  }
}

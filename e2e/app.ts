import { test as base, expect, type Page } from "@playwright/test";
import { encodeLink } from "../src/core/formats/link/link";
import { FIRST_EXAMPLE } from "../src/examples/first";

export { expect };

/** The page as a user works it. */
export class App {
  readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  get period() {
    return this.page.getByTestId("period");
  }

  get inspector() {
    return this.page.getByRole("region", { name: "Inspector" });
  }

  button(name: string | RegExp) {
    return this.page.getByRole("button", { name, exact: true });
  }

  async show(tab: string, view?: string) {
    await this.page.getByRole("tab", { name: tab }).click();
    if (view) await this.page.getByRole("group", { name: "Views" }).getByRole("button", { name: view }).click();
  }

  async openExample(name: string) {
    await this.button("Examples").click();
    await this.page.getByRole("dialog").getByRole("button", { name }).click();
    await expect(this.page).toHaveTitle(new RegExp(name));
  }

  async openFile(name: string, content: string | object) {
    const buffer = Buffer.from(typeof content === "string" ? content : JSON.stringify(content));
    await this.page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer });
  }

  async openModel(model: object) {
    await this.openFile("opened.json", { ...model, name: "Opened" });
    await expect(this.page).toHaveTitle(/Opened/);
  }

  async type(label: string, text: string, within = this.inspector) {
    await within.getByLabel(label, { exact: true }).fill(text);
    await this.page.keyboard.press("Enter");
  }

  async drag(from: { x: number; y: number }, to: { x: number; y: number }) {
    await this.page.mouse.move(from.x, from.y);
    await this.page.mouse.down();
    await this.page.mouse.move(to.x, to.y, { steps: 6 });
    await this.page.mouse.up();
  }

  /** What Cytoscape really draws, in the page's coordinates. */
  drawn(selector: string) {
    return this.page.getByTestId("graph").evaluate((container, wanted) => {
      const { left, top } = container.getBoundingClientRect();
      return container._cyreg.cy.$(wanted).map((element) => {
        const { x, y } = element.isNode() ? element.renderedPosition() : element.renderedMidpoint();
        return {
          name: element.data("channel") ?? element.data("name") ?? element.data("text"),
          x: x + left,
          y: y + top,
          width: element.renderedWidth(),
        };
      });
    }, selector);
  }

  async names(selector: string) {
    return (await this.drawn(selector)).map(({ name }) => name).toSorted();
  }

  async find(name: string) {
    await expect.poll(() => this.names(".actor, edge")).toContain(name);
    return (await this.drawn(".actor, edge")).find((element) => element.name === name);
  }

  async click(name: string) {
    const { x, y } = await this.find(name);
    await this.page.mouse.click(x, y);
  }

  /** Drags from the handle on an actor's right. */
  async connect(from: string, to: { x: number; y: number }) {
    const { x, y, width } = await this.find(from);
    await this.drag({ x: x + width / 2 + 11, y }, to);
  }
}

/** Runs a test from the first graph, and fails it if the page throws or Cytoscape cannot draw something. */
async function runOn(page: Page, run: (app: App) => Promise<void>) {
  const problems: string[] = [];
  const onError = (error) => problems.push(error.message);
  const onMessage = (message) => /impossible to draw|\smapping/.test(message.text()) && problems.push(message.text());
  page.on("pageerror", onError).on("console", onMessage);
  if (page.url() === "about:blank") await page.goto("/");
  // The page drops a link from the address once it has opened it.
  await expect(page).not.toHaveURL(/#/);
  const app = new App(page);
  await expect(app.period).toHaveText("7");
  await run(app);
  page.off("pageerror", onError).off("console", onMessage);
  expect(problems).toEqual([]);
}

/** Starts on a first visit, in a browser context of its own. */
export const test = base.extend<{ app: App }>({
  app: ({ page }, run) => runOn(page, run),
});

const FIRST_GRAPH = `/#${encodeLink({ model: FIRST_EXAMPLE.model, view: "gantt" })}`;

/**
 * Starts on the same graph, opened anew in the page that the file's earlier tests used. Loading and compiling the page
 * costs more than most tests do. It suits a test that leaves routes, storage, the theme and the window's size alone.
 */
export const sharedPageTest = base.extend<{ app: App }, { shared: { file?: string; page?: Page } }>({
  shared: [({ browser: _ }, run) => run({}), { scope: "worker" }],
  page: async ({ browser, shared }, run, { file }) => {
    if (shared.file !== file) {
      await shared.page?.context().close();
      Object.assign(shared, { file, page: await (await browser.newContext()).newPage() });
    }
    await run(shared.page);
    // Closes a menu, and ends a search that would go on under the next file's tests.
    await shared.page.keyboard.press("Escape");
    await shared.page.goto(FIRST_GRAPH);
  },
  app: ({ page }, run) => runOn(page, run),
});

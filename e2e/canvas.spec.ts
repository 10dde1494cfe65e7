import AxeBuilder from "@axe-core/playwright";
import { encodeLink } from "../src/core/formats/link/link";
import { validateModel } from "../src/core/model/validate";
import { type App, expect, sharedPageTest, test } from "./app";

const item = ({ page }: App, name: string) => page.getByRole("menuitem", { name, exact: true });

async function find({ page }: App, text: string) {
  await page.keyboard.press("Control+k");
  await page.getByRole("combobox", { name: "Find" }).fill(text);
  await page.keyboard.press("Enter");
}

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** A chain of rows, in which `slow` is the bottleneck. */
const chainOf = (length: number, slow: number) => {
  const id = (index: number) => `${index < length / 2 ? "left" : "right"}_${index}`;
  return {
    autoConcurrency: false,
    actors: Array.from({ length }, (_, index) => ({
      id: id(index),
      time: index === slow ? 9 : 1,
      position: { x: 200 * (index % 40), y: 150 * Math.floor(index / 40) },
    })),
    channels: Array.from({ length: length - 1 }, (_, index) => ({ from: id(index), to: id(index + 1) })),
  };
};

sharedPageTest(
  "groups under a name in one step, collapses, moves, and opens for what is sought",
  async ({ app, page }) => {
    await app.click("a");
    await page.keyboard.down("Shift");
    await app.click("b");
    await page.keyboard.up("Shift");
    await page.keyboard.press("Control+g");
    await expect(page.getByLabel("Name of the subsystem")).toBeFocused();
    await page.keyboard.type("<i>front</i>\n");
    await expect(page.getByTestId("subsystem")).toHaveText("<i>front</i>");
    await page.keyboard.press("Control+z");
    await expect(app.button("Undo")).toBeDisabled();
    await app.button("Redo").click();

    await page.getByRole("application", { name: "Graph canvas" }).press("Shift+F10");
    await item(app, "Collapse").click();
    await expect.poll(() => app.names(".actor, edge")).toEqual(["<i>front</i>", "b->c", "c"]);
    expect(await app.names(".box.lit")).toEqual(["<i>front</i>"]);
    await expect(app.period).toHaveText("7");

    const [box, c] = [await app.find("<i>front</i>"), await app.find("c")];
    await app.drag(box, { x: box.x, y: box.y + 60 });
    await find(app, "b");
    await expect.poll(() => app.names(".actor.selected")).toEqual(["b"]);
    expect((await app.find("a")).y - c.y).toBeCloseTo(60, -1);
    await page.keyboard.press("Control+a");
    await page.keyboard.press("Control+Shift+g");
    await expect(page.getByTestId("subsystem")).toBeHidden();
  },
);

sharedPageTest("bends a channel, moves its ends, and splits it, each in one step", async ({ app, page }) => {
  const line = await app.find("a->b");
  await app.drag(line, { x: line.x, y: line.y - 70 });
  await expect.poll(async () => (await app.find("a->b")).y).toBeLessThan(line.y - 50);
  const bend = await middleOf(page.getByTestId("bend-handle"));
  await page.mouse.dblclick(bend.x, bend.y);
  await expect(page.getByTestId("bend-handle")).toBeHidden();

  const [a, b, c] = [await app.find("a"), await app.find("b"), await app.find("c")];
  const arrowhead = { x: c.x - c.width / 2 - 8, y: c.y };
  await page.mouse.move(arrowhead.x, arrowhead.y);
  await page.mouse.down();
  await page.mouse.move(a.x, a.y, { steps: 3 });
  await page.keyboard.press("Escape");
  await page.mouse.up();
  expect(await app.names("edge")).toEqual(["a->b", "b->c"]);
  await app.drag(await middleOf(page.getByTestId("end-handle").first()), a);
  await expect.poll(() => app.names("edge")).toEqual(["a->b", "a->c"]);
  await page.keyboard.press("Control+z");
  await page.keyboard.press("Escape");
  await expect.poll(() => app.names("edge")).toEqual(["a->b", "b->c"]);
  await app.drag(arrowhead, a);
  await expect.poll(() => app.names("edge")).toEqual(["a->b", "b->a"]);
  await page.keyboard.press("Control+z");

  await page.mouse.dblclick(b.x, b.y + 95);
  await app.drag(await app.find("d"), line);
  await expect.poll(() => app.names("edge")).toEqual(["a->d", "b->c", "d->b"]);
  await expect.poll(() => app.names(".firings")).toEqual(["×1", "×2", "×3", "×3"]);
  await page.keyboard.press("Control+z");
  await expect.poll(() => app.names("edge")).toEqual(["a->b", "b->c"]);
});

test("the introduction and legend explain, and the context menu aligns and adds notes", async ({ app, page }) => {
  await app.button("Legend").click();
  await expect(page.getByRole("dialog")).toContainText("room");
  await app.button("Hide the introduction").click();
  await page.mouse.click(500, 100, { button: "right" });
  await item(app, "Add a note").click();
  await expect(page.getByLabel("Note (")).toBeFocused();
  await page.keyboard.type("<b>Worst</b> case\n");
  await expect(page.getByTestId("note")).toHaveText("<b>Worst</b> case");

  const a = await app.find("a");
  await app.drag(a, { x: a.x, y: a.y + 80 });
  await page.keyboard.press("Control+a");
  const c = await app.find("c");
  const session = await page.context().newCDPSession(page);
  await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x: c.x, y: c.y }] });
  await item(app, "Align and distribute").waitFor();
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await item(app, "Align and distribute").click();
  await item(app, "Align top edges").press("Enter");
  await expect.poll(async () => (await app.find("a")).y).toBeCloseTo(c.y, 0);

  await find(app, "worst");
  await expect(page.getByRole("dialog")).toBeHidden();
  await page.keyboard.press("Delete");
  await expect(page.getByTestId("note")).toBeHidden();
  await page.reload();
  await expect(app.period).toHaveText("7");
  await expect(page.getByLabel("Introduction")).toBeHidden();
});

sharedPageTest(
  "a large graph opens as an overview, and Find, a name in a sentence and Show only lead through it",
  async ({ app, page }) => {
    const chain = chainOf(160, 130);
    await app.openModel({ ...chain, actors: chain.actors.map(({ id, time }) => ({ id, time })) });
    await expect(app.period).toHaveText("9");
    await expect.poll(() => app.names(".box.lit")).toHaveLength(1);
    const boxes = await app.names(".actor");
    const [slowest] = await app.drawn(".box.lit");
    await page.mouse.dblclick(slowest.x, slowest.y);
    await expect.poll(() => app.names(".actor")).toContain("right_130");
    await app.button("Back").click();
    await expect.poll(() => app.names(".actor")).toEqual(boxes);
    await expect(app.button(/^Undo/)).toBeDisabled();

    await app.button("Show all").click();
    await expect(page.getByTestId("minimap")).toBeVisible();
    const canvas = await page.getByTestId("graph").boundingBox();
    const isInView = async (name: string) => {
      const { x, y, width } = await app.find(name);
      return width > 50 && x > canvas.x && x < canvas.x + canvas.width && y > canvas.y && y < canvas.y + canvas.height;
    };
    await expect.poll(() => isInView("left_0")).toBe(true);

    await page.keyboard.press("Control+k");
    await page.keyboard.type("right_15");
    expect((await new AxeBuilder({ page }).include(".dialog").analyze()).violations).toEqual([]);
    await page.keyboard.type("5\n");
    await expect(app.inspector.getByLabel("Name")).toHaveValue("right_155");
    await expect.poll(() => isInView("right_155")).toBe(true);

    const name = await page.getByTestId("cause").evaluate((sentence) => {
      const [range, text] = [document.createRange(), sentence.firstChild];
      range.setStart(text, text.data.indexOf("right_130") + 2);
      range.collapse(true);
      return range.getBoundingClientRect().toJSON();
    });
    await page.mouse.click(name.x, name.y + name.height / 2);
    await expect(app.inspector.getByLabel("Name")).toHaveValue("right_130");
    await expect.poll(() => isInView("right_130")).toBe(true);

    await find(app, "only neighbours");
    await expect.poll(() => app.names(".actor")).toEqual(["right_129", "right_130", "right_131"]);
    await app.button("Show all").click();
    await page.keyboard.press("f");
    await expect.poll(async () => (await app.names(".actor")).length).toBe(160);
    expect(await app.names(".time, .serial")).toEqual([]);

    await app.button("Group this large graph").click();
    await item(app, "Group by name prefixes (2)").click();
    await expect.poll(() => app.names(".actor")).toEqual(["left", "right"]);
    await expect.poll(() => app.names(".lit")).toEqual(["right"]);
    await find(app, "pareto");
    await expect(page.getByRole("tab", { name: "Storage" })).toHaveAttribute("aria-selected", "true");
  },
);

sharedPageTest("the critical cycle of a graph that is too large to draw can be shown", async ({ app }) => {
  await app.openModel(chainOf(2100, 7));
  await app.button("Show only the critical cycle").click();
  await expect.poll(() => app.names(".actor")).toEqual(["left_7"]);
});

test("Find offers nothing that an exercise hides or forbids", async ({ app, page }) => {
  await app.button("New to dataflow? Learn it").click();
  await page.getByRole("dialog").getByRole("button", { name: "The repetition vector" }).click();
  await expect(app.period).toHaveText("?");
  await expect(page.getByRole("tabpanel")).toContainText("Can fire");
  await app.button("Find").click();
  await expect(page.getByRole("listbox")).toContainText("Token game");
  await expect(page.getByRole("listbox")).not.toContainText(/Storage|Theory|Add an actor|Make an exercise/);
});

test("an embedded graph leaves the wheel to the page around it", async ({ app, page }) => {
  const isCaught = (ctrlKey: boolean) =>
    page
      .getByRole("application", { name: "Graph canvas" })
      .evaluate(
        (surface, ctrlKey) => !surface.dispatchEvent(new WheelEvent("wheel", { deltaY: 9, ctrlKey, cancelable: true })),
        ctrlKey,
      );
  expect(await isCaught(false)).toBe(true);
  await page.goto(`/#${encodeLink({ model: validateModel({ actors: [{ id: "a" }] }), embed: true })}`);
  await page.getByRole("link", { name: "Open in Flowfront" }).waitFor();
  await app.find("a");
  expect([await isCaught(false), await isCaught(true)]).toEqual([false, true]);
});

test("a large graph says that its channels are on their way", async ({ app, page }) => {
  await page.context().route(/drawing-endpoint/, () => {});
  await app.openModel(chainOf(160, 130));
  await expect(page.locator(".canvas-hint")).toHaveText("Drawing the channels…");
});

sharedPageTest("a selected channel shows the rates that a crowd leaves out", async ({ app }) => {
  const rates = Array.from({ length: 12 }, (_, index) => 100 + index);
  await app.openModel({
    actors: [0, 220].map((x) => ({ id: `at${x}`, position: { x, y: 0 } })),
    channels: rates.map((rate) => ({ id: `rate${rate}`, from: "at0", to: "at220", produce: rate, consume: rate })),
  });
  await app.find("rate100");
  const shown = await app.names(".consume");
  const hidden = rates.map(String).find((rate) => !shown.includes(rate));
  expect(hidden).toBeDefined();
  await find(app, `rate${hidden}`);
  await expect.poll(() => app.names(".consume")).toContain(hidden);
});

test("the tabs keep to one row on a laptop, and an upright tablet gives the graph its whole width", async ({
  app,
  page,
}) => {
  await app.openExample("Second-order section");
  expect((await page.locator(".dock-bar").boundingBox()).height).toBeLessThan(50);
  await page.setViewportSize({ width: 820, height: 1180 });
  await expect.poll(async () => (await page.getByTestId("graph").boundingBox())?.width).toBe(820);
  await expect(app.button("Apply")).toBeInViewport({ ratio: 1 });
  await expect(app.period).toBeInViewport();

  await app.openExample("Six voices");
  const widths = () => page.locator(".view-body > *").evaluateAll((panes) => panes.map((pane) => pane.offsetWidth));
  await expect.poll(async () => (await widths()).map((width) => Math.round(width / 410))).toEqual([2, 1, 1]);
  await app.button("Options").click();
  await app.button("Greedy").click();
  await expect(page.getByTestId("progress")).toContainText(/Found by .*greedy/i);
});

sharedPageTest("a deadlock has the error colour in the summary and the chart", async ({ app, page }) => {
  await app.openExample("Deadlock");
  const red = "rgb(196, 43, 28)";
  await expect(page.getByTestId("cause")).toHaveCSS("border-left-color", red);
  await expect(page.getByRole("application", { name: "Gantt chart" }).getByText("Deadlock")).toHaveCSS("fill", red);
});

import { expect, sharedPageTest, test } from "./app";

/** After a, a and b, the one token left is too few for c. */
const STICKING = {
  autoConcurrency: false,
  actors: [{ id: "a" }, { id: "b" }, { id: "c" }],
  channels: [
    { from: "a", to: "b", produce: 1, consume: 2 },
    { from: "b", to: "c", produce: 1, consume: 2 },
    { from: "c", to: "a", produce: 4, consume: 1, tokens: 2 },
  ],
};

sharedPageTest(
  "the token game is played to a deadlock, stepped back, and leaves the model alone",
  async ({ app, page }) => {
    await app.openModel(STICKING);
    await app.show("Execution", "Token game");
    await expect(page.locator(".halo")).toHaveCount(1);
    await app.click("b");
    await expect(page.locator(".game-remark")).toHaveText("b needs 2 tokens on a→b and has none.");

    const { x, y } = await app.find("a");
    await page.mouse.dblclick(x, y);
    await expect(page.getByTestId("tokens")).toHaveText("Tokens: 2 on a→b");
    await app.click("b");
    await expect(page.getByTestId("signal")).toHaveText("Deadlock: no actor can fire.");
    await expect(page.getByRole("region", { name: "Firing sequence" }).getByRole("button")).toHaveText(["a", "a", "b"]);
    await expect.poll(() => app.names(".dot")).toHaveLength(1);
    await expect.poll(() => app.names("edge.lit")).toHaveLength(3);

    await app.button("Step back").click();
    await expect(page.getByRole("button", { name: /^Fire b/ })).toContainText("Can fire");
    await app.button("Reset").click();
    await expect(page.getByTestId("tokens")).toHaveText("Tokens: 2 on c→a");
    await expect(app.button("Undo")).toBeDisabled();
  },
);

test("an iteration is played by keyboard, and tokens travel unless motion is reduced", async ({ app, page }) => {
  await app.show("Execution", "Token game");
  const fire = (name) => page.getByRole("button", { name: new RegExp(`^Fire ${name} `) }).press("Enter");
  await page.getByTestId("game-layer").evaluate((layer) => {
    const look = () => (window.hasTravelled ||= layer.querySelector(".traveller") !== null);
    new MutationObserver(look).observe(layer, { childList: true, subtree: true });
  });
  const prefer = async (reducedMotion) => {
    await page.emulateMedia({ reducedMotion });
    // The page hears of it with the next frame.
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
  };
  await prefer("reduce");
  for (const name of "aabab") await fire(name);
  await expect.poll(() => app.names(".dot")).toHaveLength(2);
  expect(await page.evaluate(() => window.hasTravelled)).toBeFalsy();

  await prefer("no-preference");
  await page.getByRole("application", { name: /^Graph canvas/ }).focus();
  for (const key of ["n", "n", "n", "Enter"]) await page.keyboard.press(key);
  await expect(page.getByTestId("signal")).toHaveText("1 iteration complete. All tokens are back where they began.");
  await page.waitForFunction(() => window.hasTravelled);
});

sharedPageTest("in timed play the canvas follows the cursor", async ({ app, page }) => {
  await app.show("Execution", "Token game");
  await app.button("Timed").click();
  const chart = page.getByRole("application", { name: /^Gantt chart with a cursor/ });
  const centreOf = async (locator) => {
    const { x, y, width, height } = await locator.boundingBox();
    return { x: x + width / 2, y: y + height / 2 };
  };
  await app.drag(await centreOf(page.getByTestId("cursor")), await centreOf(chart.getByText("5", { exact: true })));
  await expect(page.getByTestId("signal")).toHaveText("Time 5. Firing: b.");
  await expect.poll(() => app.names(".dot")).toHaveLength(1);
  await chart.press("ArrowRight");
  await expect(page.getByTestId("signal")).toHaveText("Time 7. Firing: a and c.");
  await expect(page.locator(".busy")).toHaveCount(2);

  await page.getByLabel("Speed").selectOption("64");
  await app.button("Play").click();
  await expect(page.getByTestId("signal")).toContainText("The record ends here");
});

test.describe("on a tablet", () => {
  test.use({ hasTouch: true, viewport: { width: 1024, height: 768 } });

  test("fingers draw, pan, pinch and play", async ({ app, page }) => {
    const session = await page.context().newCDPSession(page);
    const swipe = async (...fingers) => {
      const at = (share) =>
        fingers.map(([from, to], id) => ({
          id,
          x: from.x + share * (to.x - from.x),
          y: from.y + share * (to.y - from.y),
        }));
      await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at(0) });
      for (const share of [0.25, 0.5, 0.75, 1])
        await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(share) });
      // Lifted at speed it would be a fling, and the browser would spend the next tap on stopping that.
      await page.waitForTimeout(200);
      await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };
    const tap = async (name) => {
      const { x, y } = await app.find(name);
      await page.touchscreen.tap(x, y);
    };

    const [a, c] = [await app.find("a"), await app.find("c")];
    await tap("a");
    await swipe([{ x: a.x + a.width / 2 + 20, y: a.y + 8 }, c]);
    await expect.poll(() => app.names("edge")).toContain("a->c");
    await app.button("Undo").tap();
    await expect(app.period).toHaveText("7");
    await swipe([
      { x: 300, y: 350 },
      { x: 340, y: 350 },
    ]);
    await expect.poll(async () => Math.round((await app.find("a")).x - a.x)).toBe(40);
    await swipe(
      [
        { x: 250, y: 350 },
        { x: 300, y: 350 },
      ],
      [
        { x: 450, y: 350 },
        { x: 400, y: 350 },
      ],
    );
    await expect.poll(async () => (await app.find("a")).width).toBeLessThan(0.7 * a.width);
    await swipe(
      [
        { x: 450, y: 650 },
        { x: 300, y: 650 },
      ],
      [
        { x: 550, y: 650 },
        { x: 700, y: 650 },
      ],
    );
    await expect(app.button("Show all time")).toBeEnabled();

    await app.button("Token game").tap();
    await expect(page.locator(".halo")).toHaveCount(1);
    await tap("a");
    await expect(page.getByTestId("tokens")).toHaveText("Tokens: 2 on a→b");
  });
});

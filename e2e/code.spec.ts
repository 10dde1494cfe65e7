import { readFile } from "node:fs/promises";
import { loopedSchedule } from "../src/core/analyses/looping/looped-schedule/looped-schedule";
import { exampleNamed } from "../src/examples/examples";
import { expect, test } from "./app";

test("the bars compare the methods, and the C is copied and downloaded", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.openExample("CD-to-DAT");
  await app.show("Code");
  await expect(page.locator(".bars")).toHaveText(/source32.*sink32.*Flat1021.*Nested264.*possible32/);
  await app.button("Nested").click();
  const { code } = loopedSchedule(exampleNamed("cd-to-dat").model, { method: "nested" });
  const download = page.waitForEvent("download");
  await app.button("Download").click();
  expect((await download).suggestedFilename()).toBe("CD-to-DAT converter.c");
  expect(await readFile(await (await download).path(), "utf8")).toBe(code);
  await app.button("Copy").click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(code);
});

test("a step moves the counters, the line and the tokens, and an edit starts afresh", async ({ app, page }) => {
  await app.openExample("Chain of rate changes");
  for (let step = 0; step < 3; step++) await app.button("Next firing").click();
  await expect(page.getByTestId("position")).toHaveText("Firing 3 of 124: B.");
  await expect(page.getByRole("region", { name: "Loops" })).toContainText("r 2");
  await expect(page.locator("code[aria-current]").first()).toContainText("/* actor 1 */");
  await expect.poll(() => app.names(".dot")).toHaveLength(2 + 3);
  await app.click("C->D");
  await app.type("Consume", "3");
  await expect(page.getByTestId("progress")).toHaveText(
    "Buffers total 13. No schedule needs less. Found by the dynamic source method.",
  );
});

test("a method or an order that starves says why, and offers a way on", async ({ app, page }) => {
  await app.openExample("Feedback that needs counters");
  await app.button("Nested").click();
  await app.button("Use dynamic source").click();
  await expect(page.getByTestId("progress")).toContainText("Buffers total 18.");
  await app.button("Order").click();
  await app.button("Move B earlier").click();
  await page.keyboard.press("Escape");
  await expect(page.getByText("In this order D→A runs out of tokens.")).toBeVisible();
  await app.button("Let it choose the order").click();
  await expect(page.getByTestId("progress")).toContainText("Buffers total 18.");
});

import { expect, test } from "./app";

const SOLVED = { timeout: 45_000 };

test("the paper's one pass stands beside the best rerun, and can be asked for", async ({ app, page }) => {
  test.slow();
  await app.openExample("Radar pipeline");
  await app.type("Deadline", "400", page.getByRole("tabpanel"));
  await app.type("Input period", "200", page.getByRole("tabpanel"));
  const purchase = page.getByRole("region", { name: "Purchase" });
  await expect(purchase.getByRole("row", { name: /^Total/ })).toHaveText(/181\s*127$/, SOLVED);
  await expect(purchase).toContainText("Found by rerunning the list scheduler with changes.");
  await app.button("One pass").click();

  await app.button("Options").click();
  await page.getByLabel("Schedule once by the paper's rule").check();
  await page.keyboard.press("Escape");
  await expect(page.getByTestId("progress")).toContainText("Cost 181 by list scheduling.", SOLVED);
  await expect(purchase).toContainText("Found by one pass of the paper's list scheduler.");
  await expect(app.button("One pass")).toBeHidden();
});

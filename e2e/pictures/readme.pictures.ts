import { expect, test } from "../app";
import { lendArrow, takePicture } from "./picture";

test("the README's picture", async ({ app, page }) => {
  await lendArrow(page);
  await app.openExample("H.263 decoder");
  await app.show("Storage", "Trade-off");
  await expect(page.getByTestId("progress")).toContainText("all proved least");
  await app.type("Target period", "345000", page.getByRole("tabpanel"));
  await expect(app.button("Apply")).toBeEnabled();
  await takePicture(page, "screenshot");
});

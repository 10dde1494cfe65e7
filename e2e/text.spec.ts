import { expect, sharedPageTest as test } from "./app";

const textOf = (page) => page.getByLabel("The graph as Workbench text");

test("the text and the canvas edit each other, and what the text cannot say is kept", async ({ app, page }) => {
  await app.show("Table", "Text");
  const text = textOf(page);
  const start = await text.inputValue();
  const place = await app.find("c");

  const typed = start.replace("c[2]", "sink[9] // slower");
  await text.fill(typed);
  await expect(app.period).toHaveText("14");
  expect(await app.find("sink")).toMatchObject({ x: place.x, y: place.y });
  expect(await app.names(".capacity")).toEqual(["[2]", "[4]"]);

  // A line that is cut and put back keeps its capacity.
  await text.fill(typed.replace(/.*sink.*\n/, ""));
  await expect.poll(() => app.names(".actor")).toEqual(["a", "b"]);
  await text.fill(typed.replace("}", "sink --> extra[20]\n}"));
  await expect(app.period).toHaveText("20");
  const canvas = await page.getByTestId("graph").boundingBox();
  await expect.poll(async () => (await app.find("extra")).x).toBeLessThan(canvas.x + canvas.width - 30);
  expect(await app.names(".capacity")).toEqual(["[2]", "[4]"]);

  await app.show("Table", "Tables");
  await app.type("Time of extra", "1/2", page);
  await app.show("Table", "Text");
  await expect(text).toHaveValue(/sink --> extra\[1\/2\]/);
  for (let step = 0; step < 4; step++) await app.button("Undo").click();
  await expect(text).toHaveValue(start);
});

test("an error names its line and changes nothing, and the typing waits in the view", async ({ app, page }) => {
  await app.show("Table", "Text");
  const text = textOf(page);
  const start = await text.inputValue();
  const faulty = start.replace("consumption rate: 2", "consumption rate: 0");
  await text.fill(faulty);
  await expect(page.getByRole("alert")).toContainText('Line 3: Channel "b->c": consume must be');
  await expect(app.button("Undo")).toBeDisabled();

  await app.show("Execution");
  await app.show("Table");
  await expect(text).toHaveValue(faulty);
  await app.button("Discard typing").click();
  await expect(text).toHaveValue(start);
});

test("a graph typed from nothing is laid out, and is there after a reload", async ({ app, page }) => {
  await app.button("New").click();
  await app.show("Table", "Text");
  await textOf(page).fill("dataflow graph Loop { p[2] --> q[3]  q -- 1 --> p }");
  await expect(app.period).toHaveText("5");
  expect((await app.find("p")).x).toBeLessThan((await app.find("q")).x);
  await textOf(page).fill("dataflow graph Loop { p[2] --> q[4]  q -- 1 --> p }");
  await page.reload();
  await expect(app.period).toHaveText("6");
});

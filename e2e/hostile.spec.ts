// Inputs that break other tools.
import { expect, sharedPageTest as test } from "./app";

test("a multi-rate cycle one token short deadlocks, shows the cycle, and lives with that token", async ({ app }) => {
  await app.openFile("pair.csv", "from,to,produce,consume,tokens\na,b,2,3,0\nb,a,3,2,3\n");
  await expect(app.period).toHaveText("Deadlock");
  await expect.poll(() => app.names("edge.lit")).toEqual(["a->b", "b->a"]);
  await app.click("b->a");
  await app.type("Tokens", "4");
  await expect(app.period).toHaveText("4");
});

test("a ring without tokens and with a self-loop is laid out", async ({ app }) => {
  await app.openFile("ring.dot", "digraph { p -> q -> r -> p; q -> q }");
  await expect(app.period).toHaveText("Deadlock");
  await app.find("p");
  const places = (await app.drawn(".actor")).map(({ x, y }) => `${x} ${y}`);
  expect(new Set(places).size).toBe(3);
});

test("a rate of 0 is refused with its channel's name, typed or imported", async ({ app, page }) => {
  await app.click("a->b");
  await app.type("Produce", "0");
  await expect(app.inspector.getByRole("alert")).toContainText("Produce on a→b must be a whole number, 1 or more");
  await page.keyboard.press("Escape");
  await app.openFile("zero.dot", "digraph {\n p -> q [consume=0] }");
  await expect(page.getByRole("alert")).toContainText('Line 2: Channel "p->q": consume must be');
  await expect(app.period).toHaveText("7");
});

test("an unconnected pair counts while it is there, across reloads", async ({ app, page }) => {
  await app.show("Table", "Text");
  const text = page.getByLabel("The graph as Workbench text");
  await text.fill((await text.inputValue()).replace("}", "x[11] --> y[1]\n}"));
  await expect(app.period).toHaveText("11");
  await page.reload();
  await expect(app.period).toHaveText("11");
  await app.show("Table", "Tables");
  await app.button("Delete x").click();
  await app.button("Delete y").click();
  await expect(app.period).toHaveText("7");
  await page.reload();
  await expect(app.period).toHaveText("7");
});

test("each of four channels, two of them parallel, can be selected and bounded", async ({ app, page }) => {
  await app.openFile("four.dot", "digraph Four { a -> b -> c; a -> c; a -> c [produce=2, consume=2] }");
  await expect(page).toHaveTitle(/Four/);
  for (const [index, id] of ["a->b", "b->c", "a->c", "a->c#2"].entries()) {
    await app.click(id);
    await expect(app.inspector.getByLabel("Name")).toHaveValue(id);
    await app.type("Capacity", String(index + 3));
  }
  await expect.poll(() => app.names(".capacity")).toEqual(["[3]", "[4]", "[5]", "[6]"]);
});

test("names stay text on the page", async ({ app, page }) => {
  const ids = ["__proto__", "<img src=x onerror=alert(1)>", "=1+1", 'a"];', "constructor"];
  await app.openModel({
    actors: ids.map((id) => ({ id, time: 2 })),
    channels: ids.map((id, index) => ({ id, from: id, to: ids[(index + 1) % ids.length], tokens: index ? 0 : 1 })),
  });
  await expect(app.period).toHaveText("10");
  await expect(page.getByTestId("cause")).toContainText("<img src=x");
  for (const tab of await page.getByRole("tab").all()) {
    await tab.click();
    await expect(page.getByRole("tabpanel")).not.toBeEmpty();
    await expect(page.locator("main img")).toHaveCount(0);
  }
  await app.show("Table", "Tables");
  for (const id of ids) await expect(page.getByLabel(`Time of ${id}`, { exact: true })).toHaveValue("2");
  await app.show("Table", "Text");
  const text = page.getByLabel("The graph as Workbench text");
  await text.fill((await text.inputValue()).replace("__proto__[2]", "__proto__[3]"));
  await expect(app.period).toHaveText("11");
});

test("a file past a limit is refused with its figure, and the open graph stays", async ({ app, page }) => {
  await app.openFile("deep.xml", "<a>".repeat(5000));
  await expect(page.getByRole("alert")).toContainText("nesting: 201 is above the limit of 200");
  await expect(app.period).toHaveText("7");
});

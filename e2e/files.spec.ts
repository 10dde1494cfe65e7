import { readdirSync, readFileSync } from "node:fs";
import { zipSync } from "fflate";
import { expect, sharedPageTest, test } from "./app";

const PROJECT = "samples/preesm-edges";
const PAIR = `<sdf3 type="sdf"><applicationGraph><sdf name="pair">
<actor name="ping"><port name="o" type="out" rate="2"/><port name="i" type="in" rate="2"/></actor>
<actor name="pong"><port name="o" type="out" rate="3"/><port name="i" type="in" rate="3"/></actor>
<channel name="there" srcActor="ping" srcPort="o" dstActor="pong" dstPort="i"/>
<channel name="back" srcActor="pong" srcPort="o" dstActor="ping" dstPort="i" initialTokens="4"/>
</sdf><sdfProperties><actorProperties actor="ping"><processor><executionTime time="10"/></processor></actorProperties>
</sdfProperties></applicationGraph></sdf3>`;

sharedPageTest("opens an SDF3 file, lays it out, and says what it assumed", async ({ app, page }) => {
  await app.openFile("pair.xml", PAIR);
  await expect(app.period).toHaveText("22");
  expect((await app.find("ping")).x).toBeLessThan((await app.find("pong")).x);
  await expect(page.getByRole("region", { name: "Notes on the file" })).toContainText("1 is assumed, for pong");
});

sharedPageTest(
  "a field that was not read shows beside the period, also where times are missing",
  async ({ app, page }) => {
    await app.openModel({ actors: [{ id: "a" }], channels: [{ from: "a", to: "a", tokens: 1, prod: 2 }] });
    await expect(page.getByRole("region", { name: "Notes on the file" })).toContainText(
      /lacks execution times.*prod \(like produce\)/,
    );
  },
);

sharedPageTest(
  "opens a PREESM project from a zip, changes a parameter and the scenario, and keeps the notes",
  async ({ app, page }) => {
    const paths = readdirSync(PROJECT, { recursive: true, encoding: "utf8" }).filter((path) => path.includes("."));
    const files = paths.map((path) => [`edges/${path}`, readFileSync(`${PROJECT}/${path}`)]);
    const buffer = Buffer.from(zipSync(Object.fromEntries(files)));
    await page.locator("input[type=file]").setInputFiles({ name: "edges.zip", mimeType: "application/zip", buffer });
    await expect(app.period).toHaveText("1310");
    await app.type("Value of bands", "8", page.getByRole("region", { name: "Parameters" }));
    await expect(app.period).toHaveText("830");

    const notes = page.getByRole("region", { name: "Notes on the file" });
    await notes.getByLabel("Scenario").selectOption("edges.pi");
    await expect(app.period).toHaveText("4");
    await page.reload();
    await expect(notes).toContainText("The file lacks execution times");
    await notes.getByRole("button", { name: "notes on edges.zip" }).click();
    await expect(notes).toContainText("one byte is assumed, for the types level_t");
  },
);

sharedPageTest(
  "a graph that lacks its subgraph offers to open the folder, and opens with it",
  async ({ app, page }) => {
    await app.openFile("edges.pi", readFileSync(`${PROJECT}/Algo/edges.pi`, "utf8"));
    await expect(page.getByRole("alert")).toContainText("Algo/detect.pi, which is missing");
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), app.button("Open its folder").click()]);
    await chooser.setFiles(PROJECT);
    await expect(app.period).toHaveText("1310");
    await expect(page.getByRole("alert")).toBeHidden();
    await page
      .locator("input[type=file]")
      .setInputFiles(["edges", "detect"].map((name) => `${PROJECT}/Algo/${name}.pi`));
    await expect(app.period).toHaveText("4");
  },
);

sharedPageTest("opens a dropped file", async ({ app, page }) => {
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "pair.xml"));
    return transfer;
  }, PAIR);
  await page.getByRole("main").dispatchEvent("drop", { dataTransfer });
  await expect(app.period).toHaveText("22");
});

sharedPageTest("a bad file names its line, and the open graph stays", async ({ app, page }) => {
  await app.openFile("bad.xml", PAIR.replace('dstPort="i"', 'dstPort="x"'));
  await expect(page.getByRole("alert")).toContainText('Line 4: Channel "there": actor "pong" has no port "x"');
  await expect(app.period).toHaveText("7");
});

test("a reload finds the work, and so does Recent after opening something else", async ({ app, page }) => {
  await app.click("c");
  await app.type("Time", "9");
  await expect(app.period).toHaveText("14");
  await page.reload();
  await expect(app.period).toHaveText("14");
  await app.openExample("H.263");
  await expect(app.period).toHaveText("332046");
  await app.button("Recent").click();
  await page.getByRole("menuitem", { name: "Three-actor chain" }).click();
  await expect(app.period).toHaveText("14");
});

for (const format of ["Flowfront JSON", "SDF3 XML", "Workbench text", "Channel table", "Graphviz DOT"]) {
  sharedPageTest(`what is exported as ${format} opens again`, async ({ app, page }) => {
    await app.button("Export").click();
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("menuitem", { name: format }).click(),
    ]);
    await app.button("New").click();
    await app.openFile(download.suggestedFilename(), readFileSync(await download.path(), "utf8"));
    await expect(app.period).toHaveText("7");
    expect(await app.names(".capacity")).toEqual(["[2]", "[4]"]);
  });
}

sharedPageTest("a graph too large to draw is still analysed", async ({ app, page }) => {
  const actors = Array.from({ length: 2500 }, (_, index) => ({ id: `a${index}` }));
  await app.openModel({
    actors,
    channels: actors.map(({ id }, index) => ({ from: id, to: `a${(index + 1) % 2500}`, tokens: index ? 0 : 3 })),
  });
  await expect(app.period).toHaveText("2500/3");
  await expect(page.getByText("Too large to draw")).toBeVisible();
  await expect(page.getByLabel("Time of a0", { exact: true })).toBeVisible();
});

sharedPageTest("cells pasted from a spreadsheet become a graph", async ({ app, page }) => {
  await app.button("New").click();
  await page.evaluate((cells) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", cells);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, "From\tTo\tTokens\tFrom time\r\nx\ty\t\t2,5\r\ny\tx\t1\t\r\n");
  await expect(app.period).toHaveText("7/2");
  await expect(page.getByRole("status")).toContainText("1 is assumed, for y");
});

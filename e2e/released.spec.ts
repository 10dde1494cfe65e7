// What commit 336a096 stored in a browser or put in a link must open in every later release. Nothing here uses the
// product's own writers, since they may move on.
import { deflateSync } from "node:zlib";
import { expect, test } from "./app";

const MODEL = {
  format: 1,
  name: "Released",
  autoConcurrency: false,
  actors: [
    { id: "a", time: 5, position: { x: 0, y: 0 } },
    { id: "b", time: 6, position: { x: 200, y: 0 } },
  ],
  channels: [{ id: "ab", from: "a", to: "b", produce: 1, consume: 1, tokens: 0, capacity: 1, tokenSize: 1 }],
};

const VIEWS = {
  Execution: ["gantt", "fill", "game"],
  Storage: ["pareto", "min-buffers", "fpga-buffers"],
  Processors: ["schedule", "verify", "map", "resync", "explore"],
  Hardware: ["match", "pipeline", "synthesize", "platform"],
  Code: ["looped-schedule"],
  Theory: ["balance", "single-rate", "constraint-graph", "max-plus", "state-space", "cycles"],
  Table: ["table", "text"],
};

function fragmentOf(payload) {
  const data = deflateSync(JSON.stringify(payload)).toString("base64url");
  return `graph=1.${data.length}.${data}`;
}

test("a link to any released view opens that view", async ({ app, page }) => {
  for (const [tab, views] of Object.entries(VIEWS)) {
    for (const view of views) {
      await page.goto(`/#${fragmentOf({ model: { ...MODEL, name: view }, view })}`);
      await expect(page.locator(`[data-view="${view}"]`)).toBeVisible();
      await expect(page.getByRole("tab", { name: tab })).toHaveAttribute("aria-selected", "true");
    }
  }
  await expect(app.period).toHaveText("11");
});

test("a saved document and a draft in the journal open whole", async ({ app, page }) => {
  await page.evaluate(async (model) => {
    const record = { version: 1, model, writer: "w", savedAt: 1, isDisposable: false };
    const opening = indexedDB.open("flowfront");
    await new Promise((resolve) => opening.addEventListener("success", resolve));
    const transaction = opening.result.transaction("documents", "readwrite");
    transaction.objectStore("documents").put(record, "saved");
    await new Promise((resolve) => transaction.addEventListener("complete", resolve));
    const draft = { id: "drafted", slot: "s", record: { ...record, model: { ...model, name: "Drafted" } } };
    localStorage.setItem("flowfront.journal.s", JSON.stringify(draft));
    sessionStorage.setItem("flowfront.document", "saved");
  }, MODEL);
  await page.reload();
  await expect(page).toHaveTitle(/Released/);
  await expect(app.period).toHaveText("11");
  await app.button("Recent").click();
  await page.getByRole("menuitem", { name: "Drafted" }).click();
  await expect(page).toHaveTitle(/Drafted/);
});

test("an exercise link opens, and its sensible answer is right", async ({ app, page }) => {
  // Reach period 4 on a(3) → b(4), where capacities and times may be changed.
  await page.goto(
    "/#graph=1.334.eNrdkDFuwzAMRa9ScHaABsmkoUuP0KFDkIGR6JiILRoSnaYVdPfShdL2DNmEr_8fyV9gkkAjuAK9pAkV3LaDiBOBg3eiy9MOOsBF5VWiX1Ki6D_B9ThmMt2rpAzuUICDBdC8ymt2V7umnX61fT124AeMkcb_oc3L6umTTHeEtNycJCzeoraTl5iXFWNvlQtFQzy35xt_NRPO6Fltw2091g6uTB_GOmNUNR7dKHnO5i1wpZRZ4k_sLGgVQCL0w2amxBLMPfLEalMKNMnBHgyqdLOa_tqhwIqn0aiH-wJMuZ2dwY4eOASyUev_YuNNyorJKI9Ye63fRXi9DA",
  );
  const exercise = page.getByRole("region", { name: "Exercise" });
  await expect(exercise).toContainText("Week 3");
  await app.type("Capacity: a→b", "2", exercise);
  await app.button("Check").click();
  await expect(page.getByTestId("verdict")).toContainText("Right.");
});

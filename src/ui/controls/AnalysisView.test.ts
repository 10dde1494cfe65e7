import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test, vi } from "vitest";
import { AnalysisView } from "./AnalysisView";

// These need a browser as they load.
vi.mock("./Guard", () => ({ Guard: () => null }));
vi.mock("../../store/workspace", () => ({}));
vi.mock("../../store/opening", () => ({}));
vi.mock("../../store/reloading", () => ({}));
vi.mock("../../store/rules", () => ({ useRules: () => false }));

const frameOf = (run, props = {}) => renderToStaticMarkup(createElement(AnalysisView, { run, ...props }, () => null));

test("a file that did not load is not called a crash", () => {
  expect(frameOf({ state: "crashed", message: "Part of Flowfront did not load." })).toContain("could not start");
  expect(frameOf({ state: "crashed", message: "out of memory" })).toContain("crashed</strong>");
});

test("the button that saves a figure shows only with something to save", () => {
  const result = { status: "ok" };
  const done = { state: "done", result, answer: { result } };
  expect(frameOf(done)).toContain("Save this view");
  expect(frameOf(done, { hasExports: false })).not.toContain("Save this view");
  expect(frameOf({ state: "refused" })).not.toContain("Save this view");
});

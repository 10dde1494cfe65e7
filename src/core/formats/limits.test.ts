import { expect, onTestFinished, test } from "vitest";
import { LIMITS } from "../model/limits";
import { autoLayout } from "../figures/auto-layout";
import { throughput } from "../analyses/throughput/throughput/throughput";
import { readText } from "./files";
import { OVERSIZED } from "./oversized";

/** The benchmark passes the real limits. Files a twenty-fifth the size take the same paths, in a fraction of the time. */
function shrinkLimits() {
  const real = { ...LIMITS };
  const bulk =
    "fileBytes actors channels phases allPhases elements values yamlTokens preesmElements tgffLines parameters";
  for (const name of bulk.split(" ")) LIMITS[name] /= 25;
  onTestFinished(() => void Object.assign(LIMITS, real));
}

test.each(Object.keys(OVERSIZED))("is refused as too large, with a figure: %s", (name) => {
  shrinkLimits();
  expect(() => throughput(readText(OVERSIZED[name]()).model)).toThrow(
    expect.objectContaining({
      code: "too-large",
      message: expect.stringMatching(/(\d|Infinity).* above the limit of \d/),
    }),
  );
});

test("what is just at a limit is read", () => {
  const deep = `${"[".repeat(199)}${"]".repeat(199)}`;
  expect(readText(`{"deep":${deep},"actors":[{"id":"a","time":1e12}]}`).model.actors[0].time).toBe(1e12);
  expect(readText(`digraph ${"{".repeat(200)} a ${"}".repeat(200)}`).model.actors).toHaveLength(1);
});

test("a ring deeper than any call stack is read, analysed and laid out", () => {
  const ids = Array.from({ length: 12_000 }, (_, index) => `a${index}`);
  const { model } = readText(`digraph { ${ids.join(" -> ")}; ${ids.at(-1)} -> a0 [tokens=1] }`);
  expect(throughput(model).period).toBe("12000");
  expect(Object.keys(autoLayout(model))).toHaveLength(12_000);
});

import { expect, test } from "vitest";
import { validateModel } from "../../model/validate";
import { ANALYSES } from "../table";

const model = validateModel({
  format: 2,
  units: { time: "us" },
  actors: [{ id: "fir", time: 3 }],
  channels: [{ id: "_ch6", from: "fir", to: "fir", tokens: 1 }],
});

test.each(["sensitivity", "balance", "max-plus", "state-space"])(
  "the report of %s names a self-loop that only bans overlap by what it says, and the result keeps its id",
  async (name) => {
    const result = await ANALYSES[name].run(model, {});
    const report = ANALYSES[name].report(result, model).join("\n");
    expect(report).toContain("fir (no overlap)");
    expect(report).not.toContain("_ch6");
    expect(JSON.stringify(result)).toContain("_ch6");
  },
);

test.each(["cycles", "max-plus"])("the formulas of %s give the period with its unit", async (name) => {
  const result = await ANALYSES[name].run(model, {});
  expect(ANALYSES[name].file.text(result, model)).toContain("= 3\\,\\mu\\text{s}");
});

import { expect, test } from "vitest";
import { exampleNamed } from "../../../examples/examples";
import { PRESETS } from "../../../examples/platform-presets";
import { modelOf } from "../../../testing/models";
import { hasBuilt, withoutBuilt } from "./apply";
import { withMatch } from "./match/apply";
import { match } from "./match/match";
import { withPipeline } from "./pipeline/apply";
import { pipeline } from "./pipeline/pipeline";
import { withSynthesis } from "./synthesize/apply";
import { synthesize } from "./synthesize/synthesize";

const chain = modelOf({ a: 1, b: 2, c: 3 }, []);
const { model: radar } = exampleNamed("radar");

test("applying keeps the answer, and leaves its record in the model", async () => {
  const priced = PRESETS.arithmetic.applyTo(chain);
  const matched = withMatch(priced, await match(priced));
  expect(matched.actors.map(({ time, built }) => `${built.implementation} ${Number(time)}`)).toEqual([
    "ripple 4",
    "tree 4",
    "tree 4",
  ]);
  expect(hasBuilt(withoutBuilt(matched))).toBe(false);
  expect(withPipeline(priced, await pipeline(priced)).actors[1].built.units).toEqual(["multiplier 0"]);
  const result = await synthesize(radar, { deadline: 700, method: "one-pass" });
  const bought = withSynthesis(radar, result);
  expect(bought.platform.resources[0].count).toBe(result.units.cpu);
  expect(JSON.stringify(withSynthesis(bought, result))).toBe(JSON.stringify(bought));
  expect(await synthesize(bought, { deadline: 700, method: "one-pass" })).toEqual(result);
});

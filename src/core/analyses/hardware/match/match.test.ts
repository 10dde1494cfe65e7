import { expect, test } from "vitest";
import { exampleNamed } from "../../../../examples/examples";
import { indicesOf } from "../../../graph/lists";
import { withTimeLimit } from "../../../search/budget";
import { modelOf } from "../../../../testing/models";
import { withMatch } from "./apply";
import { generatedCircuit } from "../testing/generated";
import { everyDesign, randomCircuit, ranked } from "./testing/every-match";
import { retimingSteps } from "./retiming-steps";
import { retimingFigure } from "./retiming-frame";
import { match } from "./match";

const SEEDS = 16;

test.each(["arrival", "paths"])("the method %s agrees with trying every design", async (method) => {
  for (const seed of indicesOf(SEEDS)) {
    const { model, options, between } = randomCircuit(seed);
    const limits = [
      {},
      { period: between(4, 12) },
      { maxCost: between(10, 20) },
      { period: between(5, 12), maxCost: between(10, 20) },
    ][seed % 4];
    const [best] = ranked(everyDesign(model, options), limits);
    expect(await match(model, { ...options, ...limits, method }), `seed ${seed}`).toMatchObject(
      best ? { optimal: true, period: String(best.period), cost: best.cost } : { status: "infeasible" },
    );
  }
});

test("the correlator goes from 24 to 13, by legal steps, and stays there when applied", async () => {
  const { model } = exampleNamed("correlator");
  const result = await match(model);
  const steps = retimingSteps(model, {}, result);
  expect([steps[0].period, steps.at(-1).period, result.period]).toEqual(["24", "13", "13"]);
  expect(steps.at(-1).tokens).toEqual(result.tokens);
  expect(steps.flatMap(({ tokens }) => Object.values(tokens)).every((count) => count >= 0)).toBe(true);
  expect(JSON.stringify(retimingFigure(model, steps, 0.3))).toContain("--accent");
  expect(await match(withMatch(model, result), { retime: false })).toMatchObject({ period: "13" });
});

test("added latency lets a pinned chain be pipelined, even past the largest token count", async () => {
  const model = {
    ...modelOf({ a: 4, b: 4, c: 4, d: 4 }, ["a>b", "b>c", "c>d", "a>d"]),
    io: { input: "a", output: "d" },
  };
  expect(await match(model)).toMatchObject({ period: "16", addedLatency: 0 });
  expect(await match(model, { addLatency: 3 })).toMatchObject({ period: "4", addedLatency: 3, tokens: { "a->d": 3 } });
});

test("the paths program refuses a row of diamonds", async () => {
  const times = Object.fromEntries(indicesOf(61).map((actor) => [`n${actor}`, 1]));
  const channels = indicesOf(20).flatMap((diamond) =>
    [1, 2].flatMap((side) => [`n${3 * diamond}>n${3 * diamond + side}`, `n${3 * diamond + side}>n${3 * diamond + 3}`]),
  );
  const implementations = [
    { id: "fast", actor: "n0", time: 1, cost: 1 },
    { id: "slow", actor: "n0", time: 2 },
  ];
  const model = { ...modelOf(times, channels), platform: { implementations } };
  await expect(match(model, { retime: false, method: "paths" })).rejects.toMatchObject({ code: "too-large" });
});

test("with no time at all there is still a valid answer, not called optimal", async () => {
  const seen = [];
  const progress = (best) => seen.push(best.status);
  const result = await withTimeLimit(0, () => match(generatedCircuit(1, 30, true), {}, { progress }));
  expect(result).toMatchObject({ status: "ok", optimal: false, producedBy: "fastest-rows", stoppedBy: "time-limit" });
  expect(seen).toContain("ok");
});

test("a cycle without tokens is a deadlock even at zero time, and a full channel is not", async () => {
  expect(await match(modelOf({ a: 0, b: 0 }, ["a>b", "b>a"]))).toMatchObject({ status: "deadlock" });
  expect(await match(modelOf({ a: 1, b: 2 }, ["a>b capacity=0"]))).toMatchObject({ period: "3" });
});

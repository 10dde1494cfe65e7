import { expect, test } from "vitest";
import { exampleNamed } from "../../../examples/examples";
import { seededIntegers } from "../../graph/random-model";
import { indicesOf } from "../../lists";
import { validateModel } from "../../model/validate";
import { modelOf } from "../../testing/models";
import { withMatch } from "../editing/apply";
import { generatedCircuit } from "../generated";
import { everyChoice } from "../testing/every-choice";
import { retimingFigure, retimingSteps } from "./figures";
import { match } from "./match";
import { matchFront } from "./match-front";

const SEEDS = 16;

function randomCircuit(seed) {
  const between = seededIntegers(seed);
  const actors = indicesOf(between(3, 4)).map((actor) => ({ id: `a${actor}` }));
  const channels = indicesOf(between(3, 5)).map((index) => {
    const [from, to] =
      index < actors.length - 1 ? [index, index + 1] : [between(0, actors.length - 1), between(0, actors.length - 1)];
    const tokens = from >= to ? between(1, 2) : 0;
    return { id: `c${index}`, from: `a${from}`, to: `a${to}`, tokens, capacity: between(0, 4) ? undefined : tokens };
  });
  const implementations = actors.flatMap(({ id }) =>
    [0, 1].map((row) => {
      const [input, output] = [channels.find(({ to }) => to === id), channels.findLast(({ from }) => from === id)];
      const paths = input && output && !between(0, 2) ? [{ from: input.id, to: output.id, time: between(0, 9) }] : [];
      return {
        id: `${id}.${row}`,
        actor: id,
        time: between(0, 4) + 3 * row,
        cost: between(0, 5) + 3 * (1 - row),
        paths,
      };
    }),
  );
  const io = between(0, 1) ? { input: "a0", output: actors.at(-1).id } : undefined;
  const options = {
    addLatency: between(0, 1),
    maxTokens: [1, 2, undefined, undefined][between(0, 3)],
    retime: between(0, 5) > 0,
  };
  return { model: validateModel({ actors, channels, io, platform: { implementations } }), options, between };
}

/** The period and cost of every choice under every retiming. */
function everyDesign({ actors, channels, io, platform }, { addLatency, maxTokens = Infinity, retime }) {
  const designs = [];
  for (const shifts of everyChoice(
    actors.map((_, actor) => (actor && retime ? indicesOf(11).map((shift) => shift - 5) : [0])),
  )) {
    const shiftOf = (id) => shifts[Number(id[1])];
    const held = ({ from, to, tokens }) => tokens + shiftOf(to) - shiftOf(from);
    if (
      channels.some((channel) => held(channel) < 0 || held(channel) > Math.min(maxTokens, channel.capacity ?? Infinity))
    )
      continue;
    if (io && (shiftOf(io.output) < 0 || shiftOf(io.output) > addLatency)) continue;
    for (const rows of everyChoice(
      actors.map(({ id }) => platform.implementations.filter(({ actor }) => actor === id)),
    )) {
      const done = (id, output) => {
        const { time, paths } = rows[Number(id[1])];
        const through = (input) =>
          (held(input) ? 0 : done(input.from, input.id)) +
          (paths.find(({ from, to }) => from === input.id && to === output)?.time ?? time);
        const inputs = channels.filter(({ to }) => to === id);
        return inputs.length ? Math.max(...inputs.map(through)) : time;
      };
      const sinks = actors.filter(({ id }) => channels.every(({ from }) => from !== id));
      const period = Math.max(...channels.map(({ id, from }) => done(from, id)), ...sinks.map(({ id }) => done(id)));
      designs.push({ period, cost: rows.reduce((total, { cost }) => total + cost, 0) });
    }
  }
  return designs;
}

test.each(["arrival", "paths"])("the %s program agrees with trying every design", async (method) => {
  for (const seed of indicesOf(SEEDS)) {
    const { model, options, between } = randomCircuit(seed);
    const limits = [
      {},
      { period: between(4, 12) },
      { maxCost: between(10, 20) },
      { period: between(5, 12), maxCost: between(10, 20) },
    ][seed % 4];
    const [first, second] = limits.period === undefined ? ["period", "cost"] : ["cost", "period"];
    const [best] = everyDesign(model, options)
      .filter(({ period, cost }) => period <= (limits.period ?? Infinity) && cost <= (limits.maxCost ?? Infinity))
      .toSorted((one, other) => one[first] - other[first] || one[second] - other[second]);
    expect(await match(model, { ...options, ...limits, method }), `seed ${seed}`).toMatchObject(
      best ? { optimal: true, period: String(best.period), cost: best.cost } : { status: "infeasible" },
    );
  }
});

test("both staircases hold exactly the designs that nothing beats", async () => {
  for (const seed of indicesOf(SEEDS / 4)) {
    const { model, options } = randomCircuit(100 + seed);
    const unbeaten = (retime) => {
      const sorted = everyDesign(model, { ...options, retime }).toSorted(
        (one, other) => one.period - other.period || one.cost - other.cost,
      );
      const steps = sorted.filter(({ cost }, place) => sorted.slice(0, place).every((other) => other.cost > cost));
      return steps.map(({ period, cost }) => ({ period: String(period), cost, proved: true }));
    };
    expect(await matchFront(model, { ...options, retime: true }), `seed ${seed}`).toMatchObject({
      optimal: true,
      points: unbeaten(true),
      withoutRetiming: unbeaten(false),
    });
  }
});

test("choosing first and retiming afterwards can lose", async () => {
  const through = [{ from: "a->b", to: "b->c", time: 1 }];
  const implementations = [
    { id: "quick through", actor: "b", time: 9, paths: through },
    { id: "even", actor: "b", time: 4 },
  ];
  const model = {
    ...modelOf({ a: 4, b: 1, c: 4 }, ["a>b", "b>c", "c>a tokens=3", "b>b tokens=1"]),
    platform: { implementations },
  };
  implementations[0].paths.push({ from: "a->b", to: "b->b", time: 1 }, { from: "b->b", to: "b->c", time: 1 });
  const { points, withoutRetiming, baseline } = await matchFront(model);
  expect([withoutRetiming[0].period, baseline.period, points[0].period]).toEqual(["9", "9", "4"]);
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
  const result = await match(
    generatedCircuit(1, 30, true),
    {},
    { deadline: 0, progress: (best) => seen.push(best.status) },
  );
  expect(result).toMatchObject({ status: "ok", optimal: false });
  expect(seen).toContain("ok");
});

test("a cycle without tokens is a deadlock even at zero time, and a full channel is not", async () => {
  expect(await match(modelOf({ a: 0, b: 0 }, ["a>b", "b>a"]))).toMatchObject({ status: "deadlock" });
  expect(await match(modelOf({ a: 1, b: 2 }, ["a>b capacity=0"]))).toMatchObject({ period: "3" });
});

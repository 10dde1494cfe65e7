import { expect, test } from "vitest";
import { forRandomModels } from "../../testing/models";
import { slowPeriod, slowStarts } from "../../testing/slow-period";
import { ANALYSES } from "../analyses/table";
import { cycles } from "../analyses/theory/cycles/cycles";
import { equationsTex } from "../analyses/theory/latex";
import { maxPlus } from "../analyses/theory/max-plus/max-plus";
import { stateSpace } from "../analyses/theory/state-space/state-space";
import { sensitivity } from "../analyses/throughput/sensitivity/sensitivity";
import { throughput } from "../analyses/throughput/throughput/throughput";
import { validateModel } from "../model/validate";
import { execution } from "./execution";
import { compile } from "./net";
import { withoutPaces } from "./paces";
import { awaitedArc, fillLevels } from "./readings";
import { expandToSingleRate, withWholeTimes } from "./single-rate";

const PACED = {
  actors: 4,
  mostRounds: 5,
  mostPhases: 3,
  leastTime: 0,
  bounded: 0.5,
  overlapping: 0.5,
  paced: 0.4,
  withHistory: 0.5,
};

const converter = (channel = {}) =>
  validateModel({
    format: 2,
    autoConcurrency: false,
    units: { time: "us" },
    actors: [
      { id: "adc", time: 1, pace: "400 kHz" },
      { id: "fir", time: 3 },
    ],
    channels: [{ from: "adc", to: "fir", consume: 2, ...channel }],
  });

test("a pace sets the period, and the result names it", () => {
  const model = converter();
  const result = throughput(model);
  expect(result).toMatchObject({
    period: "5",
    perSecond: { adc: "400000", fir: "200000" },
    critical: { actors: ["adc"], paced: ["adc"], serial: [] },
  });
  expect(ANALYSES.throughput.report(result, model).join("\n")).toMatch(/5 µs\n[^]*adc=400 kHz[^]*the pace of adc/);
  expect(throughput({ ...model, format: 1 }).period).toBe("3");
});

test("history takes its share of the capacity, and counts as space in use", () => {
  expect([6, 7].map((capacity) => throughput(converter({ history: 5, capacity })).status)).toEqual(["deadlock", "ok"]);
  const model = converter({ history: 5, capacity: 7 });
  expect(fillLevels(execution(model), compile(model).arcs[0]).inUse.peak).toBe(7);
});

test("both methods give the period of the full expansion", () => {
  for (const mostRounds of [5, 20]) {
    forRandomModels(300 / mostRounds, { ...PACED, mostRounds, live: false }, (model) => {
      const result = throughput(model, { method: "state-space" });
      expect(result.period ?? result.status).toBe(slowPeriod(model));
    });
  }
});

test("firings start when the full expansion says", () => {
  forRandomModels(50, PACED, (model) => {
    const { actors, horizon } = execution(model, { iterations: 3 });
    slowStarts(model, 3).forEach((starts, actor) => {
      const early = starts.filter((start) => start < horizon);
      expect(actors[actor].starts.slice(0, early.length)).toEqual(early);
    });
  });
  expect(awaitedArc(execution(converter()), compile(converter()), 0, 1).kind).toBe("pace");
});

test("the theory's views arrive at the same period", () => {
  forRandomModels(40, { ...PACED, mostRounds: 3, bounded: 1, leastTime: 1 }, (model) => {
    const { period } = throughput(model);
    const system = maxPlus(model);
    const found = [system.matrix?.eigenvalue ?? period, cycles(model).cycles[0].ratio, stateSpace(model).period];
    expect(found).toEqual([period, period, period]);
  });
  expect(equationsTex(maxPlus(converter()))[1]).toContain("(k) \\otimes \\tfrac{3}{2}");
});

test("a paced actor's slack ends at its pace", () => {
  expect(sensitivity(converter()).slack).toEqual({ adc: "3/2", fir: "2" });
});

test("the expansion keeps the effect of history, and whole times keep that of a pace", () => {
  forRandomModels(30, PACED, (model) =>
    expect(throughput(expandToSingleRate(withoutPaces(model)).model).period).toBe(slowPeriod(withoutPaces(model))),
  );
  expect(throughput(withWholeTimes(converter())).period).toBe("10");
});

test.each(["schedule", "map", "fpga-buffers", "single-rate"])("%s says that it leaves a pace out", async (name) => {
  const [row, model] = [ANALYSES[name], converter()];
  const options = { expand: true, processors: 2 };
  const { ignoredPaces, ...rest } = await row.run(model, options);
  expect([ignoredPaces, rest]).toEqual([["adc"], await row.run(withoutPaces(model), options)]);
  expect(row.report({ ...rest, ignoredPaces }, model).at(-1)).toContain("leaves out the pace of adc");
});

test("a printed model stays a file, with the note beside it", async () => {
  const result = await ANALYSES.expand.run(converter(), {});
  expect(ANALYSES.expand.report(result, converter()).join("")).not.toContain("pace");
  expect(ANALYSES.expand.notes(result)).toHaveLength(1);
});

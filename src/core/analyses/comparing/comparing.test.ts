import { expect, test } from "vitest";
import { exampleNamed } from "../../../examples/examples";
import { modelOf } from "../../../testing/models";
import { toSvg } from "../../figures/svg";
import { drawSweep, sweepFigure } from "../../figures/sweep-chart";
import { applyChanges, behaviourOf, removeElements } from "../../model/edits";
import { attempt, Refusal } from "../../model/errors";
import { combinationsOf, parseSettings, withParameters } from "../../model/formulas/settings";
import { validateModel } from "../../model/validate";
import { addVariant, removeVariant, renameVariant, restoreVariant, variantsOf } from "../../model/variants";
import { differencesBetween } from "./differences";
import { keyFigures } from "./key-figures/key-figures";
import { answerLines, combinationText, sweepChart, sweepRows } from "./sweep";
import { defaultVaried, defaultWatch, variedFrom } from "./sweep-defaults";

const chain = modelOf({ a: 1, b: 2, c: 2 }, ["a>b 2:3 capacity=4", "b>c 1:2 capacity=2"]);
const ofdm = exampleNamed("ofdm").model;

function swept(model, text, watch) {
  const settings = parseSettings(text);
  const answers = combinationsOf(settings).map((values) => {
    const answer = attempt(() => keyFigures(withParameters(model, values), { watch }));
    return answer instanceof Refusal ? { status: "error", message: answer.message } : answer;
  });
  return { answers, chart: sweepChart(model, settings, watch, answers), rows: sweepRows(settings, watch, answers) };
}

test("without paces, storage is for full speed, and a figure that does not apply says why", () => {
  expect(keyFigures(chain)).toMatchObject({
    period: "7",
    storage: 10,
    storageUnit: "tokens",
    delay: "9",
    cores: 3,
    missing: { rate: expect.stringContaining("no unit of time") },
  });
  expect(() => keyFigures(chain, { watch: ["speed"] })).toThrow('There is no figure "speed"');
});

test("with paces, the figures are for the paces", () => {
  expect(keyFigures(ofdm, { watch: ["rate", "storage"] })).toMatchObject({
    keepsPace: true,
    rate: "30000",
    storageUnit: "bytes",
    unproved: [],
  });
  expect(keyFigures(withParameters(ofdm, { N: 2048 }))).toMatchObject({
    keepsPace: false,
    missing: { storage: expect.stringContaining("reaches only"), cores: expect.any(String) },
  });
});

test("a paced source takes a core of its own, since every other firing is longer than its pace", () => {
  expect(keyFigures(ofdm, { watch: ["cores"] })).toMatchObject({ cores: 3, unproved: [] });
});

test("a time or a capacity is set in place of its formula", () => {
  const changed = withParameters(ofdm, { "time:fft": "25.6", N: 64, "capacity:adc->sync": 99 });
  expect([changed.actors[2].time, changed.channels[0].capacity, changed.channels[0].consume]).toEqual(["25.6", 99, 80]);
  expect(() => withParameters(chain, { "time:z": 1 })).toThrow('There is no actor "z"');
});

test("a sweep marks the values at which the graph deadlocks or is invalid, with the reason", async () => {
  const { answers, chart, rows } = swept(chain, "capacity:a->b=0.5|3..6", ["period", "delay"]);
  expect(rows.map((row) => row.slice(0, 3))).toEqual([
    ["capacity:a->b", "status", "period"],
    [0.5, "error", undefined],
    [3, "deadlock", undefined],
    [4, "ok", "7"],
    [5, "ok", "7"],
    [6, "ok", "6"],
  ]);
  expect(answerLines(chain, ["period"], answers[0])[0]).toContain("must be a whole number");
  expect(answerLines(chain, ["period"], answers[1])[0]).toMatch(/^Deadlock/);
  await expect(toSvg(sweepFigure(chart))).toMatchFileSnapshot("../testing/figures/sweep.svg");
});

test("two ranges give a heat map, in which a point finds its combination", async () => {
  const { chart } = swept(chain, "capacity:a->b=3..8,capacity:b->c=2..4", ["period"]);
  const { cellAt } = drawSweep(chart, 400, 300);
  expect([cellAt({ x: 60, y: 255 }), cellAt({ x: 60, y: 50 }), cellAt({ x: 380, y: 50 })]).toEqual([0, 2, 17]);
  await expect(toSvg(sweepFigure(chart))).toMatchFileSnapshot("../testing/figures/heat-map.svg");
});

test("a variant keeps its formulas, starts no analysis, and can be gone back to", () => {
  const kept = addVariant(addVariant(ofdm, "Small"), "Small");
  expect(variantsOf(kept).map(({ name, model }) => [name, "variants" in model])).toEqual([
    ["Small", false],
    ["Small_2", false],
  ]);
  expect(behaviourOf(kept)).toEqual(behaviourOf(ofdm));
  expect(restoreVariant(validateModel(withParameters(kept, { N: 512 })), 0)).toEqual(kept);
  expect(() => renameVariant(kept, 1, "Small")).toThrow("Another variant");
  expect(removeVariant(removeVariant(kept, 0), 0)).toEqual(ofdm);
  expect(() => addVariant({ ...chain, variants: "my own" }, "New")).toThrow("variants");
});

test("differences are told by name", () => {
  const edited = applyChanges(removeElements(chain, { actors: ["c"], channels: [] }), [
    { actor: "a", set: { time: 3 } },
    { channel: "a->b", set: { tokens: 1, capacity: undefined } },
  ]);
  expect(differencesBetween(chain, edited)).toEqual({
    parameters: {},
    actors: { a: "time 1 to 3", c: "gone" },
    channels: { "a->b": "tokens 0 to 1, capacity 4 to ∞", "b->c": "gone" },
  });
  expect(differencesBetween(ofdm, withParameters(ofdm, { N: 64 })).parameters).toEqual({ N: "256 to 64" });
});

test("a figure says what it is for, and why it is not proved", () => {
  expect(answerLines(chain, ["storage", "cores"], { ...keyFigures(chain), missing: {}, unproved: ["cores"] })).toEqual([
    "Storage needed: 10 tokens for full speed",
    "Cores needed: 3, not proved least: a quick search found no binding on fewer, but could not rule one out",
  ]);
});

test("a swept time has its unit", () => {
  expect(combinationText(ofdm, { N: 64, "time:fft": 30 })).toMatch(/^N = 64, time of fft = 30\sµs$/);
  expect(sweepChart(ofdm, parseSettings("time:fft=1..2"), [], []).axes[0].title).toBe("time of fft (µs)");
});

test("a sweep starts from the busiest actor, from room for one firing, or around a formula's value", () => {
  expect(defaultVaried(modelOf({ a: 1, b: 200 }, ["a>b"]))).toEqual({ name: "time:b", range: "20..400:20" });
  const often = modelOf({ a: 3, b: 200 }, ["a>b 1:100"]);
  expect(defaultVaried(often).name).toBe("time:a");
  const actors = often.actors.map((actor) => ({ ...actor, autoConcurrency: actor.id === "a" }));
  expect(defaultVaried({ ...often, actors }).name).toBe("time:b");
  expect(variedFrom(ofdm, "prefix").range).toBe("6..126:6");
  const capacity = variedFrom(ofdm, "capacity:adc->sync");
  expect([capacity.range, defaultWatch(ofdm, [capacity])]).toEqual(["320..1260:60", ["period", "delay"]]);
});

test("the table of a sweep tells a missed pace and an unproved figure", () => {
  const { answers, rows } = swept(ofdm, "N=64|2048", ["period"]);
  expect(rows.map((row) => row[1])).toEqual(["status", "ok", "late"]);
  const [, row] = sweepRows(parseSettings("N=64"), ["cores"], [{ ...answers[0], cores: 3, unproved: ["cores"] }]);
  expect(row).toEqual([64, "ok", 3, "Cores needed is not proved least."]);
});

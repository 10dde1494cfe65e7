import { expect, test } from "vitest";
import { writeJson } from "../../formats/json/json";
import { applyChanges } from "../edits";
import { historyOf, paceOf } from "../model";
import { validateModel } from "../validate";

const timeOf = (time, rest = {}) => validateModel({ format: 2, actors: [{ id: "a", time }], ...rest }).actors[0].time;
const saved = (model) => JSON.parse(writeJson(model).text);

const FILTER = {
  format: 2,
  units: { time: "us", clock: "200 MHz" },
  parameters: { half: "N / 2", N: 64 },
  actors: [
    { id: "adc", time: 0, pace: "48 kHz" },
    { id: "fir", time: "40 * N cycles" },
  ],
  channels: [{ id: "in", from: "adc", to: "fir", consume: "N", history: "half - 1", capacity: "2 * N" }],
};

test.each([
  ["2*512", 1024],
  ["1e6/48000 + 0.1", "314/15"],
  ["600 + -2^2 - 2^3^2", 84],
  ["2^-2", "1/4"],
  ["-7 % 3", 2],
  ["if(2 > 3, 1/0, round(5/2))", 3],
  ["ceil(log2(1000)) + floor(sqrt(99)) + sqrt(9/4) + log2(1/8)", "35/2"],
  ["lcm(4, 6, 10) / gcd(12, 18) + min(3, abs(-2)) + max(1, 0)", 13],
])("%s is %s", (formula, value) => expect(timeOf(formula)).toBe(value));

test.each([
  ["constructor", 'uses "constructor", which is no parameter'],
  ["1/(2-2)", "divides by zero"],
  ["sqrt(2)", "directly inside floor or ceil"],
  ["9^9^9^9", "more than 512 bits"],
  ["5 ms", "no unit of time"],
  ["2 +", "ends where a number or a name should be"],
])("%s is refused", (formula, cause) => expect(() => timeOf(formula)).toThrow(cause));

test("parameters in a circle are named", () => {
  expect(() => timeOf("x", { parameters: { x: "y", y: "x + 1" } })).toThrow("x needs y needs x");
});

test("analyses see numbers, and the file keeps its formulas", () => {
  const model = validateModel(FILTER);
  expect([paceOf(model, model.actors[0]), model.actors[1].time]).toEqual(["125/6", "64/5"]);
  expect(historyOf(model, model.channels[0])).toBe(31);
  expect(validateModel(model)).toEqual(model);
  expect(saved(model)).toMatchObject(FILTER);
});

test("a new parameter value reaches every formula but one that an edit replaced", () => {
  const sized = applyChanges(validateModel(FILTER), [{ channel: "in", set: { capacity: 500 } }]);
  const [channel] = validateModel({ ...sized, parameters: { ...FILTER.parameters, N: 128 } }).channels;
  expect(channel).toMatchObject({ consume: 128, history: 63, capacity: 500 });
});

test("an author's own fields ride along in format 1, and are renamed on the way to format 2", () => {
  const file = { format: 1, parameters: "see the report", actors: [{ id: "a", pace: "slow" }, { id: "b" }] };
  const model = validateModel(file);
  expect(paceOf(model, model.actors[0])).toBeUndefined();
  expect(saved(model)).toMatchObject(file);
  const paced = applyChanges(model, [{ actor: "b", set: { pace: 5 } }]);
  expect(saved(paced)).toMatchObject({
    format: 2,
    ownParameters: "see the report",
    actors: [{ ownPace: "slow" }, { pace: 5 }],
  });
  expect(saved(applyChanges(paced, [{ actor: "b", set: { pace: undefined } }])).format).toBe(1);
});

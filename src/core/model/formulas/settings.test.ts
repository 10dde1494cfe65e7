import { expect, test } from "vitest";
import { attempt } from "../errors";
import { validateModel } from "../validate";
import { combinationsOf, parseSettings, parseValues, withParameters } from "./settings";

test.each([
  ["256", [256]],
  ["1..4", [1, 2, 3, 4]],
  ["-1..1", [-1, 0, 1]],
  ["0.1..0.4:0.1", [0.1, 0.2, 0.3, 0.4]],
  ["0..1 step 1/3", [0, "1/3", "2/3", 1]],
  ["64..2^8:*2", [64, 128, 256]],
  ["1|4..5|N / 2", [1, 4, 5, "N / 2"]],
])("%s gives its values", (text, values) => expect(parseValues(text)).toEqual(values));

test.each(["", "8..1", "1..8:0", "0..8:*2", "1..", "1||2", "1..N", "1..2:*1.0001"])(
  "%j is no list of values",
  (text) => {
    expect(attempt(() => parseValues(text))).toMatchObject({ code: "invalid-option" });
  },
);

test("too many values are refused before they are made", () => {
  expect(attempt(() => parseValues("1..1e12"))).toMatchObject({ code: "too-large" });
  expect(attempt(() => combinationsOf(parseSettings("a=1..400,b=1..400")))).toMatchObject({ code: "too-large" });
});

test("settings combine, the last fastest", () => {
  expect(combinationsOf(parseSettings("N=1|2, M=max(1, 2)|5"))).toEqual([
    { N: 1, M: "max(1, 2)" },
    { N: 1, M: 5 },
    { N: 2, M: "max(1, 2)" },
    { N: 2, M: 5 },
  ]);
});

test("other values reach every formula, and a fault is blamed on the value or on the model", () => {
  const model = validateModel({
    parameters: { N: 4, half: "N / 2" },
    actors: [{ id: "a", time: "N" }],
    channels: [{ from: "a", to: "a", tokens: "half" }],
  });
  expect(withParameters(model, { N: 10 })).toMatchObject({ actors: [{ time: 10 }], channels: [{ tokens: 5 }] });
  expect(attempt(() => withParameters(model, { M: 1 }))).toMatchObject({ code: "invalid-option" });
  expect(attempt(() => withParameters(model, { N: "x" }))).toMatchObject({ code: "invalid-option" });
  expect(attempt(() => withParameters(model, { N: 3 }))).toMatchObject({ code: "invalid-model" });
});

import { expect, test } from "vitest";
import { forRandomModels, modelOf } from "../../../../testing/models";
import { applyChanges } from "../../../model/edits";
import { toFraction } from "../../../model/ratio";
import { validateModel } from "../../../model/validate";
import { periodOf } from "../testing/periods";
import { advice } from "./advice";
import { whatAllChange } from "./sentences";

test("each suggestion gives the shorter period that it promises", () => {
  let seen = 0;
  forRandomModels(80, { actors: 6, mostPhases: 2, bounded: 0.5, overlapping: 0.5 }, (model) => {
    const { period, suggestions } = advice(model);
    for (const suggestion of suggestions) {
      seen++;
      expect(periodOf(validateModel(applyChanges(model, suggestion.changes)))).toBe(suggestion.period);
      expect(toFraction(suggestion.period).lt(toFraction(period))).toBe(true);
    }
  });
  expect(seen).toBeGreaterThan(80);
});

test("where cycles tie, the advice changes them together", () => {
  const { suggestions } = advice(modelOf({ a: 4, b: 4 }, ["a>b"]));
  expect(suggestions.map(({ changes, period }) => [changes.length, period])).toEqual([
    [2, "0"],
    [2, "2"],
  ]);
});

test("a self-loop that only bans overlap is not named", () => {
  const model = validateModel({
    autoConcurrency: true,
    actors: [{ id: "a", time: 4 }],
    channels: [{ id: "_ch6", from: "a", to: "a", tokens: 1 }],
  });
  const sentences = advice(model).suggestions.map(({ changes }) => whatAllChange(model, changes));
  expect(sentences).toEqual(["Let a overlap its own firings, 2 at a time", "Speed up a to time 2"]);
});

test.each([
  [{ a: 4, b: 1 }, ["a>a tokens=1", "b>b tokens=1"], true, "Let a overlap its own firings, 2 at a time"],
  [{ a: 4, b: 1 }, ["a>a tokens=1 capacity=2"], true, "Let a overlap its own firings, 2 at a time"],
  [{ a: 4, b: 1 }, ["a>a tokens=1"], false, "Let a overlap its own firings, 2 at a time"],
  [{ a: 6, b: 1 }, ["a>a tokens=2"], true, "Let a overlap its own firings, 3 at a time"],
  [{ a: 4, b: 4 }, ["a>a tokens=1", "b>b tokens=1"], true, "Let a and b overlap their own firings, 2 at a time"],
])("advice on the self-loops of %j, %j speaks of overlap, and works", (times, loops, autoConcurrency, words) => {
  const model = modelOf(times, ["a>b", ...loops], autoConcurrency);
  const { changes } = advice(model).suggestions.find((found) => whatAllChange(model, found.changes) === words);
  expect(periodOf(validateModel(applyChanges(model, changes)))).toBe("2");
});

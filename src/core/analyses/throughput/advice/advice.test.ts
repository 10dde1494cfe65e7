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
  expect(sentences).toEqual(["Let a run 2 firings at once", "Speed up a to time 2"]);
});

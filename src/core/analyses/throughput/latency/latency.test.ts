import { describe, expect, test } from "vitest";
import { forRandomModels } from "../../../../testing/models";
import { slowRepetition, slowStarts } from "../../../../testing/slow-period";
import { chain } from "../testing/periods";
import { latency } from "./latency";

describe("latency", () => {
  test("grows without end behind a source that runs ahead", () => {
    expect(latency(chain(), { from: "a", to: "c" })).toMatchObject({
      first: "8",
      steady: "infinity",
    });
  });

  test("matches a long run", () => {
    forRandomModels(40, { actors: 4, mostRounds: 3, bounded: 1, overlapping: 0.5 }, (model) => {
      const sink = model.actors.at(-1);
      const result = latency(model, { from: "a0", to: sink.id });
      const counts = slowRepetition(model);
      const starts = slowStarts(model, 150);
      const spans = Array.from(
        { length: 150 },
        (_, n) => starts.at(-1)[(n + 1) * counts.at(-1) - 1] + sink.time - starts[0][n * counts[0]],
      );
      expect(result).toMatchObject({ first: String(spans[0]), steady: String(Math.max(...spans.slice(120))) });
    });
  });

  test("needs a path", () => {
    expect(() => latency(chain(4, 2), { from: "c", to: "a" })).toThrow(/No path/);
  });
});

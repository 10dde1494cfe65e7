import { describe, expect, test } from "vitest";
import { forRandomModels } from "../../../../testing/models";
import { applyChanges } from "../../../model/edits";
import { mapPhases } from "../../../model/model";
import { fraction, toFraction, toRatio } from "../../../model/ratio";
import { periodOf } from "../testing/periods";
import { sensitivity } from "./sensitivity";

describe("sensitivity", () => {
  const shape = { actors: 5, mostRounds: 5, mostPhases: 2, bounded: 0.4, overlapping: 0.5 };

  test("gives the slack up to which the period stays", () => {
    forRandomModels(60, shape, (model) => {
      const { period, slack: slacks } = sensitivity(model);
      for (const { id, time } of model.actors) {
        const slower = (extra) =>
          periodOf(
            applyChanges(model, [{ actor: id, set: { time: mapPhases(time, (phase) => toRatio(extra.add(phase))) } }]),
          );
        const slack = slacks[id];
        const isEndless = slack === "infinity";
        const edge = isEndless ? fraction(1e6) : toFraction(slack);
        expect([slower(edge), slower(edge.add(fraction(1, 1000))) === period]).toEqual([period, isEndless]);
      }
    });
  });

  test("gives the period with one step more", () => {
    forRandomModels(60, shape, (model) => {
      const { channels } = sensitivity(model);
      for (const { id, tokens, capacity } of model.channels) {
        const { step, moreTokens, moreRoom } = channels[id];
        const periodWith = (set) => periodOf(applyChanges(model, [{ channel: id, set }]));
        expect(moreTokens).toBe(periodWith({ tokens: tokens + step, capacity: capacity && capacity + step }));
        expect(moreRoom).toBe(capacity && periodWith({ capacity: capacity + step }));
      }
    });
  });
});

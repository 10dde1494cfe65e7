import { expect, test } from "vitest";
import { withCapacities } from "../../model/edits";
import { forRandomModels, modelOf } from "../../../testing/models";
import { prepare } from "../../graph/faults";
import { throughput } from "../throughput/throughput/throughput";
import { Sizing } from "./sizing";

test.each([1, 3])(
  "a channel with up to %i phases runs at its least size, and sticks with a slot less",
  (mostPhases) => {
    forRandomModels(100, { actors: 2, extraChannels: 0, mostRounds: 9, mostPhases }, (model) => {
      const [{ id, tokens }] = model.channels;
      const [{ least }] = new Sizing(prepare(model)).buffers;
      const statusAt = (capacity) => throughput(withCapacities(model, { [id]: capacity })).status;
      expect(statusAt(least)).toBe("ok");
      expect(least === tokens || statusAt(least - 1) === "deadlock").toBe(true);
    });
  },
);

test("a channel grows in steps of the greatest common divisor of its rates", () => {
  const sizing = new Sizing(prepare(modelOf({ a: 1, b: 1 }, ["a>b 6:4 tokens=1"])));
  expect([0, 1, 2].map((level) => sizing.capacitiesAt([level])["a->b"])).toEqual([9, 11, 13]);
});

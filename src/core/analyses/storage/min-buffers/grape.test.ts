import { expect, test } from "vitest";
import { toRatio } from "../../../model/ratio";
import { forRandomModels, modelOf, withTokenSizes } from "../../../../testing/models";
import { failingCycles } from "../testing/slow-storage";
import { minBuffers } from "./min-buffers";

const sameSet = (one, other) => one.length === other.length && one.every((id) => other.includes(id));

test.each([
  ["n1->n4", ["n1>n4 2:2", "n4>n3 4:3 tokenSize=5"]],
  ["n4->n3", ["n1>n4 2:2 tokenSize=5", "n4>n3 4:3"]],
])("on the paper's diamond it grows %s when the other candidate has larger tokens", (grown, branch) => {
  const model = modelOf({ n1: 1, n2: 1, n3: 1, n4: 1 }, [...branch, "n1>n2 1:3", "n2>n3 4:1"]);
  expect(minBuffers(model, { method: "grape" })).toMatchObject({ producedBy: "grape", steps: [{ grown }] });
});

test.each([
  ["n1->n4", "n4>n3 4:3"],
  ["n4->n3", "n1>n4 2:2"],
])("of two equally cheap cures it takes %s, which two failing cycles share", (grown, doubled) => {
  const model = modelOf({ n1: 1, n2: 1, n3: 1, n4: 1 }, ["n1>n4 2:2", "n4>n3 4:3", doubled, "n1>n2 1:3", "n2>n3 4:1"]);
  expect(minBuffers(model, { method: "grape" }).steps).toMatchObject([{ grown }]);
});

test("each step takes an innermost failing cycle, and of its cheapest cures the one in most cycles", () => {
  forRandomModels(150, { actors: 7, extraChannels: 4, mostRounds: 6, feedback: 0 }, (plain) => {
    const model = plain.actors.length % 2 ? withTokenSizes(plain) : plain;
    const result = minBuffers(model, { method: "grape" });
    const capacities = { ...result.least };
    for (const { full, shortfall, prices, grown, capacity } of result.steps) {
      const failing = failingCycles(model, capacities);
      const cycle = failing.find((one) => sameSet(one.full, full) && toRatio(one.shortfall) === shortfall);
      expect(prices).toEqual(cycle.prices);

      const inner = failing.filter((one) =>
        failing.some((other) => other !== one && one.full.every((id) => other.full.includes(id))),
      );
      const innermost = inner.filter((one) => inner.every((other) => one.full.length <= other.full.length));
      expect((inner.length > 0 ? innermost : failing).some((one) => sameSet(one.full, full))).toBe(true);

      const cheapest = full.filter((id) => prices[id] === Math.min(...Object.values(prices)));
      const uses = (id) => failing.filter((one) => one.full.includes(id)).length;
      expect(cheapest).toContain(grown);
      expect(uses(grown)).toBe(Math.max(...cheapest.map(uses)));
      const { tokenSize } = model.channels.find(({ id }) => id === grown);
      expect(tokenSize * (capacity - capacities[grown])).toBe(prices[grown]);
      capacities[grown] = capacity;
    }
    expect(result.capacities).toEqual(capacities);
    expect(failingCycles(model, capacities)).toEqual([]);
  });
});

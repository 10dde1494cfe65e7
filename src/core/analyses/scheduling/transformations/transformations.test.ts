import { expect, test } from "vitest";
import { applyChanges, removeElements, renameActor } from "../../../model/edits";
import { toFraction, toRatio } from "../../../model/ratio";
import { validateModel } from "../../../model/validate";
import { forRandomModels, modelOf } from "../../../../testing/models";
import { throughput } from "../../throughput/throughput/throughput";
import { transformedModel } from "../lineage";
import { schedule } from "../schedule/schedule";
import { retime, unfold } from "./transformations";
import { verify } from "../verify/verify";

const RING = modelOf({ a: 1, b: 2, c: 3 }, ["a>b", "b>c", "c>a tokens=2"]);

/** Fires the first actor that can. */
function retimeSome(model) {
  for (const { id } of model.actors) {
    try {
      return retime(model, [[id, 1]]);
    } catch {}
  }
  return model;
}

test("retiming and unfolding, in any order, keep the rate and verify against the original", () => {
  forRandomModels(40, { actors: 6, mostRounds: 1, bounded: 0.3, overlapping: 0.5 }, (model) => {
    const changed = validateModel(unfold(retimeSome(unfold(retimeSome(model), 2)), 3));
    expect(throughput(changed).period).toBe(toRatio(toFraction(throughput(model).period).mul(6)));
    const { valid, factor, offsets } = verify(changed);
    expect({ valid, factor }).toEqual({ valid: true, factor: 6 });
    const phases = changed.original.actors.map(({ id, of }) => `${of} ${offsets[id] % 6}`);
    expect(new Set(phases).size).toBe(changed.actors.length);
  });
});

test("retiming a multi-rate graph keeps its period", () => {
  forRandomModels(40, { actors: 4, mostPhases: 2, bounded: 0.3 }, (model) => {
    expect(throughput(retimeSome(model)).period).toBe(throughput(model).period);
  });
});

test("a token added afterwards is a drift round the ring, even after a renaming", () => {
  const edited = applyChanges(renameActor(unfold(RING, 2), "a_0", "x"), [{ channel: "b_0->c_0", set: { tokens: 1 } }]);
  const [violation] = verify(edited).violations;
  expect(Math.abs(violation.drift)).toBe(2);
  expect(violation.walk.map(({ channel }) => channel).toSorted()).toEqual(["b_0->c_0", "c_0->x", "x->b_0"]);
  expect(verify(removeElements(edited, { actors: [], channels: ["x->b_0"] })).counts.structure).toBe(1);
});

test("two copies that compute the same iterations are caught, also once the graph is opened", () => {
  const model = {
    ...modelOf({ a: 1 }, ["a>a tokens=2"]),
    transformed: {
      actors: ["x", "y"].map((id) => ({ id, of: "a" })),
      channels: ["xy", "yx"].map(([from, to]) => ({ from, to, tokens: 1, of: "a->a" })),
    },
  };
  for (const form of [model, transformedModel(model)])
    expect(verify(form).violations).toMatchObject([{ kind: "drift", ends: ["x", "y"] }]);
});

test("a retiming without the tokens or the room is refused with the channel", () => {
  expect(() => retime(RING, [["b", 1]])).toThrow("takes 1 token from a→b, which has none");
  expect(() => retime(modelOf({ a: 1, b: 1 }, ["a>b capacity=1"]), [["a", 2]])).toThrow("room for 1");
  expect(retime(retime(RING, [["a", 2]]), [["a", -2]]).channels).toEqual(RING.channels);
});

test("a saved schedule follows renamed and deleted actors", () => {
  const saved = { ...RING, schedule: schedule(RING).schedule };
  expect(verify(removeElements(renameActor(saved, "a", "z"), { actors: ["b"], channels: [] })).valid).toBe(true);
});

import { expect, test } from "vitest";
import { seededIntegers } from "../search/random";
import { modelOf } from "../../testing/models";
import {
  addActor,
  addChannel,
  applyChanges,
  behaviourOf,
  extract,
  insert,
  moveActors,
  removeElements,
  renameActor,
} from "./edits";
import { phasesText, readPhases } from "./field-text";
import { emptyModel } from "./model";
import { decimalSuffix } from "./ratio";
import { validateModel } from "./validate";

const ids = (items) => items.map(({ id }) => id);
const chain = modelOf({ a: 1, b: 2, c: 3 }, ["a>b", "a>b", "b>c"]);

test("any sequence of edits leaves a valid model", () => {
  for (let seed = 0; seed < 40; seed++) {
    const between = seededIntegers(seed);
    let model = addActor(emptyModel(), { x: 0, y: 0 });
    const someActor = () => model.actors[between(0, model.actors.length - 1)].id;
    for (let step = 0; step < 40; step++) {
      model = [
        () => addActor(model, { x: step, y: 0 }),
        () => addChannel(model, someActor(), someActor()),
        () => addChannel(model, someActor(), someActor()),
        () => renameActor(model, someActor(), `name ${step}`),
        () => insert(model, extract(model, [someActor(), someActor()]), { x: 1, y: 1 }),
        () => addActor(removeElements(model, { actors: [someActor()], channels: [] }), { x: 0, y: 0 }),
      ][between(0, 5)]();
      expect(validateModel(model)).toEqual(model);
    }
  }
});

test("channels named after their ends follow a renamed actor", () => {
  const named = applyChanges(chain, [{ channel: "b->c", set: { id: "out" } }]);
  expect(ids(renameActor(named, "b", "x").channels)).toEqual(["a->x", "a->x#2", "out"]);
});

test("a copy brings the channels between its actors, under free names", () => {
  const once = insert(chain, extract(chain, ["a", "b"]), { x: 0, y: 0 });
  const twice = insert(once, extract(once, ["a_2"]), { x: 0, y: 0 });
  expect(ids(twice.actors)).toEqual(["a", "b", "c", "a_2", "b_2", "a_3"]);
  expect(ids(twice.channels).slice(3)).toEqual(["a_2->b_2", "a_2->b_2#2"]);
});

test("pasted actors keep overlapping as they did", () => {
  expect(insert(chain, modelOf({ z: 1 }, [], true), { x: 0, y: 0 }).actors[3].autoConcurrency).toBe(true);
});

test("moving changes no behaviour, and a time does", () => {
  expect(behaviourOf(moveActors(chain, { a: { x: 5, y: 5 } }))).toEqual(behaviourOf(chain));
  expect(behaviourOf(applyChanges(chain, [{ actor: "a", set: { time: 2 } }]))).not.toEqual(behaviourOf(chain));
});

test.each([[3], ["1/3"], [0.25], ["0.1234567890123456789"], [[1, 0, 2, 2, 2, 2, 2]]])(
  "%j survives as text",
  (value) => {
    expect(readPhases(phasesText(value))).toEqual(value);
  },
);

test("a decimal says whether it is rounded", () => {
  expect(["7", "7/2", "1/7", "1/332046"].map(decimalSuffix)).toEqual(["", "= 3.5", "≈ 0.1429", "≈ 3.012e-6"]);
});

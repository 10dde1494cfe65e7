import { expect, test } from "vitest";
import { modelOf } from "../../../../testing/models";
import { INK } from "../../../figures/shapes";
import { chain } from "../testing/periods";
import { executionRow } from "./row";

async function figuresOf(model) {
  const result = await executionRow.run(model, {});
  return Promise.all(executionRow.figures.map(async ({ draw }) => draw(result, model)));
}
const markedIn = ({ shapes }) =>
  shapes.filter(({ tag, attributes }) => tag === "text" && attributes.fill === INK.critical).map(({ text }) => text);

test("the figures mark the critical actors, and the channels whose capacity binds", async () => {
  expect((await figuresOf(chain(4, 9))).map(markedIn)).toEqual([["a", "b"], ["a→b"]]);
  expect((await figuresOf(chain())).map(markedIn)).toEqual([["b"], []]);
});

test("a deadlock is drawn up to where it stops", async () => {
  const [gantt] = await figuresOf(chain(3));
  expect(gantt.shapes.map(({ text }) => text)).toEqual(expect.arrayContaining(["a", "b", "c"]));
});

test("without a channel between two actors there are no fill levels", async () => {
  const [gantt, fill] = await figuresOf(modelOf({ a: 1 }, ["a>a tokens=1"]));
  expect([markedIn(gantt), fill]).toEqual([["a"], undefined]);
});

import { expect, test } from "vitest";
import { modelOf } from "../../../../testing/models";
import { rateDeployment } from "./bind";
import { deploymentChart, runDeployment } from "./gantt";
import { simulatedPeriod } from "./testing/slow-bind";

const model = modelOf({ a: 1, b: 3 }, ["a>b 1:2 capacity=9"]);
const runs = (text) => (text ? text.split(" ").map((word) => [word[0], Number(word.slice(1) || 1)]) : []);
const core = (id, order, warmup = "") => ({ id, warmup: runs(warmup), order: runs(order) });
const design = (capacity, ...cores) => ({ cores, capacities: capacity === undefined ? {} : { "a->b": capacity } });

test.each([
  [design(2, core("x", "a2"), core("y", "b")), "5", { channels: ["a->b"] }],
  [design(4, core("x", "a2"), core("y", "b")), "3", { core: "y", actors: ["b"] }],
  [design(3, core("x", "a2", "a7"), core("y", "b")), "4", { channels: ["a->b"] }],
  [design(3, core("x", "a2"), core("y", "b", "b5")), "4", { channels: ["a->b"] }],
  [design(2, core("x", "b a2", "a2")), "5", { core: "x" }],
])(
  "a stored deployment has the period of its simulation, however far apart its warm-ups end",
  (stored, period, critical) => {
    expect(rateDeployment(model, stored)).toMatchObject({ period, critical });
    expect(simulatedPeriod(model, stored)).toBe(Number(period));
  },
);

test.each([
  [design(2, core("x", "a2")), "it has no core for b"],
  [design(2, core("x", "a2 b c")), "there is no actor c"],
  [design(2, core("x", "a3 b")), "it fires a 3 times in an iteration, but the rates ask for 2"],
  [design(2, core("x", "a b"), core("y", "a")), "it puts a on two cores"],
  [design(2, core("x", "a2"), core("x", "b")), "it lists the core x twice"],
  [design(undefined, core("x", "a2 b")), "it has no capacity for a→b"],
  [design(10, core("x", "a2 b")), "but the model allows 9"],
  [design(2, core("x", "b a2")), "its orders deadlock, since b on x waits for tokens on a→b"],
  [design(1, core("x", "a2"), core("y", "b")), "a on x waits for room on a→b, and b on y waits for tokens on a→b"],
])("a deployment that does not fit is refused with its reason", (stored, reason) => {
  const refusal = { code: "not-applicable", message: expect.stringContaining(reason), remedy: { analysis: "bind" } };
  expect(() => rateDeployment(model, stored)).toThrow(expect.objectContaining(refusal));
});

test("a deployment is rated on the model's cores, unless it was made for cores that are alike", () => {
  const mixed = { ...model, multicore: { cores: [{ id: "x", type: "dsp" }, { id: "y" }], times: { b: { dsp: 1 } } } };
  expect(rateDeployment(mixed, design(2, core("x", "a2 b"))).period).toBe("3");
  expect(rateDeployment(mixed, design(2, core("P0", "a2 b"))).period).toBe("5");
  expect(() => rateDeployment(mixed, design(2, core("y", "a2 b")))).toThrow("b may not run on y");
  expect(() => rateDeployment(mixed, design(2, core("z", "a2 b")))).toThrow("the model has no core z");
});

test("the Gantt chart says what an idle core waits for", () => {
  const { rows } = deploymentChart(model, runDeployment(model, design(2, core("x", "a2"), core("y", "b"))));
  expect(rows[0].describe(1)).toEqual(["a, firings 1 to 2", "From 0 to 2"]);
  expect(rows[0].describe(3)).toEqual(["x is idle", "a waits for room on a→b", "From 2 to 5"]);
  expect(rows[1].describe(6)).toEqual(["y is idle", "b waits for tokens on a→b", "From 5 to 7"]);
});

test("a row of many bars is painted with no more than it has pixels", () => {
  const long = modelOf({ a: 1, b: 1, c: 1 }, ["a>b 1000:1", "b>c"]);
  const order = [["a", 1], ...Array.from({ length: 2000 }, (_, place) => ["bc"[place % 2], 1])];
  const run = runDeployment(long, { cores: [{ id: "x", warmup: [], order }], capacities: { "a->b": 1000, "b->c": 1 } });
  const strip = {
    from: 0,
    to: run.horizon,
    left: 0,
    right: 300,
    top: 0,
    height: 30,
    x: (tick) => (300 * tick) / run.horizon,
  };
  const outlines = deploymentChart(long, run)
    .rows[0].paint(strip)
    .map(({ attributes }) => attributes.d);
  expect(outlines.join("").split("M").length).toBeLessThan(310);
  expect(run.firstView.to).toBeLessThan(30);
});

import { expect, test } from "vitest";
import { fraction } from "../../../model/ratio";
import { modelOf } from "../../../../testing/models";
import { prepare } from "../../../graph/faults";
import { whatWasChecked } from "./sentences";
import { Sizing } from "../sizing";
import { pareto } from "./pareto";
import { SimulationChecks } from "./simulation-checks";

const chain = modelOf({ a: 1, b: 2, c: 2 }, ["a>b 2:3", "b>c 1:2"]);

test("every point of an ordinary front is checked", () => {
  const front = pareto(chain);
  expect(front.points.map(({ checked }) => checked)).toEqual([true, true, true, true]);
  expect(whatWasChecked(front)).toBe("Every point was checked by simulation.");
  expect(pareto(chain, { check: false }).unchecked).toBe(4);
});

test("a wrong period is caught at any point, not only the last", () => {
  const [wrong, right] = [6, 7].map((period) => ({ levels: [0, 0], period: fraction(period) }));
  const checks = new SimulationChecks(new Sizing(prepare(chain)), true);
  expect(() => checks.check([right, wrong, right], Infinity)).toThrow(/capacities give its period/);
});

test("a long iteration is said to be unchecked, and is checked on request", () => {
  const model = modelOf({ a: 1, b: 1 }, ["a>b 300000:1"], true);
  const front = pareto(model, { maxSize: 300_000 });
  expect(front).toMatchObject({ unchecked: 1, points: [{ proved: true, checked: false }] });
  expect(whatWasChecked(front)).toBe("The point was not checked by simulation.");
  expect(pareto(model, { maxSize: 300_000, checkAll: true })).toMatchObject({
    unchecked: 0,
    points: [{ checked: true }],
  });
});

test("of too many points, the last is checked first, and then the others from the smallest", () => {
  const points = [
    { levels: [0, 0], period: fraction(7) },
    { levels: [2, 0], period: fraction(6) },
    { levels: [3, 1], period: fraction(4) },
  ];
  const checks = new SimulationChecks(new Sizing(prepare(chain)), true);
  const afterOneMore = () => {
    checks.check(points, checks.work + 0.001);
    return points.map((point) => checks.isChecked(point));
  };
  expect([afterOneMore(), afterOneMore()]).toEqual([
    [false, false, true],
    [true, false, true],
  ]);
});

test("a point whose self-timed run takes a million iterations to repeat is checked too", () => {
  const checks = new SimulationChecks(new Sizing(prepare(modelOf({ a: 999_999, b: 1_000_000 }, ["a>b"]))), true);
  const point = { levels: [2], period: fraction(1_000_000) };
  checks.check([point], Infinity);
  expect([checks.isChecked(point), checks.work < 10]).toEqual([true, true]);
});

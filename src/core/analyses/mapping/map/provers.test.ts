// Any sound search finds the best period, so these tests look at how each method gets there.
import { expect, test } from "vitest";
import { sum } from "../../../graph/integers";
import { Cdcl } from "../../../solvers/cdcl";
import { modelOf } from "../../../../testing/models";
import { tickRatio } from "../tick-ratio";
import { problemOf } from "../problem";
import { paperLikeModel } from "../testing/random-graphs";
import { everyMapping } from "../testing/slow-mapping";
import { CutGenerator } from "./cuts";
import { Encoding } from "./encoding";
import { map } from "./map";

const BARE = { warmStart: false, bounds: false, loadCuts: false, symmetry: false };

async function effortOf(options) {
  const results = [];
  for (let seed = 0; seed < 8; seed++)
    results.push(await map(paperLikeModel(seed, 9), { processors: 3, ...BARE, ...options }));
  const total = (count) => sum(results.map(({ statistics }) => statistics[count]));
  const producers = [...new Set(results.map(({ producedBy }) => producedBy))];
  return { ratings: total("theoryCalls"), complete: total("completeMappings"), producers };
}

const integrated = await effortOf({ method: "integrated" });

const keyOf = (orders) =>
  orders
    .map((order) => order.join(" "))
    .toSorted((one, other) => one.localeCompare(other))
    .join("|");

test("the formula's solutions are the mappings that keep the order of channels without tokens, each once", () => {
  const model = modelOf({ a: 4, b: 3, c: 2, d: 1 }, ["a>b", "b>c", "c>d tokens=1"]);
  const encoding = new Encoding(problemOf(model), 3);
  const solver = new Cdcl(encoding.variables);
  encoding.write(solver, true);
  const solutions = [];
  while (solver.solve() === "satisfiable") {
    const orders = encoding.orders((literal) => solver.holds(literal));
    solutions.push(keyOf(orders));
    solver.add(encoding.literalsOf(orders).map((literal) => -literal));
  }
  const keepsChain = (order) =>
    order.filter((actor) => actor < 3).every((actor, place, all) => actor >= (all[place - 1] ?? 0));
  const expected = everyMapping([0, 1, 2, 3], 3).filter((orders) => orders.every(keepsChain));
  expect(solutions).toHaveLength(expected.length);
  expect(new Set(solutions)).toEqual(new Set(expected.map(keyOf)));
});

test("each critical cycle gives a cut, which names only the choices on that cycle", () => {
  const encoding = new Encoding(problemOf(modelOf({ a: 1, b: 2, c: 1, d: 2 }, [])), 2);
  const literals = new Set(
    encoding.literalsOf([
      [0, 1],
      [2, 3],
    ]),
  );
  const cutGenerator = new CutGenerator(
    encoding,
    tickRatio(3),
    { theoryCalls: 0, completeMappings: 0, cuts: 0, conflicts: 0 },
    () => {},
  );
  const cuts = cutGenerator.cycleCuts((literal) => literals.has(literal), true);
  const cutFor = (first, second) => new Set([-encoding.before(first, second), encoding.apart(first, second)]);
  expect(new Set(cuts.map((cut) => new Set(cut)))).toEqual(new Set([cutFor(0, 1), cutFor(2, 3)]));
});

test("lbbd rates only complete mappings, and integrated cuts most of them off while they are partial", async () => {
  const lbbd = await effortOf({ method: "lbbd" });
  expect([lbbd.producers, integrated.producers]).toEqual([["lbbd"], ["integrated"]]);
  expect(lbbd.complete).toBe(lbbd.ratings);
  expect(integrated.complete).toBeLessThan(integrated.ratings / 2);
  expect(integrated.complete).toBeLessThan(lbbd.complete / 1.5);
});

test("the paper's tunings save work: rating once for each round of assignments, and deciding orders early", async () => {
  const [always, lateOrders] = [await effortOf({ rateEvery: 1 }), await effortOf({ eagerOrders: false })];
  expect(integrated.ratings).toBeLessThan(always.ratings);
  expect(integrated.complete).toBeLessThan(lateOrders.complete);
});

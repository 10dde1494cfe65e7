import { describe, expect, test } from "vitest";
import { forRandomModels, modelOf } from "../../../testing/models";
import { throughput } from "../throughput/throughput/throughput";
import { constraintGraph } from "./constraint-graph/constraint-graph";
import { cycles } from "./cycles/cycles";
import { firingColumns } from "./firing-columns";
import { firingName } from "./firing-graph";
import { maxPlus } from "./max-plus/max-plus";
import { singleRate } from "./single-rate/single-rate";
import { stateSpace } from "./state-space/state-space";
import { example, MIXED, slowEnds } from "./testing/firing-graphs";

function slowCycles({ edges }) {
  const from = (path) => {
    const [start, { to }] = [edges[path[0]].from, edges[path.at(-1)]];
    if (to === start) return [path.join()];
    if (to < start || path.some((edge) => edges[edge].from === to)) return [];
    return edges.flatMap((next, edge) => (next.from === to ? from([...path, edge]) : []));
  };
  return edges.flatMap((_, edge) => from([edge]));
}

describe("graphs of firings", () => {
  test("the constraint graph of de Groote et al., Fig. 1", () => {
    const { firings, edges, reduced, period } = constraintGraph(example("two-cycles"));
    const intoB1 = edges.filter(({ to }) => firingName(firings[to]) === "b₁");
    expect(intoB1.map(({ from, delays }) => [firingName(firings[from]), delays])).toEqual([
      ["a₂", 0],
      ["b₂", 1],
      ["c₂", 1],
    ]);
    expect(reduced.map((node) => firingName(firings[node]))).toEqual(["a₂", "a₄", "b₁", "b₂", "c₂", "c₃"]);
    expect([edges.length, period]).toEqual([13, "9"]);
  });

  test("the constraint graph and the single-rate graph give every firing the same time", () => {
    forRandomModels(100, { ...MIXED, mostPhases: 1 }, (model) => {
      const [constraints, expansion] = [constraintGraph(model), singleRate(model)];
      expect(expansion.firings).toEqual(constraints.firings);
      expect(slowEnds(constraints, 4)).toEqual(slowEnds(expansion, 4));
    });
  });

  test("the cycles are those of a plain search, and the first has the period", () => {
    forRandomModels(100, { ...MIXED, actors: 3, mostRounds: 2, mostPhases: 2 }, (model) => {
      const result = cycles(model, { most: 5000 });
      expect(result.cycles.map(({ edges }) => edges.join()).toSorted()).toEqual(slowCycles(result).toSorted());
      expect(result.cycles.at(0)?.ratio ?? "0").toBe(throughput(model).period);
    });
  });

  test("a list that is cut short says so, and keeps a critical cycle", () => {
    expect(cycles(example("two-cycles"), { most: 1 })).toMatchObject({ complete: false, cycles: [{ ratio: "9" }] });
  });

  test("a drawing holds all its firings", () => {
    forRandomModels(20, MIXED, (model) => {
      const { boxes, width, height, shapes } = firingColumns(constraintGraph(model), { width: 300, height: 100 });
      expect(boxes.filter(({ x, y }) => !(x > 0 && x < width && y > 0 && y < height))).toEqual([]);
      expect(JSON.stringify(shapes)).not.toMatch(/NaN|null/);
    });
  });

  test("what is too large is refused, and a fault is an answer", () => {
    expect(() => constraintGraph(modelOf({ a: 1, b: 1 }, ["a>b 30000:1"]))).toThrow("above the limit");
    expect([maxPlus, cycles, constraintGraph].map((run) => run(example("deadlock")).status)).toEqual([
      "deadlock",
      "deadlock",
      "deadlock",
    ]);
    expect([singleRate, stateSpace].map((run) => run(example("inconsistent")).status)).toEqual([
      "inconsistent",
      "inconsistent",
    ]);
  });
});

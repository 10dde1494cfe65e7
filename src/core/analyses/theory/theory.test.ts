import { describe, expect, test } from "vitest";
import { exampleNamed } from "../../../examples/examples";
import { approximate } from "../../model/ratio";
import { forRandomModels, modelOf } from "../../../testing/models";
import { throughput } from "../throughput/throughput/throughput";
import { balance, topologyEntry } from "./balance/balance";
import { constraintGraph } from "./constraint-graph/constraint-graph";
import { cycles } from "./cycles/cycles";
import { firingColumns } from "./firing-columns";
import { firingName } from "./firing-graph";
import { maxPlus } from "./max-plus/max-plus";
import { singleRate } from "./single-rate/single-rate";
import { stateChain } from "./state-space/state-chain";
import { stateSpace } from "./state-space/state-space";

const example = (id) => exampleNamed(id).model;
const MIXED = { actors: 5, mostPhases: 3, leastTime: 0, bounded: 0.3, overlapping: 0.5 };

function slowRank(rows) {
  const pivotRow = rows.find((row) => row.some(Boolean));
  if (!pivotRow) return 0;
  const column = pivotRow.findIndex(Boolean);
  return 1 + slowRank(rows.map((row) => row.map((entry, at) => entry * pivotRow[column] - pivotRow[at] * row[column])));
}

function slowCycles({ edges }) {
  const from = (path) => {
    const [start, { to }] = [edges[path[0]].from, edges[path.at(-1)]];
    if (to === start) return [path.join()];
    if (to < start || path.some((edge) => edges[edge].from === to)) return [];
    return edges.flatMap((next, edge) => (next.from === to ? from([...path, edge]) : []));
  };
  return edges.flatMap((_, edge) => from([edge]));
}

/** When each firing ends in the first iterations, by the graph's edges, with every initial token there at 0. */
function slowEnds({ firings, edges }, iterations) {
  const known = new Map();
  const end = (node, k) => {
    if (k < 0) return 0;
    const key = `${node} ${k}`;
    if (!known.has(key)) {
      const waits = edges.filter(({ to }) => to === node).map(({ from, delays }) => end(from, k - delays));
      known.set(key, Math.max(0, ...waits) + approximate(firings[node].time));
    }
    return known.get(key);
  };
  return Array.from({ length: iterations }, (_, k) => firings.map((_, node) => end(node, k)));
}

describe("balance", () => {
  test("the steps go from one actor to the smallest whole solution", () => {
    const { steps, rank, repetition } = balance(example("two-cycles"));
    expect(steps.filter(({ kind }) => kind === "derive").map(({ value }) => value)).toEqual(["1/2", "3/4"]);
    expect(steps.at(-1)).toMatchObject({ factor: 4, rounds: [4, 2, 3] });
    expect({ rank, repetition }).toEqual({ rank: 2, repetition: { a: 4, b: 2, c: 3 } });
  });

  test("the rank is that of elimination, and every equation is used once", () => {
    forRandomModels(100, { actors: 5, mostPhases: 2 }, (whole) => {
      const channels = whole.channels.slice(1).map((channel, at) => (at === 3 ? { ...channel, produce: 5 } : channel));
      const { equations, steps, rank, status } = balance({ ...whole, channels });
      expect(rank).toBe(slowRank(equations.map((row) => whole.actors.map(({ id }) => BigInt(topologyEntry(row, id))))));
      expect(steps.flatMap(({ equation }) => equation ?? []).toSorted((a, b) => a - b)).toEqual([...channels.keys()]);
      expect(steps.some(({ holds }) => holds === false)).toBe(status === "inconsistent");
    });
  });
});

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

describe("the max-plus matrix", () => {
  test("a ring moves its tokens up one place", () => {
    const { matrix } = maxPlus(modelOf({ a: 2, b: "1/2" }, ["a>b", "b>a tokens=2"], true));
    expect(matrix).toMatchObject({
      rows: [
        [null, "0"],
        ["5/2", null],
      ],
      eigenvalue: "5/4",
    });
    expect(maxPlus(modelOf({ a: 1, b: 1 }, ["a>b tokens=1"], true)).matrix.eigenvalue).toBeNull();
    expect(maxPlus(modelOf({ a: 1 }, ["a>a tokens=300"]))).toMatchObject({ tokenCount: 301, matrix: undefined });
  });

  test("its eigenvalue is the period, phases and overlap included", () => {
    forRandomModels(400, MIXED, (model) => {
      const { matrix, period } = maxPlus(model);
      if (matrix) expect(matrix.eigenvalue ?? "0").toBe(period);
    });
  });

  test("its powers give the times at which each actor's turn comes back", () => {
    forRandomModels(60, { actors: 4, bounded: 0.3, mostRounds: 3 }, (model) => {
      const result = maxPlus(model);
      const { rows, tokens } = result.matrix;
      let times = tokens.map(() => 0);
      for (const ends of slowEnds(result, 4)) {
        times = rows.map((row) =>
          Math.max(...row.map((entry, token) => (entry === null ? -Infinity : Number(entry) + times[token]))),
        );
        const lastEnds = model.actors.map(({ id }) => ends[result.firings.findLastIndex(({ actor }) => actor === id)]);
        expect(times.filter((_, token) => tokens[token].kind === "turn")).toEqual(lastEnds);
      }
    });
  });
});

describe("the state space", () => {
  test("the first example has a transient and a cycle of 7", () => {
    const space = stateSpace(example("chain"));
    expect(space).toMatchObject({ whole: true, period: "7", cycle: { time: "7", iterations: "1" } });
    expect(space.states[0]).toMatchObject({ time: "0", tokens: [0, 0], running: [{ count: 1, remaining: "1" }] });
    expect(stateChain(space, 300).boxes).toHaveLength(space.states.length);
  });

  test("a deadlock ends in a state where nothing runs", () => {
    const { status, states, cycle } = stateSpace(example("deadlock"));
    expect([status, states.at(-1).running, cycle]).toEqual(["deadlock", [], undefined]);
  });

  test("where a channel fills for ever, the slowest part stands for the graph", () => {
    expect(stateSpace(modelOf({ a: 1, b: 3 }, ["a>b 2:1"]))).toMatchObject({
      whole: false,
      actors: ["b"],
      period: "6",
    });
    expect(() => stateSpace(modelOf({ a: 1 }, [], true))).toThrow("no cycle");
  });

  test("it agrees with the throughput", () => {
    forRandomModels(300, { ...MIXED, live: false, overlapping: 0.3, bounded: 0.6 }, (model) => {
      const bounded = { ...model, actors: model.actors.with(0, { ...model.actors[0], autoConcurrency: false }) };
      const [{ status, period }, expected] = [stateSpace(bounded), throughput(bounded)];
      expect([status, period]).toEqual([expected.status, expected.period]);
    });
  });
});

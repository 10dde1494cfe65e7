import { expect, test } from "vitest";
import { seededIntegers } from "../../../search/random";
import { withTimeLimit } from "../../../search/budget";
import { modelOf } from "../../../../testing/models";
import { readOrders } from "../orders";
import { problemOf } from "../problem";
import { pipelinedModel } from "../testing/random-graphs";
import { greedy } from "./greedy";
import { Latency } from "./latency";
import { resync } from "./resync";
import { SyncGraph, TokenDistances } from "./sync-graph";
import { simulatedLatency } from "./witness";

function graphOf(model) {
  const problem = problemOf(model);
  return new SyncGraph(problem, readOrders(problem));
}

function slowDistances(size, edges) {
  const rows = Array.from({ length: size }, (_, row) =>
    Array.from({ length: size }, (_, at) => (row === at ? 0 : Infinity)),
  );
  for (let round = 0; round < size; round++)
    for (const row of rows) for (const { from, to, tokens } of edges) row[to] = Math.min(row[to], row[from] + tokens);
  return rows;
}

/** The least latency for each count, by trying every set of up to `most` syncs with 0 or 1 tokens. */
function slowFront(model, most) {
  const { ticks, orderEdges, original, feedback, processorOf } = graphOf(model);
  const size = ticks.length;
  const output = {
    to: size - 1,
    lag: slowDistances(
      size,
      problemOf(model).channelEdges.filter(({ isRoom }) => !isRoom),
    )[0][size - 1],
  };
  const before = slowDistances(size, [...orderEdges, ...original]);
  const candidates = processorOf.flatMap((_, from) =>
    processorOf.flatMap((_home, to) =>
      before[to][from] < Infinity ? [] : [0, 1].map((tokens) => ({ from, to, tokens })),
    ),
  );
  const least = Array.from({ length: most + 1 }, () => Infinity);
  const visit = (chosen, next) => {
    const edges = [...orderEdges, ...feedback, ...chosen];
    const rows = slowDistances(size, edges);
    if (chosen.some(({ from, to }) => rows[to][from] < Infinity)) return;
    if (original.every(({ from, to, tokens }) => rows[from][to] <= tokens))
      least[chosen.length] = Math.min(least[chosen.length], simulatedLatency(ticks, edges, output));
    else if (chosen.length < most)
      for (let index = next; index < candidates.length; index++) visit([...chosen, candidates[index]], index + 1);
  };
  visit([], 0);
  return least
    .map((latency, count) => ({ latency, syncCount: feedback.length + count }))
    .filter(({ latency }, count) => least.slice(0, count).every((other) => other > latency) && latency < Infinity)
    .toReversed();
}

const pointsOf = ({ front }) => front.map(({ latency, syncCount }) => ({ latency, syncCount }));

test("the exact front is that of trying every set of syncs", () => {
  let [tried, withTradeOff] = [0, 0];
  for (let seed = 0; tried < 30; seed++) {
    const model = pipelinedModel(seed, 6, 2 + (seed % 2), 7, 0.3);
    if (seed % 5 === 0) model.channels[2] = { ...model.channels[2], capacity: 2 };
    const result = resync(model, { front: true });
    const forward = result.reducedCount - result.feedbackCount;
    if (forward > 3 || result.reducedCount === result.lowerBound) continue;
    tried++;
    expect(result.optimal).toBe(true);
    expect(pointsOf(result)).toEqual(slowFront(model, forward));
    if (result.front.length > 1) withTradeOff++;
  }
  expect(withTradeOff).toBeGreaterThan(6);
});

test("no method beats the exact one, and only those that equal it call themselves optimal", () => {
  let beaten = 0;
  for (let seed = 0; seed < 60; seed++) {
    const model = pipelinedModel(seed, 12, 4, 16, seed % 2 ? 0.2 : 0);
    const free = resync(model, {});
    expect(resync(model, { method: "chain" })).toMatchObject({ syncCount: free.syncCount, optimal: true });
    const maxLatency = free.initialLatency + (seed % 9);
    const [exact, greedy] = ["exact", "greedy"].map((method) => resync(model, { method, maxLatency }));
    expect(exact.optimal).toBe(true);
    expect(Math.max(exact.latency, greedy.latency)).toBeLessThanOrEqual(maxLatency);
    expect(greedy.syncCount).toBeGreaterThanOrEqual(exact.syncCount);
    if (greedy.optimal) expect(greedy.syncCount).toBe(free.syncCount);
    if (greedy.syncCount > exact.syncCount) beaten++;
  }
  expect(beaten).toBeGreaterThan(0);
});

test("interval covering is optimal", () => {
  for (let seed = 0; seed < 25; seed++) {
    const model = pipelinedModel(seed, 6, 2, 6);
    const result = resync(model, { method: "interval", front: true });
    const points = slowFront(model, result.reducedCount);
    expect(pointsOf(result)).toEqual(points);
    for (const point of points)
      expect(resync(model, { method: "interval", maxLatency: point.latency })).toMatchObject(point);
  }
});

/** The most syncs that one new sync without tokens subsumes, on no cycle and within the limit. */
function slowMostSubsumed({ ticks, orderEdges }, syncs, output, most) {
  const edges = [...orderEdges, ...syncs];
  const rows = slowDistances(ticks.length, edges);
  const counts = ticks.flatMap((_, from) =>
    ticks.map((_time, to) => {
      if (rows[to][from] < Infinity || rows[from][to] === 0) return 0;
      const count = syncs.filter((sync) => rows[sync.from][from] + rows[to][sync.to] <= sync.tokens).length;
      return count > 1 && simulatedLatency(ticks, [...edges, { from, to, tokens: 0 }], output) > most ? 0 : count;
    }),
  );
  return Math.max(...counts);
}

test("each greedy step subsumes as many syncs as any could, and trading one for one opens up later gains", () => {
  let [gains, gainsAfterTrades] = [0, 0];
  for (let seed = 0; seed < 60; seed++) {
    const graph = graphOf(pipelinedModel(seed, 16, 4, 20, seed % 2 ? 0.3 : 0));
    const output = { from: 0, to: 15, lag: 0 };
    const latency = Latency.over(graph.ticks, [...graph.orderEdges, ...graph.original], output);
    const most = latency.value + 2 * (seed % 10);
    const steps = [graph.forward, ...greedy(graph, latency, most)];
    steps.forEach((syncs, step) => {
      const subsumed = slowMostSubsumed(graph, syncs, output, most);
      if (subsumed > 1) {
        expect(steps[step + 1]).toHaveLength(syncs.length - subsumed + 1);
        gains++;
      } else if (step + 1 < steps.length) gainsAfterTrades++;
    });
  }
  expect(gains).toBeGreaterThan(30);
  expect(gainsAfterTrades).toBeGreaterThan(0);
});

test("the chain runs through the hubs that make others wait least, and needs a path between a component's two", () => {
  const times = Object.fromEntries(["s", "t", "m1", "m2", "m3", "m4", "z"].map((id) => [id, 1]));
  const model = {
    ...modelOf(times, ["s>m2", "t>m3", "s>z", "t>z", "m1>z tokens=1", "m3>z tokens=1"]),
    mapping: [["s"], ["t"], ["m1", "m2", "m3", "m4"], ["z"]],
  };
  const { syncs, producedBy } = resync(model, { method: "chain" });
  expect(producedBy).toBe("chain");
  expect(new Set(syncs.map(({ from, to }) => `${from}>${to}`))).toEqual(new Set(["s>m2", "t>m2", "m3>z"]));

  const delayed = modelOf({ s: 1, p: 1, q: 1, z: 1 }, ["s>p", "p>q tokens=1", "q>p tokens=1", "q>z"]);
  expect(() => resync({ ...delayed, mapping: [["s"], ["p"], ["q"], ["z"]] }, { method: "chain" })).toThrow("no hub");
});

test("a result names the method that found it, which need not be the one asked for", () => {
  const producers = { exact: new Set(), greedy: new Set() };
  for (let seed = 0; seed < 30; seed++) {
    for (const [method, seen] of Object.entries(producers)) {
      const { front, reducedCount } = resync(pipelinedModel(seed, 12, 4, 16), { method, front: true });
      for (const { producedBy, syncCount } of front) {
        expect(producedBy === "reduction").toBe(syncCount === reducedCount);
        seen.add(producedBy);
      }
    }
  }
  expect(producers.greedy).toEqual(new Set(["reduction", "greedy"]));
  expect(producers.exact).toEqual(new Set(["reduction", "chain", "greedy", "exact"]));
});

test("distances and latency, updated edge by edge, are those computed afresh", () => {
  for (let seed = 0; seed < 30; seed++) {
    const graph = graphOf(pipelinedModel(seed, 12, 4, 8, 0.4));
    const between = seededIntegers(seed);
    const edges = [...graph.orderEdges, ...graph.original];
    const output = { from: 0, to: 11, lag: seed % 3 };
    let [distances, latency] = [TokenDistances.over(12, edges), Latency.over(graph.ticks, edges, output)];
    for (let step = 0; step < 5; step++) {
      const border = 3 * between(1, 3);
      const edge = { from: between(0, border - 1), to: between(border, 11), tokens: between(0, 2) };
      const foreseen = Math.max(latency.value, latency.through(edge.from, edge.to, edge.tokens));
      edges.push(edge);
      [distances, latency] = [distances.with(edge), latency.with(edge)];
      expect(distances.rows.map((row) => [...row])).toEqual(slowDistances(12, edges));
      const simulated = simulatedLatency(graph.ticks, edges, output);
      expect([latency.value, foreseen]).toEqual([simulated, simulated]);
      const pathsInto = (paths) => graph.ticks.map((_, to) => paths.through(0, to, 0));
      expect(pathsInto(latency)).toEqual(pathsInto(Latency.over(graph.ticks, edges, output)));
    }
  }
});

test("of two equal syncs one stays, and those on cycles stay", () => {
  const model = { ...modelOf({ a: 1, b: 1, c: 1 }, ["a>b", "a>b", "b>c capacity=2"]), mapping: [["a"], ["b"], ["c"]] };
  expect(resync(model, {})).toMatchObject({ initialCount: 4, reducedCount: 3, feedbackCount: 2, syncCount: 3 });
});

test("without hubs the chain is refused, and the exact search finds a relay", () => {
  const sides = ["p", "q"].flatMap((side) => [`${side}1>${side}2 tokens=1`, `${side}2>${side}1 tokens=1`]);
  const times = Object.fromEntries(["p1", "p2", "q1", "q2", "r"].map((id) => [id, 1]));
  const across = ["p1", "p2"].flatMap((from) => ["q1", "q2", "r"].map((to) => `${from}>${to}`));
  const model = { ...modelOf(times, [...sides, ...across]), mapping: Object.keys(times).map((id) => [id]) };
  expect(() => resync(model, { method: "chain" })).toThrow("no hub");
  const result = resync(model, {});
  expect([result.reducedCount - result.feedbackCount, result.syncCount - result.feedbackCount]).toEqual([6, 4]);
  expect(withTimeLimit(0, () => resync(model, {}))).toMatchObject({
    optimal: false,
    producedBy: "reduction",
    stoppedBy: "time-limit",
  });
});

test("what cannot be answered says why", () => {
  const model = { ...modelOf({ a: 2, b: 3, c: 1 }, ["a>b"]), mapping: [["a"], ["b"], ["c"]] };
  const timed = { ...model, latency: { from: "a", to: "b" } };
  expect(resync(timed, { maxLatency: 4 })).toEqual({ status: "infeasible", producedBy: "none", initialLatency: 5 });
  expect(resync({ ...model, mapping: [["b", "a"], ["c"]] }, {})).toMatchObject({
    status: "deadlock",
    producedBy: "none",
  });
  expect(() => resync(model, { front: true })).toThrow("needs its ends");
  expect(() => resync({ ...model, latency: { from: "a", to: "c" } }, {})).toThrow("no channels lead");
  expect(() => resync({ ...model, latency: { from: "a", to: "z" } }, {})).toThrow('"z"');
  expect(() => resync(timed, { method: "interval" })).toThrow("two processors");
  expect(() => resync(timed, { method: "chain", maxLatency: 9 })).toThrow("no account of latency");
});

test("in the expansion, a latency ends with the output's last firing", () => {
  const model = {
    ...modelOf({ a: 1, b: 2 }, ["a>b 2:1"]),
    mapping: [["a"], ["b#1", "b#2"]],
    latency: { from: "a", to: "b" },
  };
  expect(resync(model, { expand: true })).toMatchObject({ latency: 5, syncCount: 1, output: { actor: "b#2" } });
});

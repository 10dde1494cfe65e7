import { expect, test } from "vitest";
import { indicesOf } from "./lists";
import { componentsOf, flowOrder } from "./edge-list";
import { seededIntegers } from "../search/random";

/** `leads[u][v]` says whether a path of at least one edge runs from u to v. */
function randomGraph(seed) {
  const between = seededIntegers(seed);
  const nodes = indicesOf(between(1, 7));
  const anyNode = () => between(0, nodes.length - 1);
  const edges = indicesOf(between(0, 9)).map(() => ({ from: anyNode(), to: anyNode() }));
  const leads = nodes.map(() => nodes.map(() => false));
  for (const { from, to } of edges) leads[from][to] = true;
  for (const via of nodes)
    for (const from of nodes) for (const to of nodes) leads[from][to] ||= leads[from][via] && leads[via][to];
  return { nodes, edges, leads };
}

test("components hold the nodes that reach each other, and are numbered with the flow", () => {
  for (const { nodes, edges, leads } of indicesOf(200).map(randomGraph)) {
    const { count, componentOf } = componentsOf(nodes.length, edges);
    expect(new Set(componentOf)).toEqual(new Set(indicesOf(count)));
    expect(nodes.map((one) => nodes.map((other) => componentOf[one] === componentOf[other]))).toEqual(
      nodes.map((one) => nodes.map((other) => one === other || (leads[one][other] && leads[other][one]))),
    );
    expect(edges.filter(({ from, to }) => componentOf[from] > componentOf[to])).toEqual([]);
  }
});

test("the flow order follows every edge, and holds the nodes that no cycle leads to", () => {
  for (const { nodes, edges, leads } of indicesOf(200).map(randomGraph)) {
    const order = flowOrder(nodes.length, edges);
    expect(order.toSorted((one, other) => one - other)).toEqual(
      nodes.filter((node) => !nodes.some((other) => leads[other][other] && leads[other][node])),
    );
    expect(edges.filter(({ from, to }) => order.includes(to) && order.indexOf(from) >= order.indexOf(to))).toEqual([]);
  }
});

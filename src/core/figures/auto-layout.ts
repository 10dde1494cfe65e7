// Positions for all actors, flowing from left to right. Channels are reversed until no cycle is left, and Dagre lays
// the rest out in layers (Gansner, Koutsofios, North and Vo, "A Technique for Drawing Directed Graphs"). A large graph
// gets plain columns instead: one for each length of the longest path that leads to an actor.
import { Graph, layout } from "@dagrejs/dagre";
import { netComponents } from "../graph/components";
import { filled, groupIndices } from "../graph/integers";
import { type Arc, compile, withArcs } from "../graph/net";
import { phasesText } from "../model/field-text";
import { type ById, byId, type Model, type Point } from "../model/model";
import { LABEL_SIZE } from "./graph-drawing";
import { type ActorShape, actorShapes } from "./graph-routes";
import { shortened, textWidth } from "./text";

/** Beyond this many actors and edges, Dagre takes seconds. */
const MOST_FOR_DAGRE = 500;

/** One edge for each pair of neighbours, some reversed so that no cycle is left. Those with tokens are reversed first. */
function acyclicEdges(model: Model): { edges: [number, number][]; order: number[] } {
  const net = compile(model);
  const data = net.arcs.filter(({ kind, from, to }) => kind === "data" && from !== to);
  const outer = netComponents(withArcs(net, data)).componentOf;
  const isDirect = ({ from, to, tokens, consume }: Arc): boolean => outer[from] !== outer[to] || tokens < consume.total;
  const inner = netComponents(withArcs(net, data.filter(isDirect))).componentOf;
  const order = [...inner.keys()].sort((one, other) => inner[one] - inner[other] || one - other);
  const pairs = new Map<string, [number, number]>();
  for (const { from, to } of data) {
    const edge: [number, number] = (inner[from] - inner[to] || from - to) < 0 ? [from, to] : [to, from];
    pairs.set(String(edge), edge);
  }
  return { edges: [...pairs.values()], order };
}

function layOutWithDagre(shapes: readonly ActorShape[], edges: readonly [number, number][], gap: Point): Point[] {
  const graph = new Graph().setGraph({ rankdir: "LR", ranksep: gap.x, nodesep: gap.y, edgesep: 24 });
  shapes.forEach(({ width, height }, actor) => graph.setNode(`n${actor}`, { width, height }));
  for (const [from, to] of edges) graph.setEdge(`n${from}`, `n${to}`, {});
  layout(graph);
  return shapes.map((_, actor) => {
    const { x = 0, y = 0 } = graph.node(`n${actor}`);
    return { x, y };
  });
}

/** Columns by longest path, each sorted by where its producers stand. Linear, and good enough to find one's way. */
function layOutInColumns(
  shapes: readonly ActorShape[],
  { edges, order }: ReturnType<typeof acyclicEdges>,
  gap: Point,
): Point[] {
  const inputs = groupIndices(shapes.length, edges, ([, to]) => to).map((own) => own.map((edge) => edges[edge][0]));
  const depth = filled(shapes.length, 0);
  for (const actor of order) for (const from of inputs[actor]) depth[actor] = Math.max(depth[actor], depth[from] + 1);
  const columns = groupIndices(shapes.length, depth, (column) => column).filter((column) => column.length > 0);
  const positions = filled<Point>(shapes.length, { x: 0, y: 0 });
  let left = 0;
  for (const column of columns) {
    const width = column.reduce((widest, actor) => Math.max(widest, shapes[actor].width), 0);
    const meanProducerY = (actor: number): number =>
      inputs[actor].reduce((total, from) => total + positions[from].y / inputs[actor].length, 0);
    const sorted = column.map((actor) => ({ actor, y: meanProducerY(actor) })).sort((one, other) => one.y - other.y);
    sorted.forEach(({ actor }, row) => {
      positions[actor] = { x: left + width / 2, y: (row - (column.length - 1) / 2) * (shapes[actor].height + gap.y) };
    });
    left += width + gap.x;
  }
  return positions;
}

export function autoLayout(model: Model): ById<Point> {
  const shapes = actorShapes(model);
  const acyclic = acyclicEdges(model);
  const widestRates = model.channels.reduce((widest, { produce, consume }) => {
    const text = [produce, consume].map((rates) => shortened(phasesText(rates), 14)).join("");
    return Math.max(widest, textWidth(text, LABEL_SIZE));
  }, 0);
  const gap = { x: Math.round(84 + widestRates), y: model.channels.some(({ from, to }) => from === to) ? 76 : 48 };
  const isSmall = shapes.length + acyclic.edges.length <= MOST_FOR_DAGRE;
  const positions =
    isSmall && shapes.length > 0 ? layOutWithDagre(shapes, acyclic.edges, gap) : layOutInColumns(shapes, acyclic, gap);
  return byId(model.actors, (actor) => ({ x: Math.round(positions[actor].x), y: Math.round(positions[actor].y) }));
}

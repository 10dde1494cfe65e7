// Positions for all actors, flowing from left to right.
import { Graph, layout } from "@dagrejs/dagre";
import { netComponents } from "../graph/components";
import { filled, groupIndices } from "../graph/integers";
import { type Arc, compile, withArcs } from "../graph/net";
import { phasesText } from "../model/field-text";
import { type ById, byId, type Model, type Point } from "../model/model";
import { LABEL_SIZE } from "./graph-drawing";
import { type ActorShape, actorShapes } from "./graph-routes";
import { shortened, textWidth } from "./text";

/** Beyond this many actors and links, Dagre takes seconds. */
const MOST_FOR_DAGRE = 500;

/** One arc for each pair of neighbours, turned where need be so that no cycle is left. Those with tokens turn first. */
function forwardLinks(model: Model): { links: [number, number][]; order: number[] } {
  const net = compile(model);
  const data = net.arcs.filter(({ kind, from, to }) => kind === "data" && from !== to);
  const outer = netComponents(withArcs(net, data)).componentOf;
  const isDirect = ({ from, to, tokens, consume }: Arc): boolean => outer[from] !== outer[to] || tokens < consume.total;
  const inner = netComponents(withArcs(net, data.filter(isDirect))).componentOf;
  const order = [...inner.keys()].sort((one, other) => inner[one] - inner[other] || one - other);
  const pairs = new Map<string, [number, number]>();
  for (const { from, to } of data) {
    const link: [number, number] = (inner[from] - inner[to] || from - to) < 0 ? [from, to] : [to, from];
    pairs.set(String(link), link);
  }
  return { links: [...pairs.values()], order };
}

function layOutWithDagre(shapes: readonly ActorShape[], links: readonly [number, number][], gap: Point): Point[] {
  const graph = new Graph().setGraph({ rankdir: "LR", ranksep: gap.x, nodesep: gap.y, edgesep: 24 });
  shapes.forEach(({ width, height }, actor) => graph.setNode(`n${actor}`, { width, height }));
  for (const [from, to] of links) graph.setEdge(`n${from}`, `n${to}`, {});
  layout(graph);
  return shapes.map((_, actor) => {
    const { x = 0, y = 0 } = graph.node(`n${actor}`);
    return { x, y };
  });
}

/** Columns by longest path, each sorted by where its producers stand. Linear, and good enough to find one's way. */
function layOutInColumns(
  shapes: readonly ActorShape[],
  { links, order }: ReturnType<typeof forwardLinks>,
  gap: Point,
): Point[] {
  const inputs = groupIndices(shapes.length, links, ([, to]) => to).map((own) => own.map((link) => links[link][0]));
  const depth = filled(shapes.length, 0);
  for (const actor of order) for (const from of inputs[actor]) depth[actor] = Math.max(depth[actor], depth[from] + 1);
  const columns = groupIndices(shapes.length, depth, (column) => column).filter((column) => column.length > 0);
  const positions = filled<Point>(shapes.length, { x: 0, y: 0 });
  let left = 0;
  for (const column of columns) {
    const width = column.reduce((widest, actor) => Math.max(widest, shapes[actor].width), 0);
    const pull = (actor: number): number =>
      inputs[actor].reduce((total, from) => total + positions[from].y / inputs[actor].length, 0);
    const sorted = column.map((actor) => ({ actor, y: pull(actor) })).sort((one, other) => one.y - other.y);
    sorted.forEach(({ actor }, row) => {
      positions[actor] = { x: left + width / 2, y: (row - (column.length - 1) / 2) * (shapes[actor].height + gap.y) };
    });
    left += width + gap.x;
  }
  return positions;
}

export function autoLayout(model: Model): ById<Point> {
  const shapes = actorShapes(model);
  const flow = forwardLinks(model);
  const widestRates = model.channels.reduce((widest, { produce, consume }) => {
    const text = [produce, consume].map((rates) => shortened(phasesText(rates), 14)).join("");
    return Math.max(widest, textWidth(text, LABEL_SIZE));
  }, 0);
  const gap = { x: Math.round(84 + widestRates), y: model.channels.some(({ from, to }) => from === to) ? 76 : 48 };
  const isSmall = shapes.length + flow.links.length <= MOST_FOR_DAGRE;
  const positions =
    isSmall && shapes.length > 0 ? layOutWithDagre(shapes, flow.links, gap) : layOutInColumns(shapes, flow, gap);
  return byId(model.actors, (actor) => ({ x: Math.round(positions[actor].x), y: Math.round(positions[actor].y) }));
}

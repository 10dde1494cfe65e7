// Positions for all actors, by the layered method: order the actors along the flow, put them in layers, order each
// layer for few crossings, and give coordinates. Each step has its file in layout/. Of several such layouts the one is
// kept that reads best in the given frame. A subsystem is laid out first, and then stands in its parent as one box.
import { netComponents } from "../graph/components";
import { compile, withArcs } from "../graph/net";
import {
  type ById,
  byId,
  type Channel,
  emptyModel,
  hasUnitRates,
  isSelfLoop,
  type Model,
  type Point,
} from "../model/model";
import { bundledView, bundleSize } from "../model/channel-bundles";
import { boxActor, subsystemsOf } from "../model/subsystems";
import { moveActors, withoutBends } from "../model/edits";
import { bundleCaption, rateCaption } from "./graph-captions";
import { FRAME_PADDING, frameWidthFor, FRAME_TITLE_HEIGHT } from "./graph-frames";
import { LABEL_SIZE, tokensWidth } from "./graph-labels";
import { type ActorShape, actorShapes } from "./graph-routes";
import { type Arrangement, type Connection, LEGIBLE_ZOOM, legibility, zoomToFit } from "./layout/arrangements";
import { packedArrangements } from "./layout/packing";
import { inRing } from "./layout/ring";
import { crossingPairs } from "./routing/crossings";
import { boundsOf, boundsOfPoints, boxAt, moved, type Size } from "./plane";
import { routeChannels } from "./routing/route-channels";
import { textWidth } from "./text";

/** A figure across a page. */
const PAGE: Size = { width: 1000, height: 700 };
/** Up to this many channels, the best few layouts are really routed, and their crossings counted. */
const MOST_ROUTED_CHANNELS = 250;
const ROUTED_LAYOUTS = 12;
const CROSSING_PENALTY = 0.3;
const LOOP_HEIGHT = 40;
/** Badges stick out of the outermost actors by about this much. */
const FRINGE = 24;

/** An actor, or a subsystem with its actors' places relative to its centre. */
interface Block extends Size {
  readonly members: readonly { readonly actor: number; readonly offset: Point }[];
}

/** The length of line that a channel's labels take, or those of the bundle of this `size` that it is drawn in. */
function labelLength(model: Model, channel: Channel, showsRates: boolean, size = bundleSize(channel)): number {
  if (size) return size > 1 ? 40 + textWidth(bundleCaption(size), LABEL_SIZE - 2) : 0;
  const captions = [
    ...(showsRates ? [rateCaption(model, channel, "produce"), rateCaption(model, channel, "consume")] : []),
    ...(channel.capacity === undefined ? [] : [`[${channel.capacity}]`]),
  ];
  const widths = captions.map((caption) => textWidth(caption, LABEL_SIZE) + 6);
  // Where labels are long, they go on both sides of the line.
  const beside = Math.max(
    0,
    ...widths,
    Math.min(
      56,
      widths.reduce((total, width) => total + width, 0),
    ),
  );
  return 22 + Math.max(beside, channel.tokens > 0 ? beside / 2 + tokensWidth(channel.tokens) + 14 : 0);
}

function connectionsOf(model: Model): Connection[] {
  const net = compile(model);
  const data = net.arcs.filter(({ kind, from, to }) => kind === "data" && from !== to);
  const { componentOf } = netComponents(withArcs(net, data));
  const showsRates = !model.channels.every(hasUnitRates);
  const { bundles, bundleOf } = bundledView(model);
  const bundledWith = ({ id }: Channel): number | undefined => bundles.get(bundleOf.get(id) ?? id)?.length;
  return data.map(({ from, to, tokens, consume, channel }) => ({
    from,
    to,
    isFeedback: componentOf[from] === componentOf[to] && tokens >= consume.total,
    channels: bundleSize(model.channels[channel]) ?? 1,
    length: labelLength(model, model.channels[channel], showsRates, bundledWith(model.channels[channel])),
  }));
}

/** Self-loops that are drawn take room above and below. */
function actorBlocks({ channels }: Model, shapes: readonly ActorShape[]): Block[] {
  const loops = new Map<string, number>();
  for (const { from } of channels.filter(isSelfLoop)) loops.set(from, (loops.get(from) ?? 0) + 1);
  return shapes.map(({ id, width, height, markedLoop }, actor) => {
    const levels = Math.ceil(((loops.get(id) ?? 0) - Number(markedLoop !== undefined)) / 2);
    const members = [{ actor, offset: { x: 0, y: 0 } }];
    return { width: width + 56 * Math.max(0, levels - 1), height: height + 2 * LOOP_HEIGHT * levels, members };
  });
}

function joined(blocks: readonly Block[], { centres, bounds }: Arrangement): Block {
  const members = blocks.flatMap((block, index) =>
    block.members.map(({ actor, offset }) => ({ actor, offset: moved(moved(offset, centres[index]), bounds, -1) })),
  );
  return { width: bounds.width, height: bounds.height, members };
}

/** The ways to join the blocks into one, best first, in the first frame where one is legible or else in the last. */
function layoutsOf(blocks: readonly Block[], all: readonly Connection[], frames: readonly Size[]) {
  const blockOf = new Map(blocks.flatMap(({ members }, block) => members.map(({ actor }) => [actor, block])));
  const connections = all.flatMap((connection) => {
    const [from, to] = [blockOf.get(connection.from), blockOf.get(connection.to)];
    return from === undefined || to === undefined || from === to ? [] : { ...connection, from, to };
  });
  const sizes = blocks.map(({ width, height }) => ({ width, height }));
  const area = sizes.reduce((total, { width, height }) => total + width * height, 0);
  const [first, ...others] = frames;
  const inner = { width: first.width - FRINGE, height: first.height - FRINGE };
  const isHopeless = others.length > 0 && area > first.width * first.height;
  const hasBundles = connections.some(({ channels }) => channels > 1);
  const ring = hasBundles ? inRing(sizes, connections, inner) : undefined;
  const found = ring ? [ring] : isHopeless ? [] : packedArrangements(sizes, connections, inner);
  const isLegible = found.some(({ bounds }) => zoomToFit(bounds, inner) >= LEGIBLE_ZOOM);
  if (!isLegible && others.length > 0) return layoutsOf(blocks, all, others);
  return found
    .map((layout) => ({ frame: first, layout, score: legibility(layout.bounds, inner) - layout.penalty }))
    .sort((one, other) => other.score - one.score);
}

function inFrame(title: string, { width, height, members }: Block): Block {
  return {
    width: Math.max(width + 2 * FRAME_PADDING, frameWidthFor(title)),
    height: height + 2 * FRAME_PADDING + FRAME_TITLE_HEIGHT,
    members: members.map(({ actor, offset: { x, y } }) => ({ actor, offset: { x, y: y + FRAME_TITLE_HEIGHT / 2 } })),
  };
}

/** It takes only the room of its box, which is drawn in the middle of its actors. The canvas makes room when it opens. */
function collapsed(id: string, { members }: Block): Block {
  const [{ width, height }] = actorShapes({ ...emptyModel(), actors: [boxActor(id, members.length)] });
  const middle = boundsOfPoints(
    members.map(({ offset }) => offset),
    0,
  );
  return { width, height, members: members.map(({ actor, offset }) => ({ actor, offset: moved(offset, middle, -1) })) };
}

/** The actors outside all subsystems, and the outermost subsystems with their frames. */
function outerBlocks(model: Model, actors: readonly Block[], connections: readonly Connection[], room: Size): Block[] {
  const indexOf = new Map(model.actors.map(({ id }, actor) => [id, actor]));
  const outputs = actors.map((): Connection[] => []);
  for (const connection of connections) outputs[connection.from].push(connection);
  const loose = new Set(actors);
  const children = new Map<string | undefined, Block[]>();
  for (const subsystem of subsystemsOf(model).reverse()) {
    const own = subsystem.actors.map((id) => actors[indexOf.get(id) ?? 0]);
    for (const block of own) loose.delete(block);
    const blocks = [...own, ...(children.get(subsystem.id) ?? [])];
    const inside = blocks.flatMap(({ members }) => members.flatMap(({ actor }) => outputs[actor]));
    const contents = joined(blocks, layoutsOf(blocks, inside, [room])[0].layout);
    const framed = subsystem.collapsed ? collapsed(subsystem.id, contents) : inFrame(subsystem.id, contents);
    if (!children.get(subsystem.parent)?.unshift(framed)) children.set(subsystem.parent, [framed]);
  }
  return [...loose, ...(children.get(undefined) ?? [])];
}

/**
 * `frames` are the sizes in which the graph may be shown, the preferred first. The positions begin near the origin, and
 * take no account of bends.
 */
export function autoLayout(model: Model, frames: readonly Size[] = [PAGE]): ById<Point> {
  if (model.actors.length === 0) return {};
  const shapes = actorShapes(model);
  const connections = connectionsOf(model);
  // A subsystem that is laid out across a page would be too wide for a column.
  const last = frames[frames.length - 1];
  const isColumn = last.width < Math.min(last.height, PAGE.width);
  const room = isColumn ? { ...last, width: last.width - 2 * FRAME_PADDING } : PAGE;
  const blocks = outerBlocks(model, actorBlocks(model, shapes), connections, room);
  const isRouted =
    model.channels.length <= MOST_ROUTED_CHANNELS && !subsystemsOf(model).some((subsystem) => subsystem.collapsed);
  const rated = layoutsOf(blocks, connections, frames)
    .slice(0, isRouted ? ROUTED_LAYOUTS : 1)
    .map(({ frame, layout, score }) => {
      const { width, height, members } = joined(blocks, layout);
      const placed = [...shapes];
      for (const { actor, offset } of members)
        placed[actor] = { ...shapes[actor], x: Math.round(offset.x + width / 2), y: Math.round(offset.y + height / 2) };
      if (!isRouted) return { placed, score };
      const routes = routeChannels(withoutBends(model), placed);
      const actors = placed.map((actor) => boxAt(actor, actor.width + FRINGE, actor.height + FRINGE));
      const bounds = boundsOf([...actors, ...routes.map(({ path }) => boundsOfPoints(path, 4))]);
      const tangle = Math.log(1 + crossingPairs(routes) / (2 + connections.length / 8));
      return { placed, score: legibility(bounds, frame) - layout.penalty - CROSSING_PENALTY * tangle };
    });
  const { placed } = rated.reduce((best, next) => (next.score > best.score ? next : best));
  return byId(model.actors, (actor) => ({ x: placed[actor].x, y: placed[actor].y }));
}

/** The model with new positions for all actors, and without its bends. */
export const rearranged = (model: Model, frames?: readonly Size[]): Model =>
  moveActors(withoutBends(model), autoLayout(model, frames));

// Many channels that run side by side, as those of a collapsed subsystem do, read better as one line.
import { type Channel, type Elements, isSelfLoop, type Model } from "./model";
import { type CollapsedView, collapsedView } from "./subsystems";

export interface BundledView extends CollapsedView {
  /** The channels that a line stands for, by its id, which is that of the first. See `bundleSize`. */
  readonly bundles: ReadonlyMap<string, readonly string[]>;
  /** The line that each of those channels is in. */
  readonly bundleOf: ReadonlyMap<string, string>;
}

/** The least number of channels that become one line: at a box, and between two actors of a graph that is not small. */
const LEAST_BUNDLED = { atBox: 3, betweenActors: 5 };
const MOST_ACTORS_NEVER_BUNDLED = 16;

/** A line of a bundled view. Its rates mean nothing, and it has a token only to tell the layout that all its channels do. */
interface Line extends Channel {
  readonly bundleSize?: unknown;
  readonly isTwoWay?: unknown;
}

/** How many channels a line of a bundled view stands for. Nothing for a channel that is drawn as itself. */
export const bundleSize = ({ bundleSize: size }: Line): number | undefined =>
  typeof size === "number" && size >= 1 ? size : undefined;

export const isTwoWay = (line: Line): boolean => line.isTwoWay === true;

/**
 * The collapsed view, with one line wherever many channels run the same way between the same two boxes. In an overview
 * a collapsed subsystem has one line to each neighbour, however few the channels are and whichever way they run.
 */
export function bundledView(model: Model, isOverview = false): BundledView {
  const view = collapsedView(model);
  const isSmall = !isOverview && model.actors.length <= MOST_ACTORS_NEVER_BUNDLED;
  const plain = { ...view, bundles: new Map(), bundleOf: new Map() };
  if (view.boxes.size === 0 && isSmall) return plain;
  const parallel = new Map<string, Channel[]>();
  const isAtBox = ({ from, to }: Channel): boolean => view.boxes.has(from) || view.boxes.has(to);
  for (const channel of view.model.channels) {
    const ends = [channel.from, channel.to];
    const key = JSON.stringify(isOverview && isAtBox(channel) ? ends.sort() : ends);
    if (!isSelfLoop(channel) && !parallel.get(key)?.push(channel)) parallel.set(key, [channel]);
  }
  const isBundled = ({ 0: first, length }: readonly Channel[]): boolean =>
    isAtBox(first) ? isOverview || length >= LEAST_BUNDLED.atBox : !isSmall && length >= LEAST_BUNDLED.betweenActors;
  const members = new Map([...parallel.values()].filter(isBundled).map((own) => [own[0].id, own]));
  if (members.size === 0) return plain;
  const bundles = new Map([...members].map(([line, own]) => [line, own.map(({ id }) => id)]));
  const bundleOf = new Map([...bundles].flatMap(([line, ids]) => ids.map((id) => [id, line])));
  const channels = view.model.channels.flatMap((channel): Line | [] => {
    const { id } = channel;
    const own = members.get(id);
    if (!own) return bundleOf.has(id) ? [] : channel;
    const along = own.filter((one) => one.from === channel.from).length;
    const [from, to] = 2 * along >= own.length ? [channel.from, channel.to] : [channel.to, channel.from];
    const tokens = Number(own.every((one) => one.tokens > 0));
    return {
      id,
      from,
      to,
      produce: 1,
      consume: 1,
      tokens,
      tokenSize: 1,
      bundleSize: own.length,
      isTwoWay: along < own.length,
    };
  });
  return { ...view, model: { ...view.model, channels }, bundles, bundleOf };
}

/** The boxes and lines that hold any of these actors and channels. */
export function shownFor({ boxOf, bundleOf }: BundledView, elements: Elements): Elements {
  if (boxOf.size + bundleOf.size === 0) return elements;
  return {
    actors: [...new Set(elements.actors.map((id) => boxOf.get(id) ?? id))],
    channels: [...new Set(elements.channels.map((id) => bundleOf.get(id) ?? id))],
  };
}

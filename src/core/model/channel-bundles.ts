// A collapsed subsystem may have hundreds of channels to one neighbour, which read better as one line.
import type { Channel, Elements, Model } from "./model";
import { type CollapsedView, collapsedView } from "./subsystems";

export interface BundledView extends CollapsedView {
  /** The channels that a line stands for, by its id, which is that of the first. Its rates and tokens mean nothing. */
  readonly bundles: ReadonlyMap<string, readonly string[]>;
  /** The line that each of those channels is in. */
  readonly bundleOf: ReadonlyMap<string, string>;
}

const MOST_DRAWN_APART = 2;

/** The collapsed view, with one line wherever several channels run the same way to or from a box. */
export function bundledView(model: Model): BundledView {
  const view = collapsedView(model);
  if (view.boxes.size === 0) return { ...view, bundles: new Map(), bundleOf: new Map() };
  const parallel = new Map<string, string[]>();
  for (const { id, from, to } of view.model.channels) {
    const key = JSON.stringify([from, to]);
    if ((view.boxes.has(from) || view.boxes.has(to)) && !parallel.get(key)?.push(id)) parallel.set(key, [id]);
  }
  const bundles = new Map(
    [...parallel.values()].filter(({ length }) => length > MOST_DRAWN_APART).map((ids) => [ids[0], ids]),
  );
  const bundleOf = new Map([...bundles].flatMap(([line, ids]) => ids.map((id) => [id, line])));
  const channels = view.model.channels.flatMap((channel): Channel | [] => {
    const { id, from, to } = channel;
    if (bundles.has(id)) return { id, from, to, produce: 1, consume: 1, tokens: 0, tokenSize: 1 };
    return bundleOf.has(id) ? [] : channel;
  });
  return { ...view, model: { ...view.model, channels }, bundles, bundleOf };
}

/** The boxes and lines that hold any of these actors and channels. */
export function shownFor({ boxOf, bundleOf }: BundledView, elements: Elements): Elements {
  if (boxOf.size === 0) return elements;
  return {
    actors: [...new Set(elements.actors.map((id) => boxOf.get(id) ?? id))],
    channels: [...new Set(elements.channels.map((id) => bundleOf.get(id) ?? id))],
  };
}

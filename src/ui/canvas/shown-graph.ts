// Between the document's elements and those on the canvas, where a collapsed subsystem is one box.
import type { GraphDrawing, Notes } from "../../core/figures/graph-drawing";
import type { BundledView } from "../../core/model/channel-bundles";
import type { Elements } from "../../core/model/model";

/** The boxes and lines that hold any of these actors and channels. */
export function shownFor({ boxOf, bundleOf }: BundledView, elements: Elements): Elements {
  if (boxOf.size === 0) return elements;
  return {
    actors: [...new Set(elements.actors.map((id) => boxOf.get(id) ?? id))],
    channels: [...new Set(elements.channels.map((id) => bundleOf.get(id) ?? id))],
  };
}

/** The document's actors that a box stands for. */
export const actorsBehind = ({ boxes }: BundledView, id: string): readonly string[] => boxes.get(id)?.allActors ?? [id];

/** The document's channels that a line stands for. */
export const channelsBehind = ({ bundles }: BundledView, id: string): readonly string[] => bundles.get(id) ?? [id];

export const bundleCaptions = ({ bundles }: BundledView): Notes => ({
  channels: Object.fromEntries([...bundles].map(([id, { length }]) => [id, `${length} channels`])),
});

/** A line for several channels has no rates, tokens or capacity of its own. */
export function withBareBundles({ bundles }: BundledView, drawing: GraphDrawing): GraphDrawing {
  if (bundles.size === 0) return drawing;
  const roles = new Set(["produce", "consume", "capacity", "tokens", "dot"]);
  return { ...drawing, labels: drawing.labels.filter(({ role, owner }) => !roles.has(role) || !bundles.has(owner)) };
}

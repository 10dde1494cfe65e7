// The labels of a line that stands for several channels.
import type { BundledView } from "../model/channel-bundles";
import type { GraphDrawing, Notes } from "./graph-drawing";

export const bundleCaptions = ({ bundles }: BundledView): Notes => ({
  channels: Object.fromEntries([...bundles].map(([id, { length }]) => [id, `${length} channels`])),
});

/** A line for several channels has no rates, tokens or capacity of its own. */
export function withBareBundles({ bundles }: BundledView, drawing: GraphDrawing): GraphDrawing {
  if (bundles.size === 0) return drawing;
  const roles = new Set(["produce", "consume", "capacity", "tokens", "dot"]);
  return { ...drawing, labels: drawing.labels.filter(({ role, owner }) => !roles.has(role) || !bundles.has(owner)) };
}

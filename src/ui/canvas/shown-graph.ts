// Between the document's elements and those on the canvas, where a collapsed subsystem is one box.
import type { BundledView } from "../../core/model/channel-bundles";

/** The document's actors that a box stands for. */
export const actorsBehind = ({ boxes }: BundledView, id: string): readonly string[] => boxes.get(id)?.allActors ?? [id];

/** The document's channels that a line stands for. */
export const channelsBehind = ({ bundles }: BundledView, id: string): readonly string[] => bundles.get(id) ?? [id];

import type { Differences } from "../../core/analyses/comparing/differences";
import type { Elements } from "../../core/model/model";
import type { Overlay } from "../../store/selection";

/** Writes each change beside its element. Without `lit`, the elements that changed are lit. */
export function overlayOf(caption: string, { actors, channels }: Differences, lit?: Elements): Overlay {
  return {
    caption,
    notes: { actors, channels },
    lit: lit ?? { actors: Object.keys(actors), channels: Object.keys(channels) },
  };
}

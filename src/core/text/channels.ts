// Channels as people read of them.
import { type Model, onlyBansOverlap } from "../model/model";
import { displayName } from "../model/names";

/** A self-loop that only bans overlap goes by what it says, since a file's name for it, such as "_ch6", says nothing. */
export function channelNamer(model: Model): (id: string) => string {
  const bans = new Map(model.channels.filter((item) => onlyBansOverlap(model, item)).map(({ id, from }) => [id, from]));
  return (id) => (bans.has(id) ? `${bans.get(id)} (no overlap)` : displayName(id));
}

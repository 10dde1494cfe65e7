import type { Change } from "../../../model/edits";
import type { Model } from "../../../model/model";
import { listed } from "../../../text/counts";
import { overlapAllowedBy, whatChanges } from "../../../text/faults";

/** For changes of one kind. */
export function whatAllChange(model: Model, changes: readonly Change[]): string {
  const [first] = changes;
  if (changes.length === 1) return whatChanges(model, first);
  const overlaps = changes.flatMap((change) => overlapAllowedBy(model, change) ?? []);
  if (overlaps.length > 0) {
    const actors = [...new Set(overlaps.map(({ actor }) => actor))];
    const limited = new Set(overlaps.flatMap(({ actor, atATime }) => (atATime ? actor : [])));
    const limit = limited.size === actors.length ? ", 2 at a time" : "";
    return `Let ${listed(actors, 3)} overlap ${actors.length > 1 ? "their" : "its"} own firings${limit}`;
  }
  const names = listed(
    changes.map((change) => ("actor" in change ? change.actor : change.channel)),
    3,
  );
  return "channel" in first ? `Raise the capacities of ${names}` : `Halve the times of ${names}`;
}

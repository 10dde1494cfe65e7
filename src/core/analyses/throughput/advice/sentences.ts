import type { Change } from "../../../model/edits";
import type { Model } from "../../../model/model";
import { listed } from "../../../text/counts";
import { whatChanges } from "../../../text/faults";

/** For changes of one kind. */
export function whatAllChange(model: Model, changes: readonly Change[]): string {
  const [first] = changes;
  if (changes.length === 1) return whatChanges(model, first);
  const names = listed(
    changes.map((change) => ("actor" in change ? change.actor : change.channel)),
    3,
  );
  if ("channel" in first) return `Raise the capacities of ${names}`;
  return first.set.time === undefined ? `Let ${names} overlap their own firings` : `Halve the times of ${names}`;
}

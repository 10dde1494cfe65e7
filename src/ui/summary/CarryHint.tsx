import type { ReactNode } from "react";
import { channelFields } from "../../core/analyses/hardware/references";
import type { Model } from "../../core/model/model";
import { displayName } from "../../core/model/names";
import type { Deadlock } from "../../core/graph/faults";
import { useIsHidden } from "../../store/rules";
import { showView } from "../../store/workspace";
import { Button } from "../controls/Button";

/** A cycle that is closed by a carry between the passes of a loop is no deadlock for the pipeline analysis. */
export function CarryHint({ model, deadlock }: { readonly model: Model; readonly deadlock: Deadlock }): ReactNode {
  const onCycle = new Set(deadlock.cycle.channels);
  const carrier = model.channels.find(
    (channel) => onCycle.has(channel.id) && channelFields.safeParse(channel).data?.carry,
  );
  if (useIsHidden("hardware") || !carrier) return null;
  return (
    <>
      <p className="muted">
        {displayName(carrier.id)} carries a value to a later pass of its loop. Only Pipelined units knows of passes, and
        may still schedule this.
      </p>
      <div>
        <Button look="outlined" onClick={() => showView("pipeline")}>
          Show Pipelined units
        </Button>
      </div>
    </>
  );
}

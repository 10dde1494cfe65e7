// Capacities that suit a processor for every actor may be too tight for actors that take turns on a core.
import type { ReactNode } from "react";
import { withoutCapacities } from "../../core/model/edits";
import { isSelfLoop, type Model } from "../../core/model/model";
import { tryEdit } from "../../store/commands";
import { Button } from "../controls/Button";
import { changeSettings } from "./settings";

export function LiftCapacities({ model }: { readonly model: Model }): ReactNode {
  if (model.channels.every((channel) => channel.capacity === undefined || isSelfLoop(channel))) return null;
  return (
    <Button
      look="outlined"
      title="A design stays within the graph's capacities. Without them, it chooses its own, and may keep the paces."
      onClick={() => {
        tryEdit("Remove the capacities", withoutCapacities);
        changeSettings({ source: "best" });
      }}
    >
      Try without the capacities
    </Button>
  );
}

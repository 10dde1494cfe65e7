import { Ruler } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { hasTokenSizes, sizeText, sizeUnitOf, storageOf } from "../../core/analyses/storage/counting";
import { withCapacities } from "../../core/model/edits";
import type { Model } from "../../core/model/model";
import { DEPLOYMENT } from "../../core/model/sections/multicore";
import { tryEdit } from "../../store/commands";
import { useSubject } from "../../store/document";
import { notify } from "../../store/notices";
import { Button } from "../controls/Button";
import { useSearch } from "../controls/use-analysis";

/** One click gives every channel the least capacity with which the paces are kept. */
export function SizeForPace({ isLate }: { readonly isLate: boolean }): ReactNode {
  const subject = useSubject();
  // An edit while the search runs makes another model, and so ends the search.
  const [askedFor, setAskedFor] = useState<Model>();
  const isSizing = askedFor === subject;
  const weighted = hasTokenSizes(subject);
  const options = { fullSpeed: true, weighted };
  const { state, result, message } = useSearch("pareto", isSizing ? subject : undefined, options, "for the pace");

  useEffect(() => {
    if (!isSizing || state === "running") return;
    const point = result?.status === "ok" ? result.points[0] : undefined;
    if (!point) notify("error", "The buffers were not sized", [message ?? "No sizes were found in time."]);
    else {
      tryEdit("Size buffers for the pace", (model) => withCapacities(model, point.capacities));
      if (!point.proved)
        notify("info", "Buffers sized", ["They keep the pace, but time ran out before they were proved least."]);
    }
    return () => setAskedFor(undefined);
  }, [isSizing, state, result, message]);

  const size = storageOf(subject, weighted);
  const unsized = DEPLOYMENT.key in subject ? "now sized only on cores" : "now unbounded";
  const isWaiting = isSizing && state === "running";
  return (
    <div className="row">
      <Button
        look={isLate ? "primary" : "outlined"}
        icon={Ruler}
        title="Give every channel the least capacity that keeps the paces"
        disabled={isWaiting}
        onClick={() => setAskedFor(subject)}
      >
        {isWaiting ? "Sizing…" : "Size buffers"}
      </Button>
      <span className="muted" data-testid="buffers">
        {size < Infinity ? `now ${sizeText(size, sizeUnitOf(subject, weighted))}` : unsized}
      </span>
    </div>
  );
}

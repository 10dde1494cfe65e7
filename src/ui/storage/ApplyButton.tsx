import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { type ById, lookUp } from "../../core/model/model";
import { useSubject } from "../../store/document";
import { Button } from "../controls/Button";
import { applyCapacities } from "./designs";

export function ApplyButton({ capacities }: { readonly capacities: ById<number> | undefined }): ReactNode {
  const isApplied = useSubject(({ channels }) =>
    channels.every(({ id, capacity }) => (lookUp(capacities, id) ?? capacity) === capacity),
  );
  if (capacities && isApplied) {
    return (
      <span className="row muted applied">
        <Check size={16} aria-hidden /> Applied
      </span>
    );
  }
  return (
    <Button
      look="primary"
      title="Put these capacities in the graph"
      disabled={!capacities}
      onClick={() => capacities && applyCapacities(capacities)}
    >
      Apply
    </Button>
  );
}

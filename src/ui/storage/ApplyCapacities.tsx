import type { ReactNode } from "react";
import { withCapacities } from "../../core/model/edits";
import { type ById, lookUp } from "../../core/model/model";
import { tryEdit } from "../../store/commands";
import { useSubject } from "../../store/document";
import { ApplyButton } from "../controls/ApplyButton";

export function ApplyCapacities({ capacities }: { readonly capacities: ById<number> | undefined }): ReactNode {
  const isApplied = useSubject(({ channels }) =>
    channels.every(({ id, capacity }) => (lookUp(capacities, id) ?? capacity) === capacity),
  );
  const onApply = capacities && (() => tryEdit("Apply capacities", (model) => withCapacities(model, capacities)));
  return <ApplyButton title="Put these capacities in the graph" isApplied={isApplied} onApply={onApply} />;
}

import { withCapacities } from "../../core/model/edits";
import { type ById, lookUp } from "../../core/model/model";
import { tryEdit } from "../../store/commands";
import { useSubject } from "../../store/document";
import type { ApplyButtonProps } from "../controls/ApplyButton";

export function useApplyCapacities(capacities: ById<number> | undefined): ApplyButtonProps {
  const isApplied = useSubject(({ channels }) =>
    channels.every(({ id, capacity }) => (lookUp(capacities, id) ?? capacity) === capacity),
  );
  const onApply = capacities && (() => tryEdit("Apply capacities", (model) => withCapacities(model, capacities)));
  return { title: "Put these capacities in the graph", isApplied, onApply };
}

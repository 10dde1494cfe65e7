import { isSingleRate } from "../../core/graph/single-rate";
import { withCapacities } from "../../core/model/edits";
import { type ById, lookUp } from "../../core/model/model";
import { peekSection, withSection } from "../../core/model/section";
import { MAPPING, type Mapping } from "../../core/model/sections/mapping";
import { DEPLOYMENT } from "../../core/model/sections/multicore";
import { tryEdit } from "../../store/commands";
import { useSubject } from "../../store/document";
import type { ApplyButtonProps } from "../controls/ApplyButton";

/** The Apply button for a mapping, or with capacities for a whole design. */
export function useApplyMapping(mapping: Mapping | undefined, capacities?: ById<number>): ApplyButtonProps {
  const subject = useSubject();
  // The program of a single-rate graph follows its mapping only if there is no deployment.
  const replaces = DEPLOYMENT.key in subject && isSingleRate(subject);
  const isApplied =
    !replaces &&
    JSON.stringify(peekSection(subject, MAPPING)) === JSON.stringify(mapping) &&
    subject.channels.every(({ id, capacity }) => (lookUp(capacities, id) ?? capacity) === capacity);
  const noun = capacities ? "design" : "mapping";
  const apply = (): void =>
    tryEdit(`Apply ${noun}`, (model) => {
      const kept = replaces ? withSection(model, DEPLOYMENT, undefined) : model;
      return withSection(withCapacities(kept, capacities ?? {}), MAPPING, mapping);
    });
  return {
    title: `Put this ${noun} in the graph${replaces ? ", in place of its deployment" : ""}`,
    isApplied,
    onApply: mapping && apply,
  };
}

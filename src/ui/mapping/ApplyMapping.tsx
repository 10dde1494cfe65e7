import type { ReactNode } from "react";
import { MAPPING, type Mapping } from "../../core/model/sections/mapping";
import { withCapacities } from "../../core/model/edits";
import { type ById, lookUp } from "../../core/model/model";
import { peekSection, withSection } from "../../core/model/section";
import { tryEdit } from "../../store/commands";
import { useSubject } from "../../store/document";
import { ApplyButton } from "../controls/ApplyButton";

interface ApplyMappingProps {
  readonly mapping: Mapping | undefined;
  /** With these, it applies a whole design. */
  readonly capacities?: ById<number>;
}

export function ApplyMapping({ mapping, capacities }: ApplyMappingProps): ReactNode {
  const subject = useSubject();
  const isApplied =
    JSON.stringify(peekSection(subject, MAPPING)) === JSON.stringify(mapping) &&
    subject.channels.every(({ id, capacity }) => (lookUp(capacities, id) ?? capacity) === capacity);
  const noun = capacities ? "design" : "mapping";
  const apply = (): void =>
    tryEdit(`Apply ${noun}`, (model) => withSection(withCapacities(model, capacities ?? {}), MAPPING, mapping));
  return <ApplyButton title={`Put this ${noun} in the graph`} isApplied={isApplied} onApply={mapping && apply} />;
}

import type { ReactNode } from "react";
import { NETWORK } from "../../core/model/sections/mapping";
import { LIMITS } from "../../core/model/limits";
import { peekSection, withSection } from "../../core/model/section";
import { tryEdit } from "../../store/commands";
import { useSubject } from "../../store/document";
import { WholeTimeField } from "../controls/TimeField";

const setNetwork = (time?: number): void =>
  tryEdit("Change the network", (model) =>
    withSection(model, NETWORK, time === undefined ? undefined : { ...peekSection(model, NETWORK), time }),
  );

export function NetworkField(): ReactNode {
  const time = useSubject((subject) => peekSection(subject, NETWORK)?.time);
  return (
    <WholeTimeField
      kind={{ isPeriod: false, whole: "exact" }}
      label="Network time"
      placeholder="none"
      value={time}
      least={0}
      most={LIMITS.number}
      onChange={setNetwork}
      onClear={setNetwork}
    />
  );
}

import type { ReactNode } from "react";
import { searchSettings } from "./use-analysis";
import { WholeField } from "./WholeField";

const SECONDS_IN_A_DAY = 86_400;

export function TimeLimitField(): ReactNode {
  return (
    <WholeField
      label="Search for (seconds)"
      layout="above"
      value={searchSettings.use().timeLimit}
      least={0}
      most={SECONDS_IN_A_DAY}
      onChange={(timeLimit) => searchSettings.change({ timeLimit })}
    />
  );
}

export function searchLonger(): void {
  searchSettings.change({ timeLimit: Math.min(SECONDS_IN_A_DAY, 10 * Math.max(1, searchSettings.get().timeLimit)) });
}

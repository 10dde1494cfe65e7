// The best period and the lower bound of one or two searches, against the mappings that they rated.
import type { StaircaseChart } from "../../../figures/staircase-chart";
import { approximate } from "../../../model/ratio";
import type { Mapped } from "../map/map";

export interface ChartedSearch {
  /** Tells two searches apart in the legend. */
  readonly title?: string;
  readonly colour: string;
  readonly result: Mapped;
}

const BOUNDS = [
  { field: "period", label: "Best period", isDashed: false },
  { field: "lowerBound", label: "Lower bound", isDashed: true },
] as const;

/** Of the changes between two ratings only the last is kept, and the search's present state comes at the end. */
function statesOf({ history, statistics, period, lowerBound }: Mapped) {
  return [...history, { theoryCalls: statistics.theoryCalls, period, lowerBound }].filter(
    ({ theoryCalls }, place, all) => all[place + 1]?.theoryCalls !== theoryCalls,
  );
}

export function convergenceChart(searches: readonly ChartedSearch[]): StaircaseChart<undefined> {
  const curves = searches.flatMap(({ title, colour, result }) =>
    BOUNDS.map(({ field, label, isDashed }) => ({
      style: { label: title ? `${title}: ${label.toLowerCase()}` : label, colour, isDashed },
      points: statesOf(result).map((state) => ({ x: state.theoryCalls, y: approximate(state[field]) })),
    })),
  );
  return {
    xTitle: "Mappings rated",
    yTitle: "Period",
    isHistory: true,
    curves: curves.map(({ style }) => style),
    steps: curves.flatMap(({ points }, curve) =>
      points.map((point) => ({ ...point, curve, isProved: true, item: undefined })),
    ),
  };
}

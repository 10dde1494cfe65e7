import { useMemo } from "react";
import { byId, isSelfLoop, type Model } from "../../core/model/model";
import { approximate } from "../../core/model/ratio";
import { storageOf } from "../../core/analyses/storage/compare-buffers/compare-buffers";
import { whatProducedSizing } from "../../core/analyses/storage/sentences";
import type { Marker } from "../charts/stairs";
import { useAnalysis, useThroughput } from "../controls/use-analysis";
import { type ShownDistribution, titleOf } from "./distributions";

const SECONDS = 3;

const markerOf = (distribution: ShownDistribution, label: string, isOwn = false): Marker<ShownDistribution> => ({
  x: distribution.size,
  y: 1 / approximate(distribution.period),
  item: distribution,
  label,
  isOwn,
});

/** The model's own capacities, if it has them all, and what the other methods make of `unsized`. */
export function useMarkers(unsized: Model | undefined, weighted: boolean): Marker<ShownDistribution>[] {
  const comparison = useAnalysis("compare-buffers", unsized, { weighted, timeLimit: SECONDS }).result;
  const { answer, result } = useThroughput();
  const model = answer?.model;
  return useMemo(() => {
    const markers: Marker<ShownDistribution>[] = [];
    const sized = model?.channels.filter((channel) => !isSelfLoop(channel)) ?? [];
    if (model && result?.status === "ok" && sized.length > 0 && storageOf(model) < Infinity) {
      const capacities = byId(sized, (index) => sized[index].capacity ?? 0);
      const own = {
        size: storageOf(model, weighted),
        period: result.period,
        capacities,
        binding: result.critical.room,
        origin: "The graph's own capacities",
      };
      markers.push(markerOf(own, "This graph", true));
    }
    const sizings = comparison?.status === "ok" ? comparison.sizings : [];
    for (const sizing of sizings) {
      const alike = sizings.filter(({ size, period }) => size === sizing.size && period === sizing.period);
      const label = alike.map(titleOf).join(", ");
      const origin = sizing.stoppedBy ? whatProducedSizing(sizing) : `By another method: ${label}`;
      if (alike[0] === sizing && sizing.size > 0) markers.push(markerOf({ ...sizing, origin }, label));
    }
    return markers.filter(({ y }) => y < Infinity);
  }, [model, result, comparison, weighted]);
}

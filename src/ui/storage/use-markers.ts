import { useMemo } from "react";
import { byId, isSelfLoop, type Model } from "../../core/model/model";
import { shownSize, storageOf } from "../../core/analyses/storage/counting";
import type { ThroughputAxis } from "../../core/analyses/storage/pareto/throughput-axis";
import { whatProducedSizing } from "../../core/analyses/storage/sentences";
import type { Marker } from "../charts/stairs";
import { useAnalysis, useThroughput } from "../controls/use-analysis";
import { type ShownDistribution, titleOf } from "./distributions";
import { useCounting } from "./use-counting";

const SECONDS = 3;

/** The model's own capacities, if it has them all, and what the other methods make of `unsized`. */
export function useMarkers(unsized: Model | undefined, axis: ThroughputAxis | undefined): Marker<ShownDistribution>[] {
  const { weighted, sizeUnit } = useCounting();
  const comparison = useAnalysis("compare-buffers", unsized, { weighted, timeLimit: SECONDS }).result;
  const { answer, result } = useThroughput();
  const model = answer?.model;
  return useMemo(() => {
    if (!axis) return [];
    const markerOf = (item: ShownDistribution, label: string, isOwn = false): Marker<ShownDistribution> => ({
      x: shownSize(item.size, sizeUnit),
      y: axis.heightOf(item.period),
      item,
      label,
      isOwn,
    });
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
  }, [model, result, comparison, weighted, sizeUnit, axis]);
}

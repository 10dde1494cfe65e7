import type { ResultOf } from "../../core/analyses/table";
import type { Figure } from "../../core/figures/shapes";
import { writeJson } from "../../core/formats/json/json";
import { expandToSingleRate } from "../../core/graph/single-rate";
import type { MAPPING_ANALYSES } from "../../core/analyses/mapping/analyses";
import { designCurvesFigure } from "../../core/analyses/mapping/figures/design-curves";
import { cycleIn, lanesFigure, layOutLanes } from "../../core/analyses/mapping/figures/lanes";
import { layOutColumns, syncFigure } from "../../core/analyses/mapping/figures/sync-columns";
import { changesBetween } from "../../core/analyses/mapping/resync/changes";
import { MAPPING, type Mapping } from "../../core/model/sections/mapping";
import {
  ratingsIn,
  whatBreaksMapping,
  whatCurvesShow,
  whatMappingShows,
  whatProducedMapping,
  whatProducedSyncs,
  whatResyncShows,
} from "../../core/analyses/mapping/sentences";
import { processorName } from "../../core/text/processors";
import type { Model } from "../../core/model/model";
import { withSection } from "../../core/model/section";
import { isFault } from "../../core/graph/faults";
import { counted } from "../../core/text/counts";
import { columns } from "../../core/text/columns";
import { type Answer, type Reports, report } from "./report";
import { pairs } from "../../core/text/columns";

const orderLines = (mapping: Mapping): string[] =>
  columns(mapping.map((order, processor) => [processorName(processor), order.join(" ")]));

function mapLines(result: Answer<"map">): string[] {
  if (result.status !== "ok") return [whatBreaksMapping(result)];
  const { mapping, criticalCycle, splits, statistics } = result;
  return [
    whatMappingShows(result),
    whatProducedMapping(result),
    ...orderLines(mapping),
    ...(criticalCycle.length > 0 ? [`Critical cycle: ${criticalCycle.join(" ")}`] : []),
    ...Object.entries(splits).map(
      ([id, [sender, receiver]]) => `${id}: ${sender} at the sender, ${receiver} at the receiver`,
    ),
    `${ratingsIn(statistics)}, ${counted(statistics.cuts, "cut")}, ${counted(statistics.conflicts, "conflict")}.`,
  ];
}

function resyncLines(result: Answer<"resync">): string[] {
  if (result.status === "deadlock") return [whatBreaksMapping(result)];
  if (result.status === "infeasible")
    return [`The latency is already ${result.initialLatency}, and no resynchronization shortens it.`];
  const { syncs, syncCount, lowerBound, period, latency, initialLatency, front } = result;
  const points = front?.map((point) => [point.latency, point.syncCount, point.proved ? "yes" : "no", point.producedBy]);
  return [
    `${whatResyncShows(result)} ${syncCount === lowerBound ? "Proved fewest" : `At least ${lowerBound} are needed`}.`,
    whatProducedSyncs(result),
    `Period ${period}${latency === undefined ? "" : `; latency ${latency}, from ${initialLatency}`}.`,
    ...(syncCount > 0
      ? columns([["from", "to", "tokens"], ...syncs.map(({ from, to, tokens }) => [from, to, tokens])])
      : []),
    ...(points ? ["", ...columns([["latency", "syncs", "proved", "found by"], ...points])] : []),
  ];
}

function exploreLines({ curves, stoppedBy }: Answer<"explore">): string[] {
  const rows = curves.flatMap(({ processors, designs }) =>
    designs.map(({ size, period, dominated, capacities }) => [
      processors,
      size,
      period,
      dominated ? "yes" : "no",
      pairs(capacities),
    ]),
  );
  return [
    whatCurvesShow(curves, stoppedBy),
    ...(rows.length > 0 ? columns([["processors", "size", "period", "dominated", "capacities"], ...rows]) : []),
  ];
}

const FIGURE_WIDTH = 720;

function mapFigure(result: ResultOf<"map">, model: Model): Figure | undefined {
  if (isFault(result)) return undefined;
  const layout = layOutLanes(result.mapping, FIGURE_WIDTH, 80 * result.mapping.length);
  return lanesFigure(expandToSingleRate(model).model, layout, cycleIn(result), result.status !== "infeasible");
}

function resyncFigure(result: ResultOf<"resync">): Figure | undefined {
  if (result.status !== "ok") return undefined;
  return syncFigure(
    layOutColumns(result.mapping, FIGURE_WIDTH, 400),
    changesBetween(result.initialSyncs, result.syncs),
  );
}

export const MAPPING_REPORTS: Reports<keyof typeof MAPPING_ANALYSES> = {
  map: {
    ...report(
      [
        "graph.json --processors 3 --out mapped.json",
        "graph.xml --processors 4 --expand --time-limit 10",
        "mapped.json --evaluate",
      ],
      mapLines,
    ),
    figure: mapFigure,
    file: {
      help: "write the model with this mapping, ready for resync",
      text: (result, model) =>
        result.status === "ok" ? writeJson(withSection(model, MAPPING, result.mapping)).text : undefined,
    },
  },
  resync: {
    ...report(["mapped.json", "mapped.json --method greedy --max-latency 220", "mapped.json --front"], resyncLines),
    figure: resyncFigure,
  },
  explore: {
    ...report(["graph.json", "graph.xml --expand --processors 6 --time-limit 20 --json"], exploreLines),
    figure: (result) => (isFault(result) ? undefined : designCurvesFigure(result.curves)),
  },
};

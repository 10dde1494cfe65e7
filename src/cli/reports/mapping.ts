import type { MAPPING_ANALYSES } from "../../core/mapping/analyses";
import type { Mapping } from "../../core/mapping/sections";
import {
  processorName,
  whatBreaksMapping,
  whatCurvesShow,
  whatMappingShows,
  whatResyncShows,
} from "../../core/mapping/sentences";
import { counted } from "../../core/throughput/sentences";
import { columns } from "../terminal";
import { type Answer, pairs, type Reports, report } from "./report";

const orderLines = (mapping: Mapping): string[] =>
  columns(mapping.map((order, processor) => [processorName(processor), order.join(" ")]));

function mapLines(result: Answer<"map">): string[] {
  if (result.status !== "ok") return [whatBreaksMapping(result)];
  const { mapping, criticalCycle, splits, statistics } = result;
  return [
    whatMappingShows(result),
    ...orderLines(mapping),
    ...(criticalCycle.length > 0 ? [`Critical cycle: ${criticalCycle.join(" ")}`] : []),
    ...Object.entries(splits).map(
      ([id, [sender, receiver]]) => `${id}: ${sender} at the sender, ${receiver} at the receiver`,
    ),
    `${counted(statistics.theoryCalls, "rating")}, ${counted(statistics.cuts, "cut")}, ${counted(statistics.conflicts, "conflict")}.`,
  ];
}

function resyncLines(result: Answer<"resync">): string[] {
  if (result.status === "deadlock") return [whatBreaksMapping(result)];
  if (result.status === "infeasible")
    return [`The latency is already ${result.initialLatency}, and no resynchronization shortens it.`];
  const { syncs, syncCount, lowerBound, period, latency, initialLatency, front } = result;
  const points = front?.map((point) => [point.latency, point.syncCount, point.proved ? "yes" : "no"]);
  return [
    `${whatResyncShows(result)} ${syncCount === lowerBound ? "Proved fewest" : `At least ${lowerBound} are needed`}.`,
    `Period ${period}${latency === undefined ? "" : `; latency ${latency}, from ${initialLatency}`}.`,
    ...(syncCount > 0
      ? columns([["from", "to", "tokens"], ...syncs.map(({ from, to, tokens }) => [from, to, tokens])])
      : []),
    ...(points ? ["", ...columns([["latency", "syncs", "proved"], ...points])] : []),
  ];
}

function exploreLines({ curves }: Answer<"explore">): string[] {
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
    whatCurvesShow(curves),
    ...(rows.length > 0 ? columns([["processors", "size", "period", "dominated", "capacities"], ...rows]) : []),
  ];
}

export const MAPPING_REPORTS: Reports<keyof typeof MAPPING_ANALYSES> = {
  map: report(
    ["graph.json --processors 3", "graph.xml --processors 4 --expand --time-limit 10", "mapped.json --evaluate"],
    mapLines,
  ),
  resync: report(["mapped.json", "mapped.json --method greedy --max-latency 220", "mapped.json --front"], resyncLines),
  explore: report(["graph.json", "graph.xml --expand --processors 6 --time-limit 20 --json"], exploreLines),
};

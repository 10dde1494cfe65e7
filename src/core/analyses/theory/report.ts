import { groupIndices } from "../../graph/integers";
import { columns } from "../../text/columns";
import { type FiringEdge, type FiringGraph, firingName } from "./firing-graph";

/** A table of the firings, each with those that it waits for in iteration k. */
export function waitLines({ firings, edges }: FiringGraph): string[] {
  const awaited = ({ from, delays }: FiringEdge): string =>
    `${firingName(firings[from])}(k${delays > 0 ? `-${delays}` : ""})`;
  const rows = groupIndices(firings.length, edges, ({ to }) => to).map((inputs, node) => [
    firingName(firings[node]),
    firings[node].time,
    inputs.map((edge) => awaited(edges[edge])).join(" "),
  ]);
  return columns([["firing", "time", "waits for"], ...rows]);
}

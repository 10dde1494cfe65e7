import { groupIndices } from "../../graph/integers";
import { columns } from "../../text/columns";
import { type FiringGraph, firingName, idleTime } from "./firing-graph";

/** A table of the firings, each with those that it waits for in iteration k. */
export function waitLines(graph: FiringGraph): string[] {
  const { firings, edges } = graph;
  const awaited = (edge: number): string => {
    const [{ from, delays }, idle] = [edges[edge], idleTime(graph, edge)];
    return `${firingName(firings[from])}(k${delays > 0 ? `-${delays}` : ""})${idle === "0" ? "" : `+${idle}`}`;
  };
  const rows = groupIndices(firings.length, edges, ({ to }) => to).map((inputs, node) => [
    firingName(firings[node]),
    firings[node].time,
    inputs.map(awaited).join(" "),
  ]);
  return columns([["firing", "time", "waits for"], ...rows]);
}

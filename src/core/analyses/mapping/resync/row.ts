import { columns } from "../../../text/columns";
import { choice, expand, toggle, wholeTime } from "../../options";
import { table, yesOrNo } from "../../result-table";
import { type AnswerOf, search } from "../../row";
import { whatBreaksMapping } from "../bad-mapping";
import { whatProducedSyncs, whatResyncShows } from "./sentences";
import { ganttFigure, latencyFigure, syncsFigure } from "./figures";
import { resync, RESYNC_METHODS } from "./resync";

function resyncLines(result: AnswerOf<typeof resync>): string[] {
  if (result.status === "deadlock") return [whatBreaksMapping(result)];
  if (result.status === "infeasible")
    return [`The latency is already ${result.initialLatency}, and no resynchronization shortens it.`];
  const { syncs, syncCount, lowerBound, period, latency, initialLatency, front } = result;
  const points = front?.map((point) => [point.latency, point.syncCount, yesOrNo(point.proved), point.producedBy]);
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

export const resyncRow = search({
  question: "How few synchronizations keep a mapping correct, and at what latency?",
  options: {
    method: choice(RESYNC_METHODS, "a search with proof, or one of the paper's methods"),
    maxLatency: wholeTime(0, "keep the latency at or below this"),
    front: toggle("switch", "list the least latency for each number of synchronizations"),
    expand,
  },
  run: resync,
  examples: ["mapped.json", "mapped.json --method greedy --max-latency 220", "mapped.json --front"],
  report: resyncLines,
  csvFields: ["initialCount", "reducedCount", "syncCount", "latency", "optimal"],
  figures: [
    { title: "Synchronizations", draw: syncsFigure },
    {
      title: "Syncs against latency",
      isAvailable: (result) => result.status === "ok" && result.front !== undefined,
      draw: latencyFigure,
    },
    { title: "Gantt chart", draw: ganttFigure },
  ],
  table: (result) => {
    if (result.status !== "ok") return undefined;
    const { front, syncs } = result;
    return front
      ? table("Syncs by latency", ["latency", "syncs", "proved"], () =>
          front.map(({ latency, syncCount, proved }) => [latency, syncCount, yesOrNo(proved)]),
        )
      : table("Syncs", ["from", "to", "tokens"], () => syncs.map(({ from, to, tokens }) => [from, to, tokens]));
  },
  file: null,
});

// The rows of the two charts of an execution, the same on screen and in a file.
import { fillRow } from "../../../figures/fill-rows";
import { ganttRow, type Recording } from "../../../figures/gantt-rows";
import type { TimelineRow } from "../../../figures/timeline";
import { withDeadlines } from "../../../figures/deadlines";
import { type ById, isSelfLoop, lookUp } from "../../../model/model";
import { type Ratio, toFraction } from "../../../model/ratio";
import type { Critical } from "../throughput/throughput";

export type ChartRows = (recording: Recording, critical?: Critical, firstStarts?: ById<Ratio>) => TimelineRow[];

/**
 * A row for each actor. Those on a critical cycle are marked. A paced actor's deadlines count from the first start with
 * which it keeps its pace, or where there is none, from its first firing.
 */
export const ganttRows: ChartRows = (recording, critical, firstStarts) => {
  const { model, net, execution } = recording;
  const paces = new Map(net.arcs.flatMap(({ to, pace }) => (pace === undefined ? [] : [[to, pace]])));
  const marked = new Set(critical?.actors);
  return model.actors.map(({ id }, actor) => {
    const [row, firings, pace] = [
      ganttRow(recording, actor, marked.has(id)),
      execution.actors[actor],
      paces.get(actor),
    ];
    if (pace === undefined) return row;
    const start = lookUp(firstStarts, id);
    const first = start === undefined ? firings.starts[0] : toFraction(start).mul(net.timeScale).valueOf();
    return withDeadlines(row, firings, { first, pace }, execution);
  });
};

/** A row for each channel between two actors. Those whose capacity limits the throughput are marked. */
export const fillRows: ChartRows = (recording, critical) => {
  const marked = new Set(critical?.room);
  return recording.model.channels.flatMap((channel, index) =>
    isSelfLoop(channel) ? [] : fillRow(recording, index, marked.has(channel.id)),
  );
};

// The rows of the two charts of an execution, the same on screen and in a file.
import { fillRow } from "../../../figures/fill-rows";
import { ganttRow, type Recording } from "../../../figures/gantt-rows";
import type { TimelineRow } from "../../../figures/timeline";
import { isSelfLoop } from "../../../model/model";
import type { Critical } from "../throughput/throughput";

export type ChartRows = (recording: Recording, critical?: Critical) => TimelineRow[];

/** A row for each actor. Those on a critical cycle are marked. */
export const ganttRows: ChartRows = (recording, critical) => {
  const marked = new Set(critical?.actors);
  return recording.model.actors.map(({ id }, actor) => ganttRow(recording, actor, marked.has(id)));
};

/** A row for each channel between two actors. Those whose capacity limits the throughput are marked. */
export const fillRows: ChartRows = (recording, critical) => {
  const marked = new Set(critical?.room);
  return recording.model.channels.flatMap((channel, index) =>
    isSelfLoop(channel) ? [] : fillRow(recording, index, marked.has(channel.id)),
  );
};

// Takes away the room that a timetable's orders do not need at its period. Buffer by buffer, the roomiest first, the
// capacity shrinks for as long as delaying the producer, and whatever waits for it, comes to an end.
import { roomArc } from "../../../graph/net";
import { stepOf } from "../../../graph/rates";
import type { Firings } from "./firings";
import { arcsWith, type Room } from "./problem";
import { Delayer, ordersOf, roomFor, type Timetable } from "./timetable";

/** A delay that still spreads after so many sweeps is taken to be endless. */
const MOST_SWEEPS = 12;

/** `least` is the room below which no buffer can go. Once `effort` firings have been visited, the rest stay as they are. */
export function trimmed(firings: Firings, start: Timetable, least: Room, effort: number): Timetable {
  const { buffers } = firings;
  const table = { ...start, starts: start.starts.slice() };
  const room = roomFor(firings, table);
  const delayer = new Delayer(firings, table, ordersOf(table), arcsWith(buffers, room));
  const saved = table.starts.slice();
  const excess = (buffer: number): number => buffers[buffer].weight * (room[buffer] - least[buffer]);
  const roomy = [...buffers.keys()].filter((buffer) => excess(buffer) > 0);
  for (const buffer of roomy.sort((one, other) => excess(other) - excess(one))) {
    const { data } = buffers[buffer];
    const outputs = delayer.outputs[data.to];
    const place = outputs.findIndex(({ kind, channel }) => kind === "room" && channel === data.channel);
    const step = stepOf(data);
    for (let [stride, factor] = [1, 4]; stride >= 1 && room[buffer] > least[buffer] && delayer.visits < effort; ) {
      const [before, smaller] = [outputs[place], Math.max(least[buffer], room[buffer] - stride * step)];
      outputs[place] = roomArc(data, smaller);
      if (delayer.settle(MOST_SWEEPS, data.to)) {
        room[buffer] = smaller;
        saved.set(table.starts);
      } else {
        outputs[place] = before;
        table.starts.set(saved);
        [stride, factor] = [Math.min(stride, Math.ceil((room[buffer] - smaller) / step)), 0.5];
      }
      stride = Math.floor(stride * factor);
    }
  }
  return table;
}
